import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect } from 'chai';
import { afterTest } from '../support/clean-ups.js';
import { closedPort, nodeClient } from '../support/node-peers.js';
import { nodeArguments } from '../support/programs.js';
import { describeExample, lineReader } from './support.js';

describeExample('cluster', function () {
  this.timeout(60_000);

  it('serves one port from two processes, which end with the primary', async () => {
    const address = await closedPort();
    const args = nodeArguments('examples/cluster.ts', String(address.getPort()), '2');
    const primary = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
    afterTest(() => primary.kill());
    const printed = lineReader(primary.stdout);
    for (let worker = 0; worker < 2; worker++) expect(await printed()).to.contain(`:${address.getPort()}`);

    const greetings = new Set();
    while (greetings.size < 2 && !primary.killed) {
      // Where the primary holds the port, it listens a moment after the workers have bound.
      const greeting = await text(nodeClient(address)).catch(() => '');
      if (greeting) greetings.add(greeting);
    }
    for (const greeting of greetings) expect(greeting).to.match(/^Hello from process \d+\n$/);
    // The workers hold the same pipe, so it closes only when they have gone too.
    primary.kill();
    await once(primary, 'close');
  });
});
