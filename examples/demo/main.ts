/** One line-based server in three stages of its migration. A 3.x and a 4.x client talk to each. */
import { isDeepStrictEqual } from 'node:util';
import { asLegacyHandler, describePipeline } from 'netty-compat/adapters';
import { defaultTransport } from 'netty-compat/legacy';
import { type RunningServer, talkWithLegacyClient, talkWithModernClient } from './conversation.js';
import { EventPrinter, print } from './event-printer.js';
import { ShoutHandler, startLegacyServer } from './legacy-server.js';
import { MigratedShoutHandler, startModernServer } from './modern-server.js';

const transcripts: string[][] = [];
let pipeline = '';

async function stage(title: string, server: RunningServer): Promise<void> {
  console.log(`\n${title}, on ${server.address.toString()}`);
  for (const [client, talk] of [
    ['3.x', talkWithLegacyClient],
    ['4.x', talkWithModernClient],
  ] as const) {
    const heard = await talk(server.address);
    console.log(`  The ${client} client heard: ${heard.join(' | ')}`);
    transcripts.push(heard);
  }
  print(pipeline);
  await server.stop();
}

console.log(`Transport: ${defaultTransport()}`);

await stage(
  '1. A 3.x server, with its events',
  startLegacyServer((handlers) => {
    handlers.addLast('printer', new EventPrinter());
    handlers.addLast('handler', new ShoutHandler());
    pipeline = describePipeline(handlers);
  }),
);

await stage(
  '2. The same server, with one handler moved to 4.x',
  startLegacyServer((handlers) => {
    handlers.addLast('handler', asLegacyHandler(new MigratedShoutHandler()));
    pipeline = describePipeline(handlers);
  }),
);

await stage('3. A 4.x server', await startModernServer((channel) => (pipeline = describePipeline(channel))));

const agree = transcripts.every((heard) => isDeepStrictEqual(heard, transcripts[0]));
console.log(agree ? `\nAll ${transcripts.length} conversations agree.` : '\nThe conversations differ.');
process.exitCode = agree ? 0 : 1;
