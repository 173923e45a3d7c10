package reference.modern;

import static reference.modern.Handlers.*;
import static reference.scenario.Values.*;

import io.netty.channel.*;
import io.netty.util.AttributeKey;
import reference.scenario.Suite;

/** Back-pressure and options. */
final class FlowScenarios {
  static void define(Suite<ModernRun> suite) {
    suite.add("auto-read-off", t -> {
      var server = t.bind(t.server(t.recorder("child")).childOption(ChannelOption.AUTO_READ, false), anyPort());
      var client = t.connect(server);
      var child = t.childOf(server);
      t.send(client, "one");
      t.settle(child.read());
      t.send(client, "two");
      t.settle(child.config().setAutoRead(true));
    });

    suite.add("auto-read-off-in-channel-read", t -> {
      var server = t.serve(t.recorder("child"), on("read", (ctx, message) -> ctx.channel().config().setAutoRead(false)));
      t.send(t.connect(server), "one", "two");
      t.settle(t.childOf(server).read());
    });

    suite.add("water-marks", t -> {
      var server = t.bind(t.server().childOption(ChannelOption.AUTO_READ, false), anyPort());
      var client = t.connect(server, t.recorder("client", ">write"));
      var future = client.newPromise();
      t.inEventLoop(() -> client.writeAndFlush(zeros(32 * 1024 * 1024), future));
      t.log(future, client.isWritable(), client.bytesBeforeUnwritable());
      t.childOf(server).config().setAutoRead(true);
      t.until(() -> future.isDone());
      t.settle();
      t.log(future, client.isWritable(), client.bytesBeforeWritable());
    });

    suite.add("water-marks-count-unflushed-writes", t -> {
      var client = t.connect(t.serve(), t.recorder("client", ">write"));
      client.config().setWriteBufferWaterMark(new WriteBufferWaterMark(500, 1000));
      t.inEventLoop(() -> {
        t.log(client.bytesBeforeUnwritable());
        for (var i = 0; i < 3; i++) {
          client.write(zeros(400));
          t.log(client.isWritable(), client.bytesBeforeUnwritable(), client.bytesBeforeWritable());
        }
        t.log(client.flush().isWritable());
      });
    });

    suite.add("user-defined-writability", t -> {
      var client = t.connect(t.serve(), t.recorder("main"));
      var buffer = client.unsafe().outboundBuffer();
      t.inEventLoop(() -> {
        buffer.setUserDefinedWritability(1, false);
        buffer.setUserDefinedWritability(2, false);
        t.log(client.isWritable(), buffer.getUserDefinedWritability(1), client.bytesBeforeUnwritable());
      });
      t.inEventLoop(() -> buffer.setUserDefinedWritability(1, true));
      t.inEventLoop(() -> buffer.setUserDefinedWritability(2, true));
    });

    suite.add("options-defaults", t -> {
      var server = t.serve();
      var config = t.connect(server).config();
      t.log(config.getOption(ChannelOption.TCP_NODELAY), config.getOption(ChannelOption.SO_KEEPALIVE), config.getOption(ChannelOption.SO_LINGER));
      t.log(config.isAutoRead(), config.isAutoClose(), config.getConnectTimeoutMillis(), config.getWriteSpinCount());
      t.log(config.getWriteBufferWaterMark(), config.getOption(ChannelOption.ALLOW_HALF_CLOSURE));
      t.log(config.getOption(ChannelOption.SO_BACKLOG), config.setOption(ChannelOption.SO_BACKLOG, 1));
      t.log(server.config().getOption(ChannelOption.SO_REUSEADDR));
      t.attempt("negative timeout", () -> config.setConnectTimeoutMillis(-1));
      t.attempt("null value", () -> config.setOption(ChannelOption.TCP_NODELAY, null));
      t.attempt("high below low", () -> config.setWriteBufferHighWaterMark(1));
    });

    suite.add("options-and-attributes-reach-children", t -> {
      AttributeKey<String> key = AttributeKey.valueOf("role");
      var server = t.bind(t.server().childOption(ChannelOption.SO_KEEPALIVE, true).childAttr(key, "child").attr(key, "parent"), anyPort());
      var client = t.connect(server);
      var child = t.childOf(server);
      t.log(child.config().getOption(ChannelOption.SO_KEEPALIVE), child.attr(key).get(), server.attr(key).get(), client.hasAttr(key));
      t.log(client.attr(key).setIfAbsent("a"), client.attr(key).setIfAbsent("b"), client.attr(key).getAndSet(null), client.hasAttr(key));
      t.attempt("second key of that name", () -> AttributeKey.newInstance("role"));
    });
  }
}
