package reference.modern;

import static reference.modern.Handlers.*;
import static reference.scenario.Values.*;

import io.netty.channel.group.*;
import io.netty.util.concurrent.Promise;
import java.io.IOException;
import reference.scenario.Suite;

/** Promises, tasks and groups. */
final class FutureScenarios {
  static void define(Suite<ModernRun> suite) {
    suite.add("promise-completes-once", t -> {
      Promise<String> promise = t.loop().newPromise();
      t.log(promise, promise.getNow(), promise.isCancellable());
      t.log(promise.trySuccess("result"), promise.trySuccess("other"));
      t.log(promise, promise.getNow(), promise.cancel(false), promise.setUncancellable());
      t.attempt("setSuccess", () -> promise.setSuccess("again"));
      t.attempt("setFailure", () -> promise.setFailure(new IOException()));
    });

    suite.add("promise-cancellation", t -> {
      var kept = t.loop().newPromise();
      t.log(kept.setUncancellable(), kept.cancel(false), kept.isCancellable(), kept);
      var cancelled = t.loop().newPromise();
      t.log(cancelled.cancel(false), cancelled.cause(), cancelled.setUncancellable(), cancelled.trySuccess(null));
      t.attemptBlocking("sync", () -> cancelled.sync());
      t.attemptBlocking("get", () -> cancelled.get());
      kept.setFailure(new IOException());
      t.attemptBlocking("sync", () -> kept.sync());
      t.attemptBlocking("get", () -> kept.get());
    });

    suite.add("promise-listener-order", t -> {
      t.inEventLoop(() -> {
        var promise = t.loop().newPromise();
        promise.addListener(f -> {
          promise.addListener(g -> t.log("added by the first"));
          t.log("first");
        });
        promise.addListener(f -> raise(new IllegalStateException()));
        promise.addListener(f -> t.log("third"));
        promise.setSuccess(null);
        promise.addListener(f -> t.log("late"));
        t.log("end");
      });
    });

    suite.add("promise-chain-defers-at-depth", t -> {
      t.inEventLoop(() -> {
        var first = t.loop().newPromise();
        var last = first;
        for (var i = 0; i < 12; i++) {
          var next = t.loop().newPromise();
          var depth = i;
          last.addListener(f -> {
            t.log(depth);
            next.setSuccess(null);
          });
          last = next;
        }
        first.setSuccess(null);
        t.log("returned");
      });
    });

    suite.add("promise-misuse-in-a-write", t -> {
      var server = t.serve();
      var client = t.connect(server, t.recorder("client"));
      var cancelled = client.newPromise();
      cancelled.cancel(false);
      t.attempt("done", () -> client.write(bytes("x"), client.newPromise().setSuccess()));
      t.attempt("of another channel", () -> client.write(bytes("x"), server.newPromise()));
      t.attempt("cancelled", () -> client.write(bytes("x"), cancelled));
      t.attempt("void close", () -> client.close(client.voidPromise()));
      t.attempt("void listener", () -> client.voidPromise().addListener(f -> t.log("never")));
    });

    suite.add("promise-cancels-an-unflushed-write", t -> {
      var client = t.connect(t.serve(t.recorder("child")));
      t.inEventLoop(() -> {
        t.log(client.write(bytes("dropped")).cancel(false));
        t.log(client.writeAndFlush(bytes("sent")).cancel(false));
      });
    });

    suite.add("group-operations", t -> {
      var group = new DefaultChannelGroup("all", t.loop());
      var server = t.serve(on("active", (ctx, none) -> group.add(ctx.channel())));
      t.connect(server, t.recorder("first", ">read", "readComplete"));
      t.connect(server, t.recorder("second", ">read", "readComplete"));
      var child = t.childOf(server);
      t.log(group.add(server), group.add(server), group.size(), group.find(child.id()) == child, group.toString());
      var toAll = t.settle(group.writeAndFlush(bytes("to all")));
      t.log(toAll, toAll.isPartialSuccess(), toAll.isPartialFailure(), toAll.find(server));
      t.log(t.settle(group.writeAndFlush(bytes("to one"), ChannelMatchers.is(child))));
      t.log(t.settle(group.close()), group.size());
    });

    suite.add("group-stays-closed", t -> {
      var group = new DefaultChannelGroup(t.loop(), true);
      t.log(t.settle(group.close()));
      var client = t.connect(t.serve());
      t.log(t.settle(group.add(client)), group.size(), client);
    });
  }
}
