import { expect } from 'chai';
import {
  Channels,
  HashedWheelTimer,
  IdleState,
  IdleStateAwareChannelHandler,
  IdleStateAwareChannelUpstreamHandler,
  IdleStateEvent,
  IdleStateHandler,
  IllegalStateException,
  ReadTimeoutException,
  ReadTimeoutHandler,
  TimeUnit,
  WriteTimeoutException,
  WriteTimeoutHandler,
} from 'netty-compat/legacy';
import { ManualClock } from 'netty-compat/testing';
import { LegacyRig } from '../../support/handler-rigs.js';

const states = (rig) => rig.events.splice(0).map((e) => e.getState().name());

describe('IdleStateHandler (3.x)', () => {
  it('reports each state once a period, counted from its own last activity', () => {
    const rig = new LegacyRig((timer) => new IdleStateHandler(timer, 2, 3, 4));
    rig.advance(1500);
    rig.receive('x');
    rig.advance(1500);
    expect(states(rig)).to.deep.equal(['WRITER_IDLE']);
    rig.advance(500);
    expect(states(rig)).to.deep.equal(['READER_IDLE']);
    rig.write('y');
    rig.advance(4100);
    expect(states(rig)).to.deep.equal(['READER_IDLE', 'WRITER_IDLE', 'ALL_IDLE', 'READER_IDLE']);
  });

  it('dates the last activity on the scale of Date.now()', () => {
    const rig = new LegacyRig((timer) => new IdleStateHandler(timer, 60, 0, 0));
    const before = Date.now();
    rig.advance(60_000);
    const [e] = rig.events;
    expect(e)
      .to.be.instanceOf(IdleStateEvent)
      .and.match(/^\[ch\] READER_IDLE since \d+\/\d+\/\d+/);
    expect(e.getLastActivityTimeMillis() + 60_001).to.be.within(before, Date.now());
  });

  it('keeps the channels that share it apart', () => {
    const clock = new ManualClock();
    const shared = new IdleStateHandler(new HashedWheelTimer(clock), 1, 0, 0);
    const [busy, quiet] = [0, 1].map(() => new LegacyRig(() => shared, { clock }));
    clock.advance(900);
    busy.receive('x');
    clock.advance(200);
    expect([states(busy), states(quiet)]).to.deep.equal([[], ['READER_IDLE']]);
  });

  it('starts when it is added to a live pipeline, and stops when it is removed or the channel closes', () => {
    const rig = new LegacyRig(() => new IdleStateAwareChannelHandler());
    const pipeline = rig.channel.getPipeline();
    pipeline.addFirst('idle', new IdleStateHandler(rig.timer, 1, 0, 0));
    rig.advance(1000);
    expect(states(rig)).to.deep.equal(['READER_IDLE']);
    pipeline.replace('idle', 'idle', new IdleStateHandler(rig.timer, 1, 1, 1));
    expect(rig.timer.pendingTimeouts()).to.equal(3);
    rig.closeFromPeer();
    expect(rig.timer.pendingTimeouts()).to.equal(0);
  });

  for (const Base of [IdleStateAwareChannelHandler, IdleStateAwareChannelUpstreamHandler]) {
    it(`calls channelIdle of an ${Base.name}, which may close the channel`, () => {
      class Closer extends Base {
        channelIdle = (_ctx, e) => void (e.getState() === IdleState.ALL_IDLE && e.getChannel().close());
      }
      const rig = new LegacyRig(() => new Closer());
      rig.channel.getPipeline().addFirst('idle', new IdleStateHandler(rig.timer, 0, 0, 1));
      rig.advance(1000);
      expect([rig.channel.isOpen(), rig.timer.pendingTimeouts()]).to.deep.equal([false, 0]);
    });
  }

  it('turns what channelIdle throws into an exception event, and goes on', () => {
    class Failing extends IdleStateHandler {
      channelIdle = () => JSON.parse('{');
    }
    const rig = new LegacyRig((timer) => new Failing(timer, 1, 0, 0));
    rig.advance(2100);
    expect(rig.exceptions.map(({ name }) => name)).to.deep.equal(['SyntaxError', 'SyntaxError']);
  });

  it('rounds times to at least 1 ms, and stops its timer on release', () => {
    const timer = new HashedWheelTimer();
    const handler = new IdleStateHandler(timer, 1, 2500, -1, TimeUnit.MICROSECONDS);
    expect([
      handler.getReaderIdleTimeInMillis(),
      handler.getWriterIdleTimeInMillis(),
      handler.getAllIdleTimeInMillis(),
    ]).to.deep.equal([1, 2, 0]);
    handler.releaseExternalResources();
    expect(() => timer.start()).to.throw(IllegalStateException);
  });
});

describe('the timeout handlers (3.x)', () => {
  it('raise a ReadTimeoutException for each quiet period, and leave the channel open', () => {
    const rig = new LegacyRig((timer) => new ReadTimeoutHandler(timer, 1));
    rig.advance(900);
    Channels.fireMessageReceived(rig.channel, 'x');
    rig.advance(2100);
    expect(rig.exceptions.map((cause) => cause.constructor)).to.deep.equal([
      ReadTimeoutException,
      ReadTimeoutException,
    ]);
    expect(rig.channel.isOpen()).to.be.true;
  });

  it('fail a write that takes longer than getTimeoutMillis says', () => {
    class Choosy extends WriteTimeoutHandler {
      getTimeoutMillis(e) {
        return e.getMessage() === 'patient' ? 0 : super.getTimeoutMillis(e);
      }
    }
    const rig = new LegacyRig((timer) => new Choosy(timer, 1));
    rig.write('quick');
    expect(rig.timer.pendingTimeouts()).to.equal(0);
    rig.stalled = true;
    const [slow, patient] = [rig.write('slow'), rig.write('patient')];
    rig.advance(1000);
    expect(slow.outcome).to.be.instanceOf(WriteTimeoutException);
    expect(rig.exceptions).to.have.members([slow.outcome]);
    expect([patient.outcome, rig.channel.isOpen()]).to.deep.equal(['pending', true]);
  });
});
