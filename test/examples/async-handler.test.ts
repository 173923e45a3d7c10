import { pbkdf2Sync } from 'node:crypto';
import { expect } from 'chai';
import { startAsyncServer } from '../../examples/async-handler.js';
import { deferred, turnsUntil } from '../support/waiting.js';
import { connectTo, describeExample, lineReader, running } from './support.js';

function send(server, lines) {
  const client = connectTo(server);
  client.write(lines);
  return lineReader(client);
}

describeExample('async-handler', (warnings) => {
  it('answers with the hash', async () => {
    const hear = send(running(startAsyncServer(0)), 'word\n');
    expect(await hear()).to.equal(pbkdf2Sync('word', 'example', 100_000, 16, 'sha256').toString('hex'));
  });

  it("keeps one client's order, while another need not wait", async () => {
    const gate = deferred();
    const asked = [];
    const server = running(
      startAsyncServer(0, async (line) => {
        asked.push(line);
        if (line === 'slow') await gate;
        return line;
      }),
    );
    const first = send(server, 'slow\nquick\n');
    await turnsUntil(() => asked.length > 0);
    expect(await send(server, 'other\n')()).to.equal('other');
    gate.resolve();
    expect([await first(), await first()]).to.eql(['slow', 'quick']);
    expect(asked).to.eql(['slow', 'other', 'quick']);
  });

  it('takes a rejection to exceptionCaught', async () => {
    const server = running(startAsyncServer(0, () => Promise.reject(new Error('database down'))));
    expect(await send(server, 'word\n')()).to.be.undefined;
    expect(warnings[0].message).to.contain('database down');
  });
});
