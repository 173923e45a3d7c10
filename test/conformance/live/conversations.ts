import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { transports } from '../../support/transports.js';
import { java, run } from '../support/jvm.js';
import { converse, EXCHANGES, serve } from './peer.js';
import { PASSWORD, Protocol } from './protocol.js';

const PEER = 'reference.live.Peer';

/** Each live conversation, as `[title, hold]`. `hold` rejects unless every answer is right. */
export async function conversations(scratch) {
  const keyStore = join(scratch, 'localhost.p12');
  const keyOptions = '-genkeypair -keyalg RSA -dname CN=localhost -ext san=ip:127.0.0.1 -validity 1'.split(
    ' ',
  );
  await run('keytool', [...keyOptions, '-keystore', keyStore, '-storepass', PASSWORD]);

  const directions = {
    'JVM client, our server': (name) =>
      serve(new Protocol(name, false, keyStore), async (port) =>
        Number((await java(PEER, name, keyStore, String(port))).stdout),
      ),
    'our client, JVM server': async (name) => {
      const server = java(PEER, name, keyStore);
      try {
        const [port] = await Promise.race([once(createInterface(server.child.stdout), 'line'), server]);
        return await converse(new Protocol(name, true, keyStore), Number(port));
      } finally {
        server.child.stdin.end();
        await server;
      }
    },
  };

  return transports.flatMap((transport) =>
    ['framed', 'http', 'https'].flatMap((name) =>
      Object.entries(directions).map(([direction, talk]) => [
        `${name} on ${transport}: ${direction}`,
        async () => {
          process.env.NETTY_COMPAT_TRANSPORT = transport;
          const right = await talk(name);
          if (right !== EXCHANGES) throw new Error(`${right} of ${EXCHANGES} answers arrived`);
        },
      ]),
    ),
  );
}
