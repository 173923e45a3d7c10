package reference.legacy;

import static reference.legacy.Handlers.*;
import static reference.scenario.Values.*;

import org.jboss.netty.channel.*;
import reference.scenario.Suite;

/** Datagram channels, unconnected and connected. */
final class UdpScenarios {
  static void define(Suite<LegacyRun> suite) {
    suite.add("udp-echo", t -> {
      var server = t.settle(t.udp(t.recorder("server"), echo()).bind(anyPort()));
      var client = t.settle(t.udp(t.recorder("client")).bind(anyPort()));
      t.settle(client.write(bytes("ping"), server.getLocalAddress()));
      t.settle(client.write(zeros(700), server.getLocalAddress()));
      t.settle(client.close());
      t.settle(server.close());
    });

    suite.add("udp-connected", t -> {
      var server = t.settle(t.udp(echo()).bind(anyPort()));
      var client = t.settle(t.udp(t.recorder("client")).connect(server.getLocalAddress())).getChannel();
      t.log(client, client.getRemoteAddress().equals(server.getLocalAddress()));
      t.send(client, "ping");
      t.settle(client.close());
      t.log(client);
    });

    suite.add("udp-bind-connect-disconnect", t -> {
      var server = t.settle(t.udp(echo()).bind(anyPort()));
      var client = t.settle(t.udp(t.recorder("client")).bind(anyPort()));
      t.log(client, client.getRemoteAddress());
      t.log(t.settle(client.connect(server.getLocalAddress())), client);
      t.log(t.settle(client.disconnect()), client);
      t.settle(client.write(bytes("ping"), server.getLocalAddress()));
      t.log(t.settle(client.unbind()), client);
    });

    suite.add("udp-connected-ignores-strangers", t -> {
      var peer = t.settle(t.udp().bind(anyPort()));
      var stranger = t.settle(t.udp().bind(anyPort()));
      var client = t.settle(t.udp(t.recorder("client")).connect(peer.getLocalAddress(), anyPort())).getChannel();
      t.settle(stranger.write(bytes("stranger"), client.getLocalAddress()));
      t.settle(peer.write(bytes("peer"), client.getLocalAddress()));
    });

    suite.add("udp-sender-address", t -> {
      var client = t.settle(t.udp().bind(anyPort()));
      var check = on("message", (ctx, e) -> t.log(((MessageEvent) e).getRemoteAddress().equals(client.getLocalAddress()), e.getChannel().getRemoteAddress()));
      var server = t.settle(t.udp(check).bind(anyPort()));
      t.settle(client.write(bytes("ping"), server.getLocalAddress()));
    });

    suite.add("udp-write-without-address", t -> {
      var client = t.settle(t.udp(t.recorder("client")).bind(anyPort()));
      t.log(t.settle(client.write(bytes("to whom"))), client);
    });

    suite.add("udp-write-after-close", t -> {
      var server = t.settle(t.udp().bind(anyPort()));
      var client = t.settle(t.udp(t.recorder("client")).bind(anyPort()));
      t.settle(client.close());
      t.log(t.settle(client.write(bytes("late"), server.getLocalAddress())));
    });

    suite.add("udp-write-too-large", t -> {
      var server = t.settle(t.udp(t.recorder("server")).bind(anyPort()));
      var client = t.settle(t.udp(t.recorder("client", ">write", "interestChanged")).bind(anyPort()));
      t.log(t.settle(client.write(zeros(65508), server.getLocalAddress())), client);
      t.log(t.settle(client.write(bytes("next"), server.getLocalAddress())));
    });

    suite.add("udp-port-unreachable", t -> {
      var gone = t.settle(t.udp().bind(anyPort()));
      var client = t.settle(t.udp(t.recorder("client")).connect(gone.getLocalAddress())).getChannel();
      t.settle(gone.close());
      t.send(client, "anyone");
      t.log(client);
    });

    suite.add("udp-bind-in-use", t -> {
      var taken = t.settle(t.udp().bind(anyPort())).getLocalAddress();
      t.attempt("bind", () -> t.udp(t.recorder("second")).bind(taken));
    });

    suite.add("udp-large-datagram", t -> {
      var server = t.settle(t.udp(t.recorder("server")).bind(anyPort()));
      t.settle(t.settle(t.udp().bind(anyPort())).write(zeros(2000), server.getLocalAddress()));
    });

    suite.add("udp-size-predictor", t -> {
      var bootstrap = t.udp(t.recorder("server"));
      bootstrap.setOption("receiveBufferSizePredictorFactory", new FixedReceiveBufferSizePredictorFactory(4096));
      var server = t.settle(bootstrap.bind(anyPort()));
      t.settle(t.settle(t.udp().bind(anyPort())).write(zeros(5000), server.getLocalAddress()));
    });

    suite.add("udp-suspend-reads", t -> {
      var server = t.settle(t.udp(t.recorder("server")).bind(anyPort()));
      var client = t.settle(t.udp().bind(anyPort()));
      t.settle(server.setReadable(false));
      t.settle(client.write(bytes("one"), server.getLocalAddress()));
      t.settle(client.write(bytes("two"), server.getLocalAddress()));
      t.settle(server.setReadable(true));
    });

    suite.add("udp-connected-write-elsewhere", t -> {
      var peer = t.settle(t.udp(t.recorder("peer")).bind(anyPort()));
      var stranger = t.settle(t.udp(t.recorder("stranger")).bind(anyPort()));
      var client = t.settle(t.udp().connect(peer.getLocalAddress())).getChannel();
      t.log(t.settle(client.write(bytes("to the peer"), peer.getLocalAddress())));
      t.log(t.settle(client.write(bytes("elsewhere"), stranger.getLocalAddress())), client);
    });

    suite.add("udp-handler-throws", t -> {
      var server = t.settle(t.udp(t.recorder("server"), on("message", (ctx, e) -> raise(new IllegalStateException()))).bind(anyPort()));
      var client = t.settle(t.udp().bind(anyPort()));
      t.settle(client.write(bytes("one"), server.getLocalAddress()));
      t.settle(client.write(bytes("two"), server.getLocalAddress()));
    });
  }
}
