import { expect } from 'chai';
import * as netty from 'netty-compat/legacy';
import { paperChannel } from '../../support/paper-channel.js';
import { reasonOf, throwing } from '../../support/waiting.js';
import { collectWarnings } from '../../support/warnings.js';

const { ChannelFutureListener, Channels } = netty;
const error = new netty.IOException('no');

describe('a 3.x future', () => {
  const warnings = collectWarnings();
  let channel, future, calls;
  beforeEach(() => {
    channel = paperChannel();
    future = Channels.future(channel, true);
    calls = [];
  });

  it('completes once, and says whether a call changed it', () => {
    expect([
      future.setFailure(error),
      future.setSuccess(),
      future.cancel(),
      future.setProgress(1, 1, 1),
    ]).to.eql([true, false, false, false]);
    expect([future.isSuccess(), future.isCancelled(), future.getCause()]).to.eql([false, false, error]);
    expect(() => future.rethrowIfFailed()).to.throw(error);
  });

  it('has no cause once it is cancelled, and sync returns', async () => {
    future.addListener(() => calls.push(future.isCancelled(), future.getCause()));
    expect([future.cancel(), future.isDone(), calls]).to.eql([true, true, [true, null]]);
    expect(await future.sync()).to.equal(future);
  });

  it('shows itself to its listeners in order, past one that throws or was removed', () => {
    const removed = () => calls.push('removed');
    for (const listener of [
      throwing(error),
      removed,
      (done) => calls.push(done),
      { operationComplete: () => calls.push('object') },
    ])
      future.addListener(listener);
    future.removeListener(removed);
    future.setSuccess();
    future.addListener(() => calls.push('late'));
    expect(calls).to.have.ordered.members([future, 'object', 'late']);
    expect(warnings[0].cause).to.equal(error);
  });

  it('reports progress to the listeners that take it', () => {
    future.addListener(() => {});
    future.addListener({
      operationComplete() {},
      operationProgressed: (_future, ...step) => calls.push(step),
    });
    expect([future.setProgress(2, 3, 9), calls]).to.eql([true, [[2, 3, 9]]]);
  });

  it('wraps a checked exception in sync, and no other', async () => {
    const syncError = (cause) => reasonOf(Channels.failedFuture(channel, cause).sync());
    expect(await syncError(error))
      .to.be.instanceOf(netty.ChannelException)
      .and.have.property('cause', error);
    for (const cause of [new netty.IllegalStateException(), new TypeError()])
      expect(await syncError(cause)).to.equal(cause);
  });

  it('can be waited for with a timeout', async () => {
    expect(await future.awaitUninterruptibly(0)).to.be.false;
    const wait = future.await(1, netty.TimeUnit.DAYS);
    future.setFailure(error);
    expect(await wait).to.be.true;
  });

  it('closes the channel through the stock listeners', () => {
    Channels.succeededFuture(channel).addListener(ChannelFutureListener.CLOSE_ON_FAILURE);
    expect(channel.isOpen()).to.be.true;
    Channels.failedFuture(channel, error).addListener(ChannelFutureListener.CLOSE_ON_FAILURE);
    const other = paperChannel();
    other.write('x').addListener(ChannelFutureListener.CLOSE);
    expect([channel.isOpen(), other.isOpen()]).to.eql([false, false]);
  });

  for (const end of ['setSuccess', 'setFailure', 'cancel']) {
    it(`passes ${end} on through a ChannelFutureNotifier`, () => {
      const target = Channels.future(channel, true);
      future.addListener(new netty.ChannelFutureNotifier(target));
      future[end](error);
      expect(String(target)).to.equal(String(future)).and.not.contain('incomplete');
    });
  }
});
