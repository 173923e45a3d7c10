import {
  ChannelBuffers,
  Channels,
  DefaultHttpChunk,
  DefaultHttpRequest,
  DefaultHttpResponse,
  HttpChunk,
  HttpChunkAggregator,
  HttpClientCodec,
  HttpHeaders,
  HttpMethod,
  HttpResponseStatus,
  HttpServerCodec,
  HttpVersion,
  KeyManagerFactory,
  KeyStore,
  LengthFieldBasedFrameDecoder,
  LengthFieldPrepender,
  SSLContext,
  SslHandler,
  TrustManagerFactory,
} from 'netty-compat/legacy';

const MAX_LENGTH = 2 << 20;
const CHUNK = 5000;
export const PASSWORD = 'conformance';

/** Carries payloads as frames, or as the bodies of HTTP messages: the twin of Protocol.java. */
export class Protocol {
  #framed;
  #client;
  #tls;

  constructor(name, client, keyStore) {
    this.#framed = name === 'framed';
    this.#client = client;
    this.#tls = name === 'https' ? context(keyStore) : null;
  }

  pipeline(handler) {
    const pipeline = this.#framed
      ? Channels.pipeline(
          new LengthFieldBasedFrameDecoder(MAX_LENGTH, 0, 4, 0, 4),
          new LengthFieldPrepender(4),
          handler,
        )
      : Channels.pipeline(
          this.#client ? new HttpClientCodec() : new HttpServerCodec(),
          new HttpChunkAggregator(MAX_LENGTH),
          handler,
        );
    if (this.#tls !== null) {
      const engine = this.#tls.createSSLEngine();
      engine.setUseClientMode(this.#client);
      pipeline.addFirst('tls', new SslHandler(engine));
    }
    return pipeline;
  }

  payloadOf(message) {
    return this.#framed ? message : message.getContent();
  }

  /** A payload of odd length goes in chunks. */
  send(channel, payload) {
    if (this.#framed) {
      channel.write(payload);
      return;
    }
    const message = this.#client
      ? new DefaultHttpRequest(HttpVersion.HTTP_1_1, HttpMethod.POST, '/reverse')
      : new DefaultHttpResponse(HttpVersion.HTTP_1_1, HttpResponseStatus.OK);
    if (this.#client) HttpHeaders.setHost(message, 'localhost');
    if (payload.readableBytes() % 2 === 0) {
      HttpHeaders.setContentLength(message, payload.readableBytes());
      message.setContent(payload);
      channel.write(message);
      return;
    }
    HttpHeaders.setTransferEncodingChunked(message);
    channel.write(message);
    while (payload.readable()) {
      channel.write(new DefaultHttpChunk(payload.readSlice(Math.min(payload.readableBytes(), CHUNK))));
    }
    channel.write(HttpChunk.LAST_CHUNK);
  }

  static reversed(payload) {
    const bytes = Buffer.alloc(payload.readableBytes());
    payload.getBytes(payload.readerIndex(), bytes);
    return ChannelBuffers.wrappedBuffer(bytes.reverse());
  }
}

function context(file) {
  const store = KeyStore.getInstance('PKCS12');
  store.load(file, PASSWORD);
  const keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
  keys.init(store, PASSWORD);
  const trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
  trust.init(store);
  const context = SSLContext.getInstance('TLS');
  context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
  return context;
}
