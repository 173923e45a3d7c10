import { ChannelBuffer, ChannelLocal, Channels, IllegalStateException } from 'netty-compat/legacy';
import { bytes, instead, messageOf, on, passive } from './handlers.js';

/** The twin of legacy/PipelineScenarios.java. */
export function pipelineScenarios(suite) {
  suite.add('pipeline-edits', (t) => {
    const pipeline = Channels.pipeline(passive(), passive());
    pipeline.addFirst('first', passive());
    pipeline.addBefore('first', 'before', passive());
    pipeline.addAfter('1', 'after', passive());
    t.log('names', pipeline.getNames());
    pipeline.replace('0', 'zero', passive());
    pipeline.replace('1', '1', passive());
    pipeline.removeFirst();
    pipeline.removeLast();
    t.log(
      'names',
      pipeline.getNames(),
      pipeline.get('before'),
      pipeline.getContext(pipeline.getLast()).getName(),
    );
  });

  suite.add('pipeline-misuse', (t) => {
    const pipeline = Channels.pipeline();
    t.log(
      pipeline.getFirst(),
      pipeline.getLast(),
      pipeline.getNames(),
      pipeline.isAttached(),
      pipeline.getChannel(),
    );
    t.attempt('removeFirst', () => pipeline.removeFirst());
    pipeline.addLast('a', passive());
    pipeline.addLast('b', passive());
    pipeline.addLast('c', passive());
    t.attempt('duplicate', () => pipeline.addLast('a', passive()));
    t.attempt('no base', () => pipeline.addAfter('x', 'y', passive()));
    t.attempt('remove unknown', () => pipeline.remove('x'));
    t.attempt('remove stranger', () => pipeline.remove(passive()));
    t.attempt('null handler', () => pipeline.addLast('n', null));
    t.attempt('null name', () => pipeline.addLast(null, passive()));
    t.attempt('replace by duplicate', () => pipeline.replace('b', 'a', passive()));
    t.log('names', pipeline.getNames());
  });

  suite.add('pipeline-life-cycle', (t) => {
    const pipeline = Channels.pipeline();
    pipeline.addLast('a', t.lifeCycle('A'));
    pipeline.addLast('c', t.lifeCycle('C'));
    pipeline.addAfter('a', 'b', t.lifeCycle('B'));
    pipeline.remove('b');
    pipeline.removeFirst();
    pipeline.removeLast();
  });

  suite.add('pipeline-life-cycle-of-replace', (t) => {
    const pipeline = Channels.pipeline(t.lifeCycle('A'), t.lifeCycle('B'), t.lifeCycle('C'));
    pipeline.replace('1', 'middle', t.lifeCycle('M'));
    pipeline.replace('0', 'head', t.lifeCycle('H'));
    pipeline.replace('2', '2', t.lifeCycle('T'));
  });

  suite.add('pipeline-life-cycle-throws', (t) => {
    const pipeline = Channels.pipeline(passive());
    t.attempt('add', () => pipeline.addLast('a', t.lifeCycle('A', 'beforeAdd')));
    t.attempt('add', () => pipeline.addLast('b', t.lifeCycle('B', 'afterAdd')));
    pipeline.addLast('c', t.lifeCycle('C', 'beforeRemove'));
    pipeline.addLast('d', t.lifeCycle('D', 'afterRemove'));
    t.attempt('remove', () => pipeline.remove('c'));
    t.attempt('remove', () => pipeline.remove('d'));
    t.log('names', pipeline.getNames());
  });

  suite.add('pipeline-handler-removes-itself', async (t) => {
    const once = on('message', (ctx, e) => {
      t.log('once', messageOf(e));
      ctx.getPipeline().remove(ctx.getName());
    });
    await t.send(await t.connect(await t.serve(once, t.recorder('behind'))), 'one', 'two');
  });

  suite.add('pipeline-edited-during-an-event', async (t) => {
    const server = await t.serve(
      on('message', (ctx) => {
        if (ctx.getPipeline().get('ahead') !== null) return;
        ctx.getPipeline().addAfter(ctx.getName(), 'ahead', t.recorder('ahead'));
        ctx.getPipeline().addFirst('passed', t.recorder('passed'));
      }),
    );
    await t.send(await t.connect(server), 'one', 'two');
  });

  suite.add('pipeline-replaced-handler-forwards', async (t) => {
    const swap = on('message', (ctx) => ctx.getPipeline().replace(ctx.getName(), 'new', t.recorder('new')));
    await t.send(await t.connect(await t.serve(swap, t.recorder('behind'))), 'one', 'two');
  });

  suite.add('pipeline-context-and-channel-forms', async (t) => {
    const server = await t.serve(
      t.recorder('before'),
      instead('message', (ctx, e) => {
        if (!(messageOf(e) instanceof ChannelBuffer)) return;
        const future = Channels.future(e.getChannel());
        Channels.write(ctx, future, bytes('context'));
        t.log(future);
        t.log(Channels.write(e.getChannel(), bytes('channel')));
        Channels.fireMessageReceived(ctx, 'context');
        Channels.fireMessageReceived(e.getChannel(), 'channel');
        Channels.fireExceptionCaught(ctx, new IllegalStateException());
        Channels.fireWriteComplete(e.getChannel(), 0);
      }),
      t.recorder('behind'),
    );
    await t.send(await t.connect(server), 'go');
  });

  suite.add('pipeline-later-on-the-io-thread', async (t) => {
    const client = await t.connect(await t.serve(), t.recorder('main'));
    await t.inIoThread(client, () => {
      Channels.fireExceptionCaughtLater(client, new IllegalStateException());
      t.log(
        'task',
        client.getPipeline().execute(() => t.log('runs')),
      );
    });
  });

  suite.add('pipeline-swallowed-close', async (t) => {
    const client = await t.connect(
      await t.serve(),
      t.recorder('client'),
      instead('>close', (ctx) => ctx.getPipeline().remove(ctx.getName())),
    );
    t.log(await t.settle(client.close()), client);
    t.log(await t.settle(client.close()), client);
  });

  suite.add('pipeline-upstream-event-sent-down', async (t) => {
    const wrong = instead('message', (ctx, e) => ctx.sendDownstream(e));
    await t.send(await t.connect(await t.serve(t.recorder('child'), wrong)), 'hi');
  });

  suite.add('pipeline-attachments', async (t) => {
    const client = await t.connect(await t.serve(), passive());
    const ctx = client.getPipeline().getContext('0');
    const local = new ChannelLocal(true);
    t.log(ctx.getAttachment(), client.getAttachment(), local.get(client));
    ctx.setAttachment('of the context');
    client.setAttachment('of the channel');
    t.log(local.set(client, 'a'), local.setIfAbsent(client, 'b'), local.set(client, 'c'));
    await t.settle(client.close());
    t.log(ctx.getAttachment(), client.getAttachment(), local.get(client));
    t.attempt('attach again', () => client.getPipeline().attach(client, client.getPipeline().getSink()));
  });
}
