import {
  ChannelFutureListener,
  ChannelFutureNotifier,
  Channels,
  IOException,
  IllegalStateException,
} from 'netty-compat/legacy';
import { progressLogger } from './handlers.js';

/** The twin of legacy/FutureScenarios.java. */
export function futureScenarios(suite) {
  suite.add('future-completes-once', async (t) => {
    const future = Channels.future(await t.serve());
    t.log(future, future.getCause(), future.cancel());
    t.log(
      future.setSuccess(),
      future.setSuccess(),
      future.setFailure(new IOException()),
      future.setProgress(1, 1, 1),
      future,
    );
  });

  suite.add('future-cancellation', async (t) => {
    const future = Channels.future(await t.serve(), true);
    future.addListener((f) => t.log('listener', f));
    t.log(future.cancel(), future.cancel(), future.setSuccess(), future.isSuccess(), future.getCause());
    await t.attemptBlocking('sync', () => future.sync());
  });

  suite.add('future-listener-order', async (t) => {
    const future = Channels.future(await t.serve());
    const removed = () => t.log('removed');
    const twice = () => t.log('twice');
    future.addListener(removed);
    future.addListener((f) => {
      t.log('first');
      f.addListener(() => t.log('added by the first'));
      t.log('first ends');
    });
    future.addListener(twice);
    future.addListener(twice);
    future.removeListener(removed);
    future.setSuccess();
    future.addListener(() => t.log('late'));
    t.log('end');
  });

  suite.add('future-long-chain', async (t) => {
    const channel = await t.serve();
    const first = Channels.future(channel);
    let last = first;
    for (let i = 0; i < 20; i++) {
      const next = Channels.future(channel);
      last.addListener(new ChannelFutureNotifier(next));
      last = next;
    }
    first.setFailure(new IOException());
    t.log(last);
  });

  suite.add('future-progress', async (t) => {
    const future = Channels.future(await t.serve());
    future.addListener(progressLogger(t));
    t.log(future.setProgress(2, 2, 5), future.setProgress(3, 5, 5));
    future.setSuccess();
  });

  suite.add('future-sync', async (t) => {
    const channel = await t.serve();
    await t.attemptBlocking('succeeded', () => Channels.succeededFuture(channel).sync());
    await t.attemptBlocking('checked', () => Channels.failedFuture(channel, new IOException()).sync());
    await t.attemptBlocking('unchecked', () =>
      Channels.failedFuture(channel, new IllegalStateException()).sync(),
    );
    t.attempt('no cause', () => Channels.failedFuture(channel, null));
    t.attempt('no listener', () => Channels.future(channel).addListener(null));
  });

  suite.add('future-of-close', async (t) => {
    const client = await t.connect(await t.serve());
    const future = client.getCloseFuture();
    t.log(future.setSuccess(), future.setFailure(new IOException()), future.cancel(), future);
    t.log((await t.settle(client.close())) === future, future);
  });

  suite.add('future-close-on-failure', async (t) => {
    const client = await t.connect(await t.serve());
    Channels.succeededFuture(client).addListener(ChannelFutureListener.CLOSE_ON_FAILURE);
    t.log(await t.settle(client));
    Channels.failedFuture(client, new IOException()).addListener(ChannelFutureListener.CLOSE_ON_FAILURE);
    t.log(await t.settle(client));
  });
}
