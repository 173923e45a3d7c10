/** The ways in which buffers differ from Netty's on purpose. Any other difference fails the replay. */
import { ByteBuf } from 'netty-compat/modern';

const failure = (side) => (side.outcome[0] === '!' ? side.outcome.slice(1) : null);
const isReleased = (d) => d.before.split('<')[0].endsWith('freed');
const isDirect = (d) => d.history.some((call) => call.includes('directBuffer'));
const hasNegative = (d) => d.args.some((arg) => typeof arg === 'number' && arg < 0);
const refusedUntouched = (d) => failure(d.ours) !== null && d.ours.state === d.before;
const numbers = (state) => state.replace(/^[<>]/, '').split(/[:<]/, 3).map(Number);

function isOutOfOrder(state) {
  const [reader, writer, capacity] = numbers(state);
  return reader < 0 || reader > writer || writer > capacity;
}

const BAD_RANGE = /^(IndexOutOfBounds|IllegalArgument|NegativeArraySize|Buffer(Under|Over)flow|NullPointer)$/;

export const departures = {
  /** Netty's exception for a bad range depends on the kind of buffer, and on which of two faults it sees first. */
  'buffer-exception-types': (d) => {
    const [theirs, ours] = [failure(d.netty), failure(d.ours)];
    if (!theirs || !refusedUntouched(d)) return false;
    if (isReleased(d) || [theirs, ours].sort().join() === 'IndexOutOfBounds,ReadOnlyBuffer') return true;
    if (theirs === 'ReadOnlyBuffer') return hasNegative(d);
    if (!BAD_RANGE.test(theirs) || !BAD_RANGE.test(ours)) return false;
    return hasNegative(d) || isDirect(d) || /omponent|toByteIndex|hexDump/i.test(d.method);
  },

  /** Netty lets a few calls put the indexes out of order. Here they are refused, or the indexes are cut to fit. */
  'ordered-indexes': (d) =>
    isOutOfOrder(d.netty.state) ||
    (d.netty.outcome[0] === '>' && isOutOfOrder(d.netty.state.split('<')[1] ?? '')) ||
    (d.method === 'readSlice' && refusedUntouched(d) && d.args[0] > d.receiver.readableBytes()),

  /** Netty overlooks some negative lengths, and takes any letter for a hex digit. */
  'checked-arguments': (d) =>
    !failure(d.netty) && refusedUntouched(d) && (hasNegative(d) || d.method === 'hexDump'),

  /** Whether Netty checks a transfer of no bytes depends on the kind of buffer. */
  'empty-transfers': (d) =>
    !failure(d.netty) !== !failure(d.ours) &&
    d.ours.state === d.before &&
    /^((get|set|read|write)(Bytes|CharSequence)|write|toString|slice|prettyHexDump)$/.test(d.method) &&
    (d.args.at(-1) === 0 ||
      (d.args.length === 3 && d.args[1] === 0) ||
      d.args.some((arg) => arg.length === 0)),

  /** A copy is one flat buffer of exactly its bytes. Netty pads encoded text, and Netty 3 joins copied buffers. */
  'exact-copies': (d) => {
    if (d.method === 'hasArray') return /^ChannelBuffers.copiedBuffer \[/.test(d.history.at(-1));
    if (d.method === 'toString') return /^ChannelBuffers.copiedBuffer \[/.test(d.history.at(-2));
    const [[, theirs, padded], [, ours, exact]] = [numbers(d.netty.outcome), numbers(d.ours.outcome)];
    return (
      d.method === 'copiedBuffer' && /'/.test(d.call) && theirs === ours && ours === exact && padded > exact
    );
  },

  /** Netty 4 refuses UTF-8 text unless the longest encoding that it could have would fit. */
  'text-that-fits': (d) =>
    /Utf8|CharSequence.*UTF-8/.test(d.call) && failure(d.netty) === 'IndexOutOfBounds' && !failure(d.ours),

  /** A `Uint8Array` is a `byte[]`. Netty 3 fills a `ByteBuffer` only as far as it can, and wraps it in its own class. */
  'byte-buffers-are-arrays': (d) =>
    (/^getBytes \S+ n/.test(d.call) && refusedUntouched(d)) ||
    (d.call === 'toString' && /Buffer (\w+ )?\[?n/.test(d.history.at(-2))),

  /** Netty's direct buffers stage a stream's bytes: 3 then zeroes what a short read left, and 4 checks only what came. */
  'short-stream-reads': (d) =>
    / in/.test(d.call) &&
    isDirect(d) &&
    !failure(d.netty) &&
    (d.netty.outcome === d.ours.outcome || refusedUntouched(d)),

  /** Netty 3's `readLine` throws on a line that is only CR LF. */
  'blank-lines': (d) =>
    d.method === 'readLine' && failure(d.netty) === 'IndexOutOfBounds' && d.ours.outcome === "'",

  /** A released buffer keeps its indexes and capacity, and a composite buffer does not notice a released component. */
  'released-buffers': (d) =>
    d.netty.state.includes('broken') ||
    (isReleased(d) &&
      (failure(d.ours) === 'IllegalReferenceCount' ||
        /Index$|[wW]ritable|capacity|asReadOnly/.test(d.method))),

  /** Views are not stacked: `unwrap()` gives the holder of the count, and `internalComponent` always a slice. */
  'flat-views': (d) =>
    (d.method === 'unwrap' && !failure(d.ours)) ||
    (((/^write/.test(d.method) && refusedUntouched(d)) || /^(reset|max)/.test(d.method)) &&
      d.history.some((call) => /^internalComponent/.test(call))),

  /** Netty 4 has other code for the text of a little-endian view, and lets some components keep that order. */
  'little-endian-views': (d) =>
    /^ByteBufUtil\.(reserveAndWriteUtf8|writeAscii) l/.test(d.call) ||
    (/^(internalComponent|iterator)/.test(d.method) &&
      d.netty.outcome.replaceAll(/:l(?=[,\]]|$)/g, '') === d.ours.outcome),

  /** A read-only join shows the readable bytes of its buffers, and says that it is read-only. */
  'read-only-joins': (d) => /^Unpooled.*nmodifiableBuffer \[.*,/.test(d.call) && !failure(d.ours),

  /** `Unpooled.EMPTY_BUFFER` is an ordinary buffer without capacity. */
  'ordinary-empty-buffer': (d) =>
    d.receiver instanceof ByteBuf &&
    d.before.startsWith('0:0:0:') &&
    d.ours.state === d.netty.state &&
    (/^(toString|is(Read|Writ)able 0|isDirect|hasArray)$/.test(d.call) || d.history.includes('readBytes 0')),
};

export function departureOf(difference) {
  return Object.keys(departures).find((name) => departures[name](difference)) ?? null;
}
