/** A task: a function, or an object with `run`. It may be `async`. */
export type Runnable = (() => unknown) | { run(): unknown };

/** A task with a result. */
export type Callable<V> = (() => V) | { call(): V };

export interface Executor {
  execute(task: Runnable): void;
}

/** Runs a task and returns what it returned, which is a promise if the task is `async`. */
export function runTask(task: Runnable | Callable<unknown>): unknown {
  if (typeof task === 'function') return task();
  return 'run' in task ? task.run() : task.call();
}
