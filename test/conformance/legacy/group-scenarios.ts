import { DefaultChannelGroup, IllegalStateException } from 'netty-compat/legacy';
import { anyPort, raise } from '../support/values.js';
import { bytes, on } from './handlers.js';

/** The twin of legacy/GroupScenarios.java. */
export function groupScenarios(suite) {
  suite.add('group-membership', async (t) => {
    const group = new DefaultChannelGroup('all');
    const server = await t.serve();
    const client = await t.connect(server);
    t.log(
      group.getName(),
      group.isEmpty(),
      group.add(server),
      group.add(client),
      group.add(client),
      group.size(),
    );
    t.log(group.find(client.getId()) === client, group.contains(server), group.contains(t.childOf(server)));
    t.log(group.toString());
    await t.settle(client.close());
    t.log(group.size(), group.add(client), group.size(), group.remove(server), group.remove(server));
  });

  suite.add('group-broadcast', async (t) => {
    const group = new DefaultChannelGroup();
    const server = await t.serve(on('open', (ctx, e) => group.add(e.getChannel())));
    await t.connect(server, t.recorder('first'));
    await t.connect(server, t.recorder('second'));
    const message = bytes('news');
    const future = await t.settle(group.write(message));
    t.log(
      future.isDone(),
      future.isCompleteSuccess(),
      future.isPartialSuccess(),
      future.getGroup() === group,
      message,
    );
  });

  suite.add('group-partial-failure', async (t) => {
    const group = new DefaultChannelGroup();
    const server = await t.serve();
    const client = await t.connect(server);
    const failing = await t.connect(
      server,
      on('>write', () => raise(new IllegalStateException())),
    );
    group.add(server);
    group.add(client);
    group.add(failing);
    const future = await t.settle(group.write(bytes('news')));
    t.log(
      future.isCompleteSuccess(),
      future.isPartialSuccess(),
      future.isPartialFailure(),
      future.isCompleteFailure(),
    );
    t.log(future.find(server), future.find(client.getId()), future.find(failing));
  });

  suite.add('group-closes-servers-first', async (t) => {
    const group = new DefaultChannelGroup();
    const bootstrap = t.server(on('>close', () => t.log('child')));
    bootstrap.setParentHandler(on('>close', () => t.log('server')));
    const server = await t.bind(bootstrap, anyPort());
    await t.connect(server);
    group.add(t.childOf(server));
    group.add(server);
    t.log((await t.settle(group.close())).isCompleteSuccess(), group.size());
  });

  suite.add('group-empty', (t) => {
    const future = new DefaultChannelGroup().close();
    t.log(
      future.isDone(),
      future.isCompleteSuccess(),
      future.isPartialSuccess(),
      future.isPartialFailure(),
      future.isCompleteFailure(),
    );
    future.addListener((f) => t.log('listener', f === future));
  });

  suite.add('group-suspends-reads', async (t) => {
    const group = new DefaultChannelGroup();
    group.add(await t.connect(await t.serve(), t.recorder('client')));
    t.log((await t.settle(group.setReadable(false))).isCompleteSuccess());
    t.log((await t.settle(group.disconnect())).isCompleteSuccess(), group.size());
  });
}
