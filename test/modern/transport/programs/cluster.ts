// Two workers bind one port synchronously, and both get connections.
import cluster from 'node:cluster';
import { once } from 'node:events';
import { NioServerSocketChannel } from 'netty-compat/modern';
import { loopback, newFixture, text } from '../sockets.js';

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
  const server = new NioServerSocketChannel();
  server.pipeline().addLast({
    channelRead(_ctx, child) {
      fixture.group.register(child);
      child.writeAndFlush(text(`${cluster.worker.id}`));
      child.close();
    },
  });
  fixture.group.register(server);
  process.send(server.bind(loopback(Number(process.env.PORT))).isSuccess());
  await once(process, 'message');
  server.close();
  cluster.worker.disconnect();
}
