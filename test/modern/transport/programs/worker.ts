// A worker thread serves a connection. Terminating it frees its port and ends the connection.
import { once } from 'node:events';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import { loopback } from '../../../support/loopback.js';
import { newFixture, text } from '../sockets.js';

const fixture = newFixture();
if (isMainThread) {
  const load = `import('tsx/esm/api').then((tsx) => (tsx.register(), import(${JSON.stringify(import.meta.url)})))`;
  const worker = new Worker(load, { eval: true });
  const [port] = await once(worker, 'message');
  const client = await fixture.connect(loopback(port));
  await client.receives('from the worker');
  await worker.terminate();
  await client.saw('inactive');
  console.log('rebound', (await fixture.listen(undefined, loopback(port))).channel.isActive());
  fixture.group.shutdownGracefully();
} else {
  const server = await fixture.listen();
  parentPort.postMessage(server.address.getPort());
  (await server.accept()).channel.writeAndFlush(text('from the worker'));
}
