import { expect } from 'chai';
import * as netty from 'netty-compat/legacy';
import { onMessage, PaperChannel, paperChannel, witness } from '../../support/paper-channel.js';
import { collectWarnings } from '../../support/warnings.js';

const { Channel, Channels, IllegalArgumentException, NullPointerException } = netty;
const address = new netty.InetSocketAddress('127.0.0.1', 9);
const error = new netty.IOException('no');

// The static, its arguments, the event's text, and the method of a simple handler that gets it.
const UPSTREAM = [
  ['fireChannelOpen', [], 'OPEN', 'channelOpen'],
  ['fireChannelBound', [address], 'BOUND: /127.0.0.1:9', 'channelBound'],
  ['fireChannelConnected', [address], 'CONNECTED: /127.0.0.1:9', 'channelConnected'],
  ['fireMessageReceived', ['a\r\nb'], 'RECEIVED: a b', 'messageReceived'],
  ['fireMessageReceived', ['x', address], 'RECEIVED: x from /127.0.0.1:9', 'messageReceived'],
  ['fireWriteComplete', [3], 'WRITTEN_AMOUNT: 3', 'writeComplete'],
  ['fireChannelInterestChanged', [], 'INTEREST_CHANGED', 'channelInterestChanged'],
  ['fireChannelDisconnected', [], 'DISCONNECTED', 'channelDisconnected'],
  ['fireChannelUnbound', [], 'UNBOUND', 'channelUnbound'],
  ['fireChannelClosed', [], 'CLOSED', 'channelClosed'],
  ['fireExceptionCaught', [error], 'EXCEPTION: IOException: no', 'exceptionCaught'],
];

const DOWNSTREAM = [
  ['write', ['x'], 'WRITE: x', 'writeRequested'],
  ['write', ['x', address], 'WRITE: x to /127.0.0.1:9', 'writeRequested'],
  ['bind', [address], 'BIND: /127.0.0.1:9', 'bindRequested'],
  ['connect', [address], 'CONNECT: /127.0.0.1:9', 'connectRequested'],
  ['setInterestOps', [Channel.OP_READ_WRITE], 'CHANGE_INTEREST: 1', 'setInterestOpsRequested'],
  ['disconnect', [], 'DISCONNECT', 'disconnectRequested'],
  ['unbind', [], 'UNBIND', 'unbindRequested'],
  ['close', [], 'CLOSE', 'closeRequested'],
];

/** A handler of the class that notes each call of one method, and then does what the class does. */
function spy(type, method, calls) {
  const handler = new type();
  handler[method] = (ctx, e) => (calls.push(type.name), type.prototype[method].call(handler, ctx, e));
  return handler;
}

describe('Channels', () => {
  const warnings = collectWarnings();
  let seen, channel, ctx;
  beforeEach(() => {
    seen = [];
    channel = paperChannel(witness(seen, 'first '), witness(seen, 'middle '), witness(seen, 'last '));
    ctx = channel.getPipeline().getContext('1');
  });

  for (const [name, args, text, method] of UPSTREAM) {
    it(`${name} sends ${text} from the first handler, or from behind a context`, () => {
      Channels[name](channel, ...args);
      Channels[name](ctx, ...args);
      expect(seen).to.eql(['first', 'middle', 'last', 'last'].map((who) => `${who} ${text}`));
    });

    it(`${text} reaches ${method} of the simple handlers, which pass it on`, () => {
      const types = [netty.SimpleChannelUpstreamHandler, netty.SimpleChannelHandler];
      Channels[name](paperChannel(...types.map((type) => spy(type, method, seen)), witness(seen)), ...args);
      expect(seen).to.eql([...types.map((type) => type.name), text]);
    });

    if (!Channels[`${name}Later`]) continue;
    it(`${name}Later has done the same when it returns`, () => {
      expect(Channels[`${name}Later`](channel, ...args).isSuccess()).to.be.true;
      expect(seen).to.eql(['first', 'middle', 'last'].map((who) => `${who} ${text}`));
    });
  }

  for (const [name, args, text, method] of DOWNSTREAM) {
    it(`${name} sends ${text} from the last handler, or from before a context`, () => {
      const future = Channels.future(channel);
      expect(Channels[name](channel, ...args).isSuccess()).to.be.true;
      Channels[name](ctx, future, ...args);
      expect(seen.filter((event) => event.includes('>'))).to.eql(
        ['last', 'middle', 'first', 'first'].map((who) => `${who} >${text}`),
      );
      expect(future.isSuccess()).to.be.true;
    });

    it(`channel.${name} reaches ${method} of the simple handlers, which pass ${text} on`, () => {
      const types = [netty.SimpleChannelDownstreamHandler, netty.SimpleChannelHandler];
      channel = paperChannel(...types.map((type) => spy(type, method, seen)));
      channel[name](...args);
      expect([seen, channel.requests]).to.eql([types.map((type) => type.name).reverse(), [text]]);
    });
  }

  it("tells a parent before its child's open, and after its close", () => {
    const child = new PaperChannel(Channels.pipeline(witness(seen)), paperChannel(witness(seen)));
    Channels.fireChannelOpen(child);
    child.close();
    expect(seen).to.eql([
      `CHILD_OPEN: ${child.getId()}`,
      'OPEN',
      '>CLOSE',
      'CLOSED',
      `CHILD_CLOSED: ${child.getId()}`,
    ]);
  });

  it('refuses bad arguments before any handler sees them', () => {
    expect(() => channel.write(null)).to.throw(NullPointerException, 'message');
    expect(() => channel.connect(null)).to.throw(NullPointerException, 'remoteAddress');
    for (const ops of [-1, 2, 3, 8])
      expect(() => channel.setInterestOps(ops)).to.throw(IllegalArgumentException);
    Channels.fireWriteComplete(channel, 0);
    expect(seen).to.eql([]);
  });

  it('makes only the future of a connect cancellable', () => {
    channel = paperChannel({ handleDownstream() {} });
    expect(
      [channel.connect(address), channel.bind(address), channel.write('x')].map((future) => future.cancel()),
    ).to.eql([true, false, false]);
  });

  it('copies a pipeline with its names and the same handlers', () => {
    const copy = Channels.pipelineFactory(channel.getPipeline()).getPipeline();
    expect([copy.getNames(), copy.isAttached(), copy.get('1') === ctx.getHandler()]).to.eql([
      ['0', '1', '2'],
      false,
      true,
    ]);
    expect(Channels.pipeline(witness(), null, witness()).getNames()).to.eql(['0']);
  });

  it("lets a program's own events pass simple handlers, and counts one that has the methods as a message", () => {
    const custom = {
      getChannel: () => channel,
      getFuture: () => Channels.succeededFuture(channel),
      toString: () => 'custom',
    };
    const message = { ...custom, getMessage: () => 'mine', getRemoteAddress: () => null };
    channel = paperChannel(
      new netty.SimpleChannelHandler(),
      onMessage((text) => void seen.push(text)),
      witness(seen),
    );
    for (const e of [custom, message]) channel.getPipeline().sendUpstream(e);
    expect([seen, custom instanceof netty.ChannelEvent]).to.eql([['custom', 'mine'], true]);
  });

  it('describes events whose value is null or has no prototype', () => {
    ctx.sendDownstream(
      new netty.DownstreamChannelStateEvent(
        channel,
        Channels.future(channel),
        netty.ChannelState.INTEREST_OPS,
        null,
      ),
    );
    Channels.fireMessageReceived(ctx, Object.create(null));
    expect(seen).to.eql(['first >CHANGE_INTEREST: null', 'last RECEIVED: [Object: null prototype] {}']);
  });

  it('warns of an exception only in the last upstream handler', () => {
    Channels.fireExceptionCaught(
      paperChannel(
        new netty.SimpleChannelHandler(),
        new netty.SimpleChannelHandler(),
        new netty.SimpleChannelDownstreamHandler(),
      ),
      error,
    );
    expect(warnings.map(({ cause }) => cause)).to.eql([error]);
  });
});

describe('a 3.x transport on AbstractChannel', () => {
  it('shows suspended reads and unwritability in its interestOps', () => {
    const { seen, ...handler } = witness();
    const channel = paperChannel(handler);
    channel.setReadable(false);
    expect([channel.isReadable(), channel.getInterestOps()]).to.eql([false, Channel.OP_NONE]);
    for (const index of [1, 31]) channel.setUserDefinedWritability(index, false);
    channel.setReadable(true);
    expect([channel.isWritable(), channel.getInterestOps()]).to.eql([false, Channel.OP_READ_WRITE]);
    for (const index of [1, 31]) channel.setUserDefinedWritability(index, true);
    expect(seen.filter((event) => event === 'INTEREST_CHANGED')).to.have.length(2);
  });

  it('has a close future that only closing completes', () => {
    const channel = paperChannel();
    const future = channel.getCloseFuture();
    expect([future.setSuccess(), future.setFailure(error), future.cancel(), future.isDone()]).to.eql([
      false,
      false,
      false,
      false,
    ]);
    expect(channel.close()).to.equal(future);
    expect([future.isSuccess(), channel.isOpen()]).to.eql([true, false]);
  });

  it('has an id of its own, which its text shows', () => {
    const channel = paperChannel();
    channel.bind(address);
    channel.connect(address);
    expect(channel.getId()).not.to.equal(paperChannel().getId());
    expect(String(channel)).to.equal(
      `[id: 0x${(channel.getId() >>> 0).toString(16).padStart(8, '0')}, /127.0.0.1:9 => /127.0.0.1:9]`,
    );
  });
});
