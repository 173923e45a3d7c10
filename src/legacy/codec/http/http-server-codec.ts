import { HttpCodec } from './http-codec.js';
import { HttpRequestDecoder } from './http-message-decoder.js';
import { HttpResponseEncoder } from './http-message-encoder.js';

/** `HttpRequestDecoder` and `HttpResponseEncoder` in one. Unlike its 4.x namesake, it does nothing about HEAD. */
export class HttpServerCodec extends HttpCodec {
  constructor(maxInitialLineLength?: number, maxHeaderSize?: number, maxChunkSize?: number) {
    super(
      new HttpRequestDecoder(maxInitialLineLength, maxHeaderSize, maxChunkSize),
      new HttpResponseEncoder(),
    );
  }
}
