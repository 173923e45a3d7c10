/** Keys, peers from `node:tls`, and one way to drive the `SslHandler` of either API. */
import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';
import net from 'node:net';
import tls from 'node:tls';
import { fileURLToPath } from 'node:url';
import * as legacy from 'netty-compat/legacy';
import * as modern from 'netty-compat/modern';
import { deferred } from './waiting.js';

const { InetSocketAddress, KeyManagerFactory, KeyStore, SSLContext, TrustManagerFactory } = modern;

export const fixture = (name) => fileURLToPath(new URL(`../fixtures/tls/${name}`, import.meta.url));
export const pem = (name) => readFileSync(fixture(name), 'utf8');
export const identity = (name) => ({ key: pem(`${name}.key`), cert: pem(`${name}.pem`) });
export const ca = pem('ca.pem');
export const chainOf = (name) =>
  modern.CertificateFactory.getInstance('X.509').generateCertificates(fixture(`${name}.pem`));

export function keyStore(name, password = 'secret') {
  const store = KeyStore.getInstance(name.endsWith('.jks') ? 'JKS' : 'PKCS12');
  store.load(fixture(name), password);
  return store;
}

export function keyManagers(name) {
  const factory = KeyManagerFactory.getInstance('SunX509');
  factory.init(keyStore(name), name.endsWith('.jks') ? 'key-secret' : 'secret');
  return factory.getKeyManagers();
}

export function trustManagers(store = keyStore('trust.jks')) {
  const factory = TrustManagerFactory.getInstance('PKIX');
  factory.init(store);
  return factory.getTrustManagers();
}

export function contextOf(keys, trust) {
  const context = SSLContext.getInstance('TLS');
  context.init(keys, trust, null);
  return context;
}

export const serverEngine = (context = SSLContext.fromNodeOptions({ ...identity('server'), ca })) =>
  context.createSSLEngine();

export function clientEngine(context = SSLContext.fromNodeOptions({ ca }), host = 'localhost') {
  const engine = context.createSSLEngine(host, 443);
  engine.setUseClientMode(true);
  return engine;
}

export function configure(engine, change) {
  const parameters = engine.getSSLParameters();
  change(parameters);
  engine.setSSLParameters(parameters);
  return engine;
}

const cleanups = [];

/** For `afterEach`. */
export async function releaseAll() {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
}

/** What one end of a connection has seen. */
class Log extends EventEmitter {
  text = '';
  errors = [];
  closed = false;
  textAtClose = null;
  writabilities = [];

  received(text) {
    this.text += text;
    this.emit('text', text);
    this.emit('change');
  }

  failed(error) {
    this.errors.push(error);
    this.emit('change');
  }

  ended() {
    this.closed = true;
    this.textAtClose ??= this.text;
    this.emit('change');
  }

  writabilityIs(writable) {
    if (writable !== (this.writabilities.at(-1) ?? true)) this.writabilities.push(writable);
    this.emit('change');
  }

  async until(condition) {
    while (!condition()) await once(this, 'change');
  }

  async read(length) {
    await this.until(() => this.text.length >= length || this.closed);
    return this.text;
  }

  async readToEnd() {
    await this.until(() => this.closed);
    return this.text;
  }
}

/** Follows a Node socket. */
export function watch(socket) {
  const log = Object.assign(new Log(), { socket });
  socket.on('data', (bytes) => log.received(bytes.toString('latin1')));
  socket.on('error', (error) => log.failed(error));
  socket.on('close', () => log.ended());
  cleanups.push(() => socket.destroy());
  return log;
}

export const nodeClient = (port, options = {}) =>
  watch(tls.connect({ host: '127.0.0.1', port, servername: 'localhost', ca, ...options }));

export const plainClient = (port) => watch(net.connect(port, '127.0.0.1'));

/** `accepted` is the first connection. Without options, the server speaks plain text. */
export async function nodeServer(options, onAccept = (_log) => {}) {
  const accepted = deferred();
  const accept = (socket) => {
    const log = watch(socket);
    onAccept(log);
    accepted.resolve(log);
  };
  const server = options ? tls.createServer(options, accept) : net.createServer(accept);
  server.on('connection', (socket) => cleanups.push(() => socket.destroy()));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  cleanups.push(() => void server.close());
  return { port: server.address().port, accepted, server };
}

export const echo = (end) =>
  end.on('text', (text) => (end.socket ? end.socket.write(text, 'latin1') : end.write(text)));

const loopback = (port) => new InetSocketAddress('127.0.0.1', port);

/** The last handler of a 3.x pipeline. `write` and `handshake` resolve with the cause of their failure, or `null`. */
export class LegacyEnd extends Log {
  events = [];

  handleUpstream(ctx, e) {
    const channel = (this.channel = e.getChannel());
    if (e instanceof legacy.MessageEvent) return this.received(e.getMessage().toString('ISO-8859-1'));
    if (e instanceof legacy.WriteCompletionEvent) return void this.emit('written', e.getWrittenAmount());
    this.events.push(e.toString().replace(/^\[.*?\] (\w+).*/s, '$1'));
    if (e instanceof legacy.ExceptionEvent) this.failed(e.getCause());
    else if (!(e instanceof legacy.ChannelStateEvent)) return;
    else if (e.getState() === legacy.ChannelState.INTEREST_OPS) this.writabilityIs(channel.isWritable());
    else if (this.events.at(-1) === 'CONNECTED') this.emit('connected');
    else if (this.events.at(-1) === 'DISCONNECTED') this.textAtClose = this.text;
    else if (this.events.at(-1) === 'CLOSED') this.ended();
  }

  pipeline = () => this.channel.getPipeline();
  ssl = () => this.pipeline().get(legacy.SslHandler);
  outcome = async (future) => (await future.await()).getCause();
  write = (text) => this.outcome(this.channel.write(legacy.ChannelBuffers.copiedBuffer(text, 'ISO-8859-1')));
  handshake = (ssl = this.ssl()) => this.outcome(ssl.handshake());
  closeNotified = (ssl = this.ssl()) => this.outcome(ssl.getSSLEngineInboundCloseFuture());
  closeOutbound = () => this.outcome(this.ssl().close());
  setReadable = (readable) => this.channel.setReadable(readable);
}

/** The same for a 4.x pipeline. */
export class ModernEnd extends Log {
  events = [];

  handlerAdded(ctx) {
    this.channel = ctx.channel();
  }

  channelActive = () => void this.emit('connected');
  channelInactive = () => this.ended();
  channelRead = (_ctx, message) => this.received(message.toString('ISO-8859-1'));
  channelWritabilityChanged = () => this.writabilityIs(this.channel.isWritable());
  userEventTriggered = (_ctx, event) => void this.events.push(event);
  exceptionCaught = (_ctx, cause) =>
    this.failed(cause instanceof modern.DecoderException ? cause.getCause() : cause);

  pipeline = () => this.channel.pipeline();
  ssl = () => this.pipeline().get(modern.SslHandler);
  outcome = async (future) => (await future.await()).cause();
  handshake = (ssl = this.ssl()) => this.outcome(ssl.handshakeFuture());
  closeNotified = (ssl = this.ssl()) => this.outcome(ssl.sslCloseFuture());
  closeOutbound = () => this.outcome(this.ssl().closeOutbound());
  setReadable = (readable) => this.channel.config().setAutoRead(readable);
}

/** A pipeline would take `write` for a handler method, so the end stands behind a handler that lacks it. */
export function modernEnd() {
  const end = new ModernEnd();
  const names = [
    'handlerAdded',
    'channelActive',
    'channelInactive',
    'channelRead',
    'channelWritabilityChanged',
    'userEventTriggered',
    'exceptionCaught',
  ];
  end.handler = Object.fromEntries(names.map((name) => [name, end[name].bind(end)]));
  end.write = (text) =>
    end.outcome(end.channel.writeAndFlush(modern.Unpooled.copiedBuffer(text, 'ISO-8859-1')));
  return end;
}

/**
 * `serve` and `connect` take a function that is given the end, and returns the handlers to put before it.
 * `accepted` resolves once the first connection is open.
 */
export const legacyApi = {
  name: '3.x',
  api: legacy,
  lineDecoder: () => new legacy.LineBasedFrameDecoder(100),
  afterEachRead: (callback) => ({
    handleUpstream(ctx, e) {
      ctx.sendUpstream(e);
      if (e instanceof legacy.MessageEvent) callback();
    },
  }),

  async serve(handlers, factory = new legacy.NioServerSocketChannelFactory(), address = loopback(0)) {
    const accepted = deferred();
    const bootstrap = new legacy.ServerBootstrap(factory);
    bootstrap.setPipelineFactory(() => {
      const end = new LegacyEnd();
      accepted.resolve(end);
      return legacy.Channels.pipeline(...handlers(end), end);
    });
    const channel = bootstrap.bind(address);
    cleanups.push(() => (channel.close(), bootstrap.releaseExternalResources()));
    return { port: channel.getLocalAddress().getPort?.(), accepted };
  },

  async connect(
    port,
    handlers,
    factory = new legacy.NioClientSocketChannelFactory(),
    address = loopback(port),
  ) {
    const end = new LegacyEnd();
    const bootstrap = new legacy.ClientBootstrap(factory);
    bootstrap.setPipeline(legacy.Channels.pipeline(...handlers(end), end));
    cleanups.push(() => bootstrap.releaseExternalResources());
    await bootstrap.connect(address).sync();
    return end;
  },
};

function modernGroup() {
  const group = new modern.NioEventLoopGroup();
  cleanups.push(() => group.shutdownGracefully(0, 0, modern.TimeUnit.SECONDS).await());
  return group;
}

export const modernApi = {
  name: '4.x',
  api: modern,
  lineDecoder: () => new modern.LineBasedFrameDecoder(100),
  afterEachRead: (callback) => ({
    channelRead(ctx, message) {
      ctx.fireChannelRead(message);
      callback();
    },
  }),

  async serve(handlers) {
    const accepted = deferred();
    const bootstrap = new modern.ServerBootstrap()
      .group(modernGroup())
      .channel(modern.NioServerSocketChannel);
    bootstrap.childHandler(
      new (class extends modern.ChannelInitializer {
        initChannel(channel) {
          const end = modernEnd();
          channel.pipeline().addLast(...handlers(end), end.handler);
          accepted.resolve(end);
        }
      })(),
    );
    const channel = (await bootstrap.bind(loopback(0)).sync()).channel();
    return { port: channel.localAddress().getPort(), accepted };
  },

  async connect(port, handlers) {
    const end = modernEnd();
    const bootstrap = new modern.Bootstrap().group(modernGroup()).channel(modern.NioSocketChannel);
    bootstrap.handler(
      new (class extends modern.ChannelInitializer {
        initChannel(channel) {
          channel.pipeline().addLast(...handlers(end), end.handler);
        }
      })(),
    );
    await bootstrap.connect(loopback(port)).sync();
    return end;
  },
};

/** Two 4.x embedded channels. `exchange` carries bytes both ways, in pieces of `size`, until both are silent. */
export function embeddedPair(clientHandler, serverHandler) {
  const [client, server] = [clientHandler, serverHandler].map((handler) => {
    const end = modernEnd();
    new modern.EmbeddedChannel(handler, end.handler);
    cleanups.push(() => end.channel.finishAndReleaseAll());
    return end;
  });
  const carry = (from, to, size) => {
    const bytes = takeOutbound(from);
    for (let at = 0; at < bytes.length && to.channel.isOpen();) {
      to.channel.writeInbound(modern.Unpooled.wrappedBuffer(bytes.subarray(at, (at += size()))));
    }
    return bytes.length;
  };
  const exchange = (size = () => Infinity) => {
    while (carry(client, server, size) + carry(server, client, size) > 0);
  };
  return { client, server, exchange };
}

export function takeOutbound(end) {
  const chunks = [];
  for (let next; (next = end.channel.readOutbound());) chunks.push(modern.ByteBufUtil.getBytes(next));
  return Buffer.concat(chunks);
}
