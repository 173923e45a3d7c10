// A TCP proxy. It reads from each side only as fast as the other side takes the bytes, so its memory stays
// small whatever the two do. As in Netty 3, the end of either side's output ends the connection.
import {
  type Channel,
  ChannelBuffers,
  ChannelFutureListener,
  type ChannelHandlerContext,
  Channels,
  type ChannelStateEvent,
  ClientBootstrap,
  type ClientSocketChannelFactory,
  InetSocketAddress,
  type MessageEvent,
  NioClientSocketChannelFactory,
  NioServerSocketChannelFactory,
  ServerBootstrap,
  SimpleChannelUpstreamHandler,
} from 'netty-compat/legacy';
import {
  announce,
  CloseOnException,
  commandLine,
  isMain,
  loopback,
  type Server,
  serving,
} from './support.js';

/** Passes what its channel reads on to the other one. Each of the two channels has one. */
class Relay extends SimpleChannelUpstreamHandler {
  readonly #other: Channel;

  constructor(other: Channel) {
    super();
    this.#other = other;
  }

  override messageReceived(_ctx: ChannelHandlerContext, e: MessageEvent): void {
    if (this.#other.isConnected()) this.#other.write(e.getMessage());
  }

  /** The back-pressure. Java needs a lock here; on one loop, nothing can come between the two calls. */
  override channelInterestChanged(_ctx: ChannelHandlerContext, e: ChannelStateEvent): void {
    if (this.#other.isConnected()) this.#other.setReadable(e.getChannel().isWritable());
  }

  /** Closes the other channel once it has sent what it holds. */
  override channelClosed(): void {
    if (!this.#other.isConnected()) return void this.#other.close();
    // Closing a socket with unread input resets it, which could cost its peer the last bytes.
    this.#other.setReadable(true);
    this.#other.write(ChannelBuffers.EMPTY_BUFFER).addListener(ChannelFutureListener.CLOSE);
  }
}

/** Connects to the target for a new client, and then gives way to a relay. */
class Connector extends SimpleChannelUpstreamHandler {
  readonly #factory: ClientSocketChannelFactory;
  readonly #target: InetSocketAddress;

  constructor(factory: ClientSocketChannelFactory, target: InetSocketAddress) {
    super();
    this.#factory = factory;
    this.#target = target;
  }

  override channelOpen(ctx: ChannelHandlerContext, e: ChannelStateEvent): void {
    const client = e.getChannel();
    client.setReadable(false);

    const bootstrap = new ClientBootstrap(this.#factory);
    bootstrap.setPipeline(Channels.pipeline(new Relay(client), new CloseOnException()));
    bootstrap.setOption('tcpNoDelay', true);
    const connect = bootstrap.connect(this.#target);
    ctx.getPipeline().replace(this, 'relay', new Relay(connect.getChannel()));
    connect.addListener(() => (connect.isSuccess() ? client.setReadable(true) : client.close()));
  }
}

export function startProxy(port: number, target: InetSocketAddress): Server {
  const clients = new NioClientSocketChannelFactory();
  const bootstrap = new ServerBootstrap(new NioServerSocketChannelFactory());
  bootstrap.setPipelineFactory(() =>
    Channels.pipeline(new Connector(clients, target), new CloseOnException()),
  );
  bootstrap.setOption('child.tcpNoDelay', true);
  return serving(bootstrap.bind(loopback(port)), bootstrap, clients);
}

if (isMain(import.meta)) {
  const [port, host, targetPort] = commandLine('PORT TARGET_HOST TARGET_PORT');
  announce(startProxy(Number(port), new InetSocketAddress(host, Number(targetPort))));
}
