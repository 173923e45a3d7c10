import { ExecutorService } from '../../src/jdk/concurrent/executor-service.js';
import type { Executor } from '../../src/jdk/executor.js';
import { checkNotNull, checkPositive } from '../../src/jdk/preconditions.js';
import type { ExternalResourceReleasable } from '../../src/legacy/util/external-resource-releasable.js';
import type { Channel } from '../../src/modern/channel/channel.js';
import { ServerChannel } from '../../src/modern/channel/server-channel.js';
import { NioWorker } from './nio-worker.js';

/** Anything that a factory's constructor takes in Java: executors, pools, counts, timers, name determiners. */
export type FactoryArgument = object | number | null;

/** Shuts down the executors and pools among a constructor's arguments, as Netty 3 does. */
export async function releaseAll(args: FactoryArgument[]): Promise<void> {
  for (const arg of args) {
    if (arg instanceof ExecutorService) arg.shutdownNow();
    else if (arg instanceof NioPool) await arg.releaseExternalResources();
  }
}

/** Tells the pools among a constructor's arguments of a channel that its factory has opened. */
export function enrol(channel: Channel, args: FactoryArgument[]): void {
  for (const arg of args) {
    const pool = arg instanceof ShareableWorkerPool ? arg._pool : arg;
    if (pool instanceof NioPool) pool._enrol(channel);
  }
}

/**
 * A pool of I/O threads. One process has one loop, so a pool starts none. It owns its executor, and the
 * channels that its threads would serve. More cores mean `node:cluster`.
 */
abstract class NioPool implements ExternalResourceReleasable {
  readonly #executor: Executor;
  readonly #channels = new Set<Channel>();

  constructor(executor: Executor, count: number, ..._timerOrDeterminer: (object | null)[]) {
    this.#executor = checkNotNull(executor, 'executor');
    checkPositive(count, 'count');
  }

  /** Closes the channels that the pool serves. The promise is safe to ignore. */
  async shutdown(): Promise<void> {
    const served = [...this.#channels].filter((channel) => this._serves(channel));
    await Promise.all(served.map((channel) => channel.close().await()));
  }

  async releaseExternalResources(): Promise<void> {
    await Promise.all([this.shutdown(), releaseAll([this.#executor])]);
  }

  /** @internal */
  _enrol(channel: Channel): void {
    this.#channels.add(channel);
    channel.closeFuture().addListener(() => this.#channels.delete(channel));
  }

  /** @internal */
  abstract _serves(channel: Channel): boolean;
}

/** Serves the channels that accept. */
export class NioServerBossPool extends NioPool {
  /** @internal */
  _serves(channel: Channel): boolean {
    return channel instanceof ServerChannel;
  }
}

/** Serves the channels that are not connected yet. */
export class NioClientBossPool extends NioPool {
  /** @internal */
  _serves(channel: Channel): boolean {
    return !channel.isActive();
  }
}

/** Serves the channels that read and write. */
export class NioWorkerPool extends NioPool implements WorkerPool {
  nextWorker(): NioWorker {
    return NioWorker._ONLY;
  }

  /** @internal */
  _serves(channel: Channel): boolean {
    return channel.isActive() && !(channel instanceof ServerChannel);
  }
}

export class NioDatagramWorkerPool extends NioWorkerPool {}

export interface WorkerPool {
  nextWorker(): NioWorker;
  shutdown(): Promise<void> | void;
}

/** Lets factories share a pool: releasing one of them leaves it alone, and `destroy` releases it. */
export class ShareableWorkerPool implements WorkerPool {
  /** @internal */
  readonly _pool: WorkerPool;

  constructor(pool: WorkerPool) {
    this._pool = checkNotNull(pool, 'pool');
  }

  nextWorker(): NioWorker {
    return this._pool.nextWorker();
  }

  /** Leaves the pool to its other users. */
  shutdown(): void {}

  destroy(): Promise<void> {
    return releaseAll([this._pool]);
  }
}
