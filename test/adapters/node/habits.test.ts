import { getEventListeners } from 'node:events';
import { inspect } from 'node:util';
import { expect } from 'chai';
import { messagesOf } from 'netty-compat/adapters';
import * as legacy from 'netty-compat/legacy';
import * as modern from 'netty-compat/modern';
import { releaseAfterEach } from '../../support/clean-ups.js';
import { nodeServer } from '../../support/node-peers.js';
import { runToEnd } from '../../support/programs.js';
import { describeOnEachTransport } from '../../support/transports.js';
import { deferred, reasonOf } from '../../support/waiting.js';
import { apis, describeOnEachApi } from './support.js';

describeOnEachApi("Node's habits", (api) => {
  const connected = async (onSocket) =>
    api.channelOf(await api.connect((await nodeServer(onSocket)).address).sync());

  it('ends a wait with the reason of a signal, and leaves the operation alone', async () => {
    const channel = await connected();
    const future = api.closeFuture(channel);
    const controller = new AbortController();
    const { signal } = controller;
    const waits = [
      future.await({ signal }),
      future.sync({ signal }),
      future.await(1, legacy.TimeUnit.HOURS, { signal }),
    ];
    controller.abort('enough');
    expect(await Promise.all(waits.map(reasonOf))).to.eql(['enough', 'enough', 'enough']);
    expect(await reasonOf(future.await({ signal }))).to.equal('enough');
    expect(channel.isOpen()).to.be.true;
  });

  it('takes its listener off the signal when the wait is over', async () => {
    const { signal } = new AbortController();
    await api.connect((await nodeServer()).address).sync({ signal });
    expect(getEventListeners(signal, 'abort')).to.be.empty;
  });

  it('inspects a channel, a future and a buffer in one line each', async () => {
    const { address } = await nodeServer((socket) => socket.write('hi'));
    const connect = api.connect(address);
    const { value: buffer } = await messagesOf(connect).next();
    expect(inspect(api.channelOf(connect))).to.match(
      new RegExp(`^\\w*SocketChannel \\[id: 0x.*:${address.getPort()}\\]$`),
    );
    expect(inspect(connect)).to.match(/^\w+.*\(success\)$/);
    expect(inspect(buffer)).to.contain('68 69').and.not.contain('\n');
    expect(buffer.readableBytes()).to.equal(2);
  });
});

describeOnEachTransport("Node's habits", function () {
  this.timeout(60_000);
  releaseAfterEach();

  it('inspects the events of both APIs', async () => {
    const received = deferred();
    const watcher = Object.assign(new legacy.SimpleChannelUpstreamHandler(), {
      messageReceived: (_ctx, e) => received.resolve(e),
    });
    const { address } = await nodeServer((socket) => socket.write('hello\n'));
    apis.legacy.connect(address, () => [...apis.legacy.lines(), watcher]);
    expect(inspect(await received)).to.match(/^UpstreamMessageEvent \[id: .*\] RECEIVED: hello$/);
    expect(inspect(modern.ChannelInputShutdownEvent.INSTANCE)).to.contain('ChannelInputShutdownEvent');
    expect(inspect(modern.IdleStateEvent.FIRST_READER_IDLE_STATE_EVENT)).to.match(
      /^IdleStateEvent.*READER_IDLE/,
    );
    expect(inspect(new modern.DefaultByteBufHolder(modern.Unpooled.buffer()))).to.contain('ridx: 0');
    const packet = new modern.DatagramPacket(modern.Unpooled.copiedBuffer('hi', 'UTF-8'), address);
    expect(inspect(packet)).to.contain(`:${address.getPort()}`);
  });

  it('releases channels, groups and bootstraps with `await using`', async () => {
    const scope = ['in scope open', 'channel closed', 'group closed'];
    const lines = await runToEnd('test/adapters/node/programs/dispose.ts');
    expect(lines).to.eql([...scope, 'bootstrap closed', ...scope, 'event loop group closed']);
  });

  it('serves both APIs from a worker thread, which then ends by itself', async () => {
    expect(await runToEnd('test/adapters/node/programs/worker.ts')).to.eql(['echoed', 'echoed', 'exit 0']);
  });
});
