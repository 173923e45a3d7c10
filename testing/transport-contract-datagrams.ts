import assert from 'node:assert/strict';
import { IOException, NotYetConnectedException } from '../src/jdk/exceptions.js';
import { FixedRecvByteBufAllocator } from '../src/modern/channel/recv-byte-buf-allocator.js';
import type { DatagramChannel } from '../src/modern/transport/socket/datagram-channel.js';
import { DatagramPacket } from '../src/modern/transport/socket/datagram-packet.js';
import {
  assertSameAddress,
  type Case,
  failsWith,
  present,
  type Probe,
  text,
} from './transport-contract-fixture.js';

type End = Probe<DatagramChannel>;

function send(from: End, to: End, content: string) {
  return from.channel.writeAndFlush(new DatagramPacket(text(content), to.channel.localAddress()));
}

async function receives(end: End, ...expected: string[]): Promise<DatagramPacket[]> {
  await end.until(() => end.messages.length >= expected.length);
  const packets = end.messages.filter((message) => message instanceof DatagramPacket);
  assert.deepEqual(
    packets.map((packet) => packet.content().nioBuffer().toString('latin1')),
    expected,
  );
  return packets;
}

export const DATAGRAM_CASES: Case[] = [
  {
    title: 'datagrams arrive whole and apart, with their addresses',
    async check(fixture) {
      const [a, b] = [await fixture.bindDatagram(), await fixture.bindDatagram()];
      const contents = ['first', '', 'x'.repeat(9000), 'last'];
      for (const content of contents) send(a, b, content);
      const [packet] = await receives(b, ...contents);
      assertSameAddress(packet.sender(), a.channel.localAddress());
      assertSameAddress(packet.recipient(), b.channel.localAddress());
      await b.until(() => b.events.at(-1) === 'readComplete');
    },
  },
  {
    title: 'a datagram has left when its flush returns',
    needs: 'immediate-writes',
    async check(fixture) {
      const [a, b] = [await fixture.bindDatagram(), await fixture.bindDatagram()];
      assert.ok(send(a, b, 'one').isSuccess() && send(a, b, 'two').isSuccess());
      a.channel.close();
      await receives(b, 'one', 'two');
    },
  },
  {
    title: 'RCVBUF_ALLOCATOR cuts a longer datagram',
    async check(fixture) {
      const [a, b] = [await fixture.bindDatagram(), await fixture.bindDatagram()];
      b.channel.config().setRecvByteBufAllocator(new FixedRecvByteBufAllocator(4));
      send(a, b, 'truncated');
      send(a, b, 'ok');
      await receives(b, 'trun', 'ok');
    },
  },
  {
    title: 'a datagram that is too long or has no recipient fails alone',
    async check(fixture) {
      const [a, b] = [await fixture.bindDatagram(), await fixture.bindDatagram()];
      await failsWith(send(a, b, 'x'.repeat(70_000)), IOException);
      await failsWith(a.channel.writeAndFlush(text('to whom?')), NotYetConnectedException);
      send(a, b, 'next');
      await receives(b, 'next');
    },
  },
  {
    title: 'a connected datagram channel hears only its peer, until it disconnects',
    async check(fixture) {
      const [a, peer] = [await fixture.bindDatagram(), await fixture.bindDatagram()];
      const stranger = await fixture.bindDatagram();
      const address = a.channel.localAddress();
      await a.channel.connect(present(peer.channel.localAddress())).sync();
      assert.ok(a.channel.isConnected());
      assertSameAddress(a.channel.remoteAddress(), peer.channel.localAddress());
      a.channel.writeAndFlush(text('plain'));
      await receives(peer, 'plain');
      await send(stranger, a, 'ignored').sync();
      send(peer, a, 'heard');
      await receives(a, 'heard');

      await a.channel.disconnect().sync();
      assert.deepEqual([a.channel.isConnected(), a.channel.isActive()], [false, true]);
      assertSameAddress(a.channel.localAddress(), address);
      send(stranger, a, 'now heard');
      await receives(a, 'heard', 'now heard');
    },
  },
  {
    title: 'without AUTO_READ, each read() takes one datagram',
    async check(fixture) {
      const [a, b] = [await fixture.bindDatagram(), await fixture.bindDatagram()];
      await b.saw('active');
      b.channel.config().setAutoRead(false);
      for (const content of ['1', '2', '3']) send(a, b, content);
      b.channel.read();
      await fixture.settle();
      await receives(b, '1');
      b.channel.config().setAutoRead(true);
      await receives(b, '1', '2', '3');
    },
  },
];
