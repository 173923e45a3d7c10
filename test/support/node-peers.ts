/** Peers made of `node:net` alone, and the means to show back-pressure on them. */
import { once } from 'node:events';
import net from 'node:net';
import { expect } from 'chai';
import { afterTest } from './clean-ups.js';
import { loopback } from './loopback.js';
import { nextTurn, turnsUntil } from './waiting.js';

/** A `node:net` server. `accepted` is the promise of its first socket. */
export async function nodeServer(onSocket = () => {}) {
  const server = net.createServer({ allowHalfOpen: true }, (socket) => onSocket(owned(socket)));
  afterTest(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const accepted = once(server, 'connection').then(([socket]) => socket);
  return { server, accepted, address: loopback(server.address().port) };
}

export const nodeClient = (address) => owned(net.connect(address.getPort(), '127.0.0.1'));

function owned(socket) {
  afterTest(() => void socket.destroy());
  return socket.on('error', () => {});
}

/** An address that was ours a moment ago, and where nothing listens now. */
export async function closedPort() {
  const { server, address } = await nodeServer();
  await once(server.close(), 'close');
  return address;
}

/** Waits until a count has stood still for 200 turns of the loop, and gives it. */
async function stalled(count) {
  let last = count();
  for (let still = 0; still < 200; still++) {
    await nextTurn();
    if (count() !== last) [last, still] = [count(), 0];
  }
  return last;
}

export async function collect(iterable, into = []) {
  for await (const each of iterable) into.push(each);
  return into;
}

/** More than the kernel buffers of two loopback connections hold. */
const FLOOD_BYTES = 64 << 20;

/**
 * Writes to a stream as fast as it takes the bytes, and expects that to come to a halt. It then has a further
 * mebibyte and the end follow, once the stream goes on, and gives the total.
 */
export async function floodUntilHeldBack(stream) {
  const block = Buffer.alloc(1 << 16, 'x');
  let sent = 0;
  let total = FLOOD_BYTES;
  const pump = () => {
    while (sent < total) {
      sent += block.length;
      if (!stream.write(block)) return void stream.once('drain', pump);
    }
    stream.end();
  };
  pump();
  await turnsUntil(() => sent > 2 * block.length);
  expect(await stalled(() => sent), 'bytes taken').to.be.below(FLOOD_BYTES);
  return (total = sent + (1 << 20));
}

export async function countBytes(iterable, sizeOf = (chunk) => chunk.length) {
  let total = 0;
  for await (const chunk of iterable) total += sizeOf(chunk);
  return total;
}
