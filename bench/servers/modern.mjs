/** The servers on the 4.x API. `Netty4.java` is the same program. */
import {
  Bootstrap,
  ChannelInboundHandlerAdapter,
  ChannelOption,
  DefaultFileRegion,
  HttpRequestDecoder,
  HttpResponseEncoder,
  LengthFieldBasedFrameDecoder,
  LengthFieldPrepender,
  NioEventLoopGroup,
  NioServerSocketChannel,
  NioSocketChannel,
  ServerBootstrap,
  SimpleChannelInboundHandler,
} from 'netty-compat/modern';
import { announce, argument, BACKLOG, HOST, MAX_FRAME, service, sizeOf } from './harness.mjs';
import { Echo, Hello } from './modern-handlers.mjs';

/** Writes what arrives to its peer, and lets the peer read only while its own channel is writable. */
class Forward extends ChannelInboundHandlerAdapter {
  constructor(peer) {
    super();
    this.peer = peer;
  }

  channelRead(_ctx, message) {
    this.peer.writeAndFlush(message);
  }

  channelWritabilityChanged(ctx) {
    this.peer.config().setAutoRead(ctx.channel().isWritable());
  }
}

class Relay extends Forward {
  channelRegistered(ctx) {
    const inbound = ctx.channel();
    inbound.config().setAutoRead(false);
    new Bootstrap()
      .group(inbound.eventLoop())
      .channel(NioSocketChannel)
      .option(ChannelOption.TCP_NODELAY, true)
      .handler(new Forward(inbound))
      .connect(HOST, Number(argument))
      .addListener((future) => {
        this.peer = future.channel();
        inbound.config().setAutoRead(true);
      });
  }
}

class SendFile extends SimpleChannelInboundHandler {
  channelRead0(ctx) {
    ctx.writeAndFlush(new DefaultFileRegion(argument, 0, sizeOf(argument)));
  }
}

const handlers = {
  echo: () => [new Echo()],
  framed: () => [
    new LengthFieldBasedFrameDecoder(MAX_FRAME, 0, 4, 0, 4),
    new LengthFieldPrepender(4),
    new Echo(),
  ],
  http: () => [new HttpRequestDecoder(), new HttpResponseEncoder(), new Hello()],
  relay: () => [new Relay(null)],
  file: () => [new SendFile()],
};

const bound = await new ServerBootstrap()
  .group(new NioEventLoopGroup(1))
  .channel(NioServerSocketChannel)
  .option(ChannelOption.SO_BACKLOG, BACKLOG)
  .childOption(ChannelOption.TCP_NODELAY, true)
  .childHandler((channel) => void channel.pipeline().addLast(...handlers[service]()))
  .bind(HOST, 0)
  .sync();
announce(bound.channel().localAddress().getPort());
