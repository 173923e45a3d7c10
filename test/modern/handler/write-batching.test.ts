import { expect } from 'chai';
import {
  EmbeddedChannel,
  FlushConsolidationHandler,
  IOException,
  PendingWriteQueue,
  Unpooled,
} from 'netty-compat/modern';

describe('FlushConsolidationHandler', () => {
  let flushes;
  function echoChannel(...args) {
    flushes = 0;
    const counter = { flush: (ctx) => void (flushes++, ctx.flush()) };
    const echo = { channelRead: (ctx, message) => void ctx.writeAndFlush(message) };
    return new EmbeddedChannel(counter, new FlushConsolidationHandler(...args), echo);
  }

  it('merges the flushes of a round of reads, up to its limit', () => {
    const channel = echoChannel(3);
    channel.writeInbound(1, 2, 3, 4, 5);
    expect([flushes, channel.outboundMessages().length]).to.deep.equal([2, 5]);
    channel.writeAndFlush(6);
    expect(flushes).to.equal(3);
  });

  it('merges other flushes until the next turn, if asked', () => {
    const channel = echoChannel(256, true);
    channel.pipeline().writeAndFlush(1);
    channel.pipeline().writeAndFlush(2);
    expect(flushes).to.equal(0);
    channel.runPendingTasks();
    expect(flushes).to.equal(1);
  });

  it('flushes before a close and on its removal', () => {
    for (const end of [
      (pipeline) => pipeline.close(),
      (pipeline) => pipeline.remove(FlushConsolidationHandler),
    ]) {
      const channel = echoChannel();
      end(channel.pipeline().fireChannelRead('a'));
      expect(channel.readOutbound()).to.equal('a');
    }
  });
});

describe('PendingWriteQueue', () => {
  it('counts toward the water marks, and writes in order', () => {
    const channel = new EmbeddedChannel();
    const queue = new PendingWriteQueue(channel);
    const big = Unpooled.wrappedBuffer(Buffer.alloc(70_000));
    queue.add(big, channel.newPromise());
    queue.add('b', channel.voidPromise());
    expect([queue.size(), queue.current(), channel.isWritable()]).to.have.ordered.members([2, big, false]);
    const all = queue.removeAndWriteAll();
    expect(all.isDone()).to.be.false;
    channel.flush();
    expect(channel.outboundMessages()).to.have.ordered.members([big, 'b']);
    expect([all.isSuccess(), queue.bytes(), channel.isWritable()]).to.deep.equal([true, 0, true]);
    expect(queue.removeAndWriteAll()).to.be.null;
  });

  it('fails and releases what it holds', () => {
    const channel = new EmbeddedChannel();
    const queue = new PendingWriteQueue(channel);
    const [message, promise, cause] = [Unpooled.buffer(), channel.newPromise(), new IOException('x')];
    queue.add(message, promise);
    queue.removeAndFailAll(cause);
    expect([promise.cause(), message.refCnt(), queue.isEmpty()]).to.have.ordered.members([cause, 0, true]);
  });
});
