import {
  ChannelOption,
  CharsetUtil,
  FixedLengthFrameDecoder,
  IdleStateHandler,
  LengthFieldBasedFrameDecoder,
  LengthFieldPrepender,
  LineBasedFrameDecoder,
  ReadTimeoutHandler,
  StringDecoder,
  StringEncoder,
  WriteTimeoutHandler,
} from 'netty-compat/modern';
import { anyPort } from '../support/values.js';
import { bytes, on } from './handlers.js';

/** The twin of modern/HandlerScenarios.java. */
export function handlerScenarios(suite) {
  suite.add('decoder-lines', async (t) => {
    const client = await t.connect(
      await t.serve(new LineBasedFrameDecoder(8), new StringDecoder(CharsetUtil.UTF_8), t.recorder('child')),
    );
    await t.send(client, 'one\r', '\ntwo\n\nthr', 'ee\n', 'far too long\n', 'unfinished');
    await t.settle(client.close());
  });

  suite.add('decoder-length-field', async (t) => {
    const server = await t.serve(new LengthFieldBasedFrameDecoder(64, 0, 2, 0, 2), t.recorder('child'));
    const client = await t.connect(
      server,
      t.recorder('client'),
      new LengthFieldPrepender(2),
      new StringEncoder(CharsetUtil.UTF_8),
    );
    t.log(await t.settle(client.writeAndFlush('framed')));
  });

  suite.add('decoder-removed-with-bytes-left', async (t) => {
    const framer = new FixedLengthFrameDecoder(2);
    const server = await t.serve(
      framer,
      t.recorder('child'),
      on('read', (ctx) => {
        if (ctx.pipeline().context(framer) !== null) ctx.pipeline().remove(framer);
      }),
    );
    await t.send(await t.connect(server), 'aabbc', 'def');
  });

  suite.add('decoder-reads-on-without-auto-read', async (t) => {
    const bootstrap = t.server(t.recorder('before'), new FixedLengthFrameDecoder(4), t.recorder('behind'));
    const server = await t.bind(bootstrap.childOption(ChannelOption.AUTO_READ, false), anyPort());
    const client = await t.connect(server);
    await t.settle(t.childOf(server).read());
    await t.send(client, 'ab', 'cd', 'unread');
  });

  suite.add('timeout-read', async (t) => {
    const client = await t.connect(await t.serve(), new ReadTimeoutHandler(1), t.recorder('client'));
    await t.elapse(1200);
    t.log(client);
  });

  suite.add('timeout-write', async (t) => {
    const client = await t.connect(await t.serve(), new WriteTimeoutHandler(1), t.recorder('client'));
    const future = client.newPromise();
    await t.inEventLoop(() => client.write(bytes('never flushed'), future));
    await t.elapse(1200);
    t.log(future, client);
  });

  suite.add('timeout-idle-states', async (t) => {
    const first = on('event', (ctx, event) => t.log('first', event.isFirst()));
    await t.connect(await t.serve(), new IdleStateHandler(1, 0, 0), t.recorder('client'), first);
    await t.elapse(1400);
    await t.elapse(1000);
  });
}
