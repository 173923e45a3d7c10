// Sends the numbers that you type as readings. It pings after 10 quiet seconds, and leaves a server that has
// been silent for 30.
import { createInterface } from 'node:readline';
import {
  type Channel,
  type ChannelHandlerContext,
  Channels,
  ClientBootstrap,
  HashedWheelTimer,
  IdleState,
  IdleStateAwareChannelUpstreamHandler,
  type IdleStateEvent,
  IdleStateHandler,
  InetSocketAddress,
  type MessageEvent,
  NioClientSocketChannelFactory,
  type Timer,
} from 'netty-compat/legacy';
import { CloseOnException, commandLine, fail, isMain } from '../support.js';
import { type Message, newCodec } from './protocol.js';

class SensorHandler extends IdleStateAwareChannelUpstreamHandler {
  readonly #onMessage: (message: Message) => void;

  constructor(onMessage: (message: Message) => void) {
    super();
    this.#onMessage = onMessage;
  }

  override messageReceived(_ctx: ChannelHandlerContext, e: MessageEvent): void {
    this.#onMessage(e.getMessage() as Message);
  }

  override channelIdle(_ctx: ChannelHandlerContext, e: IdleStateEvent): void {
    if (e.getState() === IdleState.WRITER_IDLE) e.getChannel().write({ type: 'ping' } satisfies Message);
    else e.getChannel().close();
  }
}

export async function startSensor(
  server: InetSocketAddress,
  onMessage: (message: Message) => void,
  timer: Timer = new HashedWheelTimer(),
): Promise<Channel> {
  const bootstrap = new ClientBootstrap(new NioClientSocketChannelFactory());
  bootstrap.setPipelineFactory(() =>
    Channels.pipeline(
      ...newCodec(),
      new IdleStateHandler(timer, 30, 10, 0),
      new SensorHandler(onMessage),
      new CloseOnException(),
    ),
  );
  return (await bootstrap.connect(server).sync()).getChannel();
}

async function main(): Promise<void> {
  const [host, port] = commandLine('HOST PORT');
  let finished = false;
  const channel = await startSensor(new InetSocketAddress(host, Number(port)), (message) => {
    if (message.type !== 'pong') console.log(message);
    else if (finished) channel.close();
  });
  const input = createInterface({ input: process.stdin });
  channel.getCloseFuture().addListener(() => input.close());
  for await (const line of input) {
    const value = Number.parseFloat(line);
    if (Number.isFinite(value)) await channel.write({ type: 'reading', value } satisfies Message).sync();
    else console.error('Type a number.');
  }
  // The server answers in order, so this pong comes after the last summary.
  finished = true;
  if (channel.isConnected()) channel.write({ type: 'ping' } satisfies Message);
}

if (isMain(import.meta)) main().catch(fail);
