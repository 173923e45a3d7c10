import { checkNotNull } from '../../jdk/preconditions.js';
import type { SocketAddress } from '../../jdk/socket-address.js';
import { AbstractChannelEvent, BaseEvent, describeMessage } from './base-events.js';
import type { Channel } from './channel.js';
import type { ChannelFuture } from './channel-future.js';
import { ChannelState } from './channel-state.js';
import type { ChannelStateEvent, MessageEvent } from './events.js';

export class DownstreamMessageEvent extends BaseEvent implements MessageEvent {
  readonly #channel: Channel;
  readonly #future: ChannelFuture;
  readonly #message: unknown;
  readonly #remoteAddress: SocketAddress | null;

  constructor(
    channel: Channel,
    future: ChannelFuture,
    message: unknown,
    remoteAddress: SocketAddress | null,
  ) {
    super();
    this.#channel = checkNotNull(channel, 'channel');
    this.#future = checkNotNull(future, 'future');
    this.#message = checkNotNull(message, 'message');
    this.#remoteAddress = remoteAddress;
  }

  getChannel(): Channel {
    return this.#channel;
  }

  override getFuture(): ChannelFuture {
    return this.#future;
  }

  getMessage(): unknown {
    return this.#message;
  }

  getRemoteAddress(): SocketAddress | null {
    return this.#remoteAddress ?? this.getChannel().getRemoteAddress();
  }

  protected describe(): string {
    const recipient = this.getRemoteAddress();
    const to = recipient === this.getChannel().getRemoteAddress() ? '' : ` to ${String(recipient)}`;
    return `WRITE: ${describeMessage(this.#message)}${to}`;
  }
}

export class DownstreamChannelStateEvent extends AbstractChannelEvent implements ChannelStateEvent {
  readonly #future: ChannelFuture;
  readonly #state: ChannelState;
  readonly #value: unknown;

  constructor(channel: Channel, future: ChannelFuture, state: ChannelState, value: unknown) {
    super(channel);
    this.#future = checkNotNull(future, 'future');
    this.#state = checkNotNull(state, 'state');
    this.#value = value ?? null;
  }

  override getFuture(): ChannelFuture {
    return this.#future;
  }

  getState(): ChannelState {
    return this.#state;
  }

  getValue(): unknown {
    return this.#value;
  }

  protected describe(): string {
    const value = this.#value;
    switch (this.#state) {
      case ChannelState.OPEN:
        return value === true ? 'OPEN' : 'CLOSE';
      case ChannelState.BOUND:
        return value === null ? 'UNBIND' : `BIND: ${describeMessage(value)}`;
      case ChannelState.CONNECTED:
        return value === null ? 'DISCONNECT' : `CONNECT: ${describeMessage(value)}`;
      default:
        return `CHANGE_INTEREST: ${describeMessage(value)}`;
    }
  }
}
