export { ByteOrder } from './byte-order.js';
export { Charset, StandardCharsets } from './charset.js';
export {
  IllegalCharsetNameException,
  UnsupportedCharsetException,
  UTFDataFormatException,
} from './exceptions.js';
export type { InputStream, OutputStream } from './streams.js';
