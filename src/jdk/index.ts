export { Enum } from './enum.js';
export * from './exceptions.js';
export type { Callable, Executor, Runnable } from './executor.js';
export { Inet4Address, Inet6Address, InetAddress } from './inet-address.js';
export type { Class } from './lang.js';
export { InetSocketAddress, SocketAddress } from './socket-address.js';
export { Exception, RuntimeException, Throwable } from './throwable.js';
export { ParseException } from './parse-exception.js';
export { TimeUnit } from './time-unit.js';
