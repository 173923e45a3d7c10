import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import { buffer, text } from 'node:stream/consumers';
import { finished, pipeline } from 'node:stream/promises';
import tls from 'node:tls';
import { createGunzip, createGzip } from 'node:zlib';
import { expect } from 'chai';
import { messagesOf, toDuplex } from 'netty-compat/adapters';
import { ConnectException, LocalAddress, TooLongFrameException } from 'netty-compat/legacy';
import {
  closedPort,
  collect,
  countBytes,
  floodUntilHeldBack,
  nodeClient,
  nodeServer,
} from '../../support/node-peers.js';
import { identity } from '../../support/tls.js';
import { deferred, reasonOf } from '../../support/waiting.js';
import { describeOnEachApi } from './support.js';

describeOnEachApi('toDuplex', (api) => {
  it('carries bytes both ways in stream.pipeline, from before the connection to its close', async () => {
    const { address } = await nodeServer((socket) => socket.pipe(socket));
    const data = randomBytes(1 << 20);
    const connect = api.connect(address);
    const stream = toDuplex(connect);
    const echoed = await pipeline(Readable.from([data]), createGzip(), stream, createGunzip(), buffer);
    expect(echoed.equals(data)).to.be.true;
    await api.closeFuture(api.channelOf(connect)).await();
  });

  it('finishes its writes after the peer has ended, as a socket does', async () => {
    const { address } = await api.listen((channel) => {
      const stream = toDuplex(channel);
      stream.pipe(stream);
    });
    const data = randomBytes(4 << 20);
    expect((await buffer(nodeClient(address).end(data))).equals(data)).to.be.true;
  });

  it('stays writable after the peer has ended, given allowHalfOpen', async () => {
    const { address } = await api.listen(async (channel) => {
      const stream = toDuplex(channel, { objectMode: true, allowHalfOpen: true });
      const lines = await collect(stream.iterator({ destroyOnReturn: false }));
      setImmediate(() => stream.end(lines.join('+')));
    }, api.lines);
    expect(await text(nodeClient(address).end('a\nb\n'))).to.equal('a+b');
  });

  for (const size of [0, 1 << 20]) {
    it(`half-closes through TLS after ${size} bytes, and reads the answer`, async () => {
      const { address } = await nodeServer((socket) => {
        const secure = new tls.TLSSocket(socket, { isServer: true, ...identity('server') });
        secure.pipe(secure);
      });
      const data = randomBytes(size);
      const stream = toDuplex(api.connect(address, () => [api.tls()]));
      expect((await buffer(size > 0 ? stream.end(data) : stream.end())).equals(data)).to.be.true;
    });
  }

  it('closes when the channel does, although it allows half-open', async () => {
    const { address } = await nodeServer((socket) => socket.end());
    const connect = api.connect(address);
    const stream = toDuplex(connect, { allowHalfOpen: true });
    await once(stream.resume(), 'end');
    expect(stream.destroyed).to.equal(false);
    api.channelOf(connect).close();
    await once(stream, 'close');
    expect(stream.errored).to.equal(null);
  });

  it('keeps what arrives before the first read, even past the close', async () => {
    const { address } = await nodeServer((socket) => socket.end('one\ntwo\n'));
    const connect = api.connect(address, api.lines);
    const stream = toDuplex(connect, { objectMode: true });
    await api.closeFuture(api.channelOf(connect)).await();
    expect(await collect(stream)).to.eql(['one', 'two']);
  });

  it('holds the peer back while nobody reads', async () => {
    const { address, accepted } = await nodeServer();
    const connect = api.connect(address);
    const stream = toDuplex(connect);
    const total = await floodUntilHeldBack(await accepted);
    expect(api.isReading(api.channelOf(connect))).to.be.false;
    expect(stream.readableLength).to.be.at.most(stream.readableHighWaterMark + 65536);
    expect(await countBytes(stream)).to.equal(total);
  });

  it('holds the writer back while the peer does not read', async () => {
    const { address, accepted } = await nodeServer();
    const total = await floodUntilHeldBack(toDuplex(api.connect(address)));
    expect(await countBytes(await accepted)).to.equal(total);
  });

  it("gives a decoder's exception after the messages before it, and closes", async () => {
    const { address } = await nodeServer((socket) => socket.write(`a\nb\n${'x'.repeat(20)}\nc\n`));
    const connect = api.connect(address, api.lines);
    const lines = [];
    const error = await reasonOf(collect(toDuplex(connect, { objectMode: true }), lines));
    expect(error).to.be.instanceOf(TooLongFrameException);
    expect(lines).to.eql(['a', 'b']);
    expect(api.channelOf(connect).isOpen()).to.be.false;
  });

  it('fails with a reset', async () => {
    const { address } = await nodeServer((socket) => socket.once('data', () => socket.resetAndDestroy()));
    const stream = toDuplex(api.connect(address));
    stream.write('hello');
    expect(await reasonOf(text(stream))).to.include({ code: 'ECONNRESET' });
  });

  it('fails with the cause of a failed connect, also when a write waits', async () => {
    const stream = toDuplex(api.connect(await closedPort()));
    expect(await reasonOf(finished(stream.end('hello')))).to.be.instanceOf(ConnectException);
  });

  it('fails with a message that the pipeline cannot write', async () => {
    const stream = toDuplex(api.connect((await nodeServer()).address), { objectMode: true });
    expect((await reasonOf(finished(stream.end(42)))).message).to.contain('unsupported message type');
  });

  it('names objectMode when a message is not bytes', async () => {
    const { address } = await nodeServer((socket) => socket.write('a\n'));
    expect((await reasonOf(text(toDuplex(api.connect(address, api.lines))))).message).to.contain(
      'objectMode',
    );
  });

  it('closes the channel when destroyed or aborted, also while connecting', async () => {
    const { address } = await nodeServer();
    const [first, second, third] = [1, 2, 3].map(() => api.connect(address));
    const controller = new AbortController();
    const errors = Promise.all([
      reasonOf(finished(toDuplex(first).destroy())),
      reasonOf(finished(toDuplex(second, { signal: AbortSignal.abort() }))),
      reasonOf(finished(toDuplex(third, { signal: controller.signal }))),
    ]);
    await third.sync();
    controller.abort();
    expect((await errors).map(({ code }) => code)).to.eql([
      'ERR_STREAM_PREMATURE_CLOSE',
      'ABORT_ERR',
      'ABORT_ERR',
    ]);
    for (const connect of [first, second, third]) expect(api.channelOf(connect).isOpen()).to.be.false;
  });

  it('writes and ends although a handler keeps the life cycle to itself', async () => {
    const { address } = await nodeServer((socket) => socket.pipe(socket));
    const stream = toDuplex(
      api.connect(address, () => [...api.lines(), api.swallower()]),
      { objectMode: true },
    );
    expect(await collect(stream.end('a\n'))).to.eql(['a']);
  });

  it('closes a local channel on end(), and lets the writer use its memory again', async () => {
    const served = deferred();
    const { address } = await api.listen(
      (channel) => served.resolve(toDuplex(channel)),
      undefined,
      new LocalAddress('duplex'),
    );
    const stream = toDuplex(api.connect(address));
    const bytes = Buffer.from('first');
    await new Promise((resolve) => stream.write(bytes, resolve));
    await finished(stream.end(bytes.fill('!')).resume());
    expect(await text(await served)).to.equal('first!!!!!');
  });

  it('refuses a server channel, a second reader, and what is no channel', async () => {
    const server = await api.listen(() => {});
    expect(() => toDuplex(server.channel)).to.throw('a server channel has no messages');
    const connect = api.connect(server.address);
    messagesOf(connect);
    expect(() => toDuplex(connect)).to.throw('already');
    expect(() => toDuplex(connect.sync())).to.throw('not a Promise');
    await connect.await();
  });
});
