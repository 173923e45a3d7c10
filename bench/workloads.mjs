/**
 * What the servers are asked to do. `service` names the pipeline in each server, and `exchange` gives one
 * request with its exact reply. CPU time and throughput are counted in `unit`s.
 */
import { createHash } from 'node:crypto';

const MIB = 1024 * 1024;
const IN_FLIGHT = 16;

/** Bytes without a pattern, and the same in each process. */
const noise = (length) => createHash('shake128', { outputLength: length }).digest();
const echoed = (bytes) => [bytes, bytes];
const httpMessage = (head, body = '') => Buffer.from(`${head.join('\r\n')}\r\n\r\n${body}`);

function frames(count, size) {
  const bytes = noise(count * (4 + size));
  for (let at = 0; at < bytes.length; at += 4 + size) bytes.writeInt32BE(size, at);
  return bytes;
}

const echo = {
  service: 'echo',
  connections: 64,
  unit: 'message',
  unitsPerExchange: 1,
  exchange: () => echoed(noise(64)),
};

export const workloads = {
  echo: { ...echo, title: 'Small request and reply' },
  framed: {
    title: 'Length-framed messages',
    service: 'framed',
    connections: 64,
    unit: 'message',
    unitsPerExchange: IN_FLIGHT,
    exchange: () => echoed(frames(IN_FLIGHT, 64)),
  },
  http: {
    title: 'HTTP hello world',
    service: 'http',
    connections: 64,
    unit: 'request',
    unitsPerExchange: 1,
    exchange: () => [
      httpMessage(['GET /hello HTTP/1.1', 'Host: localhost', 'User-Agent: bench', 'Accept: */*']),
      httpMessage(
        ['HTTP/1.1 200 OK', 'Content-Type: text/plain', 'Content-Length: 13', 'Connection: keep-alive'],
        'Hello, World!',
      ),
    ],
  },
  relay: {
    title: 'Bulk relay',
    service: 'relay',
    connections: 4,
    unit: 'MiB',
    unitsPerExchange: 4,
    exchange: () => echoed(noise(4 * MIB)),
  },
  file: {
    title: 'File sending',
    service: 'file',
    connections: 4,
    unit: 'MiB',
    unitsPerExchange: 4,
    exchange: () => [Buffer.from('?'), noise(4 * MIB)],
  },
  idle1k: { ...echo, title: '1,000 idle connections', idle: 1000 },
  idle10k: { ...echo, title: '10,000 idle connections', idle: 10_000 },
};
