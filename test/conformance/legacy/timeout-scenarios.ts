import { IdleStateHandler, ReadTimeoutHandler, TimeUnit, WriteTimeoutHandler } from 'netty-compat/legacy';
import { bytes, echo, instead } from './handlers.js';

/** The twin of legacy/TimeoutScenarios.java. */
export function timeoutScenarios(suite) {
  suite.add('timeout-read', async (t) => {
    const client = await t.connect(
      await t.serve(),
      new ReadTimeoutHandler(t.timer(), 1, TimeUnit.SECONDS),
      t.recorder('client'),
    );
    await t.elapse(1400);
    t.log(client);
    await t.elapse(1000);
    await t.settle(client.close());
    await t.elapse(1000);
  });

  suite.add('timeout-read-put-off', async (t) => {
    const client = await t.connect(
      await t.serve(echo()),
      new ReadTimeoutHandler(t.timer(), 1, TimeUnit.SECONDS),
      t.recorder('client'),
    );
    await t.elapse(550);
    await t.send(client, 'alive');
    await t.elapse(550);
  });

  suite.add('timeout-write', async (t) => {
    const stall = instead('>write', () => t.log('stalled'));
    const client = await t.connect(
      await t.serve(),
      stall,
      new WriteTimeoutHandler(t.timer(), 1, TimeUnit.SECONDS),
      t.recorder('client'),
    );
    const future = await t.settle(client.write(bytes('slow')));
    t.log(future);
    await t.elapse(1200);
    t.log(future, client);
  });

  suite.add('timeout-idle-states', async (t) => {
    const server = await t.serve();
    const client = await t.connect(
      server,
      new IdleStateHandler(t.timer(), 1000, 0, 0, TimeUnit.MILLISECONDS),
      t.recorder('reader'),
    );
    await t.connect(
      server,
      new IdleStateHandler(t.timer(), 0, 1000, 0, TimeUnit.MILLISECONDS),
      t.recorder('writer'),
    );
    await t.connect(
      server,
      new IdleStateHandler(t.timer(), 0, 0, 1000, TimeUnit.MILLISECONDS),
      t.recorder('all'),
    );
    await t.send(client, 'not a read');
    await t.elapse(1200);
  });
}
