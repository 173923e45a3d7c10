package reference.live;

import static org.jboss.netty.buffer.ChannelBuffers.*;

import java.io.File;
import java.security.KeyStore;
import javax.net.ssl.*;
import org.jboss.netty.buffer.ChannelBuffer;
import org.jboss.netty.channel.*;
import org.jboss.netty.handler.codec.frame.*;
import org.jboss.netty.handler.codec.http.*;
import org.jboss.netty.handler.ssl.SslHandler;

/** Carries payloads as frames, or as the bodies of HTTP messages. Its twin is live/protocol.ts. */
final class Protocol {
  private static final int MAX_LENGTH = 2 << 20;
  private static final int CHUNK = 5000;
  private static final char[] PASSWORD = "conformance".toCharArray();

  private final boolean framed;
  private final boolean client;
  private final SSLContext tls;

  Protocol(String name, boolean client, File keyStore) throws Exception {
    this.framed = name.equals("framed");
    this.client = client;
    this.tls = name.equals("https") ? context(keyStore) : null;
  }

  ChannelPipeline pipeline(ChannelHandler handler) {
    var pipeline = framed
        ? Channels.pipeline(new LengthFieldBasedFrameDecoder(MAX_LENGTH, 0, 4, 0, 4), new LengthFieldPrepender(4), handler)
        : Channels.pipeline(client ? new HttpClientCodec() : new HttpServerCodec(), new HttpChunkAggregator(MAX_LENGTH), handler);
    if (tls != null) {
      var engine = tls.createSSLEngine();
      engine.setUseClientMode(client);
      // In TLS 1.3, Netty 3's client drops the records that arrive in one read with the ServerHello.
      if (client) engine.setEnabledProtocols(new String[] {"TLSv1.2"});
      pipeline.addFirst("tls", new SslHandler(engine));
    }
    return pipeline;
  }

  ChannelBuffer payloadOf(Object message) {
    return framed ? (ChannelBuffer) message : ((HttpMessage) message).getContent();
  }

  /** A payload of odd length goes in chunks. */
  void send(Channel channel, ChannelBuffer payload) {
    if (framed) {
      channel.write(payload);
      return;
    }
    HttpMessage message = client
        ? new DefaultHttpRequest(HttpVersion.HTTP_1_1, HttpMethod.POST, "/reverse")
        : new DefaultHttpResponse(HttpVersion.HTTP_1_1, HttpResponseStatus.OK);
    if (client) HttpHeaders.setHost(message, "localhost");
    if (payload.readableBytes() % 2 == 0) {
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

  static ChannelBuffer reversed(ChannelBuffer payload) {
    var bytes = new byte[payload.readableBytes()];
    for (int i = 0; i < bytes.length; i++) bytes[i] = payload.getByte(payload.writerIndex() - 1 - i);
    return wrappedBuffer(bytes);
  }

  private static SSLContext context(File file) throws Exception {
    var store = KeyStore.getInstance(file, PASSWORD);
    var keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keys.init(store, PASSWORD);
    var trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    trust.init(store);
    var context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
    return context;
  }
}
