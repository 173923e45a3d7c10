package reference.legacy;

import static reference.legacy.Handlers.*;
import static reference.scenario.Values.*;

import java.util.concurrent.TimeUnit;
import org.jboss.netty.handler.timeout.*;
import reference.scenario.Suite;

/** Timeouts. The JVM really waits, so each check is far from its deadline. */
final class TimeoutScenarios {
  static void define(Suite<LegacyRun> suite) {
    suite.add("timeout-read", t -> {
      var client = t.connect(t.serve(), new ReadTimeoutHandler(t.timer(), 1, TimeUnit.SECONDS), t.recorder("client"));
      t.elapse(1400);
      t.log(client);
      t.elapse(1000);
      t.settle(client.close());
      t.elapse(1000);
    });

    suite.add("timeout-read-put-off", t -> {
      var client = t.connect(t.serve(echo()), new ReadTimeoutHandler(t.timer(), 1, TimeUnit.SECONDS), t.recorder("client"));
      t.elapse(550);
      t.send(client, "alive");
      t.elapse(550);
    });

    suite.add("timeout-write", t -> {
      var stall = instead(">write", (ctx, e) -> t.log("stalled"));
      var client = t.connect(t.serve(), stall, new WriteTimeoutHandler(t.timer(), 1, TimeUnit.SECONDS), t.recorder("client"));
      var future = t.settle(client.write(bytes("slow")));
      t.log(future);
      t.elapse(1200);
      t.log(future, client);
    });

    suite.add("timeout-idle-states", t -> {
      var server = t.serve();
      var client = t.connect(server, new IdleStateHandler(t.timer(), 1000, 0, 0, TimeUnit.MILLISECONDS), t.recorder("reader"));
      t.connect(server, new IdleStateHandler(t.timer(), 0, 1000, 0, TimeUnit.MILLISECONDS), t.recorder("writer"));
      t.connect(server, new IdleStateHandler(t.timer(), 0, 0, 1000, TimeUnit.MILLISECONDS), t.recorder("all"));
      t.send(client, "not a read");
      t.elapse(1200);
    });
  }
}
