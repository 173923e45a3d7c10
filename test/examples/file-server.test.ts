import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import https from 'node:https';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer, text } from 'node:stream/consumers';
import tls from 'node:tls';
import { expect } from 'chai';
import { SslContext } from 'netty-compat/legacy';
import { startFileServer } from '../../examples/file-server/server.js';
import { afterTest } from '../support/clean-ups.js';
import { ca, fixture } from '../support/tls.js';
import { turnsUntil } from '../support/waiting.js';
import { describeExample, running } from './support.js';

describeExample('file-server', () => {
  const large = randomBytes(8 << 20);
  let base, context, target;

  before(() => {
    context = SslContext.newServerContext(fixture('server.pem'), fixture('server.key'));
    base = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'file-server-')));
    for (const folder of ['site/sub', 'site-private']) fs.mkdirSync(join(base, folder), { recursive: true });
    const files = {
      'site/index.html': 'home',
      'site/empty': '',
      'site/large': large,
      'site/.env': 'secret',
      'site/sub/ä b.txt': 'inside',
      'site-private/key': 'secret',
    };
    for (const [name, content] of Object.entries(files)) fs.writeFileSync(join(base, name), content);
    const links = { near: 'sub/ä b.txt', far: '../site-private/key', door: '../site-private', loop: 'loop' };
    for (const [name, to] of Object.entries(links)) fs.symlinkSync(to, join(base, 'site', name));
  });
  after(() => fs.rmSync(base, { recursive: true }));
  beforeEach(() => {
    const { port } = running(startFileServer(0, join(base, 'site'), context));
    target = { host: '127.0.0.1', servername: 'localhost', port, ca };
  });

  function newClient() {
    const agent = new https.Agent({ keepAlive: true, maxSockets: 1 });
    afterTest(() => agent.destroy());
    return async (path, method = 'GET') => {
      const request = https.request({ ...target, agent, path, method }).end();
      const [response] = await once(request, 'response');
      const { statusCode: status, headers } = response;
      return { status, headers, body: await buffer(response), reused: request.reusedSocket };
    };
  }

  function send(requests) {
    const socket = tls.connect(target);
    socket.write(requests);
    return socket;
  }

  it('serves GET and HEAD over one connection', async () => {
    const fetch = newClient();
    const head = await fetch('/large', 'HEAD');
    expect([head.headers['content-length'], head.body.length]).to.eql([String(large.length), 0]);
    expect((await fetch('/large')).body.equals(large)).to.be.true;
    const bodies = { '/empty': '', '/sub/%C3%A4%20b.txt?x=/..': 'inside', '/near': 'inside', '/': 'home' };
    for (const [path, body] of Object.entries(bodies)) {
      const response = await fetch(path);
      expect([response.status, String(response.body), response.reused], path).to.eql([200, body, true]);
    }
    expect((await fetch('/')).headers['content-type']).to.contain('text/html');
    expect((await fetch('/', 'DELETE')).headers).to.include({ allow: 'GET, HEAD' });
  });

  it('stays inside its folder', async () => {
    const fetch = newClient();
    const refusals = {
      400: ['/index.html%00.txt', '/%zz', '/%c0%ae%c0%ae/site-private/key', '*'],
      403: [
        '/../site-private/key',
        '/sub/../../site-private/key',
        '/%2e%2E/site-private/key',
        '/sub%2f..%2f..%2fsite-private%2fkey',
        '/sub%5c..%5cindex.html',
        '/.env',
      ],
      404: [
        '/far',
        '/door/key',
        '/loop',
        '/sub',
        '/missing',
        '/%252e%252e/site-private/key',
        `/${base}/site-private/key`,
      ],
    };
    for (const [status, paths] of Object.entries(refusals)) {
      for (const path of paths) {
        const response = await fetch(path);
        expect([response.status, response.body.length], path).to.eql([Number(status), 0]);
      }
    }
  });

  it('answers pipelined requests in order, and closes when asked to', async () => {
    const get = (path, headers = '') => `GET ${path} HTTP/1.1\r\n${headers}\r\n`;
    const answers = await text(
      send(get('/near') + get('/.env') + get('/', 'Connection: close\r\n') + get('/near')),
    );
    expect(answers.match(/HTTP\/1.1 \d+|inside|home/g).join()).to.equal(
      'HTTP/1.1 200,inside,HTTP/1.1 403,HTTP/1.1 200,home',
    );
  });

  it('answers a malformed request with 400, and closes', async () => {
    expect(await text(send('GET / HTTP/1.1\r\nno colon\r\n\r\n'))).to.match(/^HTTP\/1.1 400 /);
  });

  it('closes the file when the client leaves in the middle of it', async function () {
    if (process.platform !== 'linux') this.skip();
    const file = join(base, 'site/endless');
    fs.writeFileSync(file, '');
    fs.truncateSync(file, 2 ** 32);
    const isOpen = () =>
      fs
        .readdirSync('/proc/self/fd')
        .some((fd) => fs.statSync(`/proc/self/fd/${fd}`, { throwIfNoEntry: false })?.size === 2 ** 32);
    const socket = send('GET /endless HTTP/1.1\r\n\r\n');
    await once(socket, 'readable');
    expect(isOpen()).to.be.true;
    socket.destroy();
    await turnsUntil(() => !isOpen());
  });
});
