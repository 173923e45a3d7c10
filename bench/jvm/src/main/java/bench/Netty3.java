package bench;

import static bench.Main.*;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.jboss.netty.bootstrap.ClientBootstrap;
import org.jboss.netty.bootstrap.ServerBootstrap;
import org.jboss.netty.buffer.ChannelBuffers;
import org.jboss.netty.channel.*;
import org.jboss.netty.channel.socket.nio.*;
import org.jboss.netty.handler.codec.frame.*;
import org.jboss.netty.handler.codec.http.*;

/** The servers on Netty 3.10. One worker serves all connections, so a relay needs no lock. */
final class Netty3 {
  private static final Executor THREADS = Executors.newCachedThreadPool();
  private static final NioWorkerPool WORKER = new NioWorkerPool(THREADS, 1);
  private static final ChannelFactory CLIENTS = new NioClientSocketChannelFactory(THREADS, 1, WORKER);

  static int serve(String service, String argument) {
    ServerBootstrap bootstrap = new ServerBootstrap(new NioServerSocketChannelFactory(THREADS, WORKER));
    bootstrap.setOption("backlog", BACKLOG);
    bootstrap.setOption("child.tcpNoDelay", true);
    bootstrap.setPipelineFactory(() -> switch (service) {
      case "echo" -> Channels.pipeline(new Echo());
      case "framed" -> Channels.pipeline(
          new LengthFieldBasedFrameDecoder(MAX_FRAME, 0, 4, 0, 4), new LengthFieldPrepender(4), new Echo());
      case "http" -> Channels.pipeline(new HttpRequestDecoder(), new HttpResponseEncoder(), new Hello());
      case "relay" -> Channels.pipeline(new Relay(Integer.parseInt(argument)));
      case "file" -> Channels.pipeline(new SendFile(Path.of(argument)));
      default -> throw new IllegalArgumentException(service);
    });
    return ((InetSocketAddress) bootstrap.bind(new InetSocketAddress(HOST, 0)).getLocalAddress()).getPort();
  }

  static final class Echo extends SimpleChannelUpstreamHandler {
    @Override
    public void messageReceived(ChannelHandlerContext ctx, MessageEvent e) {
      e.getChannel().write(e.getMessage());
    }
  }

  static final class Hello extends SimpleChannelUpstreamHandler {
    @Override
    public void messageReceived(ChannelHandlerContext ctx, MessageEvent e) {
      HttpResponse response = new DefaultHttpResponse(HttpVersion.HTTP_1_1, HttpResponseStatus.OK);
      response.setContent(ChannelBuffers.wrappedBuffer(GREETING));
      response.headers().set("Content-Type", "text/plain");
      response.headers().set("Content-Length", GREETING.length);
      boolean keepAlive = HttpHeaders.isKeepAlive((HttpRequest) e.getMessage());
      response.headers().set("Connection", keepAlive ? "keep-alive" : "close");
      e.getChannel().write(response);
    }
  }

  static class Forward extends SimpleChannelUpstreamHandler {
    volatile Channel peer;

    Forward(Channel peer) {
      this.peer = peer;
    }

    @Override
    public void messageReceived(ChannelHandlerContext ctx, MessageEvent e) {
      peer.write(e.getMessage());
      if (!peer.isWritable()) e.getChannel().setReadable(false);
    }

    @Override
    public void channelInterestChanged(ChannelHandlerContext ctx, ChannelStateEvent e) {
      if (e.getChannel().isWritable() && peer != null) peer.setReadable(true);
    }
  }

  static final class Relay extends Forward {
    private final int port;

    Relay(int port) {
      super(null);
      this.port = port;
    }

    @Override
    public void channelOpen(ChannelHandlerContext ctx, ChannelStateEvent e) {
      Channel inbound = e.getChannel();
      inbound.setReadable(false);
      ClientBootstrap bootstrap = new ClientBootstrap(CLIENTS);
      bootstrap.setOption("tcpNoDelay", true);
      bootstrap.getPipeline().addLast("forward", new Forward(inbound));
      bootstrap.connect(new InetSocketAddress(HOST, port)).addListener(future -> {
        peer = future.getChannel();
        inbound.setReadable(true);
      });
    }
  }

  static final class SendFile extends SimpleChannelUpstreamHandler {
    private final Path path;

    SendFile(Path path) {
      this.path = path;
    }

    @Override
    public void messageReceived(ChannelHandlerContext ctx, MessageEvent e) throws IOException {
      FileChannel file = FileChannel.open(path);
      e.getChannel().write(new DefaultFileRegion(file, 0, file.size(), true));
    }
  }
}
