import { expect } from 'chai';
import {
  BlockingReadHandler,
  BlockingReadTimeoutException,
  BufferedWriteHandler,
  Channels,
  ClosedChannelException,
  InetSocketAddress,
  IOException,
  TimeUnit,
} from 'netty-compat/legacy';
import { LegacyRig } from '../../support/handler-rigs.js';
import { reasonOf } from '../../support/waiting.js';

describe('BlockingReadHandler', () => {
  let rig, reader;
  beforeEach(() => {
    rig = new LegacyRig((timer) => new BlockingReadHandler([], 4, timer.clock()));
    reader = rig.handler;
  });

  it('gives messages to the reads in order, whichever comes first', async () => {
    rig.receive('a');
    const reads = [reader.read(), reader.read(), reader.read()];
    rig.receive('b');
    rig.receive('c');
    expect(await Promise.all(reads)).to.deep.equal(['a', 'b', 'c']);
    expect(rig.received).to.be.empty;
  });

  it('rejects with an IOException around what the pipeline raised, which readEvent gives as an event', async () => {
    const cause = new RangeError('x');
    Channels.fireExceptionCaught(rig.channel, cause);
    Channels.fireExceptionCaught(rig.channel, cause);
    expect(await reasonOf(reader.read()))
      .to.be.instanceOf(IOException)
      .and.include({ cause });
    expect((await reader.readEvent()).getCause()).to.equal(cause);
  });

  it('times out, and leaves the next message to the next read', async () => {
    const late = reasonOf(reader.read(5, TimeUnit.SECONDS));
    rig.advance(5000);
    expect(await late).to.be.instanceOf(BlockingReadTimeoutException);
    const next = reader.read(5, TimeUnit.SECONDS);
    rig.receive('a');
    expect([await next, rig.clock.nextDeadline()]).to.deep.equal(['a', Infinity]);
  });

  it('gives what is left after the close, and then null', async () => {
    rig.receive('a');
    rig.closeFromPeer();
    expect([reader.isClosed(), await reader.read(), await reader.read()]).to.deep.equal([true, 'a', null]);
  });

  for (const end of ['closeFromPeer', 'remove']) {
    it(`ends every read that waits on ${end}`, async () => {
      const reads = [reader.read(), reader.readEvent()];
      rig[end]();
      expect(await Promise.all(reads)).to.deep.equal([null, null]);
    });
  }

  it('departure read-queue-bounded: stops reading at its capacity until half is taken, and drops nothing', async () => {
    const reading = [1, 2, 3, 4, 5].map((message) => (rig.receive(message), rig.isReading()));
    expect(reading).to.deep.equal([true, true, true, false, false]);
    const taken = [];
    while (!rig.isReading()) taken.push(await reader.read());
    expect([taken, await reader.read(), await reader.read()]).to.deep.equal([[1, 2, 3], 4, 5]);
  });
});

describe('BufferedWriteHandler', () => {
  it('holds writes until a flush, which may join neighbouring buffers', () => {
    const rig = new LegacyRig(() => new BufferedWriteHandler(true));
    const writes = [rig.bytes('a'), rig.bytes('b'), 'text', rig.bytes('c')].map((each) => rig.write(each));
    expect(rig.sent).to.be.empty;
    rig.handler.flush();
    expect(rig.sent).to.deep.equal(['ab', 'text', 'c']);
    expect(writes.filter(({ outcome }) => outcome === 'success')).to.have.length(4);
  });

  it('departure consolidation-keeps-recipients: does not join datagrams for different peers', () => {
    const rig = new LegacyRig(() => new BufferedWriteHandler());
    for (const port of [1, 1, 2]) rig.channel.write(rig.bytes(String(port)), new InetSocketAddress(port));
    rig.handler.flush(true);
    expect(rig.sent).to.deep.equal(['11', '2']);
  });

  it('keeps the order when a listener writes and flushes', () => {
    const rig = new LegacyRig(() => new BufferedWriteHandler());
    rig.write('a').future.addListener(() => (rig.write('c'), rig.handler.flush()));
    rig.write('b');
    rig.handler.flush();
    expect(rig.sent).to.deep.equal(['a', 'b', 'c']);
  });

  it('flushes before a close, a disconnect and its removal', () => {
    for (const end of [
      (rig) => rig.channel.close(),
      (rig) => rig.channel.disconnect(),
      (rig) => rig.remove(),
    ]) {
      const rig = new LegacyRig(() => new BufferedWriteHandler());
      const write = rig.write('a');
      end(rig);
      expect(write.outcome).to.equal('success');
    }
  });

  it('fails what it holds when the peer closes, with one exception event, and later writes too', () => {
    const rig = new LegacyRig(() => new BufferedWriteHandler());
    const writes = [rig.write('a'), rig.write('b')];
    rig.closeFromPeer();
    expect(rig.exceptions).to.have.length(1);
    for (const { outcome } of [...writes, rig.write('c')])
      expect(outcome).to.be.instanceOf(ClosedChannelException);
  });
});
