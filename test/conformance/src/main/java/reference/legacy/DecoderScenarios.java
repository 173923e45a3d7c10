package reference.legacy;

import static reference.legacy.Handlers.*;
import static reference.scenario.Values.*;

import org.jboss.netty.buffer.*;
import org.jboss.netty.channel.*;
import org.jboss.netty.handler.codec.frame.*;
import org.jboss.netty.handler.codec.string.*;
import org.jboss.netty.util.CharsetUtil;
import reference.scenario.Suite;

/** Decoders on a live connection. */
final class DecoderScenarios {
  static void define(Suite<LegacyRun> suite) {
    suite.add("decoder-lines", t -> {
      var server = t.serve(new LineBasedFrameDecoder(16), new StringDecoder(CharsetUtil.UTF_8), t.recorder("child"));
      var client = t.connect(server);
      t.send(client, "one\r", "\ntwo\n\nthr", "ee\nunfinished");
      t.settle(client.close());
    });

    suite.add("decoder-delimiters", t -> {
      var framer = new DelimiterBasedFrameDecoder(16, false, bytes("||"), bytes(";"));
      t.send(t.connect(t.serve(framer, t.recorder("child"))), "a|", "|b;c|d", ";");
    });

    suite.add("decoder-length-field", t -> {
      var server = t.serve(new LengthFieldBasedFrameDecoder(64, 0, 2, 0, 2), t.recorder("child"));
      var client = t.connect(server, t.recorder("client"), new LengthFieldPrepender(2), new StringEncoder(CharsetUtil.UTF_8));
      t.log(t.settle(client.write("framed")));
      t.log(t.settle(client.write("")));
    });

    suite.add("decoder-frame-too-long", t -> {
      var server = t.serve(new LengthFieldBasedFrameDecoder(4, 0, 1), t.recorder("child"));
      t.send(t.connect(server), "\u0006abc", "def", "\u0002ok");
    });

    suite.add("decoder-closed-between-frames", t -> {
      var server = t.serve(new FixedLengthFrameDecoder(2), t.recorder("child"), on("message", (ctx, e) -> {
        if (textOf(e).equals("bb")) e.getChannel().close();
      }));
      t.send(t.connect(server), "aabbccd");
    });

    suite.add("decoder-suspended-between-frames", t -> {
      var server = t.serve(new FixedLengthFrameDecoder(2), t.recorder("child"), on("message", (ctx, e) -> e.getChannel().setReadable(false)));
      t.send(t.connect(server), "aabbc", "c");
    });

    suite.add("decoder-handler-throws-between-frames", t -> {
      var server = t.serve(new FixedLengthFrameDecoder(2), t.recorder("child"), on("message", (ctx, e) -> raise(new IllegalStateException())));
      t.send(t.connect(server), "aabb");
    });

    suite.add("decoder-replaced-with-bytes-left", t -> {
      var framer = new FixedLengthFrameDecoder(2);
      var server = t.serve(framer, t.recorder("child"));
      var client = t.connect(server);
      t.send(client, "aab");
      t.inIoThread(t.childOf(server), () -> framer.replace("lines", new LineBasedFrameDecoder(16)));
      t.send(client, "cd\n");
    });

    suite.add("decoder-removed-with-bytes-left", t -> {
      var server = t.serve(new FixedLengthFrameDecoder(2), t.recorder("child"));
      var client = t.connect(server);
      var child = t.childOf(server);
      t.send(client, "aab");
      t.inIoThread(child, () -> child.getPipeline().remove("0"));
      t.send(client, "cde");
    });

    suite.add("decoder-decode-last", t -> {
      var decoder = new FrameDecoder() {
        @Override
        protected Object decode(ChannelHandlerContext ctx, Channel channel, ChannelBuffer buffer) {
          return buffer.readableBytes() < 3 ? null : buffer.readBytes(3);
        }

        @Override
        protected Object decodeLast(ChannelHandlerContext ctx, Channel channel, ChannelBuffer buffer) {
          t.log("decodeLast", buffer);
          return buffer.readable() ? buffer.readBytes(buffer.readableBytes()) : null;
        }
      };
      var client = t.connect(t.serve(decoder, t.recorder("child")));
      t.send(client, "abcd");
      t.settle(client.close());
    });

    suite.add("decoder-reads-nothing", t -> {
      var decoder = new FrameDecoder() {
        @Override
        protected Object decode(ChannelHandlerContext ctx, Channel channel, ChannelBuffer buffer) {
          return "frame";
        }
      };
      t.send(t.connect(t.serve(decoder, t.recorder("child"))), "abc");
    });
  }
}
