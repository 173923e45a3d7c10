export { ByteToMessageCodec } from './byte-to-message-codec.js';
export { ByteToMessageDecoder, type Cumulator } from './byte-to-message-decoder.js';
export { CombinedChannelDuplexHandler } from './combined-channel-duplex-handler.js';
export { DecoderResult, type DecoderResultProvider } from './decoder-result.js';
export {
  CodecException,
  CompressionException,
  CorruptedFrameException,
  DecoderException,
  DecompressionException,
  EncoderException,
  PrematureChannelClosureException,
  TooLongFrameException,
  UnsupportedMessageTypeException,
} from './exceptions.js';
export { MessageToByteEncoder } from './message-to-byte-encoder.js';
export { MessageToMessageCodec } from './message-to-message-codec.js';
export { MessageToMessageDecoder } from './message-to-message-decoder.js';
export { MessageToMessageEncoder } from './message-to-message-encoder.js';
