// Two workers bind one port with the synchronous 3.x bind(), and both get connections.
import cluster from 'node:cluster';
import { once } from 'node:events';
import {
  ChannelBuffers,
  Channels,
  NioServerSocketChannelFactory,
  ServerBootstrap,
  SimpleChannelUpstreamHandler,
} from 'netty-compat/legacy';
import { loopback } from '../../../support/loopback.js';
import { newFixture } from '../sockets.js';

const fixture = newFixture();
if (cluster.isPrimary) {
  const scout = await fixture.listen();
  await scout.channel.close().sync();
  const workers = [1, 2].map(() => cluster.fork({ PORT: scout.address.getPort() }));
  const bound = await Promise.all(workers.map((worker) => once(worker, 'message')));
  console.log('bound', ...bound.map(([success]) => success));
  const answers = new Set();
  while (answers.size < 2) {
    const client = await fixture.connect(scout.address).catch(() => null);
    await client?.saw('inactive');
    if (client) answers.add(client.bytes().toString());
  }
  console.log('served by', ...[...answers].sort());
  for (const worker of workers) worker.send('stop');
} else {
  const bootstrap = new ServerBootstrap(new NioServerSocketChannelFactory());
  const greeter = new SimpleChannelUpstreamHandler();
  greeter.channelConnected = (_ctx, e) => {
    e.getChannel().write(ChannelBuffers.copiedBuffer(`${cluster.worker.id}`, 'UTF-8'));
    e.getChannel().close();
  };
  bootstrap.setPipelineFactory(() => Channels.pipeline(greeter));
  const server = bootstrap.bind(loopback(Number(process.env.PORT)));
  process.send(server.isBound());
  await once(process, 'message');
  server.close();
  cluster.worker.disconnect();
}
