import {
  type ChannelHandlerContext,
  ChannelFutureListener,
  type ChannelPipeline,
  Channels,
  type ChannelStateEvent,
  CharsetUtil,
  type ExceptionEvent,
  Executors,
  InetSocketAddress,
  LineBasedFrameDecoder,
  type MessageEvent,
  NioServerSocketChannelFactory,
  ServerBootstrap,
  SimpleChannelUpstreamHandler,
  StringDecoder,
  StringEncoder,
} from 'netty-compat/legacy';
import type { RunningServer } from './conversation.js';

/** The application, as it was written for Netty 3. */
export class ShoutHandler extends SimpleChannelUpstreamHandler {
  override channelConnected(_ctx: ChannelHandlerContext, e: ChannelStateEvent): void {
    e.getChannel().write('Say something.\n');
  }

  override messageReceived(_ctx: ChannelHandlerContext, e: MessageEvent): void {
    const line = e.getMessage() as string;
    const future = e.getChannel().write(`${line.toUpperCase()}!\n`);
    if (line === 'bye') future.addListener(ChannelFutureListener.CLOSE);
  }

  override exceptionCaught(_ctx: ChannelHandlerContext, e: ExceptionEvent): void {
    e.getCause().printStackTrace();
    e.getChannel().close();
  }
}

/** A Netty 3 server. `application` adds its last handlers, which is where the demo's migration begins. */
export function startLegacyServer(application: (pipeline: ChannelPipeline) => void): RunningServer {
  const bootstrap = new ServerBootstrap(
    new NioServerSocketChannelFactory(Executors.newCachedThreadPool(), Executors.newCachedThreadPool()),
  );
  bootstrap.setPipelineFactory(() => {
    const pipeline = Channels.pipeline();
    pipeline.addLast('framer', new LineBasedFrameDecoder(8192));
    pipeline.addLast('decoder', new StringDecoder(CharsetUtil.UTF_8));
    pipeline.addLast('encoder', new StringEncoder(CharsetUtil.UTF_8));
    application(pipeline);
    return pipeline;
  });
  bootstrap.setOption('child.tcpNoDelay', true);

  const channel = bootstrap.bind(new InetSocketAddress('localhost', 0));
  return {
    address: channel.getLocalAddress() as InetSocketAddress,
    stop: () => bootstrap.releaseExternalResources(),
  };
}
