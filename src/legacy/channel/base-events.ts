import { inspect } from 'node:util';
import { checkNotNull } from '../../jdk/preconditions.js';
import type { Channel } from './channel.js';
import type { ChannelFuture } from './channel-future.js';
import { SucceededChannelFuture } from './default-channel-future.js';
import type { ChannelEvent } from './events.js';

/**
 * An event without its state. Those of each message extend this and keep their channel themselves: V8 defines a
 * field slowly in a constructor that many classes share.
 */
export abstract class BaseEvent implements ChannelEvent {
  abstract getChannel(): Channel;

  getFuture(): ChannelFuture {
    return succeededFutureOf(this.getChannel());
  }

  toString(): string {
    return `${this.getChannel().toString()} ${this.describe()}`;
  }

  [inspect.custom](): string {
    return `${this.constructor.name} ${this.toString()}`;
  }

  /** What `toString` says after the channel. */
  protected abstract describe(): string;
}

/** An event that reports something. Its future has succeeded. */
export abstract class AbstractChannelEvent extends BaseEvent {
  readonly #channel: Channel;

  constructor(channel: Channel) {
    super();
    this.#channel = checkNotNull(channel, 'channel');
  }

  getChannel(): Channel {
    return this.#channel;
  }
}

const succeededFutures = new WeakMap<Channel, ChannelFuture>();

export function succeededFutureOf(channel: Channel): ChannelFuture {
  let future = succeededFutures.get(channel);
  if (!future) succeededFutures.set(channel, (future = new SucceededChannelFuture(channel)));
  return future;
}

/** A message as text for a log. Control characters are left out, so that it stays on its line. */
export function describeMessage(message: unknown): string {
  const printable = typeof message !== 'object' || message?.toString !== Object.prototype.toString;
  const text = printable && Object.getPrototypeOf(Object(message)) ? String(message) : inspect(message);
  return text.replace(/\p{Cc}+/gu, ' ').trim();
}
