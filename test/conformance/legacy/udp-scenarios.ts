import { FixedReceiveBufferSizePredictorFactory, IllegalStateException } from 'netty-compat/legacy';
import { anyPort, raise } from '../support/values.js';
import { bytes, echo, on, zeros } from './handlers.js';

/** The twin of legacy/UdpScenarios.java. */
export function udpScenarios(suite) {
  suite.add('udp-echo', async (t) => {
    const server = await t.settle(t.udp(t.recorder('server'), echo()).bind(anyPort()));
    const client = await t.settle(t.udp(t.recorder('client')).bind(anyPort()));
    await t.settle(client.write(bytes('ping'), server.getLocalAddress()));
    await t.settle(client.write(zeros(700), server.getLocalAddress()));
    await t.settle(client.close());
    await t.settle(server.close());
  });

  suite.add('udp-connected', async (t) => {
    const server = await t.settle(t.udp(echo()).bind(anyPort()));
    const client = (
      await t.settle(t.udp(t.recorder('client')).connect(server.getLocalAddress()))
    ).getChannel();
    t.log(client, client.getRemoteAddress().equals(server.getLocalAddress()));
    await t.send(client, 'ping');
    await t.settle(client.close());
    t.log(client);
  });

  suite.add('udp-bind-connect-disconnect', async (t) => {
    const server = await t.settle(t.udp(echo()).bind(anyPort()));
    const client = await t.settle(t.udp(t.recorder('client')).bind(anyPort()));
    t.log(client, client.getRemoteAddress());
    t.log(await t.settle(client.connect(server.getLocalAddress())), client);
    t.log(await t.settle(client.disconnect()), client);
    await t.settle(client.write(bytes('ping'), server.getLocalAddress()));
    t.log(await t.settle(client.unbind()), client);
  });

  suite.add('udp-connected-ignores-strangers', async (t) => {
    const peer = await t.settle(t.udp().bind(anyPort()));
    const stranger = await t.settle(t.udp().bind(anyPort()));
    const client = (
      await t.settle(t.udp(t.recorder('client')).connect(peer.getLocalAddress(), anyPort()))
    ).getChannel();
    await t.settle(stranger.write(bytes('stranger'), client.getLocalAddress()));
    await t.settle(peer.write(bytes('peer'), client.getLocalAddress()));
  });

  suite.add('udp-sender-address', async (t) => {
    const client = await t.settle(t.udp().bind(anyPort()));
    const check = on('message', (ctx, e) =>
      t.log(e.getRemoteAddress().equals(client.getLocalAddress()), e.getChannel().getRemoteAddress()),
    );
    const server = await t.settle(t.udp(check).bind(anyPort()));
    await t.settle(client.write(bytes('ping'), server.getLocalAddress()));
  });

  suite.add('udp-write-without-address', async (t) => {
    const client = await t.settle(t.udp(t.recorder('client')).bind(anyPort()));
    t.log(await t.settle(client.write(bytes('to whom'))), client);
  });

  suite.add('udp-write-after-close', async (t) => {
    const server = await t.settle(t.udp().bind(anyPort()));
    const client = await t.settle(t.udp(t.recorder('client')).bind(anyPort()));
    await t.settle(client.close());
    t.log(await t.settle(client.write(bytes('late'), server.getLocalAddress())));
  });

  suite.add('udp-write-too-large', async (t) => {
    const server = await t.settle(t.udp(t.recorder('server')).bind(anyPort()));
    const client = await t.settle(t.udp(t.recorder('client', '>write', 'interestChanged')).bind(anyPort()));
    t.log(await t.settle(client.write(zeros(65508), server.getLocalAddress())), client);
    t.log(await t.settle(client.write(bytes('next'), server.getLocalAddress())));
  });

  suite.add('udp-port-unreachable', async (t) => {
    const gone = await t.settle(t.udp().bind(anyPort()));
    const client = (await t.settle(t.udp(t.recorder('client')).connect(gone.getLocalAddress()))).getChannel();
    await t.settle(gone.close());
    await t.send(client, 'anyone');
    t.log(client);
  });

  suite.add('udp-bind-in-use', async (t) => {
    const taken = (await t.settle(t.udp().bind(anyPort()))).getLocalAddress();
    t.attempt('bind', () => t.udp(t.recorder('second')).bind(taken));
  });

  suite.add('udp-large-datagram', async (t) => {
    const server = await t.settle(t.udp(t.recorder('server')).bind(anyPort()));
    await t.settle((await t.settle(t.udp().bind(anyPort()))).write(zeros(2000), server.getLocalAddress()));
  });

  suite.add('udp-size-predictor', async (t) => {
    const bootstrap = t.udp(t.recorder('server'));
    bootstrap.setOption(
      'receiveBufferSizePredictorFactory',
      new FixedReceiveBufferSizePredictorFactory(4096),
    );
    const server = await t.settle(bootstrap.bind(anyPort()));
    await t.settle((await t.settle(t.udp().bind(anyPort()))).write(zeros(5000), server.getLocalAddress()));
  });

  suite.add('udp-suspend-reads', async (t) => {
    const server = await t.settle(t.udp(t.recorder('server')).bind(anyPort()));
    const client = await t.settle(t.udp().bind(anyPort()));
    await t.settle(server.setReadable(false));
    await t.settle(client.write(bytes('one'), server.getLocalAddress()));
    await t.settle(client.write(bytes('two'), server.getLocalAddress()));
    await t.settle(server.setReadable(true));
  });

  suite.add('udp-connected-write-elsewhere', async (t) => {
    const peer = await t.settle(t.udp(t.recorder('peer')).bind(anyPort()));
    const stranger = await t.settle(t.udp(t.recorder('stranger')).bind(anyPort()));
    const client = (await t.settle(t.udp().connect(peer.getLocalAddress()))).getChannel();
    t.log(await t.settle(client.write(bytes('to the peer'), peer.getLocalAddress())));
    t.log(await t.settle(client.write(bytes('elsewhere'), stranger.getLocalAddress())), client);
  });

  suite.add('udp-handler-throws', async (t) => {
    const server = await t.settle(
      t
        .udp(
          t.recorder('server'),
          on('message', () => raise(new IllegalStateException())),
        )
        .bind(anyPort()),
    );
    const client = await t.settle(t.udp().bind(anyPort()));
    await t.settle(client.write(bytes('one'), server.getLocalAddress()));
    await t.settle(client.write(bytes('two'), server.getLocalAddress()));
  });
}
