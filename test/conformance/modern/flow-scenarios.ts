import { AttributeKey, ChannelOption, WriteBufferWaterMark } from 'netty-compat/modern';
import { anyPort } from '../support/values.js';
import { on, zeros } from './handlers.js';

/** The twin of modern/FlowScenarios.java. */
export function flowScenarios(suite) {
  suite.add('auto-read-off', async (t) => {
    const server = await t.bind(
      t.server(t.recorder('child')).childOption(ChannelOption.AUTO_READ, false),
      anyPort(),
    );
    const client = await t.connect(server);
    const child = t.childOf(server);
    await t.send(client, 'one');
    await t.settle(child.read());
    await t.send(client, 'two');
    await t.settle(child.config().setAutoRead(true));
  });

  suite.add('auto-read-off-in-channel-read', async (t) => {
    const server = await t.serve(
      t.recorder('child'),
      on('read', (ctx) => ctx.channel().config().setAutoRead(false)),
    );
    await t.send(await t.connect(server), 'one', 'two');
    await t.settle(t.childOf(server).read());
  });

  suite.add('water-marks', async (t) => {
    const server = await t.bind(t.server().childOption(ChannelOption.AUTO_READ, false), anyPort());
    const client = await t.connect(server, t.recorder('client', '>write'));
    const future = client.newPromise();
    await t.inEventLoop(() => client.writeAndFlush(zeros(32 * 1024 * 1024), future));
    t.log(future, client.isWritable(), client.bytesBeforeUnwritable());
    t.childOf(server).config().setAutoRead(true);
    await t.until(() => future.isDone());
    await t.settle();
    t.log(future, client.isWritable(), client.bytesBeforeWritable());
  });

  suite.add('water-marks-count-unflushed-writes', async (t) => {
    const client = await t.connect(await t.serve(), t.recorder('client', '>write'));
    client.config().setWriteBufferWaterMark(new WriteBufferWaterMark(500, 1000));
    await t.inEventLoop(() => {
      t.log(client.bytesBeforeUnwritable());
      for (let i = 0; i < 3; i++) {
        client.write(zeros(400));
        t.log(client.isWritable(), client.bytesBeforeUnwritable(), client.bytesBeforeWritable());
      }
      t.log(client.flush().isWritable());
    });
  });

  suite.add('user-defined-writability', async (t) => {
    const client = await t.connect(await t.serve(), t.recorder('main'));
    const buffer = client.unsafe().outboundBuffer();
    await t.inEventLoop(() => {
      buffer.setUserDefinedWritability(1, false);
      buffer.setUserDefinedWritability(2, false);
      t.log(client.isWritable(), buffer.getUserDefinedWritability(1), client.bytesBeforeUnwritable());
    });
    await t.inEventLoop(() => buffer.setUserDefinedWritability(1, true));
    await t.inEventLoop(() => buffer.setUserDefinedWritability(2, true));
  });

  suite.add('options-defaults', async (t) => {
    const server = await t.serve();
    const config = (await t.connect(server)).config();
    t.log(
      config.getOption(ChannelOption.TCP_NODELAY),
      config.getOption(ChannelOption.SO_KEEPALIVE),
      config.getOption(ChannelOption.SO_LINGER),
    );
    t.log(
      config.isAutoRead(),
      config.isAutoClose(),
      config.getConnectTimeoutMillis(),
      config.getWriteSpinCount(),
    );
    t.log(config.getWriteBufferWaterMark(), config.getOption(ChannelOption.ALLOW_HALF_CLOSURE));
    t.log(config.getOption(ChannelOption.SO_BACKLOG), config.setOption(ChannelOption.SO_BACKLOG, 1));
    t.log(server.config().getOption(ChannelOption.SO_REUSEADDR));
    t.attempt('negative timeout', () => config.setConnectTimeoutMillis(-1));
    t.attempt('null value', () => config.setOption(ChannelOption.TCP_NODELAY, null));
    t.attempt('high below low', () => config.setWriteBufferHighWaterMark(1));
  });

  suite.add('options-and-attributes-reach-children', async (t) => {
    const key = AttributeKey.valueOf('role');
    const server = await t.bind(
      t.server().childOption(ChannelOption.SO_KEEPALIVE, true).childAttr(key, 'child').attr(key, 'parent'),
      anyPort(),
    );
    const client = await t.connect(server);
    const child = t.childOf(server);
    t.log(
      child.config().getOption(ChannelOption.SO_KEEPALIVE),
      child.attr(key).get(),
      server.attr(key).get(),
      client.hasAttr(key),
    );
    t.log(
      client.attr(key).setIfAbsent('a'),
      client.attr(key).setIfAbsent('b'),
      client.attr(key).getAndSet(null),
      client.hasAttr(key),
    );
    t.attempt('second key of that name', () => AttributeKey.newInstance('role'));
  });
}
