import { expect } from 'chai';
import { ask, startUdpServer } from '../../examples/udp.js';
import { loopback } from '../support/loopback.js';
import { describeExample, running } from './support.js';

describeExample('udp', () => {
  it('answers each sender with its own text', async () => {
    const address = loopback(running(startUdpServer(0)).port);
    const answers = await Promise.all([ask(address, 'grüezi'), ask(address, 'x'.repeat(4000))]);
    expect(answers).to.eql(['GRÜEZI', 'X'.repeat(4000)]);
  });
});
