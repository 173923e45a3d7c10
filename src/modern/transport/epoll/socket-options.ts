/** How channel options map to `setsockopt` and `getsockopt`. */
import type { ChannelOption } from '../../channel/channel-option.js';
import { EpollChannelOption as O } from '../socket/native-options.js';
import { checked } from '../system-errors.js';
import { AF, IP, IPV6, LEVEL, SO, TCP } from './abi.js';
import * as sys from './syscalls.js';

interface NativeOption {
  readonly level: number;
  readonly name: number;
  /** The IPv6 twin of an IPv4 option. A socket that speaks both needs both. */
  readonly ipv6?: number;
  readonly encode?: (value: number) => Int32Array;
  readonly decode?: (value: Int32Array) => number;
}

/** Linux doubles a buffer size for its own bookkeeping. Java reports what was asked for. */
const halved = ([size]: Int32Array) => size >> 1;

const OPTIONS = new Map<ChannelOption<unknown>, NativeOption>([
  [O.SO_BROADCAST, { level: LEVEL.SOCKET, name: SO.BROADCAST }],
  [O.SO_KEEPALIVE, { level: LEVEL.SOCKET, name: SO.KEEPALIVE }],
  [O.SO_RCVBUF, { level: LEVEL.SOCKET, name: SO.RCVBUF, decode: halved }],
  [O.SO_SNDBUF, { level: LEVEL.SOCKET, name: SO.SNDBUF, decode: halved }],
  [O.SO_REUSEADDR, { level: LEVEL.SOCKET, name: SO.REUSEADDR }],
  [O.SO_REUSEPORT, { level: LEVEL.SOCKET, name: SO.REUSEPORT }],
  [
    O.SO_LINGER,
    {
      level: LEVEL.SOCKET,
      name: SO.LINGER,
      encode: (seconds) => (seconds < 0 ? Int32Array.of(0, 0) : Int32Array.of(1, Math.min(seconds, 0xffff))),
      decode: ([on, seconds]) => (on ? seconds : -1),
    },
  ],
  [O.TCP_CORK, { level: LEVEL.TCP, name: TCP.CORK }],
  [O.TCP_DEFER_ACCEPT, { level: LEVEL.TCP, name: TCP.DEFER_ACCEPT }],
  [O.TCP_KEEPCNT, { level: LEVEL.TCP, name: TCP.KEEPCNT }],
  [O.TCP_KEEPIDLE, { level: LEVEL.TCP, name: TCP.KEEPIDLE }],
  [O.TCP_KEEPINTVL, { level: LEVEL.TCP, name: TCP.KEEPINTVL }],
  [O.TCP_NODELAY, { level: LEVEL.TCP, name: TCP.NODELAY }],
  [O.TCP_NOTSENT_LOWAT, { level: LEVEL.TCP, name: TCP.NOTSENT_LOWAT }],
  [O.TCP_QUICKACK, { level: LEVEL.TCP, name: TCP.QUICKACK }],
  [O.TCP_USER_TIMEOUT, { level: LEVEL.TCP, name: TCP.USER_TIMEOUT }],
  [O.IP_FREEBIND, { level: LEVEL.IP, name: IP.FREEBIND }],
  [O.IP_TOS, { level: LEVEL.IP, name: IP.TOS, ipv6: IPV6.TCLASS }],
  [O.IP_MULTICAST_TTL, { level: LEVEL.IP, name: IP.MULTICAST_TTL, ipv6: IPV6.MULTICAST_HOPS }],
  [
    O.IP_MULTICAST_LOOP_DISABLED,
    {
      level: LEVEL.IP,
      name: IP.MULTICAST_LOOP,
      ipv6: IPV6.MULTICAST_LOOP,
      encode: (disabled) => Int32Array.of(1 - disabled),
      decode: ([enabled]) => 1 - enabled,
    },
  ],
]);

export function readOption(fd: number, option: ChannelOption<unknown>): number {
  const { level, name, decode } = OPTIONS.get(option)!;
  const value = new Int32Array(2);
  checked(sys.getsockopt(fd, level, name, value), 'socket');
  return decode ? decode(value) : value[0];
}

export function writeOption(fd: number, domain: number, option: ChannelOption<unknown>, value: number): void {
  const { level, name, ipv6, encode } = OPTIONS.get(option)!;
  const encoded = encode ? encode(value) : Int32Array.of(value);
  checked(sys.setsockopt(fd, level, name, encoded), 'socket');
  if (ipv6 && domain === AF.INET6) checked(sys.setsockopt(fd, LEVEL.IPV6, ipv6, encoded), 'socket');
}

/** Sets one of the transport's own defaults. A kernel that lacks the option does without. */
export function presetOption(fd: number, level: number, name: number, value: number): void {
  sys.setsockopt(fd, level, name, Int32Array.of(value));
}
