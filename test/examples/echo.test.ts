import { randomBytes } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { expect } from 'chai';
import { startModernEchoServer } from '../../examples/echo-modern.js';
import { startEchoServer } from '../../examples/echo.js';
import { startNumberingServer } from '../../examples/node-streams.js';
import { floodUntilHeldBack } from '../support/node-peers.js';
import { connectTo, describeExample, running } from './support.js';

for (const [name, start] of Object.entries({ echo: startEchoServer, 'echo-modern': startModernEchoServer })) {
  describeExample(name, () => {
    it('sends back what it receives', async () => {
      const client = connectTo(running(await start(0)));
      const data = randomBytes(1 << 20);
      client.write(data);
      let echoed = Buffer.alloc(0);
      for await (const chunk of client) {
        echoed = Buffer.concat([echoed, chunk]);
        if (echoed.length >= data.length) break;
      }
      expect(echoed.equals(data)).to.be.true;
    });

    it('holds back a client that does not read', async () => {
      await floodUntilHeldBack(connectTo(running(await start(0))));
    });
  });
}

describeExample('node-streams', (warnings) => {
  it('numbers the lines, also those that it answers after the client has ended', async () => {
    const client = connectTo(running(await startNumberingServer(0)));
    const lines = (await text(client.end('word\n'.repeat(500)))).split('\n');
    expect([lines[0], lines[499], lines.length]).to.eql(['1 word', '500 word', 501]);
    expect(warnings).to.be.empty;
  });
});
