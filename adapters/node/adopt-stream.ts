import { Duplex } from 'node:stream';
import { IllegalArgumentException, IllegalStateException } from '../../src/jdk/exceptions.js';
import { simpleName } from '../../src/jdk/lang.js';
import { ChannelPipeline as LegacyPipeline } from '../../src/legacy/channel/channel-pipeline.js';
import { type HandlerOrInitializer, toHandler } from '../../src/modern/channel/channel-initializer.js';
import { checkIsHandler } from '../../src/modern/channel/channel-pipeline.js';
import { EventLoop, type EventLoopGroup } from '../../src/modern/channel/event-loop.js';
import { NodeStreamChannel } from '../../src/modern/transport/node/node-stream-channel.js';
import type { SocketChannel as LegacySocketChannel } from '../transport/channels.js';
import { CoreChannelFactory } from '../transport/core-channel-factory.js';

/**
 * Makes a connected channel of a `net.Socket`, a TLS socket or any other `Duplex` of bytes. Given a 3.x pipeline,
 * it is a 3.x channel with 3.x's defaults. Given a 4.x handler, or the function of an initializer, it is a 4.x
 * channel, registered with the group if there is one. The channel takes the stream over: closing either closes
 * the other.
 *
 * @example
 * net.createServer((socket) => adoptStream(socket, Channels.pipeline(new EchoHandler())));
 */
export function adoptStream(stream: Duplex, pipeline: LegacyPipeline): LegacySocketChannel;
export function adoptStream(
  stream: Duplex,
  handler: HandlerOrInitializer,
  group?: EventLoopGroup,
): NodeStreamChannel;
export function adoptStream(
  stream: Duplex,
  handlers: LegacyPipeline | HandlerOrInitializer,
  group?: EventLoopGroup,
): LegacySocketChannel | NodeStreamChannel {
  if (!(stream instanceof Duplex)) {
    throw new IllegalArgumentException(`expected a Duplex, not a ${simpleName(stream)}`);
  }
  if (handlers instanceof LegacyPipeline) return new AdoptingFactory(stream).newChannel(handlers);

  const handler = toHandler(handlers);
  checkIsHandler(handler);
  const channel = newChannel(stream);
  channel.pipeline().addLast(handler);
  const cause = (group ?? new EventLoop()).register(channel).cause();
  if (cause) throw cause;
  return channel;
}

const adopted = new WeakSet<Duplex>();

function newChannel(stream: Duplex): NodeStreamChannel {
  if (adopted.has(stream)) throw new IllegalStateException('the stream belongs to a channel already');
  adopted.add(stream);
  return new NodeStreamChannel(stream);
}

/** The factory of one channel. */
class AdoptingFactory extends CoreChannelFactory<LegacySocketChannel> {
  constructor(stream: Duplex) {
    super(() => newChannel(stream), []);
  }
}
