import {
  ChannelMatchers,
  DefaultChannelGroup,
  IOException,
  IllegalStateException,
} from 'netty-compat/modern';
import { raise } from '../support/values.js';
import { bytes, on } from './handlers.js';

/** The twin of modern/FutureScenarios.java. */
export function futureScenarios(suite) {
  suite.add('promise-completes-once', (t) => {
    const promise = t.loop().newPromise();
    t.log(promise, promise.getNow(), promise.isCancellable());
    t.log(promise.trySuccess('result'), promise.trySuccess('other'));
    t.log(promise, promise.getNow(), promise.cancel(false), promise.setUncancellable());
    t.attempt('setSuccess', () => promise.setSuccess('again'));
    t.attempt('setFailure', () => promise.setFailure(new IOException()));
  });

  suite.add('promise-cancellation', async (t) => {
    const kept = t.loop().newPromise();
    t.log(kept.setUncancellable(), kept.cancel(false), kept.isCancellable(), kept);
    const cancelled = t.loop().newPromise();
    t.log(
      cancelled.cancel(false),
      cancelled.cause(),
      cancelled.setUncancellable(),
      cancelled.trySuccess(null),
    );
    await t.attemptBlocking('sync', () => cancelled.sync());
    await t.attemptBlocking('get', () => cancelled.get());
    kept.setFailure(new IOException());
    await t.attemptBlocking('sync', () => kept.sync());
    await t.attemptBlocking('get', () => kept.get());
  });

  suite.add('promise-listener-order', async (t) => {
    await t.inEventLoop(() => {
      const promise = t.loop().newPromise();
      promise.addListener(() => {
        promise.addListener(() => t.log('added by the first'));
        t.log('first');
      });
      promise.addListener(() => raise(new IllegalStateException()));
      promise.addListener(() => t.log('third'));
      promise.setSuccess(null);
      promise.addListener(() => t.log('late'));
      t.log('end');
    });
  });

  suite.add('promise-chain-defers-at-depth', async (t) => {
    await t.inEventLoop(() => {
      const first = t.loop().newPromise();
      let last = first;
      for (let i = 0; i < 12; i++) {
        const next = t.loop().newPromise();
        const depth = i;
        last.addListener(() => {
          t.log(depth);
          next.setSuccess(null);
        });
        last = next;
      }
      first.setSuccess(null);
      t.log('returned');
    });
  });

  suite.add('promise-misuse-in-a-write', async (t) => {
    const server = await t.serve();
    const client = await t.connect(server, t.recorder('client'));
    const cancelled = client.newPromise();
    cancelled.cancel(false);
    t.attempt('done', () => client.write(bytes('x'), client.newPromise().setSuccess()));
    t.attempt('of another channel', () => client.write(bytes('x'), server.newPromise()));
    t.attempt('cancelled', () => client.write(bytes('x'), cancelled));
    t.attempt('void close', () => client.close(client.voidPromise()));
    t.attempt('void listener', () => client.voidPromise().addListener(() => t.log('never')));
  });

  suite.add('promise-cancels-an-unflushed-write', async (t) => {
    const client = await t.connect(await t.serve(t.recorder('child')));
    await t.inEventLoop(() => {
      t.log(client.write(bytes('dropped')).cancel(false));
      t.log(client.writeAndFlush(bytes('sent')).cancel(false));
    });
  });

  suite.add('group-operations', async (t) => {
    const group = new DefaultChannelGroup('all', t.loop());
    const server = await t.serve(on('active', (ctx) => group.add(ctx.channel())));
    await t.connect(server, t.recorder('first', '>read', 'readComplete'));
    await t.connect(server, t.recorder('second', '>read', 'readComplete'));
    const child = t.childOf(server);
    t.log(
      group.add(server),
      group.add(server),
      group.size(),
      group.find(child.id()) === child,
      group.toString(),
    );
    const toAll = await t.settle(group.writeAndFlush(bytes('to all')));
    t.log(toAll, toAll.isPartialSuccess(), toAll.isPartialFailure(), toAll.find(server));
    t.log(await t.settle(group.writeAndFlush(bytes('to one'), ChannelMatchers.is(child))));
    t.log(await t.settle(group.close()), group.size());
  });

  suite.add('group-stays-closed', async (t) => {
    const group = new DefaultChannelGroup(t.loop(), true);
    t.log(await t.settle(group.close()));
    const client = await t.connect(await t.serve());
    t.log(await t.settle(group.add(client)), group.size(), client);
  });
}
