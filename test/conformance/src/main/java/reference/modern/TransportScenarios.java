package reference.modern;

import static reference.modern.Handlers.*;
import static reference.scenario.Values.*;

import io.netty.channel.*;
import io.netty.channel.local.LocalAddress;
import io.netty.channel.socket.*;
import reference.scenario.Suite;

/** The life cycle of TCP, UDP and local channels. */
final class TransportScenarios {
  static void define(Suite<ModernRun> suite) {
    suite.add("tcp-echo", t -> {
      var server = t.bind(t.server(t.recorder("child"), echo()).handler(t.recorder("parent")), anyPort());
      var client = t.connect(server, t.recorder("client"));
      t.log(server, "client", client);
      t.send(client, "hi");
      t.settle(client.close());
      t.settle(server.close());
      t.log(server, "client", client);
    });

    suite.add("tcp-write-then-close", t -> {
      var answer = on("read", (ctx, message) -> ctx.writeAndFlush(bytes("bye")).addListener(ChannelFutureListener.CLOSE));
      t.send(t.connect(t.serve(t.recorder("child"), answer), t.recorder("client")), "hi");
    });

    suite.add("tcp-write-waits-for-flush", t -> {
      var client = t.connect(t.serve(t.recorder("child")));
      var message = bytes("one");
      var future = t.settle(client.write(message));
      t.log(future, t.settle(client.write(bytes("two"))));
      t.settle(client.flush());
      t.log(future, "refCnt", message.refCnt());
    });

    suite.add("tcp-futures-among-events", t -> {
      var watch = on(">connect", (ctx, promise) -> ((ChannelFuture) promise).addListener(f -> t.log("connect future", f)));
      var client = t.connect(t.serve(), t.recorder("main"), watch);
      t.inEventLoop(() -> {
        client.closeFuture().addListener(f -> t.log("closeFuture", f));
        t.log("write", client.writeAndFlush(bytes("hi")));
        t.log("close", client.close(), client);
      });
    });

    suite.add("tcp-bind-then-connect", t -> {
      var server = t.serve();
      var client = t.bind(t.client(t.recorder("client")), anyPort());
      t.log(client, client.remoteAddress());
      t.log(t.settle(client.connect(server.localAddress())), client);
      t.log(t.settle(client.disconnect()), client);
    });

    suite.add("tcp-half-close", t -> {
      // How often the end of the input is read is a detail of the JVM's selector.
      var recorder = t.recorder("child", ">read", "readComplete");
      var server = t.bind(t.server(recorder).childOption(ChannelOption.ALLOW_HALF_CLOSURE, true), anyPort());
      var client = (SocketChannel) t.connect(server, t.recorder("client"));
      var child = (SocketChannel) t.childOf(server);
      t.log(t.settle(client.shutdownOutput()), client.isOutputShutdown(), child.isInputShutdown(), child);
      t.log(t.settle(client.writeAndFlush(bytes("late"))));
      t.send(child, "answer");
      t.settle(child.close());
    });

    suite.add("tcp-half-close-not-allowed", t -> {
      var client = (SocketChannel) t.connect(t.serve(t.recorder("child")), t.recorder("client"));
      t.log(t.settle(client.shutdownOutput()), client);
    });

    suite.add("tcp-to-string", t -> {
      var server = t.serve();
      var client = t.connect(server, on("registered", (ctx, none) -> t.log("registered", masked(ctx.channel()))));
      t.log("server", masked(server), "client", masked(client));
      t.settle(client.close());
      t.log("closed", masked(client));
    });

    suite.add("udp-echo", t -> {
      var server = t.bind(t.udp(t.recorder("server"), echo()), anyPort());
      var client = t.bind(t.udp(t.recorder("client")), anyPort());
      t.log(t.settle(client.writeAndFlush(packet(bytes("ping"), server))), client);
      t.settle(client.close());
    });

    suite.add("udp-connected", t -> {
      var server = t.bind(t.udp(echo()), anyPort());
      var client = (DatagramChannel) t.settle(t.udp(t.recorder("client")).connect(server.localAddress())).channel();
      t.log(client.isConnected(), client.metadata().hasDisconnect());
      t.send(client, "ping");
      t.log(t.settle(client.disconnect()), client.isConnected(), client.isOpen());
    });

    suite.add("udp-bad-writes", t -> {
      var server = t.bind(t.udp(t.recorder("server")), anyPort());
      var client = t.bind(t.udp(), anyPort());
      t.log("no address", t.settle(client.writeAndFlush(bytes("to whom"))));
      t.log("a string", t.settle(client.writeAndFlush("text")));
      t.log("too large", t.settle(client.writeAndFlush(packet(zeros(65508), server))));
      t.log("next", t.settle(client.writeAndFlush(packet(bytes("next"), server))));
    });

    suite.add("udp-port-unreachable", t -> {
      var gone = t.bind(t.udp(), anyPort());
      var client = t.settle(t.udp(t.recorder("client")).connect(gone.localAddress())).channel();
      t.settle(gone.close());
      t.send(client, "anyone");
      t.log(client);
    });

    suite.add("local-echo", t -> {
      var server = t.bind(t.localServer(t.recorder("child"), echo()).handler(t.recorder("parent")), new LocalAddress("echo"));
      var client = t.connect(server, t.recorder("client"));
      t.log(t.settle(client.writeAndFlush("any object")), client.remoteAddress());
      t.settle(client.close());
      t.settle(server.close());
    });

    suite.add("local-failures", t -> {
      var future = t.settle(t.localClient(t.recorder("client")).connect(new LocalAddress("nobody")));
      t.log(future, future.channel());
      t.bind(t.localServer(), new LocalAddress("taken"));
      t.log(t.settle(t.localServer().bind(new LocalAddress("taken"))));
    });

    suite.add("tcp-write-in-write-listener", t -> {
      var client = t.connect(t.serve(), t.recorder("main"));
      t.inEventLoop(() -> {
        client.write(bytes("first")).addListener(f -> t.log("in the listener", client.writeAndFlush(bytes("second"))));
        client.flush();
        t.log("flushed");
      });
    });

    suite.add("tcp-deregister-and-register", t -> {
      var server = t.serve();
      var client = t.connect(server, t.recorder("client"));
      t.log(t.settle(client.deregister()), client);
      t.send(t.childOf(server), "held");
      t.log(t.settle(t.loop().register(client)), client);
    });

    suite.add("tcp-server-without-auto-read", t -> {
      var server = t.bind(t.server(t.recorder("child")).option(ChannelOption.AUTO_READ, false), anyPort());
      t.send(t.connect(server), "early");
      t.log("accepting");
      t.settle(server.read());
    });
  }
}
