import { text } from 'node:stream/consumers';
import { expect } from 'chai';
import { startSniffingServer } from '../../examples/sniffing.js';
import { drainTasks } from '../support/waiting.js';
import { connectTo, describeExample, lineReader, running } from './support.js';

describeExample('sniffing', () => {
  it('serves HTTP and lines on one port', async () => {
    const server = running(startSniffingServer(0));
    const response = await fetch(`http://127.0.0.1:${server.port}/here`);
    expect(await response.text()).to.equal('You speak HTTP: /here\n');
    const client = connectTo(server);
    const hear = lineReader(client);
    client.write('a\nGET /\n');
    expect([await hear(), await hear()]).to.eql(['You speak lines: a', 'You speak lines: GET /']);
  });

  it('waits while the first bytes fit both', async () => {
    const server = running(startSniffingServer(0));
    const [http, lines] = [connectTo(server), connectTo(server)];
    for (const client of [http, lines]) await new Promise((sent) => client.setNoDelay().write('GE', sent));
    await drainTasks();
    http.write('T /late HTTP/1.1\r\n\r\n');
    lines.write('M\n');
    expect(await text(http)).to.contain('You speak HTTP: /late');
    expect(await lineReader(lines)()).to.equal('You speak lines: GEM');
  });
});
