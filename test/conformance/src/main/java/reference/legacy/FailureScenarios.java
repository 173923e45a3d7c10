package reference.legacy;

import static reference.legacy.Handlers.*;
import static reference.scenario.Values.*;

import java.io.IOException;
import java.net.InetSocketAddress;
import org.jboss.netty.bootstrap.*;
import org.jboss.netty.channel.*;
import reference.scenario.Suite;

/** What goes wrong on TCP, and who is told. */
final class FailureScenarios {
  static void define(Suite<LegacyRun> suite) {
    suite.add("connect-refused", t -> {
      // Whether the closing or the exception comes first is up to two threads.
      var recorder = t.recorder("client", "open", ">connect", ">close", "closed");
      var future = t.settle(t.client(recorder).connect(t.closedPort()));
      t.log(future);
      t.log(future.getChannel());
    });

    suite.add("connect-refused-sync", t -> {
      var future = t.settle(t.client().connect(t.closedPort()));
      t.log(masked(future.getCause().getMessage()));
      t.attemptBlocking("sync", () -> future.sync());
      t.log(future.getChannel().getCloseFuture());
    });

    suite.add("connect-unknown-host", t -> {
      var future = t.settle(t.client(t.recorder("client")).connect(InetSocketAddress.createUnresolved("unknown.invalid", 1)));
      t.log(future, future.getChannel());
    });

    suite.add("connect-cancelled", t -> {
      var cancel = on(">connect", (ctx, e) -> t.log("cancel", e.getFuture().cancel()));
      var server = t.serve();
      var future = t.settle(t.client(t.recorder("client", "exception", ">close"), cancel).connect(server.getLocalAddress()));
      t.log(future, future.getChannel());
    });

    suite.add("connect-twice", t -> {
      var server = t.serve();
      var client = t.connect(server, t.recorder("client"));
      t.log(t.settle(client.connect(server.getLocalAddress())), client);
    });

    suite.add("connect-after-close", t -> {
      var server = t.serve();
      var client = t.connect(server, t.recorder("client"));
      t.settle(client.close());
      t.log(t.settle(client.connect(server.getLocalAddress())));
    });

    suite.add("bind-in-use", t -> {
      var taken = t.serve().getLocalAddress();
      t.attempt("bind", () -> t.server().bind(taken));
      t.log(t.settle(t.server().bindAsync(taken)));
    });

    suite.add("bind-in-use-events", t -> {
      var taken = t.serve().getLocalAddress();
      var bootstrap = t.server();
      // Whether the closing or the exception comes first is up to two threads.
      bootstrap.setParentHandler(t.recorder("parent", ">close", "closed"));
      var future = t.settle(bootstrap.bindAsync(taken));
      t.log(future.getCause().getMessage(), future.getChannel());
    });

    suite.add("client-bind-in-use", t -> {
      var taken = t.serve().getLocalAddress();
      var future = t.settle(t.client(t.recorder("client")).bind(taken));
      t.log(future, future.getChannel());
    });

    suite.add("client-bind-twice", t -> {
      var client = t.settle(t.client(t.recorder("client")).bind(anyPort())).getChannel();
      t.log(t.settle(client.bind(anyPort())), client);
      t.settle(client.close());
    });

    suite.add("write-after-close", t -> {
      var client = t.connect(t.serve(), t.recorder("client"));
      var closing = t.settle(client.close());
      t.log(t.settle(client.write(bytes("late"))));
      t.log("same future", t.settle(client.close()) == closing);
    });

    suite.add("write-before-connect", t -> {
      var client = t.settle(t.client(t.recorder("client")).bind(anyPort())).getChannel();
      t.log(t.settle(client.write(bytes("early"))), client);
    });

    suite.add("write-in-channel-open", t -> {
      var early = on("open", (ctx, e) -> e.getChannel().write(bytes("early")).addListener(f -> t.record("future", t.describe(f))));
      t.connect(t.serve(t.recorder("child")), early);
    });

    suite.add("write-unsupported-type", t -> {
      var client = t.connect(t.serve(t.recorder("child")), t.recorder("client"));
      t.log(t.settle(client.write("text")), client);
      t.send(client, "next");
    });

    suite.add("write-null", t -> {
      var client = t.connect(t.serve(), t.recorder("client"));
      t.attempt("write", () -> client.write(null));
      t.attempt("connect", () -> client.connect(null));
      t.attempt("bind", () -> client.bind(null));
    });

    suite.add("write-in-channel-disconnected", t -> {
      var late = on("disconnected", (ctx, e) -> t.log(e.getChannel().write(bytes("late"))));
      t.settle(t.connect(t.serve(t.recorder("child"), late)).close());
    });

    suite.add("server-channel-misuse", t -> {
      var server = t.serve();
      t.log("write", server.write(bytes("x")));
      t.log("connect", server.connect(server.getLocalAddress()));
      t.log("disconnect", server.disconnect());
      t.log("setReadable", server.setReadable(false));
      t.log(server.getInterestOps(), server.isReadable(), server.isWritable(), server);
    });

    suite.add("connection-reset", t -> {
      var server = t.serve(t.recorder("child"), on("exception", (ctx, e) -> t.log(((ExceptionEvent) e).getCause() instanceof IOException)));
      var bootstrap = t.client();
      bootstrap.setOption("soLinger", 0);
      t.settle(t.settle(bootstrap.connect(server.getLocalAddress())).getChannel().close());
    });

    suite.add("handler-throws", t -> {
      var server = t.serve(t.recorder("child"), on("message", (ctx, e) -> raise(new IllegalStateException())));
      var client = t.connect(server, t.recorder("client"), on(">write", (ctx, e) -> {
        if (textOf(e).equals("bad")) raise(new IllegalArgumentException());
      }));
      t.send(client, "one");
      t.log(t.settle(client.write(bytes("bad"))));
      t.send(client, "two");
      t.settle(client.close());
    });

    suite.add("handler-throws-in-life-cycle", t -> {
      var server = t.serve(t.recorder("child"),
          on("connected", (ctx, e) -> raise(new IllegalStateException())),
          on("disconnected", (ctx, e) -> raise(new IllegalArgumentException())));
      var client = t.connect(server);
      t.send(client, "hi");
      t.settle(client.close());
    });

    suite.add("exception-handler-throws", t -> {
      var server = t.serve(t.recorder("child"),
          on("message", (ctx, e) -> raise(new IllegalStateException())),
          on("exception", (ctx, e) -> raise(new IllegalArgumentException())));
      t.send(t.connect(server), "one", "two");
    });

    suite.add("close-on-exception", t -> {
      var server = t.serve(t.recorder("child"),
          on("message", (ctx, e) -> raise(new IllegalStateException())),
          on("exception", (ctx, e) -> e.getChannel().close()));
      t.send(t.connect(server, t.recorder("client")), "hi");
    });

    suite.add("close-in-child-open", t -> {
      var server = t.serve(t.recorder("child"), on("open", (ctx, e) -> e.getChannel().close()));
      t.log(t.connect(server));
    });

    suite.add("close-in-child-connected", t -> {
      var server = t.serve(t.recorder("child"), on("connected", (ctx, e) -> e.getChannel().close()), t.recorder("behind"));
      t.log(t.connect(server, t.recorder("client")));
    });

    suite.add("close-in-client-connected", t -> {
      var server = t.serve(t.recorder("child"));
      t.log(t.connect(server, t.recorder("client"), on("connected", (ctx, e) -> e.getChannel().close())));
    });

    suite.add("close-in-connect-listener", t -> {
      var closing = on(">connect", (ctx, e) -> e.getFuture().addListener(ChannelFutureListener.CLOSE));
      t.log(t.connect(t.serve(), t.recorder("client"), closing));
    });

    suite.add("close-in-channel-closed", t -> {
      var again = on("disconnected", (ctx, e) -> t.log(e.getChannel().close()));
      t.settle(t.connect(t.serve(t.recorder("child"), again)).close());
    });

    suite.add("write-listener-throws", t -> {
      var listen = on(">write", (ctx, e) -> {
        e.getFuture().addListener(f -> raise(new IllegalStateException()));
        e.getFuture().addListener(f -> t.log("next listener", f));
      });
      t.send(t.connect(t.serve(), t.recorder("client"), listen), "one", "two");
    });

    suite.add("child-pipeline-factory-throws", t -> {
      var bootstrap = t.server();
      bootstrap.setParentHandler(t.recorder("parent"));
      bootstrap.setPipelineFactory(() -> {
        throw new IllegalStateException();
      });
      var server = t.bind(bootstrap, anyPort());
      t.log(t.connect(server, t.recorder("client")), "server", server);
    });

    suite.add("bootstrap-misuse", t -> {
      var server = t.server();
      var client = t.client();
      t.attempt("bind without localAddress", () -> server.bind());
      server.setOption("localAddress", "127.0.0.1:0");
      t.attempt("bind with a string localAddress", () -> server.bind());
      t.attempt("connect without remoteAddress", () -> client.connect());
      t.attempt("no factory", () -> new ClientBootstrap().getFactory());
      t.attempt("factory twice", () -> client.setFactory(client.getFactory()));
      t.attempt("client factory on a server", () -> new ServerBootstrap(client.getFactory()));
      t.attempt("getPipeline after setPipelineFactory", () -> client.getPipeline());
      client.setPipelineFactory(() -> {
        throw new IllegalStateException();
      });
      var address = t.closedPort();
      t.attempt("pipeline factory throws", () -> client.connect(address));
    });

    suite.add("close-in-client-open", t -> {
      var server = t.serve(t.recorder("child"));
      var pipeline = Channels.pipeline(t.recorder("client"), on("open", (ctx, e) -> e.getChannel().close()));
      var client = t.settle(t.client().getFactory().newChannel(pipeline));
      t.log(t.settle(client.connect(server.getLocalAddress())), client);
    });

    suite.add("close-before-connect", t -> {
      var bootstrap = t.client();
      var client = bootstrap.getFactory().newChannel(Channels.pipeline(t.recorder("client")));
      t.log(client, client.getLocalAddress(), client.getRemoteAddress(), client.isWritable(), client.getInterestOps());
      t.log(t.settle(client.close()), client);
    });

    suite.add("connect-from-a-taken-address", t -> {
      var server = t.serve();
      var future = t.settle(t.client(t.recorder("client")).connect(server.getLocalAddress(), server.getLocalAddress()));
      t.log(future, future.getChannel());
    });

    suite.add("server-bind-twice", t -> {
      var server = t.serve();
      t.log(t.settle(server.bind(anyPort())), server);
    });

    suite.add("write-to-a-reset-connection", t -> {
      var server = t.serve(t.recorder("child"), on("connected", (ctx, e) -> e.getChannel().setReadable(false)));
      var bootstrap = t.client();
      bootstrap.setOption("soLinger", 0);
      var client = t.settle(bootstrap.connect(server.getLocalAddress())).getChannel();
      var child = t.childOf(server);
      t.settle(client.close());
      t.log(t.settle(child.write(bytes("anyone"))), child);
    });

    suite.add("downstream-handler-throws-on-close", t -> {
      var client = t.connect(t.serve(), t.recorder("client"), on(">close", (ctx, e) -> {
        ctx.getPipeline().remove(ctx.getName());
        raise(new IllegalStateException());
      }));
      t.log(t.settle(client.close()), client);
    });
  }
}
