package reference.legacy;

import static reference.legacy.Handlers.*;
import static reference.scenario.Values.*;

import java.nio.ByteOrder;
import org.jboss.netty.bootstrap.*;
import org.jboss.netty.buffer.*;
import org.jboss.netty.channel.*;
import org.jboss.netty.channel.socket.*;
import org.jboss.netty.channel.socket.nio.*;
import reference.scenario.Suite;

/** Options: their defaults, their coercion, and where they land. */
final class OptionScenarios {
  static void define(Suite<LegacyRun> suite) {
    suite.add("options-socket-defaults", t -> {
      var config = (NioSocketChannelConfig) t.connect(t.serve()).getConfig();
      t.log("tcpNoDelay", config.isTcpNoDelay(), "keepAlive", config.isKeepAlive(), "soLinger", config.getSoLinger());
      t.log("reuseAddress", config.isReuseAddress(), "trafficClass", config.getTrafficClass());
      t.log("connectTimeoutMillis", config.getConnectTimeoutMillis(), "writeSpinCount", config.getWriteSpinCount());
      t.log("water marks", config.getWriteBufferLowWaterMark(), config.getWriteBufferHighWaterMark());
      t.log("order", config.getBufferFactory().getDefaultOrder(), "pipelineFactory", config.getPipelineFactory());
    });

    suite.add("options-server-defaults", t -> {
      var config = (ServerSocketChannelConfig) t.serve().getConfig();
      t.log("backlog", config.getBacklog(), "reuseAddress", config.isReuseAddress(), "connectTimeoutMillis", config.getConnectTimeoutMillis());
      t.log(config.setOption("backlog", "7"), config.getBacklog(), config.setOption("tcpNoDelay", true));
      t.attempt("negative backlog", () -> config.setBacklog(-1));
    });

    suite.add("options-datagram", t -> {
      var config = (DatagramChannelConfig) t.settle(t.udp().bind(anyPort())).getConfig();
      t.log("broadcast", config.isBroadcast(), "reuseAddress", config.isReuseAddress());
      t.log(config.setOption("broadcast", "true"), config.isBroadcast(), config.setOption("tcpNoDelay", true));
    });

    suite.add("options-boolean-coercion", t -> {
      var config = (SocketChannelConfig) t.connect(t.serve()).getConfig();
      for (var value : list("true", "false", "TRUE", "yes", "no", "t", "on", "1", "0", "-1", "", 2, 0, 0.5, true)) {
        config.setOption("keepAlive", value);
        t.log(t.describe(value), config.isKeepAlive());
      }
    });

    suite.add("options-int-coercion", t -> {
      var config = t.connect(t.serve()).getConfig();
      for (var value : list("12", "+13", 14.9, "15.0", " 16", "0x11", "", true, -1, "2147483648")) {
        t.attempt(t.describe(value), () -> config.setOption("connectTimeoutMillis", value));
        t.log(config.getConnectTimeoutMillis());
      }
    });

    suite.add("options-invalid-values", t -> {
      var config = t.connect(t.serve()).getConfig();
      t.log("unknown key", config.setOption("noSuchOption", 1));
      t.attempt("null key", () -> config.setOption(null, 1));
      t.attempt("bufferFactory", () -> config.setOption("bufferFactory", "heap"));
      t.attempt("writeSpinCount", () -> config.setOption("writeSpinCount", 0));
      t.attempt("receiveBufferSize", () -> config.setOption("receiveBufferSize", 0));
      t.attempt("sendBufferSize", () -> config.setOption("sendBufferSize", -1));
      t.attempt("trafficClass", () -> config.setOption("trafficClass", 256));
    });

    suite.add("options-water-marks", t -> {
      var config = (NioSocketChannelConfig) t.connect(t.serve()).getConfig();
      t.attempt("high below low", () -> config.setWriteBufferHighWaterMark(10));
      t.attempt("low above high", () -> config.setWriteBufferLowWaterMark(100000));
      t.attempt("negative", () -> config.setOption("writeBufferLowWaterMark", -1));
      var bootstrap = t.client();
      bootstrap.setOption("writeBufferHighWaterMark", 1000);
      var server = t.serve();
      var adjusted = (NioSocketChannelConfig) t.settle(bootstrap.connect(server.getLocalAddress())).getChannel().getConfig();
      t.log(adjusted.getWriteBufferLowWaterMark(), adjusted.getWriteBufferHighWaterMark());
    });

    suite.add("options-reach-children", t -> {
      var bootstrap = t.server(on("open", (ctx, e) -> {
        var config = (SocketChannelConfig) e.getChannel().getConfig();
        t.log(config.isTcpNoDelay(), config.isKeepAlive(), config.getConnectTimeoutMillis());
      }));
      bootstrap.setOption("child.tcpNoDelay", "true");
      bootstrap.setOption("keepAlive", true);
      bootstrap.setOption("child.connectTimeoutMillis", 5);
      t.connect(t.bind(bootstrap, anyPort()));
    });

    suite.add("options-bad-child-value", t -> {
      var bootstrap = t.server(t.recorder("child"));
      bootstrap.setOption("child.connectTimeoutMillis", "soon");
      t.send(t.connect(t.bind(bootstrap, anyPort())), "hi");
    });

    suite.add("options-bad-client-value", t -> {
      var bootstrap = t.client(t.recorder("client"));
      bootstrap.setOption("connectTimeoutMillis", "soon");
      var server = t.serve();
      t.attempt("connect", () -> bootstrap.connect(server.getLocalAddress()));
    });

    suite.add("options-buffer-factory", t -> {
      var bootstrap = t.server(on("message", (ctx, e) -> {
        var message = (ChannelBuffer) messageOf(e);
        t.log(message.order(), message.getShort(0), message.readerIndex(), message.capacity());
      }));
      bootstrap.setOption("child.bufferFactory", HeapChannelBufferFactory.getInstance(ByteOrder.LITTLE_ENDIAN));
      t.send(t.connect(t.bind(bootstrap, anyPort())), "\u0001\u0002");
    });

    suite.add("options-after-close", t -> {
      var client = t.connect(t.serve());
      var config = (SocketChannelConfig) client.getConfig();
      t.settle(client.close());
      t.attempt("socket option", () -> config.setTcpNoDelay(true));
      t.attempt("own option", () -> config.setConnectTimeoutMillis(1));
    });

    suite.add("options-of-a-bootstrap", t -> {
      var bootstrap = new ClientBootstrap();
      bootstrap.setOption("b", 1);
      bootstrap.setOption("a", "x");
      bootstrap.setOption("c", true);
      bootstrap.setOption("c", null);
      bootstrap.getOptions().clear();
      t.log("keys", keysOf(bootstrap.getOptions()), bootstrap.getOption("b"), bootstrap.getOption("c"));
      t.attempt("null key", () -> bootstrap.setOption(null, 1));
    });

    suite.add("options-addresses-and-default-pipeline", t -> {
      var bootstrap = new ClientBootstrap(t.client().getFactory());
      var server = t.serve();
      bootstrap.getPipeline().addLast("recorder", t.recorder("shared"));
      bootstrap.setOption("remoteAddress", server.getLocalAddress());
      bootstrap.setOption("localAddress", anyPort());
      var client = t.settle(bootstrap.connect()).getChannel();
      t.log(client.getPipeline() == bootstrap.getPipeline(), client.getPipeline().getFirst() == bootstrap.getPipeline().getFirst());
      t.settle(client.close());
    });
  }
}
