import {
  ChannelFutureListener,
  Channels,
  ClientBootstrap,
  IOException,
  IllegalArgumentException,
  IllegalStateException,
  InetSocketAddress,
  ServerBootstrap,
} from 'netty-compat/legacy';
import { anyPort, masked, raise } from '../support/values.js';
import { bytes, on, textOf } from './handlers.js';

/** The twin of legacy/FailureScenarios.java. */
export function failureScenarios(suite) {
  suite.add('connect-refused', async (t) => {
    // Whether the closing or the exception comes first is up to two threads.
    const recorder = t.recorder('client', 'open', '>connect', '>close', 'closed');
    const future = await t.settle(t.client(recorder).connect(await t.closedPort()));
    t.log(future);
    t.log(future.getChannel());
  });

  suite.add('connect-refused-sync', async (t) => {
    const future = await t.settle(t.client().connect(await t.closedPort()));
    t.log(masked(future.getCause().getMessage()));
    await t.attemptBlocking('sync', () => future.sync());
    t.log(future.getChannel().getCloseFuture());
  });

  suite.add('connect-unknown-host', async (t) => {
    const future = await t.settle(
      t.client(t.recorder('client')).connect(InetSocketAddress.createUnresolved('unknown.invalid', 1)),
    );
    t.log(future, future.getChannel());
  });

  suite.add('connect-cancelled', async (t) => {
    const cancel = on('>connect', (ctx, e) => t.log('cancel', e.getFuture().cancel()));
    const server = await t.serve();
    const future = await t.settle(
      t.client(t.recorder('client', 'exception', '>close'), cancel).connect(server.getLocalAddress()),
    );
    t.log(future, future.getChannel());
  });

  suite.add('connect-twice', async (t) => {
    const server = await t.serve();
    const client = await t.connect(server, t.recorder('client'));
    t.log(await t.settle(client.connect(server.getLocalAddress())), client);
  });

  suite.add('connect-after-close', async (t) => {
    const server = await t.serve();
    const client = await t.connect(server, t.recorder('client'));
    await t.settle(client.close());
    t.log(await t.settle(client.connect(server.getLocalAddress())));
  });

  suite.add('bind-in-use', async (t) => {
    const taken = (await t.serve()).getLocalAddress();
    t.attempt('bind', () => t.server().bind(taken));
    t.log(await t.settle(t.server().bindAsync(taken)));
  });

  suite.add('bind-in-use-events', async (t) => {
    const taken = (await t.serve()).getLocalAddress();
    const bootstrap = t.server();
    // Whether the closing or the exception comes first is up to two threads.
    bootstrap.setParentHandler(t.recorder('parent', '>close', 'closed'));
    const future = await t.settle(bootstrap.bindAsync(taken));
    t.log(future.getCause().getMessage(), future.getChannel());
  });

  suite.add('client-bind-in-use', async (t) => {
    const taken = (await t.serve()).getLocalAddress();
    const future = await t.settle(t.client(t.recorder('client')).bind(taken));
    t.log(future, future.getChannel());
  });

  suite.add('client-bind-twice', async (t) => {
    const client = (await t.settle(t.client(t.recorder('client')).bind(anyPort()))).getChannel();
    t.log(await t.settle(client.bind(anyPort())), client);
    await t.settle(client.close());
  });

  suite.add('write-after-close', async (t) => {
    const client = await t.connect(await t.serve(), t.recorder('client'));
    const closing = await t.settle(client.close());
    t.log(await t.settle(client.write(bytes('late'))));
    t.log('same future', (await t.settle(client.close())) === closing);
  });

  suite.add('write-before-connect', async (t) => {
    const client = (await t.settle(t.client(t.recorder('client')).bind(anyPort()))).getChannel();
    t.log(await t.settle(client.write(bytes('early'))), client);
  });

  suite.add('write-in-channel-open', async (t) => {
    const early = on('open', (ctx, e) =>
      e
        .getChannel()
        .write(bytes('early'))
        .addListener((f) => t.record('future', t.describe(f))),
    );
    await t.connect(await t.serve(t.recorder('child')), early);
  });

  suite.add('write-unsupported-type', async (t) => {
    const client = await t.connect(await t.serve(t.recorder('child')), t.recorder('client'));
    t.log(await t.settle(client.write('text')), client);
    await t.send(client, 'next');
  });

  suite.add('write-null', async (t) => {
    const client = await t.connect(await t.serve(), t.recorder('client'));
    t.attempt('write', () => client.write(null));
    t.attempt('connect', () => client.connect(null));
    t.attempt('bind', () => client.bind(null));
  });

  suite.add('write-in-channel-disconnected', async (t) => {
    const late = on('disconnected', (ctx, e) => t.log(e.getChannel().write(bytes('late'))));
    await t.settle((await t.connect(await t.serve(t.recorder('child'), late))).close());
  });

  suite.add('server-channel-misuse', async (t) => {
    const server = await t.serve();
    t.log('write', server.write(bytes('x')));
    t.log('connect', server.connect(server.getLocalAddress()));
    t.log('disconnect', server.disconnect());
    t.log('setReadable', server.setReadable(false));
    t.log(server.getInterestOps(), server.isReadable(), server.isWritable(), server);
  });

  suite.add('connection-reset', async (t) => {
    const server = await t.serve(
      t.recorder('child'),
      on('exception', (ctx, e) => t.log(e.getCause() instanceof IOException)),
    );
    const bootstrap = t.client();
    bootstrap.setOption('soLinger', 0);
    await t.settle((await t.settle(bootstrap.connect(server.getLocalAddress()))).getChannel().close());
  });

  suite.add('handler-throws', async (t) => {
    const server = await t.serve(
      t.recorder('child'),
      on('message', () => raise(new IllegalStateException())),
    );
    const client = await t.connect(
      server,
      t.recorder('client'),
      on('>write', (ctx, e) => {
        if (textOf(e) === 'bad') raise(new IllegalArgumentException());
      }),
    );
    await t.send(client, 'one');
    t.log(await t.settle(client.write(bytes('bad'))));
    await t.send(client, 'two');
    await t.settle(client.close());
  });

  suite.add('handler-throws-in-life-cycle', async (t) => {
    const server = await t.serve(
      t.recorder('child'),
      on('connected', () => raise(new IllegalStateException())),
      on('disconnected', () => raise(new IllegalArgumentException())),
    );
    const client = await t.connect(server);
    await t.send(client, 'hi');
    await t.settle(client.close());
  });

  suite.add('exception-handler-throws', async (t) => {
    const server = await t.serve(
      t.recorder('child'),
      on('message', () => raise(new IllegalStateException())),
      on('exception', () => raise(new IllegalArgumentException())),
    );
    await t.send(await t.connect(server), 'one', 'two');
  });

  suite.add('close-on-exception', async (t) => {
    const server = await t.serve(
      t.recorder('child'),
      on('message', () => raise(new IllegalStateException())),
      on('exception', (ctx, e) => e.getChannel().close()),
    );
    await t.send(await t.connect(server, t.recorder('client')), 'hi');
  });

  suite.add('close-in-child-open', async (t) => {
    const server = await t.serve(
      t.recorder('child'),
      on('open', (ctx, e) => e.getChannel().close()),
    );
    t.log(await t.connect(server));
  });

  suite.add('close-in-child-connected', async (t) => {
    const server = await t.serve(
      t.recorder('child'),
      on('connected', (ctx, e) => e.getChannel().close()),
      t.recorder('behind'),
    );
    t.log(await t.connect(server, t.recorder('client')));
  });

  suite.add('close-in-client-connected', async (t) => {
    const server = await t.serve(t.recorder('child'));
    t.log(
      await t.connect(
        server,
        t.recorder('client'),
        on('connected', (ctx, e) => e.getChannel().close()),
      ),
    );
  });

  suite.add('close-in-connect-listener', async (t) => {
    const closing = on('>connect', (ctx, e) => e.getFuture().addListener(ChannelFutureListener.CLOSE));
    t.log(await t.connect(await t.serve(), t.recorder('client'), closing));
  });

  suite.add('close-in-channel-closed', async (t) => {
    const again = on('disconnected', (ctx, e) => t.log(e.getChannel().close()));
    await t.settle((await t.connect(await t.serve(t.recorder('child'), again))).close());
  });

  suite.add('write-listener-throws', async (t) => {
    const listen = on('>write', (ctx, e) => {
      e.getFuture().addListener(() => raise(new IllegalStateException()));
      e.getFuture().addListener((f) => t.log('next listener', f));
    });
    await t.send(await t.connect(await t.serve(), t.recorder('client'), listen), 'one', 'two');
  });

  suite.add('child-pipeline-factory-throws', async (t) => {
    const bootstrap = t.server();
    bootstrap.setParentHandler(t.recorder('parent'));
    bootstrap.setPipelineFactory(() => {
      throw new IllegalStateException();
    });
    const server = await t.bind(bootstrap, anyPort());
    t.log(await t.connect(server, t.recorder('client')), 'server', server);
  });

  suite.add('bootstrap-misuse', async (t) => {
    const server = t.server();
    const client = t.client();
    t.attempt('bind without localAddress', () => server.bind());
    server.setOption('localAddress', '127.0.0.1:0');
    t.attempt('bind with a string localAddress', () => server.bind());
    t.attempt('connect without remoteAddress', () => client.connect());
    t.attempt('no factory', () => new ClientBootstrap().getFactory());
    t.attempt('factory twice', () => client.setFactory(client.getFactory()));
    t.attempt('client factory on a server', () => new ServerBootstrap(client.getFactory()));
    t.attempt('getPipeline after setPipelineFactory', () => client.getPipeline());
    client.setPipelineFactory(() => {
      throw new IllegalStateException();
    });
    const address = await t.closedPort();
    t.attempt('pipeline factory throws', () => client.connect(address));
  });

  suite.add('close-in-client-open', async (t) => {
    const server = await t.serve(t.recorder('child'));
    const pipeline = Channels.pipeline(
      t.recorder('client'),
      on('open', (ctx, e) => e.getChannel().close()),
    );
    const client = await t.settle(t.client().getFactory().newChannel(pipeline));
    t.log(await t.settle(client.connect(server.getLocalAddress())), client);
  });

  suite.add('close-before-connect', async (t) => {
    const bootstrap = t.client();
    const client = bootstrap.getFactory().newChannel(Channels.pipeline(t.recorder('client')));
    t.log(
      client,
      client.getLocalAddress(),
      client.getRemoteAddress(),
      client.isWritable(),
      client.getInterestOps(),
    );
    t.log(await t.settle(client.close()), client);
  });

  suite.add('connect-from-a-taken-address', async (t) => {
    const server = await t.serve();
    const future = await t.settle(
      t.client(t.recorder('client')).connect(server.getLocalAddress(), server.getLocalAddress()),
    );
    t.log(future, future.getChannel());
  });

  suite.add('server-bind-twice', async (t) => {
    const server = await t.serve();
    t.log(await t.settle(server.bind(anyPort())), server);
  });

  suite.add('write-to-a-reset-connection', async (t) => {
    const server = await t.serve(
      t.recorder('child'),
      on('connected', (ctx, e) => e.getChannel().setReadable(false)),
    );
    const bootstrap = t.client();
    bootstrap.setOption('soLinger', 0);
    const client = (await t.settle(bootstrap.connect(server.getLocalAddress()))).getChannel();
    const child = t.childOf(server);
    await t.settle(client.close());
    t.log(await t.settle(child.write(bytes('anyone'))), child);
  });

  suite.add('downstream-handler-throws-on-close', async (t) => {
    const client = await t.connect(
      await t.serve(),
      t.recorder('client'),
      on('>close', (ctx) => {
        ctx.getPipeline().remove(ctx.getName());
        raise(new IllegalStateException());
      }),
    );
    t.log(await t.settle(client.close()), client);
  });
}
