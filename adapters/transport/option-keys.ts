import { ClassCastException } from '../../src/jdk/exceptions.js';
import { InetAddress } from '../../src/jdk/inet-address.js';
import { type Class, simpleName } from '../../src/jdk/lang.js';
import { NetworkInterface } from '../../src/jdk/network-interface.js';
import { toBoolean, toInt } from '../../src/legacy/channel/option-values.js';
import type { ChannelConfig } from '../../src/modern/channel/channel-config.js';
import { ChannelOption } from '../../src/modern/channel/channel-option.js';

type Coerce = (value: unknown, key: string) => unknown;

const instanceOf =
  (type: Class<unknown> | typeof NetworkInterface): Coerce =>
  (value, key) => {
    if (value instanceof type) return value;
    throw new ClassCastException(`option ${key} needs a ${type.name}, not a ${simpleName(value)}`);
  };

/** Netty 3's keys for the options that the core has too. */
const OPTIONS = new Map<string, [ChannelOption<unknown>, Coerce]>([
  ['broadcast', [ChannelOption.SO_BROADCAST, toBoolean]],
  ['interface', [ChannelOption.IP_MULTICAST_ADDR, instanceOf(InetAddress)]],
  ['keepAlive', [ChannelOption.SO_KEEPALIVE, toBoolean]],
  ['loopbackModeDisabled', [ChannelOption.IP_MULTICAST_LOOP_DISABLED, toBoolean]],
  ['networkInterface', [ChannelOption.IP_MULTICAST_IF, instanceOf(NetworkInterface)]],
  ['receiveBufferSize', [ChannelOption.SO_RCVBUF, toInt]],
  ['reuseAddress', [ChannelOption.SO_REUSEADDR, toBoolean]],
  ['sendBufferSize', [ChannelOption.SO_SNDBUF, toInt]],
  ['soLinger', [ChannelOption.SO_LINGER, toInt]],
  ['tcpNoDelay', [ChannelOption.TCP_NODELAY, toBoolean]],
  ['timeToLive', [ChannelOption.IP_MULTICAST_TTL, toInt]],
  ['trafficClass', [ChannelOption.IP_TOS, toInt]],
]);

/** Sets an option by its 3.x key. @returns `false` if that is not among `keys`. */
export function setSocketOption(
  config: ChannelConfig,
  keys: readonly string[],
  key: string,
  value: unknown,
): boolean {
  const entry = keys.includes(key) ? OPTIONS.get(key) : undefined;
  return entry !== undefined && config.setOption(entry[0], entry[1](value, key));
}
