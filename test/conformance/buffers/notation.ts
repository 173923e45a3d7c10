/**
 * The values in a recording; Notation.java is the twin of this file.
 *
 * - `12`, `12L`, `true`, `null`: themselves; `d…`: the bits of a double
 * - `x0aff`: bytes (`n…`: in a ByteBuffer); `'a%000a`: text (`c'…`: in a char array)
 * - `b0aff:0:2`: a buffer with its indexes (`l…`: little-endian)
 * - `@UTF-8`, `BE`, `#LF`: a charset, a byte order, a finder; `in0a`, `out`: streams
 *
 * A buffer's state is `readerIndex:writerIndex:capacity:digest of all bytes`, then its traits.
 */
import {
  ByteOrder,
  ChannelBuffer,
  ChannelBufferIndexFinder,
  ChannelBuffers,
  Charset,
} from 'netty-compat/legacy';
import { ByteBuf, ByteProcessor, Unpooled } from 'netty-compat/modern';

export const legacy = {
  finders: ChannelBufferIndexFinder,
  wrap: (bytes, order) => ChannelBuffers.wrappedBuffer(order, bytes),
};

export const modern = {
  finders: ByteProcessor,
  wrap: (bytes, order) => Unpooled.wrappedBuffer(bytes).order(order),
};

export const isBuffer = (value) => value instanceof ChannelBuffer || value instanceof ByteBuf;

const hex = (bytes) => Buffer.from(bytes).toString('hex');
const unhex = (digits) => new Uint8Array(Buffer.from(digits, 'hex'));

class Sink {
  bytes = [];

  write(bytes) {
    this.bytes.push(...bytes);
  }
}

function source(bytes) {
  return {
    read(target, offset, length) {
      if (bytes.length === 0) return -1;
      const taken = bytes.subarray(0, length);
      target.set(taken, offset);
      bytes = bytes.subarray(length);
      return taken.length;
    },
  };
}

export function parse(token, api = legacy) {
  const constants = { true: true, false: false, BE: ByteOrder.BIG_ENDIAN, LE: ByteOrder.LITTLE_ENDIAN };
  if (token in constants) return constants[token];
  if (token === 'out') return new Sink();
  if (token.startsWith('in')) return source(unhex(token.slice(2)));
  const rest = token.slice(1);
  switch (token[0]) {
    case 'n':
    case 'x':
      return unhex(rest);
    case "'":
      return rest.replace(/%(....)/g, (_, unit) => String.fromCharCode(parseInt(unit, 16)));
    case 'c':
      return parse(rest).split('');
    case '@':
      return Charset.forName(rest);
    case '#':
      return api.finders[rest];
    case '[':
      return rest === ']'
        ? []
        : rest
            .slice(0, -1)
            .split(',')
            .map((item) => parse(item, api));
    case 'b':
    case 'l': {
      const [digits, reader, writer] = rest.split(':');
      return api
        .wrap(unhex(digits), token[0] === 'l' ? constants.LE : constants.BE)
        .setIndex(+reader, +writer);
    }
    default:
      return token.endsWith('L') ? BigInt(token.slice(0, -1)) : Number(token);
  }
}

export function digest(text) {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return (((hash % 46649) + 46649) % 46649).toString(36);
}

/** A value that is not shortened. */
export function plain(value) {
  if (value instanceof Uint8Array) return `x${hex(value)}`;
  if (value instanceof ByteOrder) return value === ByteOrder.BIG_ENDIAN ? 'BE' : 'LE';
  if (typeof value === 'string') {
    return `'${value.replace(/[^!-~]|[%,[\]]/g, (unit) => `%${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)}`;
  }
  return typeof value === 'object' && value !== null ? value.constructor.name : String(value);
}

export function result(method, value) {
  if (isBuffer(value)) return state(value);
  if (/^(get|read)(Float|Double)/.test(method)) {
    const bits = Number.isNaN(value) ? 0x7ff8n << 48n : new BigUint64Array(Float64Array.of(value).buffer)[0];
    return `d${bits.toString(16)}`;
  }
  let text;
  if (/^(nio|toByte)Buffers$/.test(method)) text = plain(Buffer.concat(value));
  else if (Array.isArray(value) || value?.next) text = `[${[...value].map(state).join(',')}]`;
  else text = plain(value);
  return text.length > 60 ? `${text.slice(0, 12)}#${digest(text)}` : text;
}

export function state(value) {
  if (value instanceof Uint8Array) return digest(hex(value));
  if (value instanceof Sink) return digest(hex(value.bytes));
  if (!isBuffer(value)) return null;
  const count = value instanceof ByteBuf ? value.refCnt() : 1;
  if (count === 0) return `0:0:0:${digest('')}:freed`;
  const bytes = new Uint8Array(value.capacity());
  try {
    value.getBytes(0, bytes);
  } catch {
    return 'broken';
  }
  const traits =
    (value.order() === ByteOrder.LITTLE_ENDIAN ? 'l' : '') +
    (value instanceof ByteBuf && value.isReadOnly() ? 'r' : '') +
    (count > 1 ? `*${count}` : '');
  return [value.readerIndex(), value.writerIndex(), bytes.length, digest(hex(bytes)), traits]
    .join(':')
    .replace(/:$/, '');
}
