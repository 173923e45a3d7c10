import fc from 'fast-check';
import * as legacy from 'netty-compat/legacy';
import * as modern from 'netty-compat/modern';

/** Tests write bytes as ISO-8859-1 text, or as a `Buffer`. */
export const bytesOf = (data) => (typeof data === 'string' ? Buffer.from(data, 'latin1') : Buffer.from(data));

const isBuffer = (message) => message instanceof legacy.ChannelBuffer || message instanceof modern.ByteBuf;

/** A buffer as ISO-8859-1 text; any other message as it is. */
export const show = (message) =>
  isBuffer(message)
    ? message.toString(message.readerIndex(), message.readableBytes(), 'ISO-8859-1')
    : message;

/** Handlers on a channel without a socket. `events` has what came out of it, messages and exceptions in order. */
class Rig {
  messages = [];
  errors = [];
  events = [];

  record(message) {
    this.messages.push(message);
    this.events.push(show(message));
  }

  recordError(error) {
    this.errors.push(error);
    this.events.push(`!${error.name}`);
  }

  read(...reads) {
    for (const data of reads) this.receive(this.api.buffer(data));
    return this;
  }
}

class LegacyRig extends Rig {
  api = LEGACY;

  constructor(handlers) {
    super();
    this.embedder = new legacy.DecoderEmbedder(...handlers, {
      handleUpstream: (_ctx, e) => {
        if (e instanceof legacy.MessageEvent) this.record(e.getMessage());
        else if (e instanceof legacy.ExceptionEvent) this.recordError(e.getCause());
      },
    });
    this.pipeline = this.embedder.getPipeline();
  }

  receive(message) {
    return this.#run(() => this.embedder.offer(message));
  }

  write(message) {
    return this.#run(() => this.pipeline.getChannel().write(message));
  }

  finish() {
    return this.#run(() => this.embedder.finish());
  }

  /** All that was written since the last call. */
  written() {
    return this.embedder.pollAll().map(show).join('');
  }

  #run(action) {
    try {
      action();
    } catch (thrown) {
      this.recordError(thrown.getCause());
    }
    return this;
  }
}

class ModernRig extends Rig {
  api = MODERN;

  constructor(handlers) {
    super();
    this.channel = new modern.EmbeddedChannel(...handlers, {
      channelRead: (_ctx, message) => this.record(message),
      exceptionCaught: (_ctx, cause) => this.recordError(cause),
    });
    this.pipeline = this.channel.pipeline();
  }

  receive(message) {
    this.channel.writeInbound(message);
    return this;
  }

  write(message) {
    const cause = this.channel.writeAndFlush(message).cause();
    if (cause) this.recordError(cause);
    return this;
  }

  finish() {
    this.channel.finish();
    return this;
  }

  written() {
    return this.channel.outboundMessages().splice(0).map(show).join('');
  }
}

export const LEGACY = {
  ...legacy,
  name: '3.x',
  buffer: (data) => legacy.ChannelBuffers.wrappedBuffer(bytesOf(data)),
  rig: (...handlers) => new LegacyRig(handlers),
  newZlibEncoder: (...args) => new legacy.ZlibEncoder(...args),
  newZlibDecoder: (...args) => new legacy.ZlibDecoder(...args),
};

export const MODERN = {
  ...modern,
  name: '4.x',
  buffer: (data) => modern.Unpooled.wrappedBuffer(bytesOf(data)),
  rig: (...handlers) => new ModernRig(handlers),
  newZlibEncoder: (...args) => new modern.JdkZlibEncoder(...args),
  newZlibDecoder: (...args) => new modern.JdkZlibDecoder(...args),
};

/** Runs a suite on each API. It is given that API's exports, and `buffer` and `rig`. */
export function describeOnEachApi(title, suite) {
  for (const api of [LEGACY, MODERN]) describe(`${title} (${api.name})`, () => suite(api));
}

/** The sizes of successive reads. */
export const readSizes = fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 1 });

/** Cuts data into reads of the given sizes, which repeat. */
export function split(data, sizes) {
  const bytes = bytesOf(data);
  const reads = [];
  for (let at = 0; at < bytes.length; at += reads.at(-1).length) {
    reads.push(bytes.subarray(at, at + sizes[reads.length % sizes.length]));
  }
  return reads;
}
