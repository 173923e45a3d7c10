// Sums up each sensor's readings, and drops a sensor that has been silent for 30 seconds.
import {
  type ChannelHandlerContext,
  Channels,
  HashedWheelTimer,
  IdleStateAwareChannelUpstreamHandler,
  type IdleStateEvent,
  IdleStateHandler,
  type MessageEvent,
  NioServerSocketChannelFactory,
  ServerBootstrap,
  type Timer,
} from 'netty-compat/legacy';
import {
  CloseOnException,
  isMain,
  loopback,
  ReadWhileWritable,
  runServer,
  type Server,
  serving,
} from '../support.js';
import { type Message, newCodec } from './protocol.js';

class SummaryHandler extends IdleStateAwareChannelUpstreamHandler {
  #count = 0;
  #sum = 0;

  override messageReceived(_ctx: ChannelHandlerContext, e: MessageEvent): void {
    const answer = this.#answerTo(e.getMessage() as Message);
    if (answer) e.getChannel().write(answer);
  }

  override channelIdle(_ctx: ChannelHandlerContext, e: IdleStateEvent): void {
    e.getChannel().close();
  }

  #answerTo(message: Message): Message | null {
    if (message.type === 'ping') return { type: 'pong' };
    if (message.type !== 'reading') return null;
    this.#count++;
    this.#sum += message.value;
    return { type: 'summary', count: this.#count, mean: this.#sum / this.#count };
  }
}

/** One timer serves all channels. A test gives one with a `ManualClock`. */
export function startSensorServer(port: number, timer: Timer = new HashedWheelTimer()): Server {
  const bootstrap = new ServerBootstrap(new NioServerSocketChannelFactory());
  bootstrap.setPipelineFactory(() =>
    Channels.pipeline(
      ...newCodec(),
      new IdleStateHandler(timer, 30, 0, 0),
      new ReadWhileWritable(),
      new SummaryHandler(),
      new CloseOnException(),
    ),
  );
  return serving(bootstrap.bind(loopback(port)), bootstrap);
}

if (isMain(import.meta)) void runServer(8010, startSensorServer);
