package bench;

import static bench.Main.*;

import io.netty.bootstrap.Bootstrap;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.buffer.Unpooled;
import io.netty.channel.*;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.channel.socket.nio.*;
import io.netty.handler.codec.*;
import io.netty.handler.codec.http.*;
import java.io.File;
import java.net.InetSocketAddress;

/** The servers on Netty 4.1, with its NIO transport and its default, pooled allocator. */
final class Netty4 {
  static int serve(String service, String argument) throws InterruptedException {
    ChannelFuture bound = new ServerBootstrap()
        .group(new NioEventLoopGroup(1))
        .channel(NioServerSocketChannel.class)
        .option(ChannelOption.SO_BACKLOG, BACKLOG)
        .childOption(ChannelOption.TCP_NODELAY, true)
        .childHandler(new ChannelInitializer<Channel>() {
          @Override
          protected void initChannel(Channel channel) {
            ChannelPipeline pipeline = channel.pipeline();
            switch (service) {
              case "echo" -> pipeline.addLast(new Echo());
              case "framed" -> pipeline.addLast(
                  new LengthFieldBasedFrameDecoder(MAX_FRAME, 0, 4, 0, 4), new LengthFieldPrepender(4), new Echo());
              case "http" -> pipeline.addLast(new HttpRequestDecoder(), new HttpResponseEncoder(), new Hello());
              case "relay" -> pipeline.addLast(new Relay(Integer.parseInt(argument)));
              case "file" -> pipeline.addLast(new SendFile(new File(argument)));
              default -> throw new IllegalArgumentException(service);
            }
          }
        })
        .bind(HOST, 0)
        .sync();
    return ((InetSocketAddress) bound.channel().localAddress()).getPort();
  }

  static final class Echo extends ChannelInboundHandlerAdapter {
    @Override
    public void channelRead(ChannelHandlerContext ctx, Object message) {
      ctx.write(message);
    }

    @Override
    public void channelReadComplete(ChannelHandlerContext ctx) {
      ctx.flush();
    }
  }

  static final class Hello extends SimpleChannelInboundHandler<Object> {
    @Override
    protected void channelRead0(ChannelHandlerContext ctx, Object message) {
      if (!(message instanceof HttpRequest request)) return;
      HttpResponse response =
          new DefaultFullHttpResponse(HttpVersion.HTTP_1_1, HttpResponseStatus.OK, Unpooled.wrappedBuffer(GREETING));
      response.headers().set("Content-Type", "text/plain");
      response.headers().set("Content-Length", GREETING.length);
      response.headers().set("Connection", HttpUtil.isKeepAlive(request) ? "keep-alive" : "close");
      ctx.write(response);
    }

    @Override
    public void channelReadComplete(ChannelHandlerContext ctx) {
      ctx.flush();
    }
  }

  static class Forward extends ChannelInboundHandlerAdapter {
    Channel peer;

    Forward(Channel peer) {
      this.peer = peer;
    }

    @Override
    public void channelRead(ChannelHandlerContext ctx, Object message) {
      peer.writeAndFlush(message);
    }

    @Override
    public void channelWritabilityChanged(ChannelHandlerContext ctx) {
      peer.config().setAutoRead(ctx.channel().isWritable());
    }
  }

  static final class Relay extends Forward {
    private final int port;

    Relay(int port) {
      super(null);
      this.port = port;
    }

    @Override
    public void channelRegistered(ChannelHandlerContext ctx) {
      Channel inbound = ctx.channel();
      inbound.config().setAutoRead(false);
      new Bootstrap()
          .group(inbound.eventLoop())
          .channel(NioSocketChannel.class)
          .option(ChannelOption.TCP_NODELAY, true)
          .handler(new Forward(inbound))
          .connect(HOST, port)
          .addListener((ChannelFuture future) -> {
            peer = future.channel();
            inbound.config().setAutoRead(true);
          });
    }
  }

  static final class SendFile extends SimpleChannelInboundHandler<Object> {
    private final File file;

    SendFile(File file) {
      this.file = file;
    }

    @Override
    protected void channelRead0(ChannelHandlerContext ctx, Object message) {
      ctx.writeAndFlush(new DefaultFileRegion(file, 0, file.length()));
    }
  }
}
