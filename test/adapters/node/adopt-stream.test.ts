import { once } from 'node:events';
import { Duplex, PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { expect } from 'chai';
import { adoptStream, messagesOf, toDuplex } from 'netty-compat/adapters';
import * as legacy from 'netty-compat/legacy';
import * as modern from 'netty-compat/modern';
import { releaseAfterEach } from '../../support/clean-ups.js';
import { collectWarnings } from '../../support/warnings.js';
import { collect, countBytes, floodUntilHeldBack, nodeClient, nodeServer } from '../../support/node-peers.js';
import { reasonOf } from '../../support/waiting.js';
import { apis } from './support.js';

const adopters = {
  legacy: (stream, handlers = []) => adoptStream(stream, legacy.Channels.pipeline(...handlers)),
  modern: (stream, handlers = []) =>
    adoptStream(stream, (channel) => channel.pipeline().addLast(...handlers)),
};

for (const [name, adopt] of Object.entries(adopters)) {
  const api = apis[name];

  describe(`adoptStream, ${name}`, () => {
    releaseAfterEach();
    const log = collectWarnings();

    it('serves a socket, beginning with the bytes that were put back into it', async () => {
      const { address, accepted } = await nodeServer();
      const client = nodeClient(address);
      client.write('one\ntwo\n');
      const socket = await accepted;
      await once(socket, 'readable');
      socket.unshift(socket.read(2));
      const channel = adopt(socket, api.lines());
      expect(channel).to.be.instanceOf(api.netty.SocketChannel);
      for await (const line of messagesOf(channel)) {
        await api.write(channel, `${line}!`).sync();
        if (line === 'two') break;
      }
      expect(await text(client)).to.equal('one!two!');
    });

    it('runs over a Duplex that is no socket, without a warning', async () => {
      const channel = adopt(new PassThrough(), api.lines());
      const lines = messagesOf(channel);
      api.write(channel, 'round\n');
      expect((await lines.next()).value).to.equal('round');
      expect(log).to.be.empty;
      channel.close();
    });

    it('stops reading the stream while the channel does not read', async () => {
      const { address, accepted } = await nodeServer();
      const client = nodeClient(address);
      const stream = toDuplex(adopt(await accepted));
      const total = await floodUntilHeldBack(client);
      expect(await countBytes(stream)).to.equal(total);
    });

    it("reports the stream's error, and closes", async () => {
      const stream = new Duplex({ read() {} });
      const channel = adopt(stream);
      const messages = collect(messagesOf(channel));
      stream.destroy(new Error('cable cut'));
      expect((await reasonOf(messages)).message).to.contain('cable cut');
      expect(channel.isOpen()).to.be.false;
    });

    it('refuses what is no Duplex, and a stream that has a channel', () => {
      expect(() => adopt('socket')).to.throw('expected a Duplex');
      const stream = new PassThrough();
      const channel = adopt(stream);
      expect(() => adopt(stream)).to.throw('belongs to a channel already');
      channel.close();
    });
  });
}

describe('adoptStream', () => {
  releaseAfterEach();

  it("gives a 3.x pipeline the whole life cycle, the addresses and 3.x's defaults", async () => {
    const { address, accepted } = await nodeServer();
    const client = nodeClient(address);
    const seen = [];
    const recorder = { handleUpstream: (_ctx, e) => void seen.push(String(e).match(/\] (\w+)/)[1]) };
    const channel = adoptStream(await accepted, legacy.Channels.pipeline(recorder));
    expect(channel.getLocalAddress().equals(address)).to.be.true;
    expect(channel.getConfig().isTcpNoDelay()).to.be.false;
    client.end();
    await channel.getCloseFuture().await();
    expect(seen).to.eql(['OPEN', 'BOUND', 'CONNECTED', 'DISCONNECTED', 'UNBOUND', 'CLOSED']);
  });

  it('closes a 4.x channel and its stream with the group', async () => {
    const group = new modern.NioEventLoopGroup();
    const stream = new PassThrough();
    const channel = adoptStream(stream, new modern.ChannelInboundHandlerAdapter(), group);
    await Promise.all([once(stream, 'close'), group.shutdownGracefully().await()]);
    expect(channel.isOpen()).to.be.false;
  });
});
