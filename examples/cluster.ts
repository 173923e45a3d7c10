// One port, served by a process for each core. This takes the place of Netty's worker threads: every worker
// calls the ordinary bind(), and the connections are spread among them.
import cluster from 'node:cluster';
import { availableParallelism } from 'node:os';
import {
  ChannelFutureListener,
  type ChannelHandlerContext,
  Channels,
  type ChannelStateEvent,
  NioServerSocketChannelFactory,
  ServerBootstrap,
  SimpleChannelUpstreamHandler,
  StringEncoder,
} from 'netty-compat/legacy';
import {
  announce,
  CloseOnException,
  commandLine,
  isMain,
  loopback,
  type Server,
  serving,
} from './support.js';

class Greeter extends SimpleChannelUpstreamHandler {
  override channelConnected(_ctx: ChannelHandlerContext, e: ChannelStateEvent): void {
    e.getChannel().write(`Hello from process ${process.pid}\n`).addListener(ChannelFutureListener.CLOSE);
  }
}

/** Workers share a fixed port. With port 0, each would get its own. */
export function startWorker(port: number): Server {
  const bootstrap = new ServerBootstrap(new NioServerSocketChannelFactory());
  bootstrap.setPipelineFactory(() =>
    Channels.pipeline(new StringEncoder(), new Greeter(), new CloseOnException()),
  );
  return serving(bootstrap.bind(loopback(port)), bootstrap);
}

if (isMain(import.meta)) {
  const [port = 8013, workers = availableParallelism()] = commandLine('[PORT] [WORKERS]');
  // Each worker runs this same program, and exits when the primary does.
  if (cluster.isPrimary) for (let i = 0; i < Number(workers); i++) cluster.fork();
  else announce(startWorker(Number(port)));
}
