/** Our end of a live conversation: the twin of Peer.java. An exception in a pipeline ends the conversation. */
import {
  ChannelBuffers,
  ClientBootstrap,
  InetSocketAddress,
  NioClientSocketChannelFactory,
  NioServerSocketChannelFactory,
  ServerBootstrap,
  SimpleChannelUpstreamHandler,
  SslHandler,
} from 'netty-compat/legacy';
import { Protocol } from './protocol.js';

const SIZES = [0, 1, 2, 1023, 4096, 8193, 16384, 16385, 65536, 100001, 1 << 20];
export const EXCHANGES = 3 * SIZES.length;

/** Serves until `runClient(port)` has ended, and returns its result. */
export async function serve(protocol, runClient) {
  const handler = new Strict((channel, message) =>
    protocol.send(channel, Protocol.reversed(protocol.payloadOf(message))),
  );
  const bootstrap = new ServerBootstrap(new NioServerSocketChannelFactory());
  bootstrap.setPipelineFactory(() => protocol.pipeline(handler));
  try {
    return await runClient(bootstrap.bind(new InetSocketAddress('127.0.0.1', 0)).getLocalAddress().getPort());
  } finally {
    await bootstrap.releaseExternalResources();
    handler.rethrow();
  }
}

/** @returns how many answers were right. */
export async function converse(protocol, port) {
  let answered = 0;
  const checker = new Strict((channel, message) => {
    if (!protocol.payloadOf(message).equals(Protocol.reversed(payload(answered))))
      throw new Error(`answer ${answered} is wrong`);
    if (++answered === EXCHANGES) channel.close();
  });
  const bootstrap = new ClientBootstrap(new NioClientSocketChannelFactory());
  bootstrap.setPipeline(protocol.pipeline(checker));
  try {
    const channel = (await bootstrap.connect(new InetSocketAddress('127.0.0.1', port)).sync()).getChannel();
    await channel.getPipeline().get(SslHandler)?.handshake().sync();
    for (let i = 0; i < EXCHANGES; i++) protocol.send(channel, payload(i));
    await channel.getCloseFuture().sync();
    checker.rethrow();
    return answered;
  } finally {
    await bootstrap.releaseExternalResources();
  }
}

function payload(index) {
  return ChannelBuffers.wrappedBuffer(
    Buffer.alloc(SIZES[index % SIZES.length]).map((_, i) => (i % 251) + index),
  );
}

class Strict extends SimpleChannelUpstreamHandler {
  #onMessage;
  #failure = null;

  constructor(onMessage) {
    super();
    this.#onMessage = onMessage;
  }

  messageReceived(ctx, e) {
    this.#onMessage(e.getChannel(), e.getMessage());
  }

  exceptionCaught(ctx, e) {
    this.#failure ??= e.getCause();
    e.getChannel().close();
  }

  rethrow() {
    if (this.#failure) throw this.#failure;
  }
}
