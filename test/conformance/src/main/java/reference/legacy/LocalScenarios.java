package reference.legacy;

import static reference.legacy.Handlers.*;
import static reference.scenario.Values.*;

import org.jboss.netty.channel.local.*;
import reference.scenario.Suite;

/** Channels within one process. Everything happens inside the caller's call. */
final class LocalScenarios {
  static void define(Suite<LegacyRun> suite) {
    suite.add("local-echo", t -> {
      var bootstrap = t.localServer(t.recorder("child"), echo());
      bootstrap.setParentHandler(t.recorder("parent"));
      var server = t.bind(bootstrap, new LocalAddress("echo"));
      var client = t.connect(server, t.recorder("client"));
      t.log(server, "client", client);
      t.log(t.settle(client.write("any object")));
      t.settle(client.close());
      t.settle(server.close());
      t.log(server, "client", client);
    });

    suite.add("local-order-across-channels", t -> {
      var server = t.bind(t.localServer(t.recorder("main"), echo()), new LocalAddress("order"));
      var client = t.connect(server, on("connected", (ctx, e) -> t.log("client connected")), on("message", (ctx, e) -> t.log("client has", messageOf(e))));
      t.log("write", client.write("hi"));
      t.log("close", client.close());
    });

    suite.add("local-child-closes", t -> {
      var server = t.bind(t.localServer(t.recorder("child"), on("message", (ctx, e) -> e.getChannel().close())), new LocalAddress("closing"));
      var client = t.connect(server, t.recorder("client"));
      t.log(t.settle(client.write("bye")), client);
      t.log(t.settle(client.write("late")));
    });

    suite.add("local-connect-refused", t -> {
      var future = t.settle(t.localClient(t.recorder("client")).connect(new LocalAddress("nobody")));
      t.log(future, future.getChannel());
    });

    suite.add("local-bind-in-use", t -> {
      var server = t.bind(t.localServer(), new LocalAddress("taken"));
      t.attempt("second", () -> t.localServer().bind(new LocalAddress("taken")));
      t.settle(server.close());
      t.log(t.bind(t.localServer(), new LocalAddress("taken")));
    });

    suite.add("local-addresses", t -> {
      var address = new LocalAddress(" Mixed ");
      t.log(address.toString(), address.getId(), address.isEphemeral(), address.equals(new LocalAddress("mixed")));
      t.log(new LocalAddress(7).toString(), new LocalAddress(LocalAddress.EPHEMERAL).equals(new LocalAddress(LocalAddress.EPHEMERAL)));
      t.attempt("empty", () -> new LocalAddress(" "));
      var client = t.connect(t.bind(t.localServer(), address));
      t.log(client.getRemoteAddress(), ((LocalAddress) client.getLocalAddress()).isEphemeral());
    });

    suite.add("local-greeting-on-connect", t -> {
      var greet = on("connected", (ctx, e) -> e.getChannel().write("hello"));
      t.connect(t.bind(t.localServer(t.recorder("child"), greet), new LocalAddress("greeter")), t.recorder("client"));
    });

    suite.add("local-write-in-channel-connected", t -> {
      var server = t.bind(t.localServer(t.recorder("child")), new LocalAddress("eager"));
      t.connect(server, t.recorder("client"), on("connected", (ctx, e) -> e.getChannel().write("hello")));
    });

    suite.add("local-passes-the-same-buffer", t -> {
      var message = bytes("shared");
      var server = t.bind(t.localServer(on("message", (ctx, e) -> t.log(messageOf(e) == message))), new LocalAddress("same"));
      t.log(t.settle(t.connect(server, t.recorder("client")).write(message)), message);
    });
  }
}
