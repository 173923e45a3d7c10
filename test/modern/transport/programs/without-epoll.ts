// On an architecture that the epoll transport does not know, the node transport steps in.
import { defaultTransport, Epoll, NioSocketChannel } from 'netty-compat/modern';

Object.defineProperty(process, 'arch', { value: 'mips' });
process.env.NETTY_COMPAT_TRANSPORT = '';
console.log(Epoll.isAvailable(), defaultTransport());
process.env.NETTY_COMPAT_TRANSPORT = 'epoll';
try {
  new NioSocketChannel();
} catch (error) {
  console.log(error.message);
}
