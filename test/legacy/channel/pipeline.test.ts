import { expect } from 'chai';
import * as netty from 'netty-compat/legacy';
import { onMessage, PaperChannel, paperChannel, witness } from '../../support/paper-channel.js';
import { nextTurn, throwing } from '../../support/waiting.js';
import { collectWarnings } from '../../support/warnings.js';

const { ChannelHandlerLifeCycleException, Channels, IllegalArgumentException, NoSuchElementException } =
  netty;
const error = new Error('no');
const tag = (text) => onMessage((message, ctx) => Channels.fireMessageReceived(ctx, message + text));

describe('a 3.x pipeline', () => {
  const warnings = collectWarnings();
  let channel, pipeline, log;
  const receive = (...messages) =>
    messages.forEach((message) => Channels.fireMessageReceived(channel, message));
  const end = () =>
    pipeline.addLast(
      'end',
      onMessage((message) => void log.push(message)),
    );
  beforeEach(() => {
    channel = paperChannel();
    pipeline = channel.getPipeline();
    log = [];
  });

  it('keeps handlers where they were put', () => {
    pipeline.addLast('c', tag('c'));
    pipeline.addFirst('a', tag('a'));
    pipeline.addBefore('c', 'b', tag('b'));
    pipeline.addAfter('c', 'd', tag('d'));
    end();
    receive('');
    expect([log, pipeline.getNames()]).to.eql([['abcd'], ['a', 'b', 'c', 'd', 'end']]);
  });

  it('finds, replaces and removes by name, class and identity', () => {
    const [a, b, c, d] = [tag(''), new netty.SimpleChannelDownstreamHandler(), tag(''), tag('')];
    pipeline = Channels.pipeline(a, b, c);
    const ctx = pipeline.getContext(netty.SimpleChannelDownstreamHandler);
    expect([ctx.getName(), ctx.canHandleUpstream(), ctx.canHandleDownstream()]).to.eql(['1', false, true]);
    expect([
      pipeline.replace(b, '1', d),
      pipeline.removeFirst(),
      pipeline.removeLast(),
      pipeline.remove('1'),
    ]).to.have.ordered.members([b, a, c, d]);
    expect([pipeline.getFirst(), pipeline.getLast(), pipeline.get('1')]).to.eql([null, null, null]);
  });

  it('refuses what is missing, doubled, unnamed or no handler', () => {
    end();
    expect(() => pipeline.addAfter('nobody', 'a', tag(''))).to.throw(NoSuchElementException, 'nobody');
    expect(end).to.throw(IllegalArgumentException, 'Duplicate handler name: end');
    expect(() => pipeline.addLast(tag(''))).to.throw(IllegalArgumentException, 'needs a name');
    expect(() => pipeline.addLast('a', { channelRead() {} })).to.throw(
      IllegalArgumentException,
      'asLegacyHandler',
    );
    expect(() => new PaperChannel(pipeline)).to.throw(netty.IllegalStateException, 'attached already');
    expect(pipeline.getNames()).to.eql(['end']);
  });

  it('keeps one attachment for each context of a shared handler, and one for the channel', () => {
    const counter = onMessage((_message, ctx) => ctx.setAttachment(ctx.getAttachment() + 1));
    const channels = [paperChannel(counter), paperChannel(counter)];
    for (const index of [0, 1, 0]) Channels.fireMessageReceived(channels[index], 'x');
    channels[0].setAttachment('mine');
    expect(
      channels.map((each) => [each.getPipeline().getContext(counter).getAttachment(), each.getAttachment()]),
    ).to.eql([
      [2, 'mine'],
      [1, null],
    ]);
  });

  describe('while an event is in it', () => {
    for (const [title, edit, expected] of [
      ['forwards from a handler that has removed itself', () => pipeline.remove('editor'), ['1', '2']],
      [
        'forwards past the replacement of a replaced handler',
        () => pipeline.replace('editor', 'new', tag('n')),
        ['1', '2n'],
      ],
      [
        'reaches a handler that is added ahead',
        () => pipeline.addAfter('editor', 'new', tag('n')),
        ['1n', '2n'],
      ],
      ['skips a handler that is added behind', () => pipeline.addFirst('new', tag('n')), ['1', '2n']],
    ]) {
      it(title, () => {
        pipeline.addLast('first', tag(''));
        pipeline.addLast(
          'editor',
          onMessage((message, ctx, e) => (message === '1' && edit(), ctx.sendUpstream(e))),
        );
        end();
        receive('1', '2');
        expect(log).to.eql(expected);
      });
    }
  });

  describe('life cycle', () => {
    function aware(name, failing) {
      const handler = tag('');
      for (const method of ['beforeAdd', 'afterAdd', 'beforeRemove', 'afterRemove']) {
        handler[method] = () => {
          log.push(`${name} ${method} [${pipeline.getNames()}]`);
          if (method === failing) throw error;
        };
      }
      return handler;
    }

    it('surrounds each edit with its calls', () => {
      pipeline.addLast('a', aware('a'));
      pipeline.remove('a');
      expect(log).to.eql(['a beforeAdd []', 'a afterAdd [a]', 'a beforeRemove [a]', 'a afterRemove []']);
    });

    it('interleaves the calls of a replace in the middle', () => {
      pipeline = Channels.pipeline(tag(''), aware('old'), tag(''));
      log = [];
      pipeline.replace('1', 'n', aware('new'));
      expect(log).to.eql([
        'old beforeRemove [0,1,2]',
        'new beforeAdd [0,1,2]',
        'old afterRemove [0,n,2]',
        'new afterAdd [0,n,2]',
      ]);
    });

    for (const [method, left] of [
      ['beforeAdd', []],
      ['afterAdd', []],
      ['beforeRemove', ['a']],
      ['afterRemove', []],
    ]) {
      it(`leaves [${left}] when ${method} throws`, () => {
        const edit = () => (pipeline.addLast('a', aware('a', method)), pipeline.remove('a'));
        expect(edit).to.throw(ChannelHandlerLifeCycleException, method).with.property('cause', error);
        expect(pipeline.getNames()).to.eql(left);
      });
    }
  });

  describe('errors', () => {
    for (const [how, fail] of [
      ['throws', throwing(error)],
      ['rejects', () => Promise.reject(error)],
    ]) {
      it(`of an upstream handler that ${how} come back from the first handler`, async () => {
        channel = paperChannel(witness(log), onMessage(fail));
        receive('x');
        await nextTurn();
        expect(log).to.eql(['RECEIVED: x', 'EXCEPTION: Error: no']);
      });

      it(`of a downstream handler that ${how} also fail the future`, async () => {
        const future = paperChannel(witness(log), { handleDownstream: fail }).write('x');
        expect((await future.await()).getCause()).to.equal(error);
        expect(log).to.eql(['EXCEPTION: Error: no']);
      });

      it(`are only logged when the handler of an exception ${how}`, async () => {
        channel = paperChannel(witness(log), { handleUpstream: fail });
        receive('x');
        await nextTurn();
        expect([log.length, warnings.map(({ cause }) => cause)]).to.eql([2, [error]]);
      });
    }

    it('include an upstream event that is sent down', () => {
      channel = paperChannel(
        witness(log),
        onMessage((_message, ctx, e) => ctx.sendDownstream(e)),
      );
      receive('x');
      expect(log[1]).to.contain('IllegalArgumentException');
      expect(channel.written).to.eql([]);
    });

    it('fail the future of a task of execute', () => {
      expect(pipeline.execute(throwing(error)).getCause()).to.equal(error);
    });

    it('fail a request that a pipeline gets before it is attached', () => {
      const future = Channels.future(channel);
      Channels.pipeline().sendDownstream(new netty.DownstreamMessageEvent(channel, future, 'x', null));
      expect(future.getCause()).to.be.instanceOf(netty.IllegalStateException);
    });
  });
});
