import { expect } from 'chai';
import {
  EmbeddedChannel,
  IdleStateEvent,
  IdleStateHandler,
  ReadTimeoutException,
  ReadTimeoutHandler,
  TimeUnit,
  WriteTimeoutException,
  WriteTimeoutHandler,
} from 'netty-compat/modern';
import { ModernRig } from '../../support/handler-rigs.js';

describe('IdleStateHandler (4.x)', () => {
  it('marks the first event after each activity, in the order that Netty 4.1 gives', () => {
    const rig = new ModernRig(() => new IdleStateHandler(100, 150, 200, TimeUnit.MILLISECONDS));
    for (let step = 0; step < 9; step++) {
      rig.channel.advanceTimeBy(52, TimeUnit.MILLISECONDS);
      rig.channel.runPendingTasks();
      if (step === 4) rig.receive('x');
    }
    expect(rig.events.map((event) => event.toString().slice('IdleStateEvent'.length)).join('')).to.equal(
      '(READER_IDLE, first)(WRITER_IDLE, first)(ALL_IDLE, first)(READER_IDLE)(WRITER_IDLE)' +
        '(READER_IDLE, first)(ALL_IDLE, first)(WRITER_IDLE)(READER_IDLE)',
    );
  });

  it('counts a write when it completes, not when it starts', () => {
    const rig = new ModernRig(() => new IdleStateHandler(0, 10, 0));
    rig.stalled = true;
    rig.advance(5000);
    rig.write('x');
    rig.advance(5000);
    expect(rig.events).to.have.length(1);
    rig.advance(5000);
    rig.drain();
    rig.advance(9999);
    expect(rig.events).to.have.length(1);
    rig.advance(1);
    expect(rig.events[1]).to.equal(IdleStateEvent.FIRST_WRITER_IDLE_STATE_EVENT);
  });

  it('is not idle in the middle of a round of reads, or after a reset', () => {
    const rig = new ModernRig(() => new IdleStateHandler(1, 0, 0));
    rig.channel.pipeline().fireChannelRead('x');
    rig.advance(5000);
    rig.channel.pipeline().fireChannelReadComplete();
    rig.advance(900);
    rig.handler.resetReadTimeout();
    rig.advance(999);
    expect(rig.events).to.be.empty;
  });

  it('with observeOutput, repeats its event only while the output stands still', () => {
    const events = [];
    const channel = new EmbeddedChannel(new IdleStateHandler(true, 0, 1, 0, TimeUnit.SECONDS), {
      userEventTriggered: (_ctx, event) => void events.push(event.isFirst()),
    });
    const second = () => channel.eventLoop().clock().advance(1000);
    second();
    channel.write('unflushed');
    second();
    expect(events).to.deep.equal([true]);
    second();
    expect(events).to.deep.equal([true, false]);
  });

  it('sends the rejection of an async channelIdle to exceptionCaught', async () => {
    class Failing extends IdleStateHandler {
      channelIdle = () => Promise.reject(new RangeError('boom'));
    }
    const rig = new ModernRig(() => new Failing(1, 0, 0));
    rig.advance(1000);
    await null;
    expect(rig.exceptions.map(String)).to.deep.equal(['RangeError: boom']);
  });

  for (const end of ['remove', 'closeFromPeer']) {
    it(`leaves no alarm behind after ${end}`, () => {
      const rig = new ModernRig(() => new IdleStateHandler(1, 1, 1));
      rig[end]();
      expect(rig.clock.nextDeadline()).to.equal(Infinity);
    });
  }
});

describe('the timeout handlers (4.x)', () => {
  it('raise one ReadTimeoutException and close', () => {
    const rig = new ModernRig(() => new ReadTimeoutHandler(1));
    rig.advance(5000);
    expect(rig.exceptions).to.have.members([ReadTimeoutException.INSTANCE]);
    expect(rig.channel.isOpen()).to.be.false;
  });

  it('raise one WriteTimeoutException for writes that hang, and close', () => {
    const rig = new ModernRig(() => new WriteTimeoutHandler(1));
    rig.write('quick');
    expect(rig.clock.nextDeadline()).to.equal(Infinity);
    rig.stalled = true;
    rig.write('slow');
    rig.channel.writeAndFlush('slow too', rig.channel.voidPromise());
    rig.advance(999);
    expect(rig.channel.isOpen()).to.be.true;
    rig.advance(1);
    expect(rig.exceptions).to.have.members([WriteTimeoutException.INSTANCE]);
    expect(rig.channel.isOpen()).to.be.false;
  });

  it('forget the writes in flight on removal', () => {
    const rig = new ModernRig(() => new WriteTimeoutHandler(1));
    rig.stalled = true;
    rig.write('slow');
    rig.remove();
    expect(rig.clock.nextDeadline()).to.equal(Infinity);
  });
});
