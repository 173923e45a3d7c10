import { ChannelFutureListener, ChannelOption, LocalAddress } from 'netty-compat/modern';
import { anyPort, masked } from '../support/values.js';
import { bytes, echo, on, packet, zeros } from './handlers.js';

/** The twin of modern/TransportScenarios.java. */
export function transportScenarios(suite) {
  suite.add('tcp-echo', async (t) => {
    const server = await t.bind(
      t.server(t.recorder('child'), echo()).handler(t.recorder('parent')),
      anyPort(),
    );
    const client = await t.connect(server, t.recorder('client'));
    t.log(server, 'client', client);
    await t.send(client, 'hi');
    await t.settle(client.close());
    await t.settle(server.close());
    t.log(server, 'client', client);
  });

  suite.add('tcp-write-then-close', async (t) => {
    const answer = on('read', (ctx) =>
      ctx.writeAndFlush(bytes('bye')).addListener(ChannelFutureListener.CLOSE),
    );
    await t.send(await t.connect(await t.serve(t.recorder('child'), answer), t.recorder('client')), 'hi');
  });

  suite.add('tcp-write-waits-for-flush', async (t) => {
    const client = await t.connect(await t.serve(t.recorder('child')));
    const message = bytes('one');
    const future = await t.settle(client.write(message));
    t.log(future, await t.settle(client.write(bytes('two'))));
    await t.settle(client.flush());
    t.log(future, 'refCnt', message.refCnt());
  });

  suite.add('tcp-futures-among-events', async (t) => {
    const watch = on('>connect', (ctx, promise) => promise.addListener((f) => t.log('connect future', f)));
    const client = await t.connect(await t.serve(), t.recorder('main'), watch);
    await t.inEventLoop(() => {
      client.closeFuture().addListener((f) => t.log('closeFuture', f));
      t.log('write', client.writeAndFlush(bytes('hi')));
      t.log('close', client.close(), client);
    });
  });

  suite.add('tcp-bind-then-connect', async (t) => {
    const server = await t.serve();
    const client = await t.bind(t.client(t.recorder('client')), anyPort());
    t.log(client, client.remoteAddress());
    t.log(await t.settle(client.connect(server.localAddress())), client);
    t.log(await t.settle(client.disconnect()), client);
  });

  suite.add('tcp-half-close', async (t) => {
    // How often the end of the input is read is a detail of the JVM's selector.
    const recorder = t.recorder('child', '>read', 'readComplete');
    const server = await t.bind(
      t.server(recorder).childOption(ChannelOption.ALLOW_HALF_CLOSURE, true),
      anyPort(),
    );
    const client = await t.connect(server, t.recorder('client'));
    const child = t.childOf(server);
    t.log(await t.settle(client.shutdownOutput()), client.isOutputShutdown(), child.isInputShutdown(), child);
    t.log(await t.settle(client.writeAndFlush(bytes('late'))));
    await t.send(child, 'answer');
    await t.settle(child.close());
  });

  suite.add('tcp-half-close-not-allowed', async (t) => {
    const client = await t.connect(await t.serve(t.recorder('child')), t.recorder('client'));
    t.log(await t.settle(client.shutdownOutput()), client);
  });

  suite.add('tcp-to-string', async (t) => {
    const server = await t.serve();
    const client = await t.connect(
      server,
      on('registered', (ctx) => t.log('registered', masked(ctx.channel()))),
    );
    t.log('server', masked(server), 'client', masked(client));
    await t.settle(client.close());
    t.log('closed', masked(client));
  });

  suite.add('udp-echo', async (t) => {
    const server = await t.bind(t.udp(t.recorder('server'), echo()), anyPort());
    const client = await t.bind(t.udp(t.recorder('client')), anyPort());
    t.log(await t.settle(client.writeAndFlush(packet(bytes('ping'), server))), client);
    await t.settle(client.close());
  });

  suite.add('udp-connected', async (t) => {
    const server = await t.bind(t.udp(echo()), anyPort());
    const client = (await t.settle(t.udp(t.recorder('client')).connect(server.localAddress()))).channel();
    t.log(client.isConnected(), client.metadata().hasDisconnect());
    await t.send(client, 'ping');
    t.log(await t.settle(client.disconnect()), client.isConnected(), client.isOpen());
  });

  suite.add('udp-bad-writes', async (t) => {
    const server = await t.bind(t.udp(t.recorder('server')), anyPort());
    const client = await t.bind(t.udp(), anyPort());
    t.log('no address', await t.settle(client.writeAndFlush(bytes('to whom'))));
    t.log('a string', await t.settle(client.writeAndFlush('text')));
    t.log('too large', await t.settle(client.writeAndFlush(packet(zeros(65508), server))));
    t.log('next', await t.settle(client.writeAndFlush(packet(bytes('next'), server))));
  });

  suite.add('udp-port-unreachable', async (t) => {
    const gone = await t.bind(t.udp(), anyPort());
    const client = (await t.settle(t.udp(t.recorder('client')).connect(gone.localAddress()))).channel();
    await t.settle(gone.close());
    await t.send(client, 'anyone');
    t.log(client);
  });

  suite.add('local-echo', async (t) => {
    const server = await t.bind(
      t.localServer(t.recorder('child'), echo()).handler(t.recorder('parent')),
      new LocalAddress('echo'),
    );
    const client = await t.connect(server, t.recorder('client'));
    t.log(await t.settle(client.writeAndFlush('any object')), client.remoteAddress());
    await t.settle(client.close());
    await t.settle(server.close());
  });

  suite.add('local-failures', async (t) => {
    const future = await t.settle(t.localClient(t.recorder('client')).connect(new LocalAddress('nobody')));
    t.log(future, future.channel());
    await t.bind(t.localServer(), new LocalAddress('taken'));
    t.log(await t.settle(t.localServer().bind(new LocalAddress('taken'))));
  });

  suite.add('tcp-write-in-write-listener', async (t) => {
    const client = await t.connect(await t.serve(), t.recorder('main'));
    await t.inEventLoop(() => {
      client
        .write(bytes('first'))
        .addListener(() => t.log('in the listener', client.writeAndFlush(bytes('second'))));
      client.flush();
      t.log('flushed');
    });
  });

  suite.add('tcp-deregister-and-register', async (t) => {
    const server = await t.serve();
    const client = await t.connect(server, t.recorder('client'));
    t.log(await t.settle(client.deregister()), client);
    await t.send(t.childOf(server), 'held');
    t.log(await t.settle(t.loop().register(client)), client);
  });

  suite.add('tcp-server-without-auto-read', async (t) => {
    const server = await t.bind(
      t.server(t.recorder('child')).option(ChannelOption.AUTO_READ, false),
      anyPort(),
    );
    await t.send(await t.connect(server), 'early');
    t.log('accepting');
    await t.settle(server.read());
  });
}
