// A chat room. A client's first line is its name, and each further line goes to everybody in the group.
import {
  type ChannelGroup,
  type ChannelHandlerContext,
  Channels,
  type ChannelStateEvent,
  DefaultChannelGroup,
  DelimiterBasedFrameDecoder,
  Delimiters,
  type MessageEvent,
  NioServerSocketChannelFactory,
  ServerBootstrap,
  SimpleChannelUpstreamHandler,
  StringDecoder,
  StringEncoder,
} from 'netty-compat/legacy';
import { CloseOnException, isMain, loopback, runServer, type Server, serving } from './support.js';

class ChatHandler extends SimpleChannelUpstreamHandler {
  readonly #room: ChannelGroup;
  #name: string | null = null;

  constructor(room: ChannelGroup) {
    super();
    this.#room = room;
  }

  override channelConnected(_ctx: ChannelHandlerContext, e: ChannelStateEvent): void {
    e.getChannel().write('What is your name?\n');
  }

  override messageReceived(_ctx: ChannelHandlerContext, e: MessageEvent): void {
    // Control characters would act on the terminals of the others.
    const line = (e.getMessage() as string).replace(/\p{Cc}/gu, '');
    if (this.#name === null) {
      this.#name = line;
      this.#room.add(e.getChannel());
      this.#room.write(`* ${line} has joined\n`);
    } else if (line === '/quit') {
      e.getChannel().close();
    } else {
      this.#room.write(`<${this.#name}> ${line}\n`);
    }
  }

  /** The room does not wait for a member who has stopped reading. */
  override channelInterestChanged(_ctx: ChannelHandlerContext, e: ChannelStateEvent): void {
    if (!e.getChannel().isWritable()) e.getChannel().close();
  }

  /** A closed channel has left the group by itself. */
  override channelClosed(): void {
    if (this.#name !== null) this.#room.write(`* ${this.#name} has left\n`);
  }
}

export function startChatServer(port: number): Server {
  const room = new DefaultChannelGroup('room');
  const bootstrap = new ServerBootstrap(new NioServerSocketChannelFactory());
  bootstrap.setPipelineFactory(() => {
    const pipeline = Channels.pipeline();
    pipeline.addLast('framer', new DelimiterBasedFrameDecoder(1024, Delimiters.lineDelimiter()));
    pipeline.addLast('decoder', new StringDecoder());
    pipeline.addLast('encoder', new StringEncoder());
    pipeline.addLast('chat', new ChatHandler(room));
    pipeline.addLast('errors', new CloseOnException());
    return pipeline;
  });
  return serving(bootstrap.bind(loopback(port)), bootstrap);
}

if (isMain(import.meta)) void runServer(8023, startChatServer);
