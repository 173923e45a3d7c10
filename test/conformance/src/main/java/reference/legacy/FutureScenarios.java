package reference.legacy;

import static reference.legacy.Handlers.*;
import static reference.scenario.Values.*;

import java.io.IOException;
import org.jboss.netty.channel.*;
import reference.scenario.Suite;

/** Futures and their listeners. */
final class FutureScenarios {
  static void define(Suite<LegacyRun> suite) {
    suite.add("future-completes-once", t -> {
      var future = Channels.future(t.serve());
      t.log(future, future.getCause(), future.cancel());
      t.log(future.setSuccess(), future.setSuccess(), future.setFailure(new IOException()), future.setProgress(1, 1, 1), future);
    });

    suite.add("future-cancellation", t -> {
      var future = Channels.future(t.serve(), true);
      future.addListener(f -> t.log("listener", f));
      t.log(future.cancel(), future.cancel(), future.setSuccess(), future.isSuccess(), future.getCause());
      t.attemptBlocking("sync", () -> future.sync());
    });

    suite.add("future-listener-order", t -> {
      var future = Channels.future(t.serve());
      ChannelFutureListener removed = f -> t.log("removed");
      ChannelFutureListener twice = f -> t.log("twice");
      future.addListener(removed);
      future.addListener(f -> {
        t.log("first");
        f.addListener(g -> t.log("added by the first"));
        t.log("first ends");
      });
      future.addListener(twice);
      future.addListener(twice);
      future.removeListener(removed);
      future.setSuccess();
      future.addListener(f -> t.log("late"));
      t.log("end");
    });

    suite.add("future-long-chain", t -> {
      var channel = t.serve();
      var first = Channels.future(channel);
      var last = first;
      for (var i = 0; i < 20; i++) {
        var next = Channels.future(channel);
        last.addListener(new ChannelFutureNotifier(next));
        last = next;
      }
      first.setFailure(new IOException());
      t.log(last);
    });

    suite.add("future-progress", t -> {
      var future = Channels.future(t.serve());
      future.addListener(progressLogger(t));
      t.log(future.setProgress(2, 2, 5), future.setProgress(3, 5, 5));
      future.setSuccess();
    });

    suite.add("future-sync", t -> {
      var channel = t.serve();
      t.attemptBlocking("succeeded", () -> Channels.succeededFuture(channel).sync());
      t.attemptBlocking("checked", () -> Channels.failedFuture(channel, new IOException()).sync());
      t.attemptBlocking("unchecked", () -> Channels.failedFuture(channel, new IllegalStateException()).sync());
      t.attempt("no cause", () -> Channels.failedFuture(channel, null));
      t.attempt("no listener", () -> Channels.future(channel).addListener(null));
    });

    suite.add("future-of-close", t -> {
      var client = t.connect(t.serve());
      var future = client.getCloseFuture();
      t.log(future.setSuccess(), future.setFailure(new IOException()), future.cancel(), future);
      t.log(t.settle(client.close()) == future, future);
    });

    suite.add("future-close-on-failure", t -> {
      var client = t.connect(t.serve());
      Channels.succeededFuture(client).addListener(ChannelFutureListener.CLOSE_ON_FAILURE);
      t.log(t.settle(client));
      Channels.failedFuture(client, new IOException()).addListener(ChannelFutureListener.CLOSE_ON_FAILURE);
      t.log(t.settle(client));
    });
  }
}
