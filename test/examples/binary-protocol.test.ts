import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { expect } from 'chai';
import { HashedWheelTimer, TimeUnit } from 'netty-compat/legacy';
import { ManualClock } from 'netty-compat/testing';
import { startSensor } from '../../examples/binary-protocol/client.js';
import { startSensorServer } from '../../examples/binary-protocol/server.js';
import { loopback } from '../support/loopback.js';
import { nodeServer } from '../support/node-peers.js';
import { turnsUntil } from '../support/waiting.js';
import { connectTo, describeExample, running } from './support.js';

describeExample('binary-protocol', (warnings) => {
  let clock, timer, server;
  beforeEach(() => {
    clock = new ManualClock();
    timer = new HashedWheelTimer(clock);
    server = running(startSensorServer(0, timer));
  });

  it('answers readings, and stays connected through pings', async () => {
    const heard = [];
    const sensor = running(await startSensor(loopback(server.port), (message) => heard.push(message), timer));
    for (const value of [1.5, 4.5]) sensor.write({ type: 'reading', value });
    await turnsUntil(() => heard.length === 2);
    expect(heard.splice(0)[1]).to.eql({ type: 'summary', count: 2, mean: 3 });

    for (let round = 0; round < 6; round++) {
      clock.advance(11, TimeUnit.SECONDS);
      await turnsUntil(() => heard.length > 0);
      expect(heard.splice(0)).to.eql([{ type: 'pong' }]);
    }
    expect(sensor.isConnected()).to.be.true;
  });

  it('drops a sensor that is silent for 30 seconds', async () => {
    const client = connectTo(server);
    for (const seconds of [29, 31]) {
      client.write(Buffer.from('000100', 'hex'));
      expect((await once(client, 'data'))[0].toString('hex')).to.equal('000101');
      clock.advance(seconds, TimeUnit.SECONDS);
    }
    await once(client, 'end');
  });

  it('leaves a server that is silent for 30 seconds', async () => {
    const sensor = running(await startSensor((await nodeServer()).address, () => {}, timer));
    clock.advance(29, TimeUnit.SECONDS);
    expect(sensor.isOpen()).to.be.true;
    clock.advance(2, TimeUnit.SECONDS);
    expect(sensor.isOpen()).to.be.false;
  });

  for (const [frame, complaint] of [
    ['000109', 'unknown message type 9'],
    ['00020200', 'IndexOutOfBoundsException'],
    ['ffff', 'TooLongFrameException'],
  ]) {
    it(`closes on ${frame}: ${complaint}`, async () => {
      const client = connectTo(server);
      client.write(Buffer.from(frame, 'hex'));
      expect(await buffer(client)).to.have.length(0);
      expect(warnings[0].message).to.contain(complaint);
    });
  }
});
