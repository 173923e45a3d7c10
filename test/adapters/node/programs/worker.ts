// A worker thread serves one connection with each API, releases its servers, and ends by itself.
import { once } from 'node:events';
import net from 'node:net';
import { text } from 'node:stream/consumers';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';

if (isMainThread) {
  const load = `import('tsx/esm/api').then((tsx) => (tsx.register(), import(${JSON.stringify(import.meta.url)})))`;
  const worker = new Worker(load, { eval: true });
  const [ports] = await once(worker, 'message');
  for (const port of ports) console.log(await text(net.connect(port, '127.0.0.1').end('echoed')));
  worker.postMessage('stop');
  console.log('exit', ...(await once(worker, 'exit')));
} else {
  const { startEchoServer } = await import('../../../../examples/echo.js');
  const { startModernEchoServer } = await import('../../../../examples/echo-modern.js');
  await using legacy = startEchoServer(0);
  await using modern = await startModernEchoServer(0);
  parentPort.postMessage([legacy.port, modern.port]);
  await once(parentPort, 'message');
}
