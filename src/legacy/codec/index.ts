export {
  CompressionException,
  CorruptedFrameException,
  PrematureChannelClosureException,
  TooLongFrameException,
} from '../../modern/codec/exceptions.js';
export { type CodecEmbedder, DecoderEmbedder, EncoderEmbedder } from './embedder/codec-embedder.js';
export { CodecEmbedderException } from './embedder/embedder-channel.js';
export { FrameDecoder } from './frame/frame-decoder.js';
export { OneToOneDecoder } from './oneone/one-to-one-decoder.js';
export { OneToOneEncoder, OneToOneStrictEncoder } from './oneone/one-to-one-encoder.js';
