// Answers each line with a slow hash of it. In Java the handler would block, behind an ExecutionHandler. Here it
// is `async` behind the same: each client gets its answers in order, and none waits for another's.
import { pbkdf2 } from 'node:crypto';
import { promisify } from 'node:util';
import {
  type ChannelHandlerContext,
  Channels,
  ExecutionHandler,
  LineBasedFrameDecoder,
  type MessageEvent,
  NioServerSocketChannelFactory,
  OrderedMemoryAwareThreadPoolExecutor,
  ServerBootstrap,
  SimpleChannelUpstreamHandler,
  StringDecoder,
  StringEncoder,
} from 'netty-compat/legacy';
import { CloseOnException, isMain, loopback, runServer, type Server, serving } from './support.js';

/** Stands for a database query, or any other call that takes its time. */
type Service = (request: string) => Promise<string>;

const slowHash: Service = async (text) =>
  (await promisify(pbkdf2)(text, 'example', 100_000, 16, 'sha256')).toString('hex');

class ServiceHandler extends SimpleChannelUpstreamHandler {
  readonly #service: Service;

  constructor(service: Service) {
    super();
    this.#service = service;
  }

  /** A rejection goes to `exceptionCaught`, as a throw does. */
  override async messageReceived(_ctx: ChannelHandlerContext, e: MessageEvent): Promise<void> {
    if (!e.getChannel().isConnected()) return;
    const answer = await this.#service(e.getMessage() as string);
    await e.getChannel().write(`${answer}\n`).await();
  }
}

export function startAsyncServer(port: number, service = slowHash): Server {
  // Up to 256 calls at a time. A client is not read while 64 KiB of its requests wait, or 16 MiB of everybody's.
  const execution = new ExecutionHandler(new OrderedMemoryAwareThreadPoolExecutor(256, 1 << 16, 1 << 24));
  const bootstrap = new ServerBootstrap(new NioServerSocketChannelFactory());
  bootstrap.setPipelineFactory(() =>
    Channels.pipeline(
      new LineBasedFrameDecoder(1024),
      new StringDecoder(),
      new StringEncoder(),
      execution,
      new ServiceHandler(service),
      new CloseOnException(),
    ),
  );
  return serving(bootstrap.bind(loopback(port)), bootstrap, execution);
}

if (isMain(import.meta)) void runServer(8012, startAsyncServer);
