// Sends back every byte that it receives.
import {
  type ChannelHandlerContext,
  Channels,
  type ChannelStateEvent,
  Executors,
  type MessageEvent,
  NioServerSocketChannelFactory,
  ServerBootstrap,
  SimpleChannelUpstreamHandler,
} from 'netty-compat/legacy';
import { CloseOnException, isMain, loopback, runServer, type Server, serving } from './support.js';

class EchoHandler extends SimpleChannelUpstreamHandler {
  override messageReceived(_ctx: ChannelHandlerContext, e: MessageEvent): void {
    e.getChannel().write(e.getMessage());
  }

  /** A client that sends and never reads has to wait. */
  override channelInterestChanged(_ctx: ChannelHandlerContext, e: ChannelStateEvent): void {
    e.getChannel().setReadable(e.getChannel().isWritable());
  }
}

export function startEchoServer(port: number): Server {
  // The thread pools are optional. They are accepted so that ported code stays as it is.
  const bootstrap = new ServerBootstrap(
    new NioServerSocketChannelFactory(Executors.newCachedThreadPool(), Executors.newCachedThreadPool()),
  );
  bootstrap.setPipelineFactory(() => Channels.pipeline(new EchoHandler(), new CloseOnException()));
  bootstrap.setOption('child.tcpNoDelay', true);
  return serving(bootstrap.bind(loopback(port)), bootstrap);
}

if (isMain(import.meta)) void runServer(8007, startEchoServer);
