import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { buffer, text } from 'node:stream/consumers';
import { expect } from 'chai';
import { startProxy } from '../../examples/proxy.js';
import { closedPort, countBytes, floodUntilHeldBack, nodeServer } from '../support/node-peers.js';
import { connectTo, describeExample, running } from './support.js';

describeExample('proxy', (warnings) => {
  async function connectedEnds() {
    const { address, accepted } = await nodeServer();
    const client = connectTo(running(startProxy(0, address)));
    return { client, target: await accepted };
  }

  it('relays what is sent before the target is connected, and the whole answer before the close', async () => {
    const answer = randomBytes(4 << 20);
    const { address, accepted } = await nodeServer();
    const client = connectTo(running(startProxy(0, address)));
    client.write('request');
    const target = await accepted;
    expect(String(await once(target, 'data'))).to.equal('request');
    target.end(answer);
    expect((await buffer(client)).equals(answer)).to.be.true;
    expect(warnings).to.be.empty;
  });

  for (const [from, to] of [
    ['client', 'target'],
    ['target', 'client'],
  ]) {
    it(`holds the ${from} back while the ${to} does not read, and loses nothing`, async () => {
      const ends = await connectedEnds();
      const total = await floodUntilHeldBack(ends[from]);
      expect(await countBytes(ends[to])).to.equal(total);
    });
  }

  it('closes the client when the target refuses', async () => {
    const proxy = running(startProxy(0, await closedPort()));
    expect(await text(connectTo(proxy))).to.equal('');
    expect(warnings[0].message).to.contain('Connection refused');
  });
});
