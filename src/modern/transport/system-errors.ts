import { getSystemErrorMap } from 'node:util';
import {
  BindException,
  ConnectException,
  FileNotFoundException,
  IOException,
  NoRouteToHostException,
  PortUnreachableException,
  SocketException,
} from '../../jdk/exceptions.js';
import { type Throwable, toThrowable } from '../../jdk/throwable.js';

/** What was being done. Java's choice of exception depends on it. */
export type Operation = 'bind' | 'connect' | 'socket' | 'datagram' | 'open' | 'file';

/** Java's messages are the C library's. These are the ones that Node words differently. */
const WORDING: Record<string, string | undefined> = {
  EADDRNOTAVAIL: 'Cannot assign requested address',
  EAFNOSUPPORT: 'Address family not supported by protocol',
  ECONNABORTED: 'Software caused connection abort',
  EHOSTUNREACH: 'No route to host',
  EIO: 'Input/output error',
  EISCONN: 'Transport endpoint is already connected',
  EISDIR: 'Is a directory',
  ENAMETOOLONG: 'File name too long',
  ENFILE: 'Too many open files in system',
  ENOMEM: 'Cannot allocate memory',
  ENOTCONN: 'Transport endpoint is not connected',
  ENOTSUP: 'Operation not supported',
};

function typeOf(code: string, operation: Operation): new (message: string) => Throwable {
  if (operation === 'file') return IOException;
  if (operation === 'open') return FileNotFoundException;
  if (code === 'EADDRINUSE' || code === 'EADDRNOTAVAIL') return BindException;
  if (code === 'EHOSTUNREACH') return NoRouteToHostException;
  if (operation === 'bind' && code === 'EACCES') return BindException;
  if (operation === 'datagram' && code === 'ECONNREFUSED') return PortUnreachableException;
  if (operation !== 'connect') return SocketException;
  if (code === 'ENOENT') return FileNotFoundException;
  return ['ECONNREFUSED', 'ETIMEDOUT', 'EAGAIN'].includes(code) ? ConnectException : SocketException;
}

let descriptions: ReturnType<typeof getSystemErrorMap> | undefined;

/**
 * Java's exception for a failed system call, with the system's name for the error as its `code`.
 *
 * @param status the negated `errno`, which is also how Node numbers errors.
 */
export function systemError(status: number, operation: Operation): Throwable {
  descriptions ??= getSystemErrorMap();
  const [code, text] = descriptions.get(status) ?? ['UNKNOWN', `unknown error ${-status}`];
  const Type = typeOf(code, operation);
  return Object.assign(new Type(WORDING[code] ?? text[0].toUpperCase() + text.slice(1)), { code });
}

/** Passes on the result of a system call, unless it is an error. */
export function checked(status: number, operation: Operation): number {
  if (status < 0) throw systemError(status, operation);
  return status;
}

/** Java's exception for an error of Node's. One that no system call caused becomes its cause. */
export function fromNodeError(thrown: unknown, operation: Operation): Throwable {
  const error: Throwable & { errno?: unknown } = toThrowable(thrown);
  if (typeof error.errno === 'number') return systemError(error.errno, operation);
  return Object.assign(new IOException(error.message, error), { code: error.code });
}

/** Runs a call into Node, and translates what it throws. */
export function translating<T>(operation: Operation, call: () => T): T {
  try {
    return call();
  } catch (thrown) {
    throw fromNodeError(thrown, operation);
  }
}
