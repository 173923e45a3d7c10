import type { InetSocketAddress } from '../../../jdk/socket-address.js';
import type { Transport } from '../driver.js';
import { ListenerChannel } from './listener-channel.js';
import { SocketChannelConfig } from './socket-channel-config.js';
import { type Connection, StreamChannel } from './stream-channel.js';

/** A TCP connection. */
export abstract class SocketChannel extends StreamChannel {
  /** @internal */
  constructor(source: Transport | Connection) {
    super(source, 'ip');
  }

  /** In Java this is an interface, which `EpollSocketChannel` has although it extends another class. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== SocketChannel) return super[Symbol.hasInstance](value);
    return value instanceof StreamChannel && value.config() instanceof SocketChannelConfig;
  }

  override config(): SocketChannelConfig {
    return super.config() as SocketChannelConfig;
  }

  override parent(): ServerSocketChannel | null {
    return super.parent() as ServerSocketChannel | null;
  }

  override localAddress(): InetSocketAddress | null {
    return super.localAddress() as InetSocketAddress | null;
  }

  override remoteAddress(): InetSocketAddress | null {
    return super.remoteAddress() as InetSocketAddress | null;
  }
}

/** A TCP server. Bound to the wildcard address, it accepts IPv4 and IPv6. */
export abstract class ServerSocketChannel extends ListenerChannel {
  /** @internal */
  constructor(transport: Transport) {
    super(transport.newListener('ip'));
  }

  override localAddress(): InetSocketAddress | null {
    return super.localAddress() as InetSocketAddress | null;
  }
}
