// A UDP server that answers each datagram with its text in upper case, and a client that asks it once.
import {
  BlockingReadHandler,
  type ChannelHandlerContext,
  Channels,
  ConnectionlessBootstrap,
  InetSocketAddress,
  type MessageEvent,
  NioDatagramChannelFactory,
  SimpleChannelUpstreamHandler,
  StringDecoder,
  StringEncoder,
  TimeUnit,
} from 'netty-compat/legacy';
import { commandLine, fail, isMain, loopback, runServer, type Server, serving } from './support.js';

/** One channel serves all clients, so each answer names its recipient, and no exception closes it. */
class UpperCaseHandler extends SimpleChannelUpstreamHandler {
  override messageReceived(_ctx: ChannelHandlerContext, e: MessageEvent): void {
    e.getChannel().write((e.getMessage() as string).toUpperCase(), e.getRemoteAddress());
  }
}

export function startUdpServer(port: number): Server {
  const bootstrap = new ConnectionlessBootstrap(new NioDatagramChannelFactory());
  bootstrap.setPipeline(Channels.pipeline(new StringDecoder(), new StringEncoder(), new UpperCaseHandler()));
  return serving(bootstrap.bind(loopback(port)), bootstrap);
}

/** A datagram may get lost, so this gives up after five seconds. */
export async function ask(server: InetSocketAddress, text: string): Promise<string | null> {
  const answers = new BlockingReadHandler<string>();
  await using bootstrap = new ConnectionlessBootstrap(new NioDatagramChannelFactory());
  bootstrap.setPipeline(Channels.pipeline(new StringDecoder(), new StringEncoder(), answers));

  const channel = (await bootstrap.connect(server).sync()).getChannel();
  channel.write(text);
  return await answers.read(5, TimeUnit.SECONDS);
}

async function main(): Promise<void> {
  if (process.argv.length <= 3) {
    await runServer(8009, startUdpServer);
  } else {
    const [host, port, text] = commandLine('HOST PORT TEXT');
    console.log(await ask(new InetSocketAddress(host, Number(port)), text));
  }
}

if (isMain(import.meta)) main().catch(fail);
