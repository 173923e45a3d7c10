package reference.modern;

import static reference.modern.Handlers.*;
import static reference.scenario.Values.*;

import io.netty.channel.*;
import io.netty.channel.embedded.EmbeddedChannel;
import reference.scenario.Suite;

/** Edits of a pipeline, and the way of events through it. */
final class PipelineScenarios {
  static void define(Suite<ModernRun> suite) {
    suite.add("pipeline-edits", t -> {
      var pipeline = new EmbeddedChannel().pipeline();
      pipeline.addLast(passive(), passive()).addFirst("first", passive()).addAfter("first", "after", passive());
      t.log("names", keysOf(pipeline.toMap()));
      pipeline.replace("after", "replaced", passive());
      pipeline.removeFirst();
      pipeline.removeLast();
      t.log("names", keysOf(pipeline.toMap()), pipeline.get("first"), pipeline.firstContext().name());
    });

    suite.add("pipeline-misuse", t -> {
      var pipeline = new EmbeddedChannel().pipeline();
      var handler = passive();
      t.attempt("removeFirst", () -> pipeline.removeFirst());
      pipeline.addLast("a", handler);
      t.attempt("duplicate name", () -> pipeline.addLast("a", passive()));
      t.attempt("not sharable", () -> pipeline.addLast("b", handler));
      t.attempt("no base", () -> pipeline.addBefore("x", "y", passive()));
      t.attempt("remove unknown", () -> pipeline.remove("x"));
      pipeline.remove(handler);
      t.attempt("added again after removal", () -> pipeline.addLast("b", handler));
    });

    suite.add("pipeline-life-cycle", t -> {
      var client = t.connect(t.serve(), t.lifeCycle("A"), t.recorder("main", ">read"), t.lifeCycle("B"));
      t.inEventLoop(() -> {
        client.pipeline().addLast("c", t.lifeCycle("C"));
        client.pipeline().replace("c", "d", t.lifeCycle("D"));
      });
      t.settle(client.close());
    });

    suite.add("pipeline-life-cycle-throws", t -> {
      var client = t.connect(t.serve(), t.recorder("client"));
      t.inEventLoop(() -> {
        client.pipeline().addLast("a", t.lifeCycle("A", "handlerAdded"));
        client.pipeline().addLast("b", t.lifeCycle("B", "handlerRemoved"));
        client.pipeline().remove("b");
        t.log(client.pipeline().get("a"), client.pipeline().get("b"), client);
      });
    });

    suite.add("pipeline-replaced-handler-forwards", t -> {
      var swap = on("read", (ctx, message) -> ctx.pipeline().replace(ctx.name(), "new", t.recorder("new")));
      new EmbeddedChannel(swap, t.recorder("behind")).writeInbound("one", "two");
    });

    suite.add("pipeline-context-and-channel-forms", t -> {
      var channel = new EmbeddedChannel(t.recorder("before"), instead("read", (ctx, message) -> {
        ctx.write("context");
        ctx.channel().write("channel");
        ctx.fireUserEventTriggered(new IllegalStateException());
        ctx.flush();
      }), t.recorder("behind"));
      t.log(channel.writeInbound("go"), channel.readOutbound(), channel.readOutbound(), channel.readOutbound());
    });

    suite.add("pipeline-initializer-throws", t -> {
      var failing = new ChannelInitializer<Channel>() {
        @Override
        protected void initChannel(Channel channel) {
          channel.pipeline().addLast(t.recorder("client"));
          throw new IllegalStateException();
        }
      };
      var server = t.serve();
      var future = t.settle(t.client().handler(failing).connect(server.localAddress()));
      t.log(future, future.channel());
    });

    suite.add("embedded-channel", t -> {
      var channel = new EmbeddedChannel(t.recorder("channel"));
      t.log(channel);
      t.log(channel.writeInbound("in"), channel.writeOutbound("out"), channel.finish(), channel);
      t.log(channel.readInbound(), channel.readOutbound(), channel.readInbound());
      t.attempt("after finish", () -> channel.writeInbound("late"));
      var throwing = new EmbeddedChannel(on("read", (ctx, message) -> raise(new IllegalStateException())));
      t.attempt("unhandled", () -> throwing.writeInbound("in"));
      t.attempt("once", () -> throwing.checkException());
    });
  }
}
