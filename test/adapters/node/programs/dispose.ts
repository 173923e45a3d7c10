// `await using` alone releases everything, so the process ends by itself.
import * as legacy from 'netty-compat/legacy';
import * as modern from 'netty-compat/modern';

const loopback = new legacy.InetSocketAddress('127.0.0.1', 0);
const report = (what: string, channel: { isOpen(): boolean }) =>
  console.log(what, channel.isOpen() ? 'open' : 'closed');

async function withLegacy() {
  await using bootstrap = new legacy.ServerBootstrap(new legacy.NioServerSocketChannelFactory());
  const [alone, grouped, last] = [1, 2, 3].map(() => bootstrap.bind(loopback));
  {
    await using channel = alone;
    await using group = new legacy.DefaultChannelGroup();
    group.add(grouped);
    report('in scope', channel);
  }
  report('channel', alone);
  report('group', grouped);
  return last;
}

async function withModern() {
  await using loops = new modern.NioEventLoopGroup();
  const bootstrap = new modern.ServerBootstrap()
    .group(loops)
    .channel(modern.NioServerSocketChannel)
    .childHandler({ channelRead() {} });
  const bind = async () => (await bootstrap.bind(loopback).sync()).channel();
  const [alone, grouped, last] = await Promise.all([bind(), bind(), bind()]);
  {
    await using channel = alone;
    await using group = new modern.DefaultChannelGroup(loops);
    group.add(grouped);
    report('in scope', channel);
  }
  report('channel', alone);
  report('group', grouped);
  return last;
}

report('bootstrap', await withLegacy());
report('event loop group', await withModern());
