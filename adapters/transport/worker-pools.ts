import { ExecutorService } from '../../src/jdk/concurrent/executor-service.js';
import type { Executor } from '../../src/jdk/executor.js';
import { checkNotNull, checkPositive } from '../../src/jdk/preconditions.js';
import type { ExternalResourceReleasable } from '../../src/legacy/util/external-resource-releasable.js';

/** Anything that a factory's constructor takes in Java: executors, pools, counts, timers, name determiners. */
export type FactoryArgument = object | number | null;

/** Shuts down the executors and pools among a constructor's arguments, as Netty 3 does. */
export async function releaseAll(args: FactoryArgument[]): Promise<void> {
  for (const arg of args) {
    if (arg instanceof ExecutorService) arg.shutdownNow();
    else if (arg instanceof NioPool) await arg.releaseExternalResources();
  }
}

/**
 * A pool of I/O threads. One process has one loop, so a pool starts none: it is accepted so that ported code
 * compiles, and it owns its executor. More cores mean `node:cluster`.
 */
abstract class NioPool implements ExternalResourceReleasable {
  readonly #executor: Executor;

  constructor(executor: Executor, count: number, ..._timerOrDeterminer: (object | null)[]) {
    this.#executor = checkNotNull(executor, 'executor');
    checkPositive(count, 'count');
  }

  releaseExternalResources(): Promise<void> {
    return releaseAll([this.#executor]);
  }
}

export class NioServerBossPool extends NioPool {}
export class NioClientBossPool extends NioPool {}
export class NioWorkerPool extends NioPool {}
export class NioDatagramWorkerPool extends NioPool {}

/** Lets factories share a pool: releasing one of them leaves it alone, and `destroy` releases it. */
export class ShareableWorkerPool {
  readonly #pool: WorkerPool;

  constructor(pool: WorkerPool) {
    this.#pool = checkNotNull(pool, 'pool');
  }

  destroy(): Promise<void> {
    return releaseAll([this.#pool]);
  }
}

export type WorkerPool = NioWorkerPool | NioDatagramWorkerPool | ShareableWorkerPool;
