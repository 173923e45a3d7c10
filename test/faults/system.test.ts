import { execFileSync } from 'node:child_process';
import { expect } from 'chai';
import * as legacy from 'netty-compat/legacy';
import * as modern from 'netty-compat/modern';
import { useFixture } from '../modern/transport/sockets.js';
import { loopback } from '../support/loopback.js';
import { describeOnEachTransport, transports } from '../support/transports.js';
import { deferred } from '../support/waiting.js';
import { linesOf } from './support.js';

describeOnEachTransport('a process under load', (transport) => {
  let fixture;
  useFixture((made) => (fixture = made));

  it('leaks no descriptor into a child process', async function () {
    if (process.platform !== 'linux') this.skip();
    const inherited = () => execFileSync('ls', ['/proc/self/fd'], { encoding: 'utf8' });
    const before = inherited();
    const server = await fixture.listen();
    const client = await fixture.connect(server.address);
    const { channel } = await server.accept();
    await (await fixture.register(new modern.NioDatagramChannel())).channel.bind(loopback()).sync();
    if (transport === 'epoll') {
      // A splice that is under way has a pipe.
      const source = (await fixture.register(new modern.EpollSocketChannel())).channel;
      await source.connect(server.address).sync();
      const first = source.spliceTo(source, 1);
      source.spliceTo(source, 1);
      (await server.accept()).channel.writeAndFlush(modern.Unpooled.wrappedBuffer(Buffer.of(1)));
      await first.sync();
    }
    expect([client.channel.isActive(), channel.isActive()]).to.eql([true, true]);
    expect(inherited()).to.equal(before);
  });

  it('lets a 3.x server and client run out of descriptors, and recover', async function () {
    if (process.platform === 'win32') this.skip();
    this.timeout(60_000);
    expect(await linesOf('exhaustion', [], { maxDescriptors: 512 })).to.eql([
      'ChannelException EMFILE',
      'spins false',
      'recovered true',
    ]);
  });

  it('times a 3.x connect out, once, while the accept queue is full', async function () {
    if (!transports.includes('epoll')) this.skip();
    const { channel: server } = await fixture.register(new modern.EpollServerSocketChannel());
    server.config().setAutoRead(false).setBacklog(1);
    await server.bind(loopback()).sync();
    const errors = [];
    const handler = Object.assign(new legacy.SimpleChannelHandler(), {
      exceptionCaught: (_ctx, e) => void errors.push(e.getCause()),
    });
    const bootstrap = new legacy.ClientBootstrap(new legacy.NioClientSocketChannelFactory());
    bootstrap.setPipelineFactory(() => legacy.Channels.pipeline(handler));
    // Linux queues one more than the backlog.
    for (let queued = 0; queued < 2; queued++) await bootstrap.connect(server.localAddress()).sync();
    bootstrap.setOption('connectTimeoutMillis', 20);
    const refused = await bootstrap.connect(server.localAddress()).await();
    const wasOpen = refused.getChannel().isOpen();
    await bootstrap.releaseExternalResources();
    expect(refused.getCause()).to.be.instanceOf(legacy.ConnectTimeoutException);
    expect([errors, wasOpen]).to.eql([[refused.getCause()], false]);
  });

  it('runs timers while a loop awaits writes that succeed at once', async () => {
    const bootstrap = new legacy.ConnectionlessBootstrap(new legacy.NioDatagramChannelFactory());
    bootstrap.setPipelineFactory(() => legacy.Channels.pipeline(new legacy.SimpleChannelHandler()));
    const channel = bootstrap.bind(loopback());
    let running = true;
    setTimeout(() => (running = false));
    for (let writes = 0; running && writes < 20_000; writes++) {
      await channel
        .write(legacy.ChannelBuffers.wrappedBuffer(Buffer.of(1)), channel.getLocalAddress())
        .await();
    }
    const starved = running;
    await bootstrap.releaseExternalResources();
    expect(starved).to.equal(false);
  });

  it('runs timers and serves others while a 3.x handler writes whenever it can', async () => {
    const chunk = Buffer.alloc(1024);
    const flood = (ctx) => {
      while (ctx.getChannel().isWritable())
        ctx.getChannel().write(legacy.ChannelBuffers.wrappedBuffer(chunk));
    };
    const flooder = Object.assign(new legacy.SimpleChannelHandler(), {
      channelConnected: flood,
      channelInterestChanged: flood,
      exceptionCaught() {},
    });
    const bootstrap = new legacy.ServerBootstrap(new legacy.NioServerSocketChannelFactory());
    bootstrap.setPipelineFactory(() => legacy.Channels.pipeline(flooder));
    const address = bootstrap.bind(loopback()).getLocalAddress();
    try {
      for (let clients = 0; clients < 3; clients++) {
        const { channel } = await fixture.connect(address);
        const served = deferred();
        channel.pipeline().addFirst({ channelRead: () => served.resolve() });
        await served;
        await new Promise((resolve) => setTimeout(resolve));
        expect(channel.isActive()).to.equal(true);
      }
    } finally {
      await bootstrap.releaseExternalResources();
    }
  });
});

describe('the epoll transport', function () {
  this.timeout(120_000);

  it('gets every byte through while system calls are interrupted, refused or cut short', async function () {
    if (!transports.includes('epoll')) this.skip();
    expect(await linesOf('failing-calls')).to.eql([
      '3.x []',
      '4.x []',
      'copied true',
      'accept4 connect epoll_wait recv send sendfile sendmsg splice',
    ]);
  });
});
