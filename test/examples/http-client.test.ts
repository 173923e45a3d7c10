import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { PrematureChannelClosureException, SslContext, SSLException } from 'netty-compat/legacy';
import { download } from '../../examples/http-client.js';
import { afterTest } from '../support/clean-ups.js';
import { closedPort, countBytes, floodUntilHeldBack, nodeServer } from '../support/node-peers.js';
import { ca, identity } from '../support/tls.js';
import { deferred, reasonOf } from '../support/waiting.js';
import { describeExample } from './support.js';

async function serve(scheme, answer) {
  const server =
    scheme === 'https' ? https.createServer(identity('server'), answer) : http.createServer(answer);
  afterTest(() => server.close().closeAllConnections());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `${scheme}://localhost:${server.address().port}`;
}

async function serveRaw(response) {
  const { address } = await nodeServer((socket) => socket.once('data', () => socket.end(response)));
  return `http://127.0.0.1:${address.getPort()}`;
}

async function get(url, tls = SslContext.newClientContext(ca)) {
  const output = new PassThrough();
  const body = text(output);
  const status = await download(new URL(url), output, tls).finally(() => output.end());
  return [status.getCode(), await body];
}

describeExample('http-client', () => {
  for (const scheme of ['http', 'https']) {
    it(`fetches over ${scheme}`, async () => {
      const origin = await serve(scheme, (request, response) => {
        response.writeEarlyHints({ link: '</a.css>; rel=preload' });
        response.statusCode = 404;
        response.end(request.url);
      });
      expect(await get(`${origin}/a b?c=d#e`)).to.eql([404, '/a%20b?c=d']);
    });

    it(`unzips a chunked body over ${scheme}`, async () => {
      const body = randomBytes(100_000).toString('hex');
      const zipped = gzipSync(body);
      const origin = await serve(scheme, (request, response) => {
        response.setHeader('Content-Encoding', request.headers['accept-encoding']);
        response.write(zipped.subarray(0, 5));
        response.end(zipped.subarray(5));
      });
      expect(await get(origin)).to.eql([200, body]);
    });
  }

  it('takes a body that ends with the connection', async () => {
    expect(await get(await serveRaw('HTTP/1.0 200 OK\r\n\r\nall of it'))).to.eql([200, 'all of it']);
  });

  it('reads no faster than the output takes it', async () => {
    const served = deferred();
    const origin = await serve('http', (_request, response) => served.resolve(response));
    const output = new PassThrough();
    const done = download(new URL(origin), output).finally(() => output.end());
    const total = await floodUntilHeldBack(await served);
    expect(await countBytes(output)).to.equal(total);
    await done;
  });

  it('fails on a body that is cut short', async () => {
    for (const rest of ['Content-Length: 9\r\n\r\nhalf', 'Transfer-Encoding: chunked\r\n\r\n4\r\nhalf\r\n']) {
      const origin = await serveRaw(`HTTP/1.1 200 OK\r\n${rest}`);
      expect(await reasonOf(get(origin))).to.be.instanceOf(PrematureChannelClosureException);
    }
  });

  it('fails on an untrusted certificate, a closed port and another scheme', async () => {
    const origin = await serve('https', (_request, response) => response.end());
    expect(await reasonOf(get(origin, null))).to.be.instanceOf(SSLException);
    const closed = `127.0.0.1:${(await closedPort()).getPort()}`;
    expect((await reasonOf(get(`http://${closed}`))).message).to.contain('Connection refused');
    expect((await reasonOf(get(`ftp://${closed}`))).message).to.contain('not an http or https URL');
  });
});
