/** The twin of Values.java. */
import { InetSocketAddress } from 'netty-compat/modern';

export const anyPort = () => new InetSocketAddress('127.0.0.1', 0);

export function raise(exception) {
  throw exception;
}

export const keysOf = (map) => [...map.keys()];

/** The text of a value, without the ids and ports that differ from run to run. */
export const masked = (value) =>
  String(value)
    .replace(/0x[0-9a-f]{8}/g, 'ID')
    .replace(/:\d+/g, ':PORT');
