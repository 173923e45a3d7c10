import { ClosedChannelException, NotYetConnectedException } from '../../../jdk/exceptions.js';
import type { SocketAddress } from '../../../jdk/socket-address.js';
import { ByteBuf } from '../../buffer/byte-buf.js';
import type { Channel } from '../../channel/channel.js';
import type { ChannelFuture } from '../../channel/channel-future.js';
import type { ChannelOutboundBuffer } from '../../channel/channel-outbound-buffer.js';
import { DuplexChannel } from '../../channel/duplex-channel.js';
import type { Family, StreamDriver, Transport } from '../driver.js';
import { settle } from './settle.js';
import { DuplexChannelConfig, SocketChannelConfig } from './socket-channel-config.js';
import { unsupportedMessage } from './socket-core.js';
import { StreamCore } from './stream-core.js';
import { Transfer } from './transfer.js';

/** A socket that is connected already: accepted by `parent`, or else adopted from Node. */
export interface Connection {
  readonly parent: Channel | null;
  readonly driver: StreamDriver;
}

/** A channel over a stream socket. It reads `ByteBuf`s, and writes those and `DefaultFileRegion`s. */
export abstract class StreamChannel extends DuplexChannel {
  readonly #core: StreamCore;
  readonly #config: DuplexChannelConfig;

  /** @internal */
  constructor(source: Transport | Connection, family: Family) {
    const connected = 'driver' in source;
    super(connected ? source.parent : null);
    this.#core = new StreamCore(this, connected ? source.driver : source.newStream(family));
    this.#config = new (family === 'unix' ? DuplexChannelConfig : SocketChannelConfig)(this.#core);
    // Whether an adopted stream keeps the process alive is its own affair.
    if (connected) this.#core.adopt(source.parent !== null);
  }

  config(): DuplexChannelConfig {
    return this.#config;
  }

  isOpen(): boolean {
    return this.#core.open;
  }

  isActive(): boolean {
    return this.#core.open && this.#core.connected;
  }

  isInputShutdown(): boolean {
    return this.#core.inputShutdown || !this.isActive();
  }

  /** Stops reading for good. The peer is not told. */
  shutdownInput(promise = this.newPromise()): ChannelFuture {
    return settle(promise, () => {
      if (!this.isOpen()) throw new ClosedChannelException();
      if (!this.isActive()) throw new NotYetConnectedException();
      this.#core.shutdownInput();
    });
  }

  /** @internal */
  _core(): StreamCore {
    return this.#core;
  }

  protected localAddress0(): SocketAddress | null {
    return this.#core.localAddress();
  }

  protected remoteAddress0(): SocketAddress | null {
    return this.#core.remoteAddress();
  }

  protected doBind(localAddress: SocketAddress): void {
    this.#core.bind(localAddress);
  }

  protected doConnect(remoteAddress: SocketAddress, localAddress: SocketAddress | null): boolean {
    return this.#core.connect(remoteAddress, localAddress);
  }

  protected doClose(): void {
    this.#core.close();
  }

  protected override doDeregister(): void {
    this.#core.stopRead();
  }

  protected doBeginRead(): void {
    this.#core.beginRead();
  }

  protected override doStopRead(): void {
    this.#core.stopRead();
  }

  protected doWrite(buffer: ChannelOutboundBuffer): void {
    this.#core.write(buffer);
  }

  protected override doShutdownOutput(): void {
    this.#core.driver.shutdownOutput();
  }

  protected override filterOutboundMessage(message: unknown): unknown {
    if (message instanceof ByteBuf) message._checkAccessible();
    else if (!(message instanceof Transfer)) throw unsupportedMessage(message, 'ByteBuf, DefaultFileRegion');
    return message;
  }
}
