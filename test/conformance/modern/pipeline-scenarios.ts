import { ChannelInitializer, EmbeddedChannel, IllegalStateException } from 'netty-compat/modern';
import { keysOf, raise } from '../support/values.js';
import { instead, on, passive } from './handlers.js';

/** The twin of modern/PipelineScenarios.java. */
export function pipelineScenarios(suite) {
  suite.add('pipeline-edits', (t) => {
    const pipeline = new EmbeddedChannel().pipeline();
    pipeline.addLast(passive(), passive()).addFirst('first', passive()).addAfter('first', 'after', passive());
    t.log('names', keysOf(pipeline.toMap()));
    pipeline.replace('after', 'replaced', passive());
    pipeline.removeFirst();
    pipeline.removeLast();
    t.log('names', keysOf(pipeline.toMap()), pipeline.get('first'), pipeline.firstContext().name());
  });

  suite.add('pipeline-misuse', (t) => {
    const pipeline = new EmbeddedChannel().pipeline();
    const handler = passive();
    t.attempt('removeFirst', () => pipeline.removeFirst());
    pipeline.addLast('a', handler);
    t.attempt('duplicate name', () => pipeline.addLast('a', passive()));
    t.attempt('not sharable', () => pipeline.addLast('b', handler));
    t.attempt('no base', () => pipeline.addBefore('x', 'y', passive()));
    t.attempt('remove unknown', () => pipeline.remove('x'));
    pipeline.remove(handler);
    t.attempt('added again after removal', () => pipeline.addLast('b', handler));
  });

  suite.add('pipeline-life-cycle', async (t) => {
    const client = await t.connect(
      await t.serve(),
      t.lifeCycle('A'),
      t.recorder('main', '>read'),
      t.lifeCycle('B'),
    );
    await t.inEventLoop(() => {
      client.pipeline().addLast('c', t.lifeCycle('C'));
      client.pipeline().replace('c', 'd', t.lifeCycle('D'));
    });
    await t.settle(client.close());
  });

  suite.add('pipeline-life-cycle-throws', async (t) => {
    const client = await t.connect(await t.serve(), t.recorder('client'));
    await t.inEventLoop(() => {
      client.pipeline().addLast('a', t.lifeCycle('A', 'handlerAdded'));
      client.pipeline().addLast('b', t.lifeCycle('B', 'handlerRemoved'));
      client.pipeline().remove('b');
      t.log(client.pipeline().get('a'), client.pipeline().get('b'), client);
    });
  });

  suite.add('pipeline-replaced-handler-forwards', (t) => {
    const swap = on('read', (ctx) => ctx.pipeline().replace(ctx.name(), 'new', t.recorder('new')));
    new EmbeddedChannel(swap, t.recorder('behind')).writeInbound('one', 'two');
  });

  suite.add('pipeline-context-and-channel-forms', (t) => {
    const channel = new EmbeddedChannel(
      t.recorder('before'),
      instead('read', (ctx) => {
        ctx.write('context');
        ctx.channel().write('channel');
        ctx.fireUserEventTriggered(new IllegalStateException());
        ctx.flush();
      }),
      t.recorder('behind'),
    );
    t.log(channel.writeInbound('go'), channel.readOutbound(), channel.readOutbound(), channel.readOutbound());
  });

  suite.add('pipeline-initializer-throws', async (t) => {
    const failing = new (class extends ChannelInitializer {
      initChannel(channel) {
        channel.pipeline().addLast(t.recorder('client'));
        throw new IllegalStateException();
      }
    })();
    const server = await t.serve();
    const future = await t.settle(t.client().handler(failing).connect(server.localAddress()));
    t.log(future, future.channel());
  });

  suite.add('embedded-channel', (t) => {
    const channel = new EmbeddedChannel(t.recorder('channel'));
    t.log(channel);
    t.log(channel.writeInbound('in'), channel.writeOutbound('out'), channel.finish(), channel);
    t.log(channel.readInbound(), channel.readOutbound(), channel.readInbound());
    t.attempt('after finish', () => channel.writeInbound('late'));
    const throwing = new EmbeddedChannel(on('read', () => raise(new IllegalStateException())));
    t.attempt('unhandled', () => throwing.writeInbound('in'));
    t.attempt('once', () => throwing.checkException());
  });
}
