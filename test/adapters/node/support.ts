import * as legacy from 'netty-compat/legacy';
import * as modern from 'netty-compat/modern';
import { afterTest, releaseAfterEach } from '../../support/clean-ups.js';
import { loopback } from '../../support/loopback.js';
import { ca } from '../../support/tls.js';
import { describeOnEachTransport } from '../../support/transports.js';

const lineCodec = (api) => [
  new api.LineBasedFrameDecoder(16),
  new api.StringDecoder(),
  new api.StringEncoder(),
];

function released(bootstrap) {
  afterTest(() => bootstrap.releaseExternalResources());
  return bootstrap;
}

function newGroup() {
  const group = new modern.NioEventLoopGroup();
  afterTest(() => group.shutdownGracefully().await());
  return group;
}

/** The same few operations in the words of each API. `handlers` makes those of one channel. */
export const apis = {
  legacy: {
    netty: legacy,
    lines: () => lineCodec(legacy),
    connect(address, handlers = () => []) {
      const local = address instanceof legacy.LocalAddress;
      const Factory = local ? legacy.DefaultLocalClientChannelFactory : legacy.NioClientSocketChannelFactory;
      const bootstrap = released(new legacy.ClientBootstrap(new Factory()));
      bootstrap.setPipelineFactory(() => legacy.Channels.pipeline(...handlers()));
      return bootstrap.connect(address);
    },
    async listen(onChannel, handlers = () => [], address = loopback()) {
      const local = address instanceof legacy.LocalAddress;
      const Factory = local ? legacy.DefaultLocalServerChannelFactory : legacy.NioServerSocketChannelFactory;
      const bootstrap = released(new legacy.ServerBootstrap(new Factory()));
      const opener = new legacy.SimpleChannelUpstreamHandler();
      opener.channelOpen = (_ctx, e) => void onChannel(e.getChannel());
      bootstrap.setPipelineFactory(() => legacy.Channels.pipeline(...handlers(), opener));
      const channel = bootstrap.bind(address);
      return { channel, address: channel.getLocalAddress() };
    },
    tls: () => legacy.SslContext.newClientContext(ca).newHandler('localhost', 443),
    channelOf: (future) => future.getChannel(),
    closeFuture: (channel) => channel.getCloseFuture(),
    isReading: (channel) => channel.isReadable(),
    write: (channel, message) => channel.write(message),
    /** Keeps every change of state to itself. */
    swallower: () => ({
      handleUpstream: (ctx, e) => void (e instanceof legacy.ChannelStateEvent || ctx.sendUpstream(e)),
    }),
  },
  modern: {
    netty: modern,
    lines: () => lineCodec(modern),
    connect: (address, handlers = () => []) =>
      new modern.Bootstrap()
        .group(newGroup())
        .channel(address instanceof modern.LocalAddress ? modern.LocalChannel : modern.NioSocketChannel)
        .handler((channel) => channel.pipeline().addLast(...handlers()))
        .connect(address),
    async listen(onChannel, handlers = () => [], address = loopback()) {
      const local = address instanceof modern.LocalAddress;
      const bind = new modern.ServerBootstrap()
        .group(newGroup())
        .channel(local ? modern.LocalServerChannel : modern.NioServerSocketChannel)
        .childHandler(
          (channel) =>
            void onChannel(
              channel
                .pipeline()
                .addLast(...handlers())
                .channel(),
            ),
        )
        .bind(address);
      const channel = (await bind.sync()).channel();
      return { channel, address: channel.localAddress() };
    },
    tls: () =>
      modern.SslContextBuilder.forClient()
        .trustManager(ca)
        .build()
        .newHandler(modern.ByteBufAllocator.DEFAULT, 'localhost', 443),
    channelOf: (future) => future.channel(),
    closeFuture: (channel) => channel.closeFuture(),
    isReading: (channel) => channel.config().isAutoRead(),
    write: (channel, message) => channel.writeAndFlush(message),
    swallower: () => ({ channelActive() {}, channelInactive() {}, channelUnregistered() {} }),
  },
};

export function describeOnEachApi(title, suite) {
  for (const [name, api] of Object.entries(apis)) {
    describeOnEachTransport(`${title}, ${name}`, () => {
      releaseAfterEach();
      suite(api);
    });
  }
}
