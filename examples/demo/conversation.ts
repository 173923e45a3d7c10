import * as legacy from 'netty-compat/legacy';
import * as modern from 'netty-compat/modern';

export interface RunningServer {
  address: legacy.InetSocketAddress;
  stop(): Promise<unknown>;
}

/** What a client says, one line for each line that it hears. The server hangs up after the last. */
const SCRIPT = ['hello', 'grüezi', 'bye'];

/** @returns the lines that the server said. */
export async function talkWithLegacyClient(address: legacy.InetSocketAddress): Promise<string[]> {
  const heard: string[] = [];
  class Talker extends legacy.SimpleChannelUpstreamHandler {
    override messageReceived(_ctx: legacy.ChannelHandlerContext, e: legacy.MessageEvent): void {
      const reply = SCRIPT.at(heard.length);
      heard.push(e.getMessage() as string);
      if (reply) e.getChannel().write(`${reply}\n`);
    }
  }

  await using bootstrap = new legacy.ClientBootstrap(new legacy.NioClientSocketChannelFactory());
  bootstrap.setPipelineFactory(() =>
    legacy.Channels.pipeline(
      new legacy.LineBasedFrameDecoder(8192),
      new legacy.StringDecoder(),
      new legacy.StringEncoder(),
      new Talker(),
    ),
  );
  const channel = (await bootstrap.connect(address).sync()).getChannel();
  await channel.getCloseFuture().await();
  return heard;
}

/** @returns the lines that the server said. */
export async function talkWithModernClient(address: modern.InetSocketAddress): Promise<string[]> {
  const heard: string[] = [];
  class Talker extends modern.SimpleChannelInboundHandler<string> {
    protected channelRead0(ctx: modern.ChannelHandlerContext, line: string): void {
      const reply = SCRIPT.at(heard.length);
      heard.push(line);
      if (reply) ctx.writeAndFlush(`${reply}\n`);
    }
  }

  await using group = new modern.NioEventLoopGroup();
  const bootstrap = new modern.Bootstrap()
    .group(group)
    .channel(modern.NioSocketChannel)
    .handler((channel) =>
      channel
        .pipeline()
        .addLast(
          new modern.LineBasedFrameDecoder(8192),
          new modern.StringDecoder(),
          new modern.StringEncoder(),
          new Talker(),
        ),
    );
  const channel = (await bootstrap.connect(address).sync()).channel();
  await channel.closeFuture().await();
  return heard;
}
