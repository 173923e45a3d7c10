/** Converts between addresses and `struct sockaddr`. */
import { Inet4Address, Inet6Address, InetAddress } from '../../../jdk/inet-address.js';
import { InetSocketAddress, type SocketAddress } from '../../../jdk/socket-address.js';
import { hostOf, pathOf } from '../socket/addresses.js';
import { DomainSocketAddress } from '../socket/domain-socket-address.js';
import { AF, SOCKADDR, SOCKADDR_IN_SIZE, SOCKADDR_IN6_SIZE } from './abi.js';
import * as sys from './syscalls.js';

/** Where system calls store an address. */
export const addressArea = Buffer.alloc(SOCKADDR.size);

/** A `sockaddr` with one byte in each character. It is far smaller than an address, which few programs ask for. */
export type RawAddress = string;

/** The address that the last system call stored in `addressArea`. */
export function takeAddress(): RawAddress {
  return addressArea.toString('latin1', 0, sys.lastAddressLength());
}

export function decodeAddress(raw: RawAddress): SocketAddress {
  const bytes = Buffer.from(raw, 'latin1');
  if (bytes.readUInt16LE(0) !== AF.UNIX) return decodeInet(raw);
  const path = bytes.toString('utf8', SOCKADDR.path);
  return new DomainSocketAddress(path.startsWith('\0') ? path : path.split('\0')[0]);
}

export function decodeInet(raw: RawAddress): InetSocketAddress {
  const bytes = Buffer.from(raw, 'latin1');
  const port = bytes.readUInt16BE(SOCKADDR.port);
  if (bytes.readUInt16LE(0) === AF.INET) {
    return new InetSocketAddress(new Inet4Address(bytes.subarray(SOCKADDR.ipv4, SOCKADDR.ipv4 + 4)), port);
  }
  const ip = bytes.subarray(SOCKADDR.ipv6, SOCKADDR.ipv6 + 16);
  const scope = bytes.readUInt32LE(SOCKADDR.scope);
  return new InetSocketAddress(
    scope ? new Inet6Address(ip, null, `${scope}`) : InetAddress.getByAddress(ip),
    port,
  );
}

export function encodeAddress(address: SocketAddress, domain: number): Buffer {
  if (domain === AF.UNIX) {
    const bytes = Buffer.from(`\0\0${pathOf(address)}`);
    bytes.writeUInt16LE(AF.UNIX);
    return bytes;
  }
  const host = hostOf(address, domain === AF.INET ? 'ipv4' : 'ip');
  return encodeInet(host, (address as InetSocketAddress).getPort(), domain);
}

/** For an IPv6 socket, an IPv4 address is mapped, and its wildcard becomes the wildcard of both families. */
export function encodeInet(host: InetAddress, port: number, domain: number): Buffer {
  const bytes = Buffer.alloc(domain === AF.INET ? SOCKADDR_IN_SIZE : SOCKADDR_IN6_SIZE);
  bytes.writeUInt16LE(domain);
  bytes.writeUInt16BE(port, SOCKADDR.port);
  if (domain === AF.INET) {
    bytes.set(host.getAddress(), SOCKADDR.ipv4);
  } else if (host instanceof Inet6Address) {
    bytes.set(host.getAddress(), SOCKADDR.ipv6);
    const scope = host.getHostAddress().split('%')[1];
    if (scope) bytes.writeUInt32LE(Number(scope) || sys.interfaceIndex(scope), SOCKADDR.scope);
  } else if (!host.isAnyLocalAddress()) {
    bytes.writeUInt16BE(0xffff, SOCKADDR.ipv6 + 10);
    bytes.set(host.getAddress(), SOCKADDR.ipv6 + 12);
  }
  return bytes;
}
