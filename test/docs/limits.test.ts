import { expect } from 'chai';
import * as legacy from 'netty-compat/legacy';
import * as modern from 'netty-compat/modern';
import { read } from './markdown.js';

const count = (n) => n.toLocaleString('en');
const seconds = (millis) => `${millis / 1000} s`;
const size = (bytes) => (bytes < 2 ** 20 ? `${bytes / 2 ** 10} KiB` : `${bytes / 2 ** 20} MiB`);

/** The defaults that the public API can read back, by the start of their row. */
function readableDefaults() {
  const channel = new modern.EmbeddedChannel().config();
  const marks = channel.getWriteBufferWaterMark();
  const shaper = new modern.ChannelTrafficShapingHandler(0);
  const tls = modern.SSLContext.fromNodeOptions({});
  const ssl = new modern.SslHandler(tls.createSSLEngine());
  const sessions = tls.getClientSessionContext();
  const http = new modern.HttpDecoderConfig();
  const webSocket = modern.WebSocketServerProtocolConfig.newBuilder().build();
  const legacyConnect = new legacy.DefaultChannelConfig().getConnectTimeoutMillis();
  return {
    'time to connect': `${seconds(legacyConnect)}; 4.x ${seconds(channel.getConnectTimeoutMillis())}`,
    'write water marks': `low ${size(marks.low())}, high ${size(marks.high())}`,
    'system calls in one flush': count(channel.getWriteSpinCount()),
    "a shaper's `maxWriteSize`": `${size(shaper.getMaxWriteSize())}, ${seconds(shaper.getMaxWriteDelay())}`,
    "a shaper's `maxTime`": seconds(shaper.getMaxTimeWait()),
    'time for the handshake': seconds(ssl.getHandshakeTimeoutMillis()),
    'time to send close_notify': `4.x ${seconds(ssl.getCloseNotifyFlushTimeoutMillis())}`,
    'sessions that': `${count(sessions.getSessionCacheSize())} peers, for ${sessions.getSessionTimeout() / 3600} h`,
    '`maxInitialLineLength`': count(http.getMaxInitialLineLength()),
    '`maxHeaderSize`': count(http.getMaxHeaderSize()),
    '`maxChunkSize`': count(http.getMaxChunkSize()),
    '`maxFramePayloadLength`': `4.x ${size(webSocket.decoderConfig().maxFramePayloadLength())}`,
    '`handshakeTimeoutMillis`': seconds(webSocket.handshakeTimeoutMillis()),
    '`forceCloseTimeoutMillis`': seconds(webSocket.forceCloseTimeoutMillis()),
  };
}

describe('the table of limits', () => {
  it('gives the defaults that the code has', () => {
    const rows = read('docs/limits.md').split('\n');
    for (const [limit, value] of Object.entries(readableDefaults())) {
      const row = rows.find((line) => line.startsWith(`| ${limit}`));
      expect(row?.split('|')[2], limit).to.contain(` ${value}`);
    }
  });
});
