import assert from 'node:assert/strict';
import {
  AlreadyConnectedException,
  ClosedChannelException,
  IOException,
  NotYetConnectedException,
} from '../src/jdk/exceptions.js';
import { assertSameAddress, type Case, failsWith, text } from './transport-contract-fixture.js';

const WHOLE_LIFE = ['registered', 'active', 'inactive', 'unregistered'];

export const LIFE_CYCLE_CASES: Case[] = [
  {
    title: 'a new channel is open and inactive, and has no addresses',
    async check(fixture) {
      const { channel } = await fixture.register(fixture.transport.newClient());
      assert.deepEqual([channel.isOpen(), channel.isActive()], [true, false]);
      assert.deepEqual([channel.localAddress(), channel.remoteAddress()], [null, null]);
    },
  },
  {
    title: 'a server is bound when bind returns',
    async check(fixture) {
      const { channel } = await fixture.register(fixture.transport.newServer());
      assert.ok(channel.bind(fixture.transport.newAddress()).isSuccess());
      assert.ok(channel.isActive());
      assert.notEqual(channel.localAddress(), null);
    },
  },
  {
    title: 'a bind to a taken address fails, and one to a freed address succeeds',
    async check(fixture) {
      const first = await fixture.listen();
      const second = await fixture.register(fixture.transport.newServer());
      assert.notEqual(second.channel.bind(first.address).cause(), null);
      assert.equal(second.channel.isActive(), false);
      await first.channel.close().sync();
      await fixture.listen(undefined, first.address);
    },
  },
  {
    title: 'a connect to an address with no server fails, and closes the channel',
    async check(fixture) {
      const server = await fixture.listen();
      await server.channel.close().sync();
      const client = await fixture.register(fixture.transport.newClient());
      await failsWith(client.channel.connect(server.address), IOException);
      await client.saw('unregistered');
      assert.deepEqual(client.lifeCycle(), ['registered', 'unregistered']);
    },
  },
  {
    title: 'a second connect fails',
    async check(fixture) {
      const server = await fixture.listen();
      const client = await fixture.connect(server.address);
      await failsWith(client.channel.connect(server.address), AlreadyConnectedException);
    },
  },
  ...(['client', 'child'] as const).map((closer): Case => ({
    title: `both ends go through each state once when the ${closer} closes`,
    async check(fixture) {
      const pair = await fixture.pair();
      await pair[closer].channel.close().sync();
      await pair[closer].channel.close().sync();
      for (const end of [pair.client, pair.child]) {
        await end.saw('unregistered');
        assert.deepEqual(end.lifeCycle(), WHOLE_LIFE);
        assert.deepEqual(end.errors, []);
        assert.ok(end.channel.closeFuture().isSuccess());
      }
    },
  })),
  {
    title: 'the ends agree on their addresses, also when first asked after the close',
    async check(fixture) {
      const server = await fixture.listen();
      const [client, child] = await Promise.all([fixture.connect(server.address), server.accept()]);
      client.channel.close();
      await child.saw('unregistered');
      assert.equal(child.channel.parent(), server.channel);
      assertSameAddress(client.channel.remoteAddress(), server.address);
      assertSameAddress(child.channel.localAddress(), server.address);
      assertSameAddress(child.channel.remoteAddress(), client.channel.localAddress());
    },
  },
  {
    title: 'connections outlive their server',
    async check(fixture) {
      const { client, child } = await fixture.pair();
      await child.channel.parent()?.close().sync();
      client.channel.writeAndFlush(text('still here'));
      await child.receives('still here');
    },
  },
  {
    title: 'a write fails before the connect and after the close',
    async check(fixture) {
      const { channel } = await fixture.register(fixture.transport.newClient());
      await failsWith(channel.writeAndFlush(text('early')), NotYetConnectedException);
      const unflushed = channel.write(text('waiting'));
      channel.close();
      await failsWith(unflushed, ClosedChannelException);
      await failsWith(channel.writeAndFlush(text('late')), ClosedChannelException);
    },
  },
  {
    title: 'a close during a connect settles the connect',
    async check(fixture) {
      const server = await fixture.listen();
      const client = await fixture.register(fixture.transport.newClient());
      const connect = client.channel.connect(server.address);
      client.channel.close();
      if (!(await connect.await()).isSuccess()) await failsWith(connect, ClosedChannelException);
      await client.saw('unregistered');
    },
  },
  {
    title: 'shutting the group down closes its channels',
    async check(fixture) {
      const { client, child } = await fixture.pair();
      await fixture.group.shutdownGracefully().sync();
      const channels = [client.channel, child.channel, child.channel.parent()];
      assert.deepEqual(
        channels.map((channel) => channel?.isOpen()),
        [false, false, false],
      );
    },
  },
];
