package reference.legacy;

import static reference.legacy.Handlers.*;
import static reference.scenario.Values.*;

import org.jboss.netty.channel.*;
import reference.scenario.Suite;

/** Back-pressure: interestOps, water marks and user-defined writability. */
final class FlowScenarios {
  static void define(Suite<LegacyRun> suite) {
    suite.add("suspend-reads", t -> {
      var client = t.connect(t.serve(echo()), t.recorder("client"));
      t.log("ops", client.getInterestOps());
      t.settle(client.setReadable(false));
      t.log("ops", client.getInterestOps(), "readable", client.isReadable());
      t.send(client, "held");
      t.settle(client.setReadable(false));
      t.settle(client.setInterestOps(Channel.OP_READ_WRITE));
      t.log("ops", client.getInterestOps(), "writable", client.isWritable());
      t.settle(client.close());
    });

    suite.add("suspend-in-channel-connected", t -> {
      var server = t.serve(t.recorder("child"), on("connected", (ctx, e) -> e.getChannel().setReadable(false)));
      t.send(t.connect(server), "one", "two");
      t.settle(t.childOf(server).setReadable(true));
    });

    suite.add("suspend-in-message-received", t -> {
      var server = t.serve(t.recorder("child"), on("message", (ctx, e) -> t.log(e.getChannel().setReadable(false))));
      t.send(t.connect(server), "one", "two");
      t.settle(t.childOf(server).setReadable(true));
    });

    suite.add("suspended-channel-misses-peer-close", t -> {
      var server = t.serve(t.recorder("child"));
      var client = t.connect(server);
      var child = t.childOf(server);
      t.settle(child.setReadable(false));
      t.send(client, "unread");
      t.settle(client.close());
      t.log(child);
      t.settle(child.setReadable(true));
      t.log(child);
    });

    suite.add("interest-ops-values", t -> {
      var client = t.connect(t.serve(), t.recorder("client"));
      t.log(t.settle(client.setInterestOps(Channel.OP_WRITE)), client.getInterestOps());
      t.attempt("2", () -> client.setInterestOps(2));
      t.attempt("-1", () -> client.setInterestOps(-1));
      t.log(Channel.OP_NONE, Channel.OP_READ, Channel.OP_WRITE, Channel.OP_READ_WRITE);
    });

    suite.add("interest-ops-after-close", t -> {
      var client = t.connect(t.serve(), t.recorder("client"));
      t.settle(client.close());
      t.log(client.getInterestOps(), client.isReadable(), client.isWritable());
      t.log(t.settle(client.setReadable(false)));
    });

    suite.add("water-marks", t -> {
      var server = t.serve(on("connected", (ctx, e) -> e.getChannel().setReadable(false)));
      var client = t.connect(server, t.recorder("client", ">write", "writeComplete"));
      var future = t.settle(client.write(zeros(32 * 1024 * 1024)));
      t.log(future, "writable", client.isWritable(), "ops", client.getInterestOps());
      var queued = t.settle(client.write(zeros(64 * 1024)));
      t.log(queued, "writable", client.isWritable(), "ops", client.getInterestOps());
      t.childOf(server).setReadable(true);
      t.until(() -> queued.isDone());
      t.settle();
      t.log(future, "writable", client.isWritable(), "ops", client.getInterestOps());
    });

    suite.add("water-mark-passed-by-a-write-that-fits", t -> {
      var client = t.connect(t.serve(), t.recorder("client"));
      client.getConfig().setOption("writeBufferLowWaterMark", 4);
      client.getConfig().setOption("writeBufferHighWaterMark", 8);
      t.inIoThread(client, () -> t.log(client.write(bytes("1234567")), client.isWritable()));
      t.inIoThread(client, () -> t.log(client.write(bytes("12345678")), client.isWritable()));
    });

    suite.add("close-fails-queued-writes", t -> {
      var server = t.serve(on("connected", (ctx, e) -> e.getChannel().setReadable(false)));
      var client = t.connect(server, t.recorder("client", ">write", "writeComplete", "interestChanged"));
      var first = t.settle(client.write(zeros(32 * 1024 * 1024)));
      var second = t.settle(client.write(bytes("queued")));
      t.log(first, second);
      t.settle(client.close());
      t.log(first, second);
    });

    suite.add("user-defined-writability", t -> {
      var client = t.connect(t.serve(t.recorder("child")), t.recorder("client"));
      t.inIoThread(client, () -> client.setUserDefinedWritability(1, false));
      t.log(client.isWritable(), client.getInterestOps(), client.getUserDefinedWritability(1), client.getUserDefinedWritability(2));
      t.send(client, "still sent");
      t.inIoThread(client, () -> client.setUserDefinedWritability(2, false));
      t.inIoThread(client, () -> client.setUserDefinedWritability(1, true));
      t.log(client.isWritable());
      t.inIoThread(client, () -> client.setUserDefinedWritability(2, true));
      t.log(client.isWritable());
      t.attempt("index 0", () -> client.setUserDefinedWritability(0, false));
      t.attempt("index 32", () -> client.getUserDefinedWritability(32));
    });

    suite.add("suspend-in-child-open", t -> {
      var server = t.serve(t.recorder("child", "interestChanged"), on("open", (ctx, e) -> e.getChannel().setReadable(false)));
      t.send(t.connect(server), "held");
      t.log(t.childOf(server).isReadable());
      t.settle(t.childOf(server).setReadable(true));
    });

    suite.add("write-while-writable", t -> {
      var server = t.serve(on("connected", (ctx, e) -> e.getChannel().setReadable(false)));
      var client = t.connect(server);
      t.settle(client.write(zeros(32 * 1024 * 1024)));
      t.inIoThread(client, () -> {
        var writes = 0;
        for (; client.isWritable(); writes++) client.write(zeros(1024));
        t.log(writes);
      });
    });
  }
}
