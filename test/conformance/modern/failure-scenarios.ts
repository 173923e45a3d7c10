import {
  Bootstrap,
  ChannelFutureListener,
  ChannelOption,
  IllegalArgumentException,
  IllegalStateException,
  InetSocketAddress,
} from 'netty-compat/modern';
import { anyPort, masked, raise } from '../support/values.js';
import { bytes, on } from './handlers.js';

/** The twin of modern/FailureScenarios.java. */
export function failureScenarios(suite) {
  suite.add('connect-refused', async (t) => {
    const future = await t.settle(t.client(t.recorder('client')).connect(await t.closedPort()));
    t.log(future, future.channel(), masked(future.cause().getMessage()));
    await t.attemptBlocking('sync', () => future.sync());
  });

  suite.add('connect-unknown-host', async (t) => {
    const address = InetSocketAddress.createUnresolved('unknown.invalid', 1);
    // Whether the channel is registered before it is closed is up to two threads.
    const future = await t.settle(t.client(t.recorder('client', 'registered', '>close')).connect(address));
    t.log(future, future.channel());
  });

  suite.add('connect-cancelled', async (t) => {
    const server = await t.serve();
    const client = await t.bind(t.client(t.recorder('client')), anyPort());
    await t.inEventLoop(() => t.log(client.connect(server.localAddress()).cancel(false)));
    t.log(client);
  });

  suite.add('connect-twice', async (t) => {
    const server = await t.serve();
    const client = await t.connect(server, t.recorder('client'));
    t.log(await t.settle(client.connect(server.localAddress())), client);
  });

  suite.add('bind-in-use', async (t) => {
    const taken = (await t.serve()).localAddress();
    const future = await t.settle(t.server().handler(t.recorder('parent')).bind(taken));
    t.log(future, future.channel());
  });

  suite.add('write-after-close', async (t) => {
    const client = await t.connect(await t.serve(), t.recorder('client'));
    const message = bytes('late');
    await t.settle(client.close());
    t.log(await t.settle(client.writeAndFlush(message)), 'refCnt', message.refCnt());
    t.log(await t.settle(client.close()), client.pipeline().first(), client.isWritable());
  });

  suite.add('write-before-connect', async (t) => {
    const client = await t.bind(t.client(t.recorder('client')), anyPort());
    t.log(await t.settle(client.writeAndFlush(bytes('early'))), client);
  });

  suite.add('write-unsupported-type', async (t) => {
    const client = await t.connect(await t.serve(), t.recorder('client'));
    t.log(await t.settle(client.writeAndFlush('text')), client);
    await t.settle(client.writeAndFlush('void', client.voidPromise()));
  });

  suite.add('close-fails-unflushed-writes', async (t) => {
    const client = await t.connect(await t.serve(t.recorder('child')));
    const future = await t.settle(client.write(bytes('never')));
    await t.settle(client.close());
    t.log(future);
  });

  suite.add('connection-reset', async (t) => {
    const server = await t.serve(t.recorder('child'));
    await t.settle(
      (await t.settle(t.client().option(ChannelOption.SO_LINGER, 0).connect(server.localAddress())))
        .channel()
        .close(),
    );
  });

  suite.add('handler-throws', async (t) => {
    const server = await t.serve(
      t.recorder('before'),
      on('read', () => raise(new IllegalStateException())),
      t.recorder('behind'),
    );
    const client = await t.connect(server, t.recorder('client'));
    await t.send(client, 'one');
    client.pipeline().addLast(on('>write', () => raise(new IllegalArgumentException())));
    t.log(await t.settle(client.writeAndFlush(bytes('two'))), client);
  });

  suite.add('close-in-channel-active', async (t) => {
    const server = await t.serve(
      t.recorder('child'),
      on('active', (ctx) => ctx.close()),
    );
    t.log(await t.connect(server, t.recorder('client')));
  });

  suite.add('close-in-channel-registered', async (t) => {
    const server = await t.serve(
      t.recorder('child'),
      on('registered', (ctx) => ctx.close()),
    );
    t.log(await t.connect(server));
  });

  suite.add('close-in-connect-listener', async (t) => {
    const closing = on('>connect', (ctx, promise) => promise.addListener(ChannelFutureListener.CLOSE));
    t.log(await t.connect(await t.serve(), t.recorder('client'), closing));
  });

  suite.add('bootstrap-misuse', async (t) => {
    const address = await t.closedPort();
    t.attempt('no group', () => new Bootstrap().connect(address));
    t.attempt('no channel', () => new Bootstrap().group(t.loop()).connect(address));
    t.attempt('group twice', () => t.client().group(t.loop()));
    t.attempt('no remote address', () => t.client().connect());
    t.attempt('no local address', () => t.server().bind());
  });
}
