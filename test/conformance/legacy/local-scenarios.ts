import { LocalAddress } from 'netty-compat/legacy';
import { bytes, echo, messageOf, on } from './handlers.js';

/** The twin of legacy/LocalScenarios.java. */
export function localScenarios(suite) {
  suite.add('local-echo', async (t) => {
    const bootstrap = t.localServer(t.recorder('child'), echo());
    bootstrap.setParentHandler(t.recorder('parent'));
    const server = await t.bind(bootstrap, new LocalAddress('echo'));
    const client = await t.connect(server, t.recorder('client'));
    t.log(server, 'client', client);
    t.log(await t.settle(client.write('any object')));
    await t.settle(client.close());
    await t.settle(server.close());
    t.log(server, 'client', client);
  });

  suite.add('local-order-across-channels', async (t) => {
    const server = await t.bind(t.localServer(t.recorder('main'), echo()), new LocalAddress('order'));
    const client = await t.connect(
      server,
      on('connected', () => t.log('client connected')),
      on('message', (ctx, e) => t.log('client has', messageOf(e))),
    );
    t.log('write', client.write('hi'));
    t.log('close', client.close());
  });

  suite.add('local-child-closes', async (t) => {
    const server = await t.bind(
      t.localServer(
        t.recorder('child'),
        on('message', (ctx, e) => e.getChannel().close()),
      ),
      new LocalAddress('closing'),
    );
    const client = await t.connect(server, t.recorder('client'));
    t.log(await t.settle(client.write('bye')), client);
    t.log(await t.settle(client.write('late')));
  });

  suite.add('local-connect-refused', async (t) => {
    const future = await t.settle(t.localClient(t.recorder('client')).connect(new LocalAddress('nobody')));
    t.log(future, future.getChannel());
  });

  suite.add('local-bind-in-use', async (t) => {
    const server = await t.bind(t.localServer(), new LocalAddress('taken'));
    t.attempt('second', () => t.localServer().bind(new LocalAddress('taken')));
    await t.settle(server.close());
    t.log(await t.bind(t.localServer(), new LocalAddress('taken')));
  });

  suite.add('local-addresses', async (t) => {
    const address = new LocalAddress(' Mixed ');
    t.log(
      address.toString(),
      address.getId(),
      address.isEphemeral(),
      address.equals(new LocalAddress('mixed')),
    );
    t.log(
      new LocalAddress(7).toString(),
      new LocalAddress(LocalAddress.EPHEMERAL).equals(new LocalAddress(LocalAddress.EPHEMERAL)),
    );
    t.attempt('empty', () => new LocalAddress(' '));
    const client = await t.connect(await t.bind(t.localServer(), address));
    t.log(client.getRemoteAddress(), client.getLocalAddress().isEphemeral());
  });

  suite.add('local-greeting-on-connect', async (t) => {
    const greet = on('connected', (ctx, e) => e.getChannel().write('hello'));
    await t.connect(
      await t.bind(t.localServer(t.recorder('child'), greet), new LocalAddress('greeter')),
      t.recorder('client'),
    );
  });

  suite.add('local-write-in-channel-connected', async (t) => {
    const server = await t.bind(t.localServer(t.recorder('child')), new LocalAddress('eager'));
    await t.connect(
      server,
      t.recorder('client'),
      on('connected', (ctx, e) => e.getChannel().write('hello')),
    );
  });

  suite.add('local-passes-the-same-buffer', async (t) => {
    const message = bytes('shared');
    const server = await t.bind(
      t.localServer(on('message', (ctx, e) => t.log(messageOf(e) === message))),
      new LocalAddress('same'),
    );
    t.log(await t.settle((await t.connect(server, t.recorder('client'))).write(message)), message);
  });
}
