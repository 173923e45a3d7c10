import { Queue } from '../../../jdk/concurrent/queue.js';
import type { Executor, Runnable, Task } from '../../../jdk/executor.js';

/** What a lane needs of its pool. */
export interface LaneHost {
  /** Queues the lane itself as a task. */
  schedule(lane: Lane): void;
  /** Runs a task, and returns a promise, which never rejects, if it is `async`. */
  run(task: Task): Promise<void> | null;
  onIdle(lane: Lane): void;
}

/** Runs the tasks of one key one after another, in one place of a pool. */
export class Lane implements Executor, Runnable {
  readonly #host: LaneHost;
  readonly #tasks = new Queue<Task>();
  #scheduled = false;

  constructor(
    host: LaneHost,
    readonly key: unknown,
  ) {
    this.#host = host;
  }

  execute(task: Task): void {
    this.#tasks.add(task);
    if (this.#scheduled) return;
    this.#scheduled = true;
    this.#host.schedule(this);
  }

  /** Runs the tasks that wait now. For later ones it queues up again, so that other lanes get their turn. */
  run(): Promise<void> | undefined {
    return this.#runNext(this.#tasks.size());
  }

  /** Takes out the tasks that have not started. */
  drain(): Task[] {
    return this.#tasks.drain();
  }

  /** Is told that the lane has left the pool, having run or not. */
  leave(): void {
    this.#scheduled = this.#tasks.size() > 0;
    if (this.#scheduled) this.#host.schedule(this);
    else this.#host.onIdle(this);
  }

  #runNext(left: number): Promise<void> | undefined {
    while (left-- > 0) {
      const task = this.#tasks.poll();
      const running = task && this.#host.run(task);
      if (running) return running.then(() => this.#runNext(left));
    }
    this.leave();
  }
}
