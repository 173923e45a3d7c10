/** Converts whole texts as Java does: what cannot be encoded becomes `?`, and bad input becomes U+FFFD. */
export interface TextCodec {
  /** Whether text below U+0080 is encoded as plain ASCII. */
  readonly extendsAscii: boolean;
  encode(text: string): Buffer;
  decode(bytes: Buffer, start: number, end: number): string;
}

const REPLACEMENT = '\ufffd';
const LONE_SURROGATE = /\p{Surrogate}/gu;

export const utf8: TextCodec = {
  extendsAscii: true,
  encode(text) {
    const bytes = Buffer.from(text);
    if (bytes.length === text.length || text.search(LONE_SURROGATE) < 0) return bytes;
    return Buffer.from(text.replace(LONE_SURROGATE, '?'));
  },
  decode(bytes, start, end) {
    const text = bytes.toString('utf8', start, end);
    return text.includes(REPLACEMENT) ? decodeMalformedUtf8(bytes, start, end) : text;
  },
};

/** Java replaces an encoded surrogate as a whole, where Node replaces each of its bytes. */
function decodeMalformedUtf8(bytes: Buffer, start: number, end: number): string {
  let text = '';
  for (let i = start; i + 1 < end; i++) {
    if (bytes[i] !== 0xed || (bytes[i + 1] & 0xe0) !== 0xa0) continue;
    text += bytes.toString('utf8', start, i) + REPLACEMENT;
    i += i + 2 < end && (bytes[i + 2] & 0xc0) === 0x80 ? 2 : 1;
    start = i + 1;
  }
  return text + bytes.toString('utf8', start, end);
}

export const latin1: TextCodec = {
  extendsAscii: true,
  encode: (text) => Buffer.from(text.replace(/[\u0100-\u{10ffff}]/gu, '?'), 'latin1'),
  decode: (bytes, start, end) => bytes.toString('latin1', start, end),
};

export const ascii: TextCodec = {
  extendsAscii: true,
  encode: (text) => Buffer.from(text.replace(/\P{ASCII}/gu, '?'), 'latin1'),
  decode: (bytes, start, end) => bytes.toString('latin1', start, end).replace(/[\x80-\xff]/g, REPLACEMENT),
};

function unmarkedUtf16(bigEndian: boolean): TextCodec {
  return {
    extendsAscii: false,
    encode(text) {
      const bytes = Buffer.from(text.replace(LONE_SURROGATE, REPLACEMENT), 'utf16le');
      return bigEndian ? bytes.swap16() : bytes;
    },
    decode(bytes, start, end) {
      const odd = (end - start) % 2;
      const units = bytes.subarray(start, end - odd);
      const text = (bigEndian ? Buffer.from(units).swap16() : units).toString('utf16le');
      // An unpaired high surrogate takes the unit after it along; a last odd byte counts as such a unit.
      return (odd ? `${text}\0` : text).replace(
        odd ? /[\ud800-\udbff][^]?|[\udc00-\udfff]|\0$/g : /[\ud800-\udbff][^]?|[\udc00-\udfff]/g,
        (found) => (found.codePointAt(0)! > 0xffff ? found : REPLACEMENT),
      );
    },
  };
}

export const utf16be = unmarkedUtf16(true);
export const utf16le = unmarkedUtf16(false);

/** Writes a byte-order mark and obeys one. Without a mark, the text has the order that it writes. */
export function markedUtf16(preferred: TextCodec): TextCodec {
  return {
    extendsAscii: false,
    encode: (text) => preferred.encode(text && `\ufeff${text}`),
    decode(bytes, start, end) {
      const mark = end - start < 2 ? 0 : bytes.readUInt16BE(start);
      if (mark === 0xfeff) return utf16be.decode(bytes, start + 2, end);
      if (mark === 0xfffe) return utf16le.decode(bytes, start + 2, end);
      return preferred.decode(bytes, start, end);
    },
  };
}
