import type * as Fs from 'node:fs';
import type * as WorkerThreads from 'node:worker_threads';
import { lazyModule } from '../../../jdk/lazy-module.js';
import * as sys from './syscalls.js';

const fs = lazyModule<typeof Fs>('node:fs');
const threads = lazyModule<typeof WorkerThreads>('node:worker_threads');

const tracked = new Set<number>();

/**
 * Takes charge of a new descriptor, and returns the number to use for it from now on.
 *
 * A worker that is terminated runs no more code, and its ports would stay bound. But Node closes what a worker
 * has opened through `node:fs`, so in a worker the descriptor moves to such a number.
 */
export function ownDescriptor(fd: number): number {
  if (threads().isMainThread) return fd;
  let slot;
  try {
    slot = fs().openSync('/dev/null', 'r');
  } catch {
    return fd;
  }
  tracked.add(slot);
  const moved = sys.duplicateOnto(fd, slot) >= 0;
  closeDescriptor(moved ? fd : slot);
  return moved ? slot : fd;
}

export function closeDescriptor(fd: number): void {
  if (tracked.delete(fd)) fs().closeSync(fd);
  else sys.close(fd);
}
