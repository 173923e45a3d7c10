import { on, once } from 'node:events';
import { expect } from 'chai';
import WebSocket from 'ws';
import { startChatServer } from '../../examples/websocket-chat/server.js';
import { describeOnEachTransport } from '../support/transports.js';

describeOnEachTransport('the WebSocket chat example', () => {
  let server;
  let origin;
  beforeEach(() => {
    server = startChatServer(0);
    origin = `http://127.0.0.1:${server.port}`;
  });
  afterEach(() => server.stop());

  const connect = (options) => new WebSocket(`ws://127.0.0.1:${server.port}/chat`, options);

  async function join() {
    const socket = connect({ origin });
    const messages = on(socket, 'message');
    const next = async () => JSON.parse((await messages.next()).value[0]);
    const { you } = await next();
    expect(await next()).to.eql({ from: null, text: `${you} joined` });
    return { socket, next };
  }

  it('serves its page and script, and nothing else', async () => {
    const get = async (path) => {
      const response = await fetch(origin + path);
      return `${response.status} ${response.headers.get('content-type')} ${await response.text()}`;
    };
    expect(await get('/')).to.match(/^200 text\/html.*src="\/chat.js"/s);
    expect(await get('/chat.js')).to.match(/^200 text\/javascript.*new WebSocket/s);
    expect(await get('/server.ts')).to.match(/^404/);
  });

  it('tells everyone who comes, what they say, and who goes', async () => {
    const first = await join();
    const second = await join();
    expect((await first.next()).text).to.equal('Guest 2 joined');
    second.socket.send('<b>"hi"</b>');
    for (const guest of [first, second])
      expect(await guest.next()).to.eql({ from: 'Guest 2', text: '<b>"hi"</b>' });
    second.socket.close(1000);
    expect((await once(second.socket, 'close'))[0]).to.equal(1000);
    expect((await first.next()).text).to.equal('Guest 2 left');
  });

  it('refuses a page of another origin', async () => {
    for (const options of [{ origin: 'http://other.test' }, {}]) {
      expect((await once(connect(options), 'error'))[0].message).to.contain('403');
    }
  });

  it('drops a guest whose message is too long', async () => {
    const [first, second] = [await join(), await join()];
    await first.next();
    second.socket.send('x'.repeat(3000), { fin: false });
    second.socket.send('x'.repeat(3000));
    expect((await first.next()).text).to.equal('Guest 2 left');
  });
});
