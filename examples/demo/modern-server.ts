import {
  ChannelFutureListener,
  type Channel,
  type ChannelHandlerContext,
  CharsetUtil,
  type InetSocketAddress,
  LineBasedFrameDecoder,
  NioEventLoopGroup,
  NioServerSocketChannel,
  ServerBootstrap,
  SimpleChannelInboundHandler,
  StringDecoder,
  StringEncoder,
  type Throwable,
} from 'netty-compat/modern';
import type { RunningServer } from './conversation.js';

/** The application, after its move to the 4.x API. */
export class MigratedShoutHandler extends SimpleChannelInboundHandler<string> {
  override channelActive(ctx: ChannelHandlerContext): void {
    ctx.writeAndFlush('Say something.\n');
  }

  protected channelRead0(ctx: ChannelHandlerContext, line: string): void {
    const future = ctx.writeAndFlush(`${line.toUpperCase()}!\n`);
    if (line === 'bye') future.addListener(ChannelFutureListener.CLOSE);
  }

  override exceptionCaught(ctx: ChannelHandlerContext, cause: Throwable): void {
    cause.printStackTrace();
    ctx.close();
  }
}

/** The same server with nothing of 3.x left. */
export async function startModernServer(onClose: (channel: Channel) => void): Promise<RunningServer> {
  const group = new NioEventLoopGroup();
  const bootstrap = new ServerBootstrap()
    .group(group)
    .channel(NioServerSocketChannel)
    .childHandler((channel) => {
      channel
        .pipeline()
        .addLast('framer', new LineBasedFrameDecoder(8192))
        .addLast('decoder', new StringDecoder(CharsetUtil.UTF_8))
        .addLast('encoder', new StringEncoder(CharsetUtil.UTF_8))
        .addLast('handler', new MigratedShoutHandler());
      channel.closeFuture().addListener(() => onClose(channel));
    });

  const channel = (await bootstrap.bind('localhost', 0).sync()).channel();
  return {
    address: channel.localAddress() as InetSocketAddress,
    stop: () => group.shutdownGracefully().await(),
  };
}
