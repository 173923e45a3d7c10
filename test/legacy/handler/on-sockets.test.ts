import { createHash } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import {
  BlockingReadHandler,
  ChannelBuffers,
  ChannelFutureListener,
  Channels,
  ChannelTrafficShapingHandler,
  ChunkedFile,
  ChunkedStream,
  ChunkedWriteHandler,
  HashedWheelTimer,
  IdleStateHandler,
  InetSocketAddress,
  IOException,
  IpFilterRuleHandler,
  IpFilterRuleList,
  NioServerSocketChannelFactory,
  ServerBootstrap,
  SimpleChannelHandler,
} from 'netty-compat/legacy';
import * as modern from 'netty-compat/modern';
import { ManualClock } from 'netty-compat/testing';
import { describeOnEachTransport } from '../../support/transports.js';

const LOOPBACK = new InetSocketAddress('127.0.0.1', 0);
const CONTENT = Buffer.alloc(12 * 1024 * 1024, 'a pattern whose length is a prime: 37');

async function digestOf(source) {
  const hash = createHash('sha1');
  for await (const bytes of source) hash.update(bytes);
  return hash.digest('hex');
}

describeOnEachTransport('handlers on sockets', () => {
  let folder, path, cleanUps;

  before(() => {
    folder = fs.mkdtempSync(join(tmpdir(), 'handlers-'));
    fs.writeFileSync((path = join(folder, 'content')), CONTENT);
  });
  after(() => fs.rmSync(folder, { recursive: true }));
  beforeEach(() => (cleanUps = []));
  afterEach(() => Promise.all(cleanUps.map((cleanUp) => cleanUp())));

  function dial(port) {
    const socket = net.connect(port, '127.0.0.1');
    cleanUps.push(() => socket.destroy());
    return socket;
  }

  /** Serves one 3.x pipeline. @returns the peer's socket, and the promise of the server's channel. */
  function serve(...handlers) {
    const bootstrap = new ServerBootstrap(new NioServerSocketChannelFactory());
    const last = Object.assign(new SimpleChannelHandler(), { exceptionCaught() {} });
    const accepted = new Promise((resolve) => (last.channelConnected = (_ctx, e) => resolve(e.getChannel())));
    bootstrap.setPipelineFactory(() => Channels.pipeline(...handlers, last));
    cleanUps.push(() => bootstrap.releaseExternalResources());
    return [dial(bootstrap.bind(LOOPBACK).getLocalAddress().getPort()), accepted];
  }

  it('send a large file and a stream through 3.x, intact and in order', async () => {
    const [peer, accepted] = serve(new ChunkedWriteHandler());
    const channel = await accepted;
    channel.write(new ChunkedFile(path));
    channel.write(ChannelBuffers.copiedBuffer('between', 'latin1'));
    channel.write(new ChunkedStream(fs.createReadStream(path))).addListener(ChannelFutureListener.CLOSE);
    expect(await digestOf(peer)).to.equal(await digestOf([CONTENT, 'between', CONTENT]));
  });

  it('send a large file through 4.x, intact', async () => {
    const group = new modern.NioEventLoopGroup();
    cleanUps.push(() => group.shutdownGracefully().await());
    const sender = {
      channelActive: (ctx) =>
        void ctx.writeAndFlush(new modern.ChunkedFile(path)).addListener(modern.ChannelFutureListener.CLOSE),
    };
    const bound = await new modern.ServerBootstrap()
      .group(group)
      .channel(modern.NioServerSocketChannel)
      .childHandler((channel) => void channel.pipeline().addLast(new modern.ChunkedWriteHandler(), sender))
      .bind(LOOPBACK)
      .sync();
    expect(await digestOf(dial(bound.channel().localAddress().getPort()))).to.equal(
      await digestOf([CONTENT]),
    );
  });

  it('stop an endless stream at a peer that does not read, and end it when the peer leaves', async () => {
    let blocked, ended;
    const events = [
      new Promise((resolve) => (blocked = resolve)),
      new Promise((resolve) => (ended = resolve)),
    ];
    async function* endless() {
      try {
        for (;;) yield CONTENT.subarray(0, 8192);
      } finally {
        ended();
      }
    }
    const watcher = Object.assign(new SimpleChannelHandler(), {
      channelInterestChanged: (_ctx, e) => void (e.getChannel().isWritable() || blocked()),
    });
    const [peer, accepted] = serve(new ChunkedWriteHandler(), watcher);
    const future = (await accepted).write(new ChunkedStream(endless()));
    await events[0];
    peer.destroy();
    await events[1];
    expect((await future.await()).getCause()).to.be.instanceOf(IOException);
  });

  it('let a slow reader of a BlockingReadHandler have every byte', async () => {
    const reader = new BlockingReadHandler([], 2);
    const [peer] = serve(reader);
    peer.end(CONTENT);
    async function* messages() {
      for (let message; (message = await reader.read()); await new Promise(setImmediate))
        yield message.toByteBuffer();
    }
    expect(await digestOf(messages())).to.equal(await digestOf([CONTENT]));
  });

  it('release a shaped write on time, which counts against idleness', async () => {
    const clock = new ManualClock();
    const timer = new HashedWheelTimer(clock);
    const idleAt = [];
    const idle = Object.assign(new IdleStateHandler(timer, 0, 10, 0), {
      channelIdle: () => void idleAt.push(clock.now()),
    });
    const [peer, accepted] = serve(idle, new ChannelTrafficShapingHandler(timer, 1000, 0));
    const channel = await accepted;
    const future = channel.write(ChannelBuffers.wrappedBuffer(new Uint8Array(7000)));
    expect([future.isDone(), channel.isWritable()]).to.deep.equal([false, false]);
    clock.advance(7000);
    await once(peer, 'data');
    clock.advance(11_000);
    expect([future.isSuccess(), channel.isWritable(), idleAt.length]).to.deep.equal([true, true, 1]);
    expect(idleAt[0]).to.be.above(16_000);
  });

  it('close on a peer that a rule denies', async () => {
    const [peer, accepted] = serve(new IpFilterRuleHandler(new IpFilterRuleList('-n:localhost')));
    expect(await Promise.race([accepted, once(peer, 'close').then(() => 'closed')])).to.equal('closed');
  });
});
