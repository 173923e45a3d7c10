// This is compiled against the built typings, and never run.
import { asLegacyHandler, asModernHandler, messagesOf } from 'netty-compat/adapters';
import * as legacy from 'netty-compat/legacy';
import * as modern from 'netty-compat/modern';
import { EventRecorder, ManualClock } from 'netty-compat/testing';

@legacy.ChannelPipelineCoverage('all')
export class Annotated extends legacy.SimpleChannelHandler {}

export class Decoder extends legacy.FrameDecoder {
  protected decode(
    _ctx: legacy.ChannelHandlerContext,
    _channel: legacy.Channel,
    buffer: legacy.ChannelBuffer,
  ) {
    return buffer.readableBytes() < 4 ? null : buffer.readBytes(4);
  }
}

export class Handler extends modern.SimpleChannelInboundHandler<modern.ByteBuf> {
  constructor() {
    super(modern.ByteBuf);
  }

  protected channelRead0(ctx: modern.ChannelHandlerContext, message: modern.ByteBuf): void {
    ctx.writeAndFlush(message.retain());
  }
}

export class Pipeline extends legacy.DefaultChannelPipeline {}

export class Factory implements legacy.ServerSocketChannelFactory {
  readonly #real = new legacy.NioServerSocketChannelFactory();
  newChannel = (pipeline: legacy.ChannelPipeline) => this.#real.newChannel(pipeline);
  shutdown = () => this.#real.shutdown();
  releaseExternalResources = () => this.#real.releaseExternalResources();
}

/** An interface has no private state, so an object with its members is one. */
type Implementable<T> = { [K in keyof T]: T[K] } extends T ? true : false;
export const groups: Implementable<legacy.ChannelGroup> & Implementable<modern.ChannelGroup> = true;

export const embedders = [
  new legacy.DecoderEmbedder<string>(asLegacyHandler(new modern.StringDecoder())),
  new legacy.EncoderEmbedder<legacy.ChannelBuffer>(asLegacyHandler(new modern.StringEncoder())),
] as const;

export const inferred = {
  embedded: new modern.EmbeddedChannel(asModernHandler(new Decoder())),
  bootstrap: new modern.Bootstrap().group(new modern.NioEventLoopGroup()).channel(modern.NioSocketChannel),
  config: new modern.NioSocketChannel().config().setTcpNoDelay(true),
  headers: new legacy.DefaultHttpHeaders().add('a', 'b'),
  messages: messagesOf<string>(new modern.NioSocketChannel()),
  clock: new ManualClock(),
  recorder: new EventRecorder(),
};

export const builder: modern.WebSocketDecoderConfig.Builder = modern.WebSocketDecoderConfig.newBuilder();
export const protocol: modern.ApplicationProtocolConfig.Protocol =
  modern.ApplicationProtocolConfig.Protocol.ALPN;

export function narrow(factory: legacy.ChannelFactory, pipeline: legacy.ChannelPipeline) {
  if (factory instanceof legacy.ClientSocketChannelFactory) return factory.newChannel(pipeline).getWorker();
  return pipeline.get(legacy.SslHandler)?.handshake();
}

export async function dispose(): Promise<number> {
  await using group = new legacy.DefaultChannelGroup();
  return group.size();
}

// @ts-expect-error Only the library makes one.
new modern.ByteBuf();
// @ts-expect-error Internal members are stripped.
void legacy.ChannelBuffers.EMPTY_BUFFER._littleEndian;
