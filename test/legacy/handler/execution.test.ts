import { expect } from 'chai';
import fc from 'fast-check';
import { asLegacyHandler, asModernHandler } from 'netty-compat/adapters';
import { EmbeddedChannel } from 'netty-compat/modern';
import * as netty from 'netty-compat/legacy';
import { onMessage, paperChannel, witness } from '../../support/paper-channel.js';
import { describeOnEachTransport } from '../../support/transports.js';
import { deferred, drainTasks, nextTurn, turnsUntil } from '../../support/waiting.js';

const { Channels, ExecutionHandler, MemoryAwareThreadPoolExecutor, OrderedMemoryAwareThreadPoolExecutor } =
  netty;

const ordered = (size = 4, perChannel = 0, total = 0) =>
  new ExecutionHandler(new OrderedMemoryAwareThreadPoolExecutor(size, perChannel, total));
const receive = (channel, ...messages) =>
  messages.forEach((message) => Channels.fireMessageReceived(channel, message));
const splitter = () =>
  onMessage((text, ctx) => [...text].forEach((letter) => Channels.fireMessageReceived(ctx, letter)));

describe('ExecutionHandler', () => {
  let log, release, released;
  /** Notes the start and the end of each message, and waits in between. */
  const slow = (wait = nextTurn, then = (_message, _ctx) => {}) =>
    onMessage(async (message, ctx) => {
      log.push(`(${message}`);
      await wait();
      log.push(`${message})`);
      then(message, ctx);
    });
  const stuck = () => slow(() => released);

  beforeEach(() => {
    log = [];
    released = deferred();
    release = released.resolve;
  });

  describe('order', () => {
    it('starts an event when the async handler of the last has settled, the close too', async () => {
      const execution = ordered();
      const channel = paperChannel(execution, slow(), witness(log));
      receive(channel, 'a', 'b');
      channel.close();
      await execution.releaseExternalResources();
      expect(log).to.eql(['>CLOSE', '(a', 'a)', '(b', 'b)', 'CLOSED']);
    });

    it('serves as many channels at once as the pool has places', async () => {
      const execution = ordered(2);
      for (const name of 'abc') receive(paperChannel(execution, stuck()), `${name}1`, `${name}2`);
      await drainTasks();
      expect(log).to.eql(['(a1', '(b1']);
      release();
      await execution.releaseExternalResources();
      expect(log).to.have.length(12);
    });

    it('runs events of one channel at once on an unordered pool', async () => {
      receive(
        paperChannel(new ExecutionHandler(new MemoryAwareThreadPoolExecutor(2, 0, 0)), stuck()),
        'a',
        'b',
        'c',
      );
      await drainTasks();
      expect(log).to.eql(['(a', '(b']);
    });

    it('orders by a key that a subclass chooses', async () => {
      class ByFirstLetter extends OrderedMemoryAwareThreadPoolExecutor {
        getChildExecutorKey = (e) => e.getMessage()[0];
      }
      const executor = new ByFirstLetter(4, 0, 0);
      receive(paperChannel(new ExecutionHandler(executor), stuck()), 'a1', 'a2', 'b1');
      await drainTasks();
      expect([log, [...executor.getChildExecutorKeySet()]]).to.eql([
        ['(a1', '(b1'],
        ['a', 'b'],
      ]);
      release();
      await executor[Symbol.asyncDispose]();
      expect(executor.getChildExecutorKeySet()).to.be.empty;
    });

    it('reports a rejection, and goes on', async () => {
      const execution = ordered();
      const picky = onMessage(
        async (message) => void (message === 'a' ? await Promise.reject(new Error('no')) : log.push(message)),
      );
      receive(paperChannel(execution, picky, witness(log)), 'a', 'b');
      await execution.releaseExternalResources();
      expect(log).to.eql(['b', 'EXCEPTION: Error: no']);
    });

    it('does not let a channel that is always busy keep the only place', async () => {
      const execution = ordered(1);
      receive(
        paperChannel(
          execution,
          onMessage((message, ctx) => log.length === 0 && receive(ctx.getChannel(), message)),
        ),
        'again',
      );
      receive(paperChannel(execution, slow()), 'other');
      await execution.releaseExternalResources();
      expect(log).to.eql(['(other', 'other)']);
    });
  });

  describe('handlers between it and an async handler', () => {
    for (const [kind, executor] of [
      ['an ordered', () => new OrderedMemoryAwareThreadPoolExecutor(4, 0, 0)],
      ['a single-thread', () => netty.Executors.newSingleThreadExecutor()],
    ]) {
      it(`pass on the frames of a decoder one after another, on ${kind} executor`, async () => {
        const execution = new ExecutionHandler(executor());
        const channel = paperChannel(
          execution,
          new netty.LineBasedFrameDecoder(80),
          new netty.StringDecoder(),
          slow(),
        );
        receive(
          channel,
          ...['a\nb\nc', '\nd\n'].map((text) => netty.ChannelBuffers.wrappedBuffer(Buffer.from(text))),
        );
        await execution.releaseExternalResources();
        expect(log.join('')).to.equal('(aa)(bb)(cc)(dd)');
      });
    }

    it('take each message through all async handlers before the next, in any pipeline', async () => {
      const kinds = fc.array(fc.constantFrom('double', 'pass', 'wait', 'waitThenDouble'), { maxLength: 5 });
      const property = fc.asyncProperty(kinds, async (stages) => {
        async function run(wait) {
          const [execution, seen] = [ordered(), []];
          const stage = (kind, index) => {
            const forward = (message, ctx) =>
              (/double/i.test(kind) ? [0, 1] : ['']).forEach((suffix) =>
                Channels.fireMessageReceived(ctx, message + suffix),
              );
            return onMessage((message, ctx) => {
              seen.push(`${index}:${message}`);
              return wait && kind.startsWith('wait')
                ? wait().then(() => forward(message, ctx))
                : forward(message, ctx);
            });
          };
          receive(paperChannel(execution, ...[...stages, 'wait'].map(stage)), 'a', 'b');
          await execution.releaseExternalResources();
          return seen;
        }
        expect(await run(nextTurn)).to.eql(await run(null));
      });
      await fc.assert(property, { seed: 1, numRuns: 60 });
    });

    it('send held messages to the handler that has replaced the first', async () => {
      const execution = ordered();
      const login = slow(nextTurn, (_message, ctx) =>
        ctx.getPipeline().replace(
          login,
          'session',
          slow(async () => log.push('session')),
        ),
      );
      receive(paperChannel(execution, splitter(), login), 'abc');
      await execution.releaseExternalResources();
      expect(log.join('')).to.equal('(aa)(bsessionb)(csessionc)');
    });

    it('pass messages on one after another to an async 4.x handler', async () => {
      const execution = ordered();
      const channelRead = async (_ctx, message) =>
        void (log.push(`(${message}`), await nextTurn(), log.push(`${message})`));
      receive(paperChannel(execution, splitter(), asLegacyHandler({ channelRead })), 'ab', 'c');
      await execution.releaseExternalResources();
      expect(log.join('')).to.equal('(aa)(bb)(cc)');
    });

    it('keep the order when a decoder hands over to another', async () => {
      const execution = ordered();
      const first = onMessage((text, ctx) => {
        Channels.fireMessageReceived(ctx, text[0]);
        ctx.getPipeline().replace(first, 'second', splitter());
        Channels.fireMessageReceived(ctx.getPipeline().getContext('second'), text[1]);
      });
      receive(paperChannel(execution, first, slow()), 'ab');
      await execution.releaseExternalResources();
      expect(log.join('')).to.equal('(aa)(bb)');
    });

    it('keep events in order in a 4.x pipeline too', async () => {
      const execution = ordered();
      const channelRead = async (_ctx, message) =>
        void (log.push(`(${message}`), await nextTurn(), log.push(`${message})`));
      new EmbeddedChannel(asModernHandler(execution), { channelRead }).writeInbound('a', 'b');
      await execution.releaseExternalResources();
      expect(log.join('')).to.equal('(aa)(bb)');
    });

    it('keep the order when the sender has removed itself', async () => {
      const execution = ordered();
      const once = onMessage(
        (_message, ctx, e) => (ctx.getPipeline().remove(once), splitter().handleUpstream(ctx, e)),
      );
      receive(paperChannel(execution, once, slow()), 'ab');
      await execution.releaseExternalResources();
      expect(log.join('')).to.equal('(aa)(bb)');
    });

    it("let a timer's event reach a handler that is stuck", async () => {
      const channel = paperChannel(ordered(), splitter(), stuck(), witness(log));
      receive(channel, 'ab');
      await drainTasks();
      Channels.fireExceptionCaught(channel.getPipeline().getContext('1'), new Error('timed out'));
      expect(log).to.eql(['(a', 'EXCEPTION: Error: timed out']);
    });
  });

  describe('memory limits', () => {
    function limited(perChannel, total) {
      const execution = ordered(1, perChannel, total);
      execution.getExecutor().setObjectSizeEstimator({ estimateSize: () => 10 });
      return execution;
    }

    it('suspend a channel at its limit, and resume it below', async () => {
      const execution = limited(30, 0);
      const [channel, other] = [paperChannel(execution, slow()), paperChannel(execution)];
      receive(channel, 'a', 'b');
      Channels.fireWriteComplete(channel, 1);
      Channels.fireChannelInterestChanged(channel);
      expect(channel.isReadable()).to.be.true;
      receive(channel, 'c', 'd');
      receive(other, 'x');
      expect([channel.isReadable(), other.isReadable()]).to.eql([false, true]);
      await turnsUntil(() => channel.isReadable());
      expect(log).to.eql(['(a', 'a)', '(b']);
      await execution.releaseExternalResources();
      expect(channel.requests).to.eql(['CHANGE_INTEREST: 0', 'CHANGE_INTEREST: 1']);
    });

    it('departure execution-total-limit: suspend each channel that adds to a full pool, and resume them all', async () => {
      const execution = limited(0, 20);
      const channels = [...'abcd'].map(() => paperChannel(execution, slow()));
      for (const channel of channels.slice(0, 3)) receive(channel, 'x');
      expect(channels.map((channel) => channel.isReadable())).to.eql([true, false, false, true]);
      await execution.releaseExternalResources();
      expect(channels.every((channel) => channel.isReadable())).to.be.true;
    });

    it("put off a handler's request to resume", async () => {
      const execution = limited(10, 0);
      const channel = paperChannel(execution);
      receive(channel, 'a');
      expect([channel.setReadable(true).isSuccess(), channel.isReadable()]).to.eql([true, false]);
      await execution.releaseExternalResources();
      expect(channel.isReadable()).to.be.true;
    });

    it('departure execution-keeps-suspension: never resume a channel that the program has suspended', async () => {
      const execution = limited(10, 0);
      const [before, during] = [paperChannel(execution), paperChannel(execution)];
      before.setReadable(false);
      for (const channel of [before, during]) receive(channel, 'a');
      during.setReadable(false);
      await execution.releaseExternalResources();
      expect([before.isReadable(), during.isReadable()]).to.eql([false, false]);
    });

    it('refuse negative sizes', () => {
      expect(() => ordered(1, -1, 0)).to.throw(netty.IllegalArgumentException, 'maxChannelMemorySize: -1');
      expect(() => ordered(1, 0, -1)).to.throw(netty.IllegalArgumentException, 'maxTotalMemorySize: -1');
    });
  });

  describe('downstream', () => {
    const encoder = {
      async handleDownstream(ctx, e) {
        if (e instanceof netty.MessageEvent) await drainTasks(e.getMessage());
        ctx.sendDownstream(e);
      },
    };
    const downstream = () =>
      new ExecutionHandler(new netty.OrderedDownstreamThreadPoolExecutor(2), true, false);

    it('keeps writes and the close in order through an async encoder', async () => {
      const channel = paperChannel(encoder, downstream());
      for (const turns of [3, 1]) channel.write(turns);
      await channel.close().await();
      expect(channel.requests).to.eql(['WRITE: 3', 'WRITE: 1', 'CLOSE']);
    });

    it('shares the directions out with a ChainedExecutor, which releases both', async () => {
      const [down, up] = [new netty.OrderedDownstreamThreadPoolExecutor(1), ordered().getExecutor()];
      const execution = new ExecutionHandler(
        new netty.ChainedExecutor(new netty.ChannelDownstreamEventRunnableFilter(), down, up),
        true,
        true,
      );
      const channel = paperChannel(execution, slow());
      channel.write('out');
      receive(channel, 'in');
      await execution.releaseExternalResources();
      expect([channel.written, log, down.isTerminated(), up.isTerminated()]).to.eql([
        ['out'],
        ['(in', 'in)'],
        true,
        true,
      ]);
    });

    it('refuses to handle nothing, and upstream events on the downstream executor', () => {
      const executor = new netty.OrderedDownstreamThreadPoolExecutor(1);
      expect(() => new ExecutionHandler(executor, false, false)).to.throw(netty.IllegalArgumentException);
      expect(() => executor.execute(new netty.ChannelUpstreamEventRunnable(null, null))).to.throw(
        netty.RejectedExecutionException,
      );
    });

    it('fails the futures of dropped events on shutdownNow, if asked to', async () => {
      const execution = downstream();
      const channel = paperChannel(encoder, execution);
      const [running, queued] = [channel.write(3), channel.write(1)];
      await nextTurn();
      execution.getExecutor().setNotifyChannelFuturesOnShutdown(true);
      expect(
        execution
          .getExecutor()
          .shutdownNow()
          .map((task) => task.getEvent().getMessage()),
      ).to.eql([1]);
      await execution.releaseExternalResources();
      expect(queued.getCause()).to.be.instanceOf(netty.IOException);
      expect(running.isSuccess()).to.be.true;
    });
  });

  it('handles queued events on release, and later ones too', async () => {
    const execution = ordered();
    const channel = paperChannel(execution, witness(log));
    receive(channel, 'queued');
    await execution.releaseExternalResources();
    Channels.fireChannelClosed(channel);
    await drainTasks();
    expect(log).to.eql(['RECEIVED: queued', 'CLOSED']);
  });

  describeOnEachTransport('on sockets', () => {
    it('holds a sender back while a handler is stuck, and loses nothing', async () => {
      const total = 24 << 20;
      const execution = ordered(2, 1 << 16);
      let [child, taken, handled] = [null, 0, 0];
      const meter = onMessage((buffer, ctx, e) => {
        [child, taken] = [ctx.getChannel(), taken + buffer.readableBytes()];
        ctx.sendUpstream(e);
      });
      const handler = onMessage((buffer) => released.then(() => void (handled += buffer.readableBytes())));
      const server = new netty.ServerBootstrap(new netty.NioServerSocketChannelFactory());
      const client = new netty.ClientBootstrap(new netty.NioClientSocketChannelFactory());
      server.setPipelineFactory(() => Channels.pipeline(meter, execution, handler));
      try {
        const address = server.bind(new netty.InetSocketAddress('127.0.0.1', 0)).getLocalAddress();
        const written = (await client.connect(address).sync())
          .getChannel()
          .write(netty.ChannelBuffers.wrappedBuffer(Buffer.alloc(total)));
        await turnsUntil(() => child?.isReadable() === false);
        await drainTasks(50);
        expect(taken).to.be.below(1 << 19);
        expect(written.isDone()).to.be.false;
        release();
        await turnsUntil(() => handled === total);
      } finally {
        release();
        await Promise.all([client, server, execution].map((each) => each.releaseExternalResources()));
      }
    });
  });
});

describe('DefaultObjectSizeEstimator', () => {
  const sizeOf = (o) => new netty.DefaultObjectSizeEstimator().estimateSize(o);

  it('gives the sizes that Netty 3.10 gives', () => {
    const objects = [
      null,
      {},
      1,
      '',
      'abcde',
      new Uint8Array(100),
      netty.ChannelBuffers.buffer(1000),
      ['abcde'],
    ];
    expect(objects.map(sizeOf)).to.eql([8, 16, 24, 40, 56, 120, 1040, 88]);
  });

  it('looks into events and wrappers, and survives a cycle', () => {
    const cycle = [new Uint8Array(5000)];
    cycle.push(cycle);
    const e = new netty.UpstreamMessageEvent(paperChannel(), { unwrap: () => cycle }, null);
    expect(sizeOf(e)).to.be.within(5000, 5200);
  });
});
