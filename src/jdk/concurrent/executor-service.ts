import type { Executor, ResultTask, Runnable, Task } from '../executor.js';
import { TimeUnit } from '../time-unit.js';
import { FutureTask } from './future-task.js';

/** Accepted wherever Java takes one, so that ported code compiles. No pool calls it: there are no threads. */
export interface ThreadFactory {
  newThread(task: Runnable): unknown;
}

/** An executor that can be shut down, and that gives futures for its tasks. */
export abstract class ExecutorService implements Executor {
  /** @throws RejectedExecutionException after `shutdown`. */
  abstract execute(task: Task): void;
  /** Refuses new tasks. Those that it has accepted still run. */
  abstract shutdown(): void;
  /** Also drops the tasks that have not started, and returns them. Nothing interrupts those in flight. */
  abstract shutdownNow(): Task[];
  abstract isShutdown(): boolean;
  abstract isTerminated(): boolean;
  /** Resolves with whether it was shut down and all of its tasks ended in time. */
  abstract awaitTermination(timeout: number, unit: TimeUnit): Promise<boolean>;

  submit<V>(task: ResultTask<V>): FutureTask<Awaited<V>>;
  submit(task: Task): FutureTask<unknown>;
  submit(task: Task | ResultTask<unknown>): FutureTask<unknown> {
    const future = new FutureTask(task);
    this.execute(future);
    return future;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.shutdown();
    await this.awaitTermination(Infinity, TimeUnit.MILLISECONDS);
  }
}
