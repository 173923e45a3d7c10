import { Channel } from 'netty-compat/legacy';
import { bytes, echo, on, zeros } from './handlers.js';

/** The twin of legacy/FlowScenarios.java. */
export function flowScenarios(suite) {
  suite.add('suspend-reads', async (t) => {
    const client = await t.connect(await t.serve(echo()), t.recorder('client'));
    t.log('ops', client.getInterestOps());
    await t.settle(client.setReadable(false));
    t.log('ops', client.getInterestOps(), 'readable', client.isReadable());
    await t.send(client, 'held');
    await t.settle(client.setReadable(false));
    await t.settle(client.setInterestOps(Channel.OP_READ_WRITE));
    t.log('ops', client.getInterestOps(), 'writable', client.isWritable());
    await t.settle(client.close());
  });

  suite.add('suspend-in-channel-connected', async (t) => {
    const server = await t.serve(
      t.recorder('child'),
      on('connected', (ctx, e) => e.getChannel().setReadable(false)),
    );
    await t.send(await t.connect(server), 'one', 'two');
    await t.settle(t.childOf(server).setReadable(true));
  });

  suite.add('suspend-in-message-received', async (t) => {
    const server = await t.serve(
      t.recorder('child'),
      on('message', (ctx, e) => t.log(e.getChannel().setReadable(false))),
    );
    await t.send(await t.connect(server), 'one', 'two');
    await t.settle(t.childOf(server).setReadable(true));
  });

  suite.add('suspended-channel-misses-peer-close', async (t) => {
    const server = await t.serve(t.recorder('child'));
    const client = await t.connect(server);
    const child = t.childOf(server);
    await t.settle(child.setReadable(false));
    await t.send(client, 'unread');
    await t.settle(client.close());
    t.log(child);
    await t.settle(child.setReadable(true));
    t.log(child);
  });

  suite.add('interest-ops-values', async (t) => {
    const client = await t.connect(await t.serve(), t.recorder('client'));
    t.log(await t.settle(client.setInterestOps(Channel.OP_WRITE)), client.getInterestOps());
    t.attempt('2', () => client.setInterestOps(2));
    t.attempt('-1', () => client.setInterestOps(-1));
    t.log(Channel.OP_NONE, Channel.OP_READ, Channel.OP_WRITE, Channel.OP_READ_WRITE);
  });

  suite.add('interest-ops-after-close', async (t) => {
    const client = await t.connect(await t.serve(), t.recorder('client'));
    await t.settle(client.close());
    t.log(client.getInterestOps(), client.isReadable(), client.isWritable());
    t.log(await t.settle(client.setReadable(false)));
  });

  suite.add('water-marks', async (t) => {
    const server = await t.serve(on('connected', (ctx, e) => e.getChannel().setReadable(false)));
    const client = await t.connect(server, t.recorder('client', '>write', 'writeComplete'));
    const future = await t.settle(client.write(zeros(32 * 1024 * 1024)));
    t.log(future, 'writable', client.isWritable(), 'ops', client.getInterestOps());
    const queued = await t.settle(client.write(zeros(64 * 1024)));
    t.log(queued, 'writable', client.isWritable(), 'ops', client.getInterestOps());
    t.childOf(server).setReadable(true);
    await t.until(() => queued.isDone());
    await t.settle();
    t.log(future, 'writable', client.isWritable(), 'ops', client.getInterestOps());
  });

  suite.add('water-mark-passed-by-a-write-that-fits', async (t) => {
    const client = await t.connect(await t.serve(), t.recorder('client'));
    client.getConfig().setOption('writeBufferLowWaterMark', 4);
    client.getConfig().setOption('writeBufferHighWaterMark', 8);
    await t.inIoThread(client, () => t.log(client.write(bytes('1234567')), client.isWritable()));
    await t.inIoThread(client, () => t.log(client.write(bytes('12345678')), client.isWritable()));
  });

  suite.add('close-fails-queued-writes', async (t) => {
    const server = await t.serve(on('connected', (ctx, e) => e.getChannel().setReadable(false)));
    const client = await t.connect(
      server,
      t.recorder('client', '>write', 'writeComplete', 'interestChanged'),
    );
    const first = await t.settle(client.write(zeros(32 * 1024 * 1024)));
    const second = await t.settle(client.write(bytes('queued')));
    t.log(first, second);
    await t.settle(client.close());
    t.log(first, second);
  });

  suite.add('user-defined-writability', async (t) => {
    const client = await t.connect(await t.serve(t.recorder('child')), t.recorder('client'));
    await t.inIoThread(client, () => client.setUserDefinedWritability(1, false));
    t.log(
      client.isWritable(),
      client.getInterestOps(),
      client.getUserDefinedWritability(1),
      client.getUserDefinedWritability(2),
    );
    await t.send(client, 'still sent');
    await t.inIoThread(client, () => client.setUserDefinedWritability(2, false));
    await t.inIoThread(client, () => client.setUserDefinedWritability(1, true));
    t.log(client.isWritable());
    await t.inIoThread(client, () => client.setUserDefinedWritability(2, true));
    t.log(client.isWritable());
    t.attempt('index 0', () => client.setUserDefinedWritability(0, false));
    t.attempt('index 32', () => client.getUserDefinedWritability(32));
  });

  suite.add('suspend-in-child-open', async (t) => {
    const server = await t.serve(
      t.recorder('child', 'interestChanged'),
      on('open', (ctx, e) => e.getChannel().setReadable(false)),
    );
    await t.send(await t.connect(server), 'held');
    t.log(t.childOf(server).isReadable());
    await t.settle(t.childOf(server).setReadable(true));
  });

  suite.add('write-while-writable', async (t) => {
    const server = await t.serve(on('connected', (ctx, e) => e.getChannel().setReadable(false)));
    const client = await t.connect(server);
    await t.settle(client.write(zeros(32 * 1024 * 1024)));
    await t.inIoThread(client, () => {
      let writes = 0;
      for (; client.isWritable(); writes++) client.write(zeros(1024));
      t.log(writes);
    });
  });
}
