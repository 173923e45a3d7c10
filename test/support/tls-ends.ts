/** One way to drive the `SslHandler` of either API. */
import * as legacy from 'netty-compat/legacy';
import * as modern from 'netty-compat/modern';
import { afterTest } from './clean-ups.js';
import { loopback } from './loopback.js';
import { Log } from './tls-peers.js';
import { deferred } from './waiting.js';

/** The last handler of a 3.x pipeline. `write` and `handshake` resolve with the cause of their failure, or `null`. */
class LegacyEnd extends Log {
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
class ModernEnd extends Log {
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
function modernEnd() {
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
    afterTest(() => (channel.close(), bootstrap.releaseExternalResources()));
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
    afterTest(() => bootstrap.releaseExternalResources());
    await bootstrap.connect(address).sync();
    return end;
  },
};

function modernGroup() {
  const group = new modern.NioEventLoopGroup();
  afterTest(() => group.shutdownGracefully(0, 0, modern.TimeUnit.SECONDS).await());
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
    afterTest(() => end.channel.finishAndReleaseAll());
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
