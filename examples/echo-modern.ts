// The server of echo.ts, after its migration to the 4.x API.
import {
  type ChannelHandlerContext,
  ChannelInboundHandlerAdapter,
  type InetSocketAddress,
  NioEventLoopGroup,
  NioServerSocketChannel,
  ServerBootstrap,
  type Throwable,
} from 'netty-compat/modern';
import { isMain, logger, loopback, runServer, type Server } from './support.js';

class EchoHandler extends ChannelInboundHandlerAdapter {
  override channelRead(ctx: ChannelHandlerContext, message: unknown): void {
    ctx.write(message);
  }

  /** Unlike in 3.x, a write waits for a flush. */
  override channelReadComplete(ctx: ChannelHandlerContext): void {
    ctx.flush();
  }

  override channelWritabilityChanged(ctx: ChannelHandlerContext): void {
    ctx.channel().config().setAutoRead(ctx.channel().isWritable());
  }

  override exceptionCaught(ctx: ChannelHandlerContext, cause: Throwable): void {
    logger.warn(`Closing ${ctx.channel().toString()}: ${cause.toString()}`);
    ctx.close();
  }
}

export async function startModernEchoServer(port: number): Promise<Server> {
  const group = new NioEventLoopGroup();
  const bootstrap = new ServerBootstrap()
    .group(group)
    .channel(NioServerSocketChannel)
    .childHandler((channel) => channel.pipeline().addLast(new EchoHandler()));

  const channel = (await bootstrap.bind(loopback(port)).sync()).channel();
  return {
    port: (channel.localAddress() as InetSocketAddress).getPort(),
    [Symbol.asyncDispose]: () => group[Symbol.asyncDispose](),
  };
}

if (isMain(import.meta)) void runServer(8007, startModernEchoServer);
