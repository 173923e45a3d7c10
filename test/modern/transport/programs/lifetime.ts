// An unbound channel does not keep the process alive. A bound one does, even if it is not reading.
import { NioDatagramChannel, NioSocketChannel } from 'netty-compat/modern';
import { loopback } from '../../../support/loopback.js';
import { newFixture } from '../sockets.js';

const fixture = newFixture();
(await fixture.register(new NioSocketChannel())).channel.config().setTcpNoDelay(false);
const { channel } = await fixture.register(new NioDatagramChannel());
channel.config().setAutoRead(false);
channel.bind(loopback());
setTimeout(() => console.log('closed', channel.close().isSuccess()), 20).unref();
