// A 3.x server and client run out of descriptors while a connection waits, and then get them back.
import { closeSync, openSync } from 'node:fs';
import * as netty from 'netty-compat/legacy';
import { loopback } from '../../support/loopback.js';
import { deferred, drainTasks, turnsUntil } from '../../support/waiting.js';

let complaints = 0;
const noticed = deferred();
const complain = () => noticed.resolve(complaints++);
const logger = { isEnabled: (level) => level === netty.InternalLogLevel.WARN, log: complain };
netty.InternalLoggerFactory.setDefaultFactory({ newInstance: () => logger });
const pipelineOf = (methods) =>
  netty.Channels.pipeline(Object.assign(new netty.SimpleChannelHandler(), methods));

const server = new netty.ServerBootstrap(new netty.NioServerSocketChannelFactory());
server.setPipelineFactory(() =>
  pipelineOf({
    messageReceived: (_ctx, e) => void e.getChannel().write(e.getMessage()),
    exceptionCaught() {},
  }),
);
const address = server.bind(loopback()).getLocalAddress();
const clients = new netty.NioClientSocketChannelFactory();
// libuv keeps a spare descriptor, with which it accepts and closes what it cannot serve.
const waiting = clients.newChannel(
  pipelineOf({ channelClosed: () => noticed.resolve(), exceptionCaught() {} }),
);
await waiting.bind(loopback()).sync();
// Node opens its standard output on first use.
process.stdout.write('');
// The loader may still be at work on its cache, and would give a descriptor back in the middle of the test.
await turnsUntil(() => !process.getActiveResourcesInfo().some((name) => /^(FS|Close)Req/.test(name)));

const hoard = [];
try {
  for (;;) hoard.push(openSync('/dev/null', 'r'));
} catch (error) {
  if (error.code !== 'EMFILE') throw error;
}
try {
  // The epoll transport opens the socket with the channel, as Netty does, and the node transport on connecting.
  await clients
    .newChannel(pipelineOf({ exceptionCaught() {} }))
    .connect(address)
    .sync();
} catch (error) {
  console.log(error.name, (error.getCause() ?? error).code);
}
await waiting.connect(address).await();
await noticed;
await drainTasks(100);
console.log('spins', complaints > 10);

hoard.forEach((fd) => closeSync(fd));
const echoed = deferred();
const late = clients.newChannel(
  pipelineOf({ messageReceived: () => echoed.resolve(true), exceptionCaught() {} }),
);
await late.connect(address).sync();
late.write(netty.ChannelBuffers.wrappedBuffer(Buffer.of(1)));
console.log('recovered', await echoed);
await Promise.all([clients.releaseExternalResources(), server.releaseExternalResources()]);
