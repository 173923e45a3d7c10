package reference.modern;

import static reference.modern.Handlers.*;
import static reference.scenario.Values.*;

import io.netty.bootstrap.*;
import io.netty.channel.*;
import java.net.InetSocketAddress;
import reference.scenario.Suite;

/** What goes wrong, and who is told. */
final class FailureScenarios {
  static void define(Suite<ModernRun> suite) {
    suite.add("connect-refused", t -> {
      var future = t.settle(t.client(t.recorder("client")).connect(t.closedPort()));
      t.log(future, future.channel(), masked(future.cause().getMessage()));
      t.attemptBlocking("sync", () -> future.sync());
    });

    suite.add("connect-unknown-host", t -> {
      var address = InetSocketAddress.createUnresolved("unknown.invalid", 1);
      // Whether the channel is registered before it is closed is up to two threads.
      var future = t.settle(t.client(t.recorder("client", "registered", ">close")).connect(address));
      t.log(future, future.channel());
    });

    suite.add("connect-cancelled", t -> {
      var server = t.serve();
      var client = t.bind(t.client(t.recorder("client")), anyPort());
      t.inEventLoop(() -> t.log(client.connect(server.localAddress()).cancel(false)));
      t.log(client);
    });

    suite.add("connect-twice", t -> {
      var server = t.serve();
      var client = t.connect(server, t.recorder("client"));
      t.log(t.settle(client.connect(server.localAddress())), client);
    });

    suite.add("bind-in-use", t -> {
      var taken = t.serve().localAddress();
      var future = t.settle(t.server().handler(t.recorder("parent")).bind(taken));
      t.log(future, future.channel());
    });

    suite.add("write-after-close", t -> {
      var client = t.connect(t.serve(), t.recorder("client"));
      var message = bytes("late");
      t.settle(client.close());
      t.log(t.settle(client.writeAndFlush(message)), "refCnt", message.refCnt());
      t.log(t.settle(client.close()), client.pipeline().first(), client.isWritable());
    });

    suite.add("write-before-connect", t -> {
      var client = t.bind(t.client(t.recorder("client")), anyPort());
      t.log(t.settle(client.writeAndFlush(bytes("early"))), client);
    });

    suite.add("write-unsupported-type", t -> {
      var client = t.connect(t.serve(), t.recorder("client"));
      t.log(t.settle(client.writeAndFlush("text")), client);
      t.settle(client.writeAndFlush("void", client.voidPromise()));
    });

    suite.add("close-fails-unflushed-writes", t -> {
      var client = t.connect(t.serve(t.recorder("child")));
      var future = t.settle(client.write(bytes("never")));
      t.settle(client.close());
      t.log(future);
    });

    suite.add("connection-reset", t -> {
      var server = t.serve(t.recorder("child"));
      t.settle(t.settle(t.client().option(ChannelOption.SO_LINGER, 0).connect(server.localAddress())).channel().close());
    });

    suite.add("handler-throws", t -> {
      var server = t.serve(t.recorder("before"), on("read", (ctx, message) -> raise(new IllegalStateException())), t.recorder("behind"));
      var client = t.connect(server, t.recorder("client"));
      t.send(client, "one");
      client.pipeline().addLast(on(">write", (ctx, message) -> raise(new IllegalArgumentException())));
      t.log(t.settle(client.writeAndFlush(bytes("two"))), client);
    });

    suite.add("close-in-channel-active", t -> {
      var server = t.serve(t.recorder("child"), on("active", (ctx, none) -> ctx.close()));
      t.log(t.connect(server, t.recorder("client")));
    });

    suite.add("close-in-channel-registered", t -> {
      var server = t.serve(t.recorder("child"), on("registered", (ctx, none) -> ctx.close()));
      t.log(t.connect(server));
    });

    suite.add("close-in-connect-listener", t -> {
      var closing = on(">connect", (ctx, promise) -> ((ChannelFuture) promise).addListener(ChannelFutureListener.CLOSE));
      t.log(t.connect(t.serve(), t.recorder("client"), closing));
    });

    suite.add("bootstrap-misuse", t -> {
      var address = t.closedPort();
      t.attempt("no group", () -> new Bootstrap().connect(address));
      t.attempt("no channel", () -> new Bootstrap().group(t.loop()).connect(address));
      t.attempt("group twice", () -> t.client().group(t.loop()));
      t.attempt("no remote address", () -> t.client().connect());
      t.attempt("no local address", () -> t.server().bind());
    });
  }
}
