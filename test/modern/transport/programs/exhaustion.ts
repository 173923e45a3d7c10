// A server runs out of descriptors while a connection waits, and then gets them back.
import { closeSync, openSync } from 'node:fs';
import { NioSocketChannel } from 'netty-compat/modern';
import { newFixture, Probe } from '../sockets.js';

const fixture = newFixture();
const server = await fixture.listen();
const listener = new Probe(server.channel);
const [waiting, refused] = [
  await fixture.register(new NioSocketChannel()),
  await fixture.register(new NioSocketChannel()),
];
waiting.channel.bind(fixture.transport.newAddress());
console.log('start');

const hoard = [];
try {
  for (;;) hoard.push(openSync('/dev/null', 'r'));
} catch {
  console.log((await refused.channel.connect(server.address).await()).cause().message.split(':')[0]);
}
await waiting.channel.connect(server.address).await();
// libuv keeps a spare descriptor, with which it accepts and closes what it cannot serve.
await Promise.race([listener.saw('exception'), waiting.saw('inactive')]);
for (let turn = 0; turn < 100; turn++) await new Promise(setImmediate);
console.log('spins', listener.errors.length > 1);

hoard.forEach((fd) => closeSync(fd));
await fixture.connect(server.address);
console.log('recovered', (await server.accept()).channel.isActive());
fixture.group.shutdownGracefully();
