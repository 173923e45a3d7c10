// Prints the lines that a server sends. When the connection fails or ends, it tries again: after a second at
// first, and then after twice as long each time.
import {
  type ChannelHandlerContext,
  Channels,
  ClientBootstrap,
  type ExceptionEvent,
  HashedWheelTimer,
  InetSocketAddress,
  LineBasedFrameDecoder,
  type MessageEvent,
  NioClientSocketChannelFactory,
  SimpleChannelUpstreamHandler,
  StringDecoder,
  type Timeout,
  type Timer,
  TimeUnit,
} from 'netty-compat/legacy';
import { commandLine, isMain } from './support.js';

const FIRST_DELAY_SECONDS = 1;
const MAX_DELAY_SECONDS = 30;

/** One instance serves all the connections, one after another. */
class ReconnectHandler extends SimpleChannelUpstreamHandler {
  readonly #bootstrap: ClientBootstrap;
  readonly #timer: Timer;
  readonly #print: (line: string) => void;
  #delay = FIRST_DELAY_SECONDS;
  #retry: Timeout | null = null;
  #stopped = false;

  constructor(bootstrap: ClientBootstrap, timer: Timer, print: (line: string) => void) {
    super();
    this.#bootstrap = bootstrap;
    this.#timer = timer;
    this.#print = print;
  }

  override channelConnected(): void {
    this.#delay = FIRST_DELAY_SECONDS;
    this.#print('* connected');
  }

  override messageReceived(_ctx: ChannelHandlerContext, e: MessageEvent): void {
    this.#print(e.getMessage() as string);
  }

  override exceptionCaught(_ctx: ChannelHandlerContext, e: ExceptionEvent): void {
    this.#print(`* ${e.getCause().message}`);
    e.getChannel().close();
  }

  /** A failed connect ends here too. */
  override channelClosed(): void {
    if (this.#stopped) return;
    this.#retry = this.#timer.newTimeout(() => this.#bootstrap.connect(), this.#delay, TimeUnit.SECONDS);
    this.#print(`* trying again in ${this.#delay} s`);
    this.#delay = Math.min(this.#delay * 2, MAX_DELAY_SECONDS);
  }

  stop(): void {
    this.#stopped = true;
    this.#retry?.cancel();
  }
}

export function startReconnectingClient(
  server: InetSocketAddress,
  print: (line: string) => void,
  timer: Timer = new HashedWheelTimer(),
): AsyncDisposable {
  const bootstrap = new ClientBootstrap(new NioClientSocketChannelFactory());
  const handler = new ReconnectHandler(bootstrap, timer, print);
  bootstrap.setPipelineFactory(() =>
    Channels.pipeline(new LineBasedFrameDecoder(8192), new StringDecoder(), handler),
  );
  bootstrap.setOption('remoteAddress', server);
  bootstrap.setOption('connectTimeoutMillis', 5000);
  bootstrap.connect();
  return {
    [Symbol.asyncDispose]() {
      handler.stop();
      return bootstrap.releaseExternalResources();
    },
  };
}

if (isMain(import.meta)) {
  const [host, port] = commandLine('HOST PORT');
  startReconnectingClient(new InetSocketAddress(host, Number(port)), console.log);
}
