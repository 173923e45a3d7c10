import assert from 'node:assert/strict';
import { IOException, UnsupportedOperationException } from '../src/jdk/exceptions.js';
import { ByteBuf } from '../src/modern/buffer/byte-buf.js';
import { Unpooled } from '../src/modern/buffer/unpooled.js';
import type { Channel } from '../src/modern/channel/channel.js';
import { ChannelOption } from '../src/modern/channel/channel-option.js';
import { DuplexChannel } from '../src/modern/channel/duplex-channel.js';
import { FixedRecvByteBufAllocator } from '../src/modern/channel/recv-byte-buf-allocator.js';
import { type Case, failsWith, text } from './transport-contract-fixture.js';

/** More than the buffers of a loopback connection hold. */
const FLOOD = 24 * 1024 * 1024;

const notReading = (channel: Channel) => channel.config().setAutoRead(false);

/** Bytes in which a piece that is lost, repeated or moved shows. */
function numbered(length: number): Buffer {
  const words = new Uint32Array(Math.ceil(length / 4));
  for (let i = 0; i < words.length; i++) words[i] = i;
  return Buffer.from(words.buffer, 0, length);
}

function duplex(channel: Channel): DuplexChannel {
  assert.ok(channel instanceof DuplexChannel);
  return channel;
}

export const STREAM_CASES: Case[] = [
  {
    title: 'bytes travel both ways, and a round of reads ends with channelReadComplete',
    async check(fixture) {
      const { client, child } = await fixture.pair();
      await client.channel.writeAndFlush(text('ping')).sync();
      await child.receives('ping');
      await child.until(() => child.events.at(-1) === 'readComplete');
      await child.channel.writeAndFlush(text('pong')).sync();
      await client.receives('pong');
    },
  },
  {
    title: 'nothing leaves before the flush',
    async check(fixture) {
      const { client, child } = await fixture.pair();
      const written = client.channel.write(text('held'));
      await fixture.settle();
      assert.deepEqual([written.isDone(), child.byteCount], [false, 0]);
      client.channel.flush();
      await child.receives('held');
    },
  },
  {
    title: 'writes of every size and shape arrive in order, and succeed in order',
    async check(fixture) {
      const { client, child } = await fixture.pair();
      const sizes = [0, 1, 129, 0, 70_000, 3, 300_000, ...Array.from({ length: 3000 }, (_, i) => i % 300)];
      const all = numbered(sizes.reduce((sum, size) => sum + size));
      const succeeded: number[] = [];
      let at = 0;
      sizes.forEach((size, index) => {
        const middle = at + (index % 2) * (size >> 1);
        const parts = Unpooled.wrappedBuffer(all.subarray(at, middle), all.subarray(middle, (at += size)));
        client.channel.write(parts).addListener((future) => future.isSuccess() && succeeded.push(index));
      });
      await client.channel.writeAndFlush(Unpooled.EMPTY_BUFFER).sync();
      await child.until(() => child.byteCount >= all.length);
      assert.ok(child.bytes().equals(all));
      assert.deepEqual(succeeded, [...sizes.keys()]);
    },
  },
  {
    title: 'write, flush and close at once still deliver',
    async check(fixture) {
      const { client, child } = await fixture.pair();
      client.channel.writeAndFlush(text('last '));
      client.channel.writeAndFlush(text('words'));
      client.channel.close();
      await child.saw('inactive');
      assert.equal(child.bytes().toString(), 'last words');
    },
  },
  {
    title: 'a chain of writes, each made by the listener of the last, gets through',
    async check(fixture) {
      const { client, child } = await fixture.pair();
      const next = (left: number): unknown =>
        left > 0 && client.channel.writeAndFlush(text('x')).addListener(() => next(left - 1));
      client.channel.write(text('x')).addListener(() => next(199));
      client.channel.flush();
      await child.receives('x'.repeat(200));
    },
  },
  {
    title: 'without AUTO_READ, bytes wait for read()',
    async check(fixture) {
      const { client, child } = await fixture.pair(notReading);
      client.channel.writeAndFlush(text('one'));
      await fixture.settle();
      assert.equal(child.byteCount, 0);
      child.channel.read();
      await child.receives('one');

      client.channel.writeAndFlush(text('two'));
      await fixture.settle();
      assert.equal(child.byteCount, 3);
      child.channel.config().setAutoRead(true);
      await child.receives('onetwo');
    },
  },
  {
    title: 'a small flush has succeeded when it returns',
    needs: 'immediate-writes',
    async check(fixture) {
      const { channel } = (await fixture.pair()).client;
      const futures = [
        channel.write(text('a')),
        channel.writeAndFlush(text('b')),
        channel.writeAndFlush(text('c')),
      ];
      assert.ok(futures.every((future) => future.isSuccess()));
    },
  },
  {
    title: 'a peer that does not read holds a write back, which reports its progress',
    needs: 'back-pressure',
    async check(fixture) {
      const { client, child } = await fixture.pair(notReading);
      const all = numbered(FLOOD);
      const steps: number[] = [];
      const promise = client.channel.newProgressivePromise().addListener({
        operationProgressed: (_future: unknown, progress: number) => steps.push(progress),
        operationComplete() {},
      });
      client.channel.writeAndFlush(Unpooled.wrappedBuffer(all), promise);
      await fixture.settle();
      assert.deepEqual([promise.isDone(), client.channel.isWritable()], [false, false]);

      child.channel.config().setAutoRead(true);
      await client.saw('writable');
      await child.until(() => child.byteCount >= FLOOD);
      assert.ok(promise.isSuccess() && child.bytes().equals(all));
      assert.ok(steps.length > 1 && steps.every((step, i) => step > (steps[i - 1] ?? 0)));
      assert.equal(steps.at(-1), FLOOD);
    },
  },
  ...(['client', 'child'] as const).map((closer): Case => ({
    title: `a write that is held back fails when the ${closer} closes`,
    needs: 'back-pressure',
    async check(fixture) {
      const pair = await fixture.pair(notReading);
      const written = pair.client.channel.writeAndFlush(Unpooled.wrappedBuffer(Buffer.alloc(FLOOD)));
      await fixture.settle();
      pair[closer].channel.close();
      await failsWith(written, IOException);
      await pair.client.saw('unregistered');
    },
  })),
  {
    title: 'a message that is no buffer fails alone, and is named',
    needs: 'bytes-only',
    async check(fixture) {
      const { client, child } = await fixture.pair();
      const cause = await failsWith(client.channel.writeAndFlush(new Date(0)), UnsupportedOperationException);
      assert.match(cause.message, /Date/);
      client.channel.writeAndFlush(text('next'));
      await child.receives('next');
    },
  },
  {
    title: 'RCVBUF_ALLOCATOR bounds each read',
    needs: 'bytes-only',
    async check(fixture) {
      const sizes = new FixedRecvByteBufAllocator(3);
      const { client, child } = await fixture.pair((channel) =>
        channel.config().setRecvByteBufAllocator(sizes),
      );
      const content = '0123456789'.repeat(20);
      client.channel.writeAndFlush(text(content));
      client.channel.close();
      await child.saw('inactive');
      await child.receives(content);
      assert.ok(
        child.messages.every((message) => message instanceof ByteBuf && message.readableBytes() <= 3),
      );
    },
  },
  {
    title: 'with ALLOW_HALF_CLOSURE, the end of the input is an event and the answer still goes out',
    needs: 'half-close',
    async check(fixture) {
      const { client, child } = await fixture.pair((channel) =>
        channel.config().setOption(ChannelOption.ALLOW_HALF_CLOSURE, true),
      );
      await client.channel.writeAndFlush(text('question')).sync();
      await duplex(client.channel).shutdownOutput().sync();
      await failsWith(client.channel.writeAndFlush(text('more')), IOException);
      await child.saw('ChannelInputShutdownReadComplete');
      await child.receives('question');
      assert.ok(duplex(child.channel).isInputShutdown() && !duplex(child.channel).isOutputShutdown());

      await child.channel.writeAndFlush(text('answer')).sync();
      await client.receives('answer');
      assert.deepEqual(
        child.events.filter((event) => event.startsWith('Channel')),
        ['ChannelInputShutdownEvent', 'ChannelInputShutdownReadComplete'],
      );
    },
  },
  {
    title: 'without ALLOW_HALF_CLOSURE, the end of the input closes the channel',
    needs: 'half-close',
    async check(fixture) {
      const { client, child } = await fixture.pair();
      duplex(client.channel).shutdownOutput();
      await Promise.all([child.saw('inactive'), client.saw('inactive')]);
      assert.ok(client.events.includes('ChannelOutputShutdownEvent'));
    },
  },
  {
    title: 'after shutdownInput a channel reads nothing, and still writes',
    needs: 'half-close',
    async check(fixture) {
      const { client, child } = await fixture.pair();
      await duplex(child.channel).shutdownInput().sync();
      child.channel.writeAndFlush(text('out'));
      await client.receives('out');
      await client.channel.writeAndFlush(text('in')).await();
      await fixture.settle();
      assert.deepEqual([child.byteCount, child.channel.isActive()], [0, true]);
    },
  },
];
