/** The system calls of the load generator. Through `node:net` it would be slower than the servers that it loads. */
import { constants } from 'node:os';
import koffi from 'koffi';

const libc = koffi.load(null);
const c = {
  accept: libc.func('int accept(int, void *, void *)'),
  bind: libc.func('int bind(int, void *, uint32_t)'),
  clockOf: libc.func('int clock_getcpuclockid(int, void *)'),
  connect: libc.func('int connect(int, void *, uint32_t)'),
  getsockname: libc.func('int getsockname(int, void *, void *)'),
  gettime: libc.func('int clock_gettime(int, void *)'),
  listen: libc.func('int listen(int, int)'),
  memcmp: libc.func('int memcmp(uintptr_t, uintptr_t, size_t)'),
  poll: libc.func('int poll(uintptr_t, size_t, int)'),
  recv: libc.func('intptr_t recv(int, uintptr_t, size_t, int)'),
  send: libc.func('intptr_t send(int, uintptr_t, size_t, int)'),
  setsockopt: libc.func('int setsockopt(int, int, int, void *, uint32_t)'),
  socket: libc.func('int socket(int, int, int)'),
};

// Linux on x64 and arm64.
const AF_INET = 2;
const SOCK_STREAM = 1;
const SOL_SOCKET = 1;
const SO_LINGER = 13;
const IPPROTO_TCP = 6;
const TCP_NODELAY = 1;
const MSG_DONTWAIT = 0x40;
const POLLIN = 1;

function checked(result, call) {
  if (result >= 0) return result;
  const errno = koffi.errno();
  throw new Error(`${call}: ${Object.keys(constants.errno).find((name) => constants.errno[name] === errno)}`);
}

function moved(result, call) {
  return result < 0 && koffi.errno() === constants.errno.EAGAIN ? 0 : checked(result, call);
}

function loopback(port) {
  return Buffer.from([AF_INET, 0, port >> 8, port, 127, 0, 0, 1, ...Array(8).fill(0)]);
}

/** It closes with a reset, so that thousands of them do not stay in TIME_WAIT. */
function newSocket() {
  const fd = checked(c.socket(AF_INET, SOCK_STREAM, 0), 'socket');
  checked(c.setsockopt(fd, IPPROTO_TCP, TCP_NODELAY, Int32Array.of(1), 4), 'setsockopt');
  checked(c.setsockopt(fd, SOL_SOCKET, SO_LINGER, Int32Array.of(1, 0), 8), 'setsockopt');
  return fd;
}

export function connect(port) {
  const fd = newSocket();
  checked(c.connect(fd, loopback(port), 16), 'connect');
  return fd;
}

export function listen() {
  const fd = newSocket();
  const address = loopback(0);
  checked(c.bind(fd, address, 16), 'bind');
  checked(c.listen(fd, 128), 'listen');
  checked(c.getsockname(fd, address, Int32Array.of(16)), 'getsockname');
  return { port: address.readUInt16BE(2), accept: () => checked(c.accept(fd, null, null), 'accept') };
}

/** Bytes with their address. Keep the result reachable while the address is in use. */
export function pin(bytes) {
  return { bytes, address: Number(koffi.address(bytes)), length: bytes.length };
}

/** @returns the bytes that the socket took. */
export function send(fd, address, length) {
  return moved(c.send(fd, address, length, MSG_DONTWAIT), 'send');
}

/** @returns the bytes that had arrived. */
export function recv(fd, address, length) {
  const result = c.recv(fd, address, length, MSG_DONTWAIT);
  if (result === 0) throw new Error('the server closed a connection');
  return moved(result, 'recv');
}

export function sameBytes(first, second, length) {
  return c.memcmp(first, second, length) === 0;
}

/** Asks, without waiting, which of some sockets have input. */
export class PollSet {
  #entries;

  constructor(fds) {
    this.#entries = pin(Int32Array.from(fds.flatMap((fd) => [fd, POLLIN])));
  }

  poll() {
    checked(c.poll(this.#entries.address, this.#entries.length / 2, 0), 'poll');
  }

  isReady(index) {
    return this.#entries.bytes[2 * index + 1] >> 16 !== 0;
  }
}

/** The user and system time of all threads of a process, in seconds. */
export function cpuSeconds(pid) {
  const clock = new Int32Array(1);
  const time = new BigInt64Array(2);
  if (c.clockOf(pid, clock) !== 0) throw new Error('the server has ended');
  checked(c.gettime(clock[0], time), 'clock_gettime');
  return Number(time[0]) + Number(time[1]) / 1e9;
}
