import { createRequire } from 'node:module';

/**
 * Returns a function that loads a module on its first call. Start-up then does not pay for TLS,
 * charsets or zlib in a program that never uses them.
 *
 * @example
 * import type * as Zlib from 'node:zlib';
 * const zlib = lazyModule<typeof Zlib>('node:zlib');
 */
export function lazyModule<T>(specifier: string): () => T {
  let loaded: T | undefined;
  return () => (loaded ??= createRequire(import.meta.url)(specifier) as T);
}
