import {
  SocketException,
  UnresolvedAddressException,
  UnsupportedAddressTypeException,
} from '../../../jdk/exceptions.js';
import { Inet6Address, InetAddress } from '../../../jdk/inet-address.js';
import { simpleName } from '../../../jdk/lang.js';
import { InetSocketAddress, type SocketAddress } from '../../../jdk/socket-address.js';
import type { Family } from '../driver.js';
import { DomainSocketAddress } from './domain-socket-address.js';

/** `sun_path`, less its terminator. Some versions of Node silently cut a longer path. */
const MAX_PATH_BYTES = process.platform === 'linux' ? 107 : process.platform === 'win32' ? 256 : 103;

export function checkInet(address: SocketAddress): InetSocketAddress {
  if (address instanceof InetSocketAddress) return address;
  throw new UnsupportedAddressTypeException(`${simpleName(address)} (expected: InetSocketAddress)`);
}

/** The IP address that a socket of the family is to use. */
export function hostOf(address: SocketAddress, family: Family): InetAddress {
  const host = checkInet(address).getAddress();
  if (host === null) {
    throw new UnresolvedAddressException(`${address.toString()}: use the result of await address.resolve()`);
  }
  if (family === 'ipv4' && host instanceof Inet6Address) {
    throw new UnsupportedAddressTypeException(`${address.toString()} is IPv6, but the socket is IPv4`);
  }
  return host;
}

export function pathOf(address: SocketAddress): string {
  if (!(address instanceof DomainSocketAddress)) {
    throw new UnsupportedAddressTypeException(`${simpleName(address)} (expected: DomainSocketAddress)`);
  }
  const length = Buffer.byteLength(address.path());
  if (length === 0 || length > MAX_PATH_BYTES) {
    throw new SocketException(
      `the path of a domain socket has ${length} bytes (expected: 1-${MAX_PATH_BYTES})`,
    );
  }
  return address.path();
}

/** As a destination, the wildcard address means this machine. A server's own address can then be dialled. */
export function asDestination<A extends SocketAddress>(address: A): A | InetSocketAddress {
  return address instanceof InetSocketAddress && address.getAddress()?.isAnyLocalAddress()
    ? new InetSocketAddress(InetAddress.getLoopbackAddress(), address.getPort())
    : address;
}
