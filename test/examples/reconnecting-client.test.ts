import { once } from 'node:events';
import { expect } from 'chai';
import { HashedWheelTimer, TimeUnit } from 'netty-compat/legacy';
import { ManualClock } from 'netty-compat/testing';
import { startReconnectingClient } from '../../examples/reconnecting-client.js';
import { nodeServer } from '../support/node-peers.js';
import { turnsUntil } from '../support/waiting.js';
import { describeExample, running } from './support.js';

describeExample('reconnecting-client', () => {
  it('backs off while the server is away, and starts afresh once it is back', async () => {
    const clock = new ManualClock();
    const timer = new HashedWheelTimer(clock);
    const printed = [];
    const attempt = async (afterSeconds) => {
      clock.advance(afterSeconds + 0.2, TimeUnit.SECONDS);
      await turnsUntil(() => printed.at(-1)?.includes('trying again'));
      return printed.splice(0).join(' | ');
    };
    const { server, address } = await nodeServer((socket) => socket.end('news\n').resume());
    const client = running(startReconnectingClient(address, (line) => printed.push(line), timer));
    expect(await attempt(0)).to.equal('* connected | news | * trying again in 1 s');

    await once(server.close(), 'close');
    for (const [waited, next] of [
      [1, 2],
      [2, 4],
      [4, 8],
      [8, 16],
      [16, 30],
      [30, 30],
    ]) {
      expect(await attempt(waited))
        .to.contain('Connection refused')
        .and.contain(`again in ${next} s`);
    }
    await once(server.listen(address.getPort(), '127.0.0.1'), 'listening');
    expect(await attempt(30)).to.equal('* connected | news | * trying again in 1 s');

    await client[Symbol.asyncDispose]();
    expect(timer.stop()).to.be.empty;
  });
});
