import { addAbortSignal, Duplex } from 'node:stream';
import { ClassCastException } from '../../src/jdk/exceptions.js';
import { simpleName } from '../../src/jdk/lang.js';
import { ChannelBuffer } from '../../src/legacy/buffer/channel-buffer.js';
import { ByteBuf } from '../../src/modern/buffer/byte-buf.js';
import { ChannelOption } from '../../src/modern/channel/channel-option.js';
import { LocalChannel } from '../../src/modern/transport/local/local-channel.js';
import { type ChannelSource, newTap } from './channel-source.js';
import type { Done, Tap } from './tap.js';

export interface ChannelDuplexOptions {
  /** Carries the pipeline's messages as they are, rather than bytes. */
  objectMode?: boolean;
  /** How much each direction holds before it pushes back: bytes, or messages. The default is Node's. */
  highWaterMark?: number;
  /** Stays writable after the peer has finished, until `end()`. The default is `ALLOW_HALF_CLOSURE`. */
  allowHalfOpen?: boolean;
  /** Destroys the stream with an `AbortError`. */
  signal?: AbortSignal;
}

/**
 * A channel as a Node stream. It reads what passes the last handler, and its writes go through all of them.
 * While its buffer is full, the channel does not read. An exception that no handler takes becomes its error,
 * once what came before has been read. Destroying it closes the channel.
 *
 * A channel drops what nobody takes, so call this before any `await`: on the future of `connect`, or in the
 * handler that sees the channel open. Writes wait for the connection.
 *
 * @example
 * await pipeline(createReadStream(file), toDuplex(bootstrap.connect(address)), process.stdout);
 */
export function toDuplex(source: ChannelSource, options: ChannelDuplexOptions = {}): Duplex {
  const stream = new ChannelDuplex(newTap(source), options);
  return options.signal ? addAbortSignal(options.signal, stream) : stream;
}

class ChannelDuplex extends Duplex {
  readonly #tap: Tap;
  /** The error that waits behind the unread data. */
  #failure: Error | null = null;

  constructor(tap: Tap, options: ChannelDuplexOptions) {
    const { objectMode = false, highWaterMark, allowHalfOpen = tap.allowsHalfClosure() } = options;
    super({ objectMode, highWaterMark, allowHalfOpen });
    this.#tap = tap;
    // Like a socket, a stream of bytes finishes its writes after the peer's end. A 3.x decoder, though, gives
    // its last message only on a close.
    tap.core.config().setOption(ChannelOption.ALLOW_HALF_CLOSURE, allowHalfOpen || !objectMode);
    tap.start({
      message: (message) => this.#received(message),
      end: (cause) => (cause ? this.#fail(cause) : this.push(null)),
    });
    tap.core.closeFuture().addListener(() => {
      this.allowHalfOpen = false;
      if (this.readableEnded && this.writable) this.end();
    });
  }

  override read(size?: number): unknown {
    const chunk: unknown = super.read(size);
    const starved = this.readableLength === 0 || (chunk === null && size !== 0);
    if (this.#failure && starved) this.destroy(this.#failure);
    return chunk;
  }

  override _read(): void {
    if (!this.#failure) this.#tap.setReading(true);
  }

  override _writev(writes: { chunk: unknown }[], callback: Done): void {
    const tap = this.#tap;
    let pending = writes.length;
    let failure: Error | null = null;
    const done: Done = (cause) => {
      failure ??= cause;
      if (--pending === 0) callback(failure && (this.#failure ?? failure));
    };
    tap.whenReady(() => {
      for (const { chunk } of writes) tap.write(this.#toMessage(chunk), done);
      tap.flush();
    });
  }

  override _final(callback: Done): void {
    this.#tap.whenReady(() => this.#tap.endOutput(callback));
  }

  override _destroy(error: Error | null, callback: Done): void {
    this.#tap.close(() => callback(error));
  }

  #received(message: unknown): void {
    if (this.destroyed || this.#failure) return;
    const chunk = this.readableObjectMode ? message : takeBytes(message);
    if (chunk === null) {
      this.#fail(new ClassCastException(`expected bytes, not a ${simpleName(message)}: set objectMode`));
    } else if (!this.push(chunk)) {
      this.#tap.setReading(false);
    }
  }

  #fail(cause: Error): void {
    this.#failure ??= cause;
    this.#tap.setReading(false);
    if (this.readableLength === 0) this.destroy(this.#failure);
  }

  #toMessage(chunk: unknown): unknown {
    if (this.writableObjectMode || !(chunk instanceof Uint8Array)) return chunk;
    // The writer may use its memory again after the callback, when a local peer would still hold it.
    return this.#tap.wrap(this.#tap.core instanceof LocalChannel ? Buffer.from(chunk) : chunk);
  }
}

function takeBytes(message: unknown): Uint8Array | null {
  if (message instanceof ChannelBuffer) return message.toByteBuffer();
  if (!(message instanceof ByteBuf)) return message instanceof Uint8Array ? message : null;
  const bytes = message.nioBuffer();
  // The bytes outlive the count.
  message.release();
  return bytes;
}
