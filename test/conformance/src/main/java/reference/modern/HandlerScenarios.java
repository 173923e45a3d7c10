package reference.modern;

import static reference.modern.Handlers.*;
import static reference.scenario.Values.*;

import io.netty.channel.*;
import io.netty.handler.codec.*;
import io.netty.handler.codec.string.*;
import io.netty.handler.timeout.*;
import io.netty.util.CharsetUtil;
import reference.scenario.Suite;

/** Decoders and timeouts on a live connection. The JVM really waits, so each check is far from its deadline. */
final class HandlerScenarios {
  static void define(Suite<ModernRun> suite) {
    suite.add("decoder-lines", t -> {
      var client = t.connect(t.serve(new LineBasedFrameDecoder(8), new StringDecoder(CharsetUtil.UTF_8), t.recorder("child")));
      t.send(client, "one\r", "\ntwo\n\nthr", "ee\n", "far too long\n", "unfinished");
      t.settle(client.close());
    });

    suite.add("decoder-length-field", t -> {
      var server = t.serve(new LengthFieldBasedFrameDecoder(64, 0, 2, 0, 2), t.recorder("child"));
      var client = t.connect(server, t.recorder("client"), new LengthFieldPrepender(2), new StringEncoder(CharsetUtil.UTF_8));
      t.log(t.settle(client.writeAndFlush("framed")));
    });

    suite.add("decoder-removed-with-bytes-left", t -> {
      var framer = new FixedLengthFrameDecoder(2);
      var server = t.serve(framer, t.recorder("child"), on("read", (ctx, message) -> {
        if (ctx.pipeline().context(framer) != null) ctx.pipeline().remove(framer);
      }));
      t.send(t.connect(server), "aabbc", "def");
    });

    suite.add("decoder-reads-on-without-auto-read", t -> {
      var bootstrap = t.server(t.recorder("before"), new FixedLengthFrameDecoder(4), t.recorder("behind"));
      var server = t.bind(bootstrap.childOption(ChannelOption.AUTO_READ, false), anyPort());
      var client = t.connect(server);
      t.settle(t.childOf(server).read());
      t.send(client, "ab", "cd", "unread");
    });

    suite.add("timeout-read", t -> {
      var client = t.connect(t.serve(), new ReadTimeoutHandler(1), t.recorder("client"));
      t.elapse(1200);
      t.log(client);
    });

    suite.add("timeout-write", t -> {
      var client = t.connect(t.serve(), new WriteTimeoutHandler(1), t.recorder("client"));
      var future = client.newPromise();
      t.inEventLoop(() -> client.write(bytes("never flushed"), future));
      t.elapse(1200);
      t.log(future, client);
    });

    suite.add("timeout-idle-states", t -> {
      var first = on("event", (ctx, event) -> t.log("first", ((IdleStateEvent) event).isFirst()));
      t.connect(t.serve(), new IdleStateHandler(1, 0, 0), t.recorder("client"), first);
      t.elapse(1400);
      t.elapse(1000);
    });
  }
}
