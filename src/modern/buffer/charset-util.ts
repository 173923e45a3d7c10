import { type Charset, StandardCharsets } from '../../jdk/io/charset.js';

/** The charsets that every Java platform has. */
export const CharsetUtil = Object.freeze({
  ...StandardCharsets,

  values(): Charset[] {
    const { UTF_16, UTF_16BE, UTF_16LE, UTF_8, ISO_8859_1, US_ASCII } = StandardCharsets;
    return [UTF_16, UTF_16BE, UTF_16LE, UTF_8, ISO_8859_1, US_ASCII];
  },
});
