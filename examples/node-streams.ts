// Node's code around a 3.x pipeline: node:net accepts, the pipeline decodes, and a loop numbers the lines.
import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { pipeline } from 'node:stream/promises';
import { adoptStream, toDuplex } from 'netty-compat/adapters';
import { Channels, LineBasedFrameDecoder, StringDecoder, StringEncoder } from 'netty-compat/legacy';
import { isMain, logger, runServer, type Server } from './support.js';

async function* numbered(lines: AsyncIterable<string>): AsyncIterable<string> {
  let number = 0;
  for await (const line of lines) yield `${++number} ${line}\n`;
}

async function serve(socket: Socket): Promise<void> {
  const channel = adoptStream(
    socket,
    Channels.pipeline(new LineBasedFrameDecoder(1024), new StringDecoder(), new StringEncoder()),
  );
  const lines = toDuplex(channel, { objectMode: true, allowHalfOpen: true });
  // A plain `for await` would destroy the stream at the end of its input, with answers still to be written.
  await pipeline(lines.iterator({ destroyOnReturn: false }), numbered, lines);
}

export async function startNumberingServer(port: number): Promise<Server> {
  const server = createServer((socket) => {
    serve(socket).catch((error) => logger.warn(`A connection has failed: ${String(error)}`));
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    port: (server.address() as AddressInfo).port,
    [Symbol.asyncDispose]: () => server[Symbol.asyncDispose](),
  };
}

if (isMain(import.meta)) void runServer(8014, startNumberingServer);
