import { expect } from 'chai';
import * as netty from 'netty-compat/legacy';
import { paperChannel, witness } from '../../support/paper-channel.js';
import { throwing } from '../../support/waiting.js';

const { ChannelBuffers, Channels, DefaultChannelGroup, DefaultChannelGroupFuture } = netty;
const flags = (f) =>
  ['isDone', 'isCompleteSuccess', 'isPartialSuccess', 'isCompleteFailure', 'isPartialFailure'].filter(
    (name) => f[name](),
  );

describe('a 3.x channel group', () => {
  let group, a, b;
  beforeEach(() => {
    group = new DefaultChannelGroup('all');
    group.addAll([(a = paperChannel()), (b = paperChannel())]);
  });

  it('finds and removes by channel or id, and loses channels that close', () => {
    expect([group.getName(), group.find(a.getId()) === a, group.contains(b.getId())]).to.eql([
      'all',
      true,
      true,
    ]);
    expect([group.remove(a.getId()), group.remove(a), group.size()]).to.eql([true, false, 1]);
    b.close();
    expect(group.isEmpty()).to.be.true;
  });

  it('has a name of its own by default, and orders by name', () => {
    const [first, second] = [new DefaultChannelGroup(), new DefaultChannelGroup()];
    expect(first.getName())
      .to.match(/^group-0x[\da-f]+$/)
      .and.not.equal(second.getName());
    expect([
      group.compareTo(first),
      group.compareTo(new DefaultChannelGroup('all')),
      group.compareTo(group),
    ]).to.eql([-1, -1, 0]);
  });

  it('gives each channel its own view of a buffer', () => {
    const buffer = ChannelBuffers.wrappedBuffer(Uint8Array.of(7));
    group.write(buffer);
    expect([a.written[0].readByte(), b.written[0].readByte(), buffer.readableBytes()]).to.eql([7, 7, 1]);
  });

  it('passes each operation to each channel', () => {
    group.write('x', new netty.InetSocketAddress('127.0.0.1', 9));
    for (const future of [
      group.setReadable(false),
      group.setInterestOps(1),
      group.disconnect(),
      group.unbind(),
      group.close(),
    ]) {
      expect(flags(future)).to.eql(['isDone', 'isCompleteSuccess']);
    }
    const expected = [
      'WRITE: x to /127.0.0.1:9',
      'CHANGE_INTEREST: 0',
      'CHANGE_INTEREST: 1',
      'DISCONNECT',
      'UNBIND',
      'CLOSE',
    ];
    expect([a.requests, b.requests]).to.eql([expected, expected]);
  });

  it('closes server channels first, and does not write to them', async () => {
    const seen = [];
    const factory = new netty.DefaultLocalServerChannelFactory();
    const server = factory.newChannel(Channels.pipeline(witness(seen, 'server')));
    a.getPipeline().addLast('witness', witness(seen, 'child'));
    group.add(server);
    expect(group.write('x').find(server)).to.be.null;
    await group[Symbol.asyncDispose]();
    expect(seen.filter((event) => event.includes('>'))).to.eql([
      'child>WRITE: x',
      'server>CLOSE',
      'child>CLOSE',
    ]);
    await factory.releaseExternalResources();
  });

  it('goes on with the other channels when one fails', () => {
    const error = new Error('no');
    a.getPipeline().addLast('broken', { handleDownstream: throwing(error) });
    const future = group.write('x');
    expect([future.find(a).getCause(), future.find(b.getId()).isSuccess()]).to.eql([error, true]);
    expect(flags(future)).to.eql(['isDone', 'isPartialSuccess', 'isPartialFailure']);
  });

  it('has a future that counts outcomes as they come, and takes a cancel for a failure', async () => {
    const [first, second, told] = [Channels.future(a), Channels.future(b, true), []];
    const future = new DefaultChannelGroupFuture(group, [first, second]);
    const removed = () => told.push('removed');
    future.addListener(removed);
    future.addListener({ operationComplete: (done) => told.push(done) });
    future.removeListener(removed);
    first.setFailure(new Error('no'));
    expect([flags(future), await future.await(0)]).to.eql([['isPartialFailure'], false]);
    second.cancel();
    expect(flags(await future.awaitUninterruptibly())).to.eql(['isDone', 'isCompleteFailure']);
    expect(told).to.have.members([future]);
  });

  it('succeeds at once when it is empty', () => {
    expect(flags(new DefaultChannelGroup().close())).to.eql(['isDone', 'isCompleteSuccess']);
  });
});
