package reference.live;

import java.io.File;
import java.net.InetSocketAddress;
import org.jboss.netty.bootstrap.*;
import org.jboss.netty.buffer.*;
import org.jboss.netty.channel.*;
import org.jboss.netty.channel.socket.nio.*;
import org.jboss.netty.handler.ssl.SslHandler;

/**
 * A Netty 3 end of a live conversation, in which the server sends each payload back reversed. Its twin is
 * live/peer.ts. A server prints its port; a client prints how many answers were right.
 *
 * <p>Usage: Peer (framed|http|https) KEY_STORE [PORT]. With a port it is the client.
 */
public final class Peer {
  private static final int[] SIZES = {0, 1, 2, 1023, 4096, 8193, 16384, 16385, 65536, 100001, 1 << 20};
  private static final int EXCHANGES = 3 * SIZES.length;

  private Peer() {}

  public static void main(String[] args) throws Exception {
    var protocol = new Protocol(args[0], args.length > 2, new File(args[1]));
    if (args.length > 2) converse(protocol, Integer.parseInt(args[2]));
    else serve(protocol);
    System.exit(0);
  }

  private static void serve(Protocol protocol) throws Exception {
    var bootstrap = new ServerBootstrap(new NioServerSocketChannelFactory());
    bootstrap.setPipelineFactory(() -> protocol.pipeline(new Strict() {
      @Override
      public void messageReceived(ChannelHandlerContext ctx, MessageEvent e) {
        protocol.send(e.getChannel(), Protocol.reversed(protocol.payloadOf(e.getMessage())));
      }
    }));
    var server = bootstrap.bind(new InetSocketAddress("127.0.0.1", 0));
    System.out.println(((InetSocketAddress) server.getLocalAddress()).getPort());
    // It serves until its standard input ends.
    System.in.readAllBytes();
  }

  private static void converse(Protocol protocol, int port) throws Exception {
    var checker = new Strict() {
      int answered;

      @Override
      public void messageReceived(ChannelHandlerContext ctx, MessageEvent e) {
        if (!protocol.payloadOf(e.getMessage()).equals(Protocol.reversed(payload(answered)))) {
          throw new IllegalStateException("answer " + answered + " is wrong");
        }
        if (++answered == EXCHANGES) e.getChannel().close();
      }
    };
    var bootstrap = new ClientBootstrap(new NioClientSocketChannelFactory());
    bootstrap.setPipeline(protocol.pipeline(checker));
    var channel = bootstrap.connect(new InetSocketAddress("127.0.0.1", port)).sync().getChannel();
    var tls = channel.getPipeline().get(SslHandler.class);
    if (tls != null) tls.handshake().sync();
    for (int i = 0; i < EXCHANGES; i++) protocol.send(channel, payload(i));
    channel.getCloseFuture().sync();
    System.out.println(checker.answered);
  }

  private static ChannelBuffer payload(int index) {
    var bytes = new byte[SIZES[index % SIZES.length]];
    for (int i = 0; i < bytes.length; i++) bytes[i] = (byte) (i % 251 + index);
    return ChannelBuffers.wrappedBuffer(bytes);
  }

  private static class Strict extends SimpleChannelUpstreamHandler {
    @Override
    public void exceptionCaught(ChannelHandlerContext ctx, ExceptionEvent e) {
      e.getCause().printStackTrace();
      Runtime.getRuntime().halt(1);
    }
  }
}
