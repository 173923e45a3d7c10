export interface Runnable {
  run(): unknown;
}

export interface Callable<V> {
  call(): V;
}

/** A `Runnable` or a plain function. It may be `async`. */
export type Task = Runnable | (() => unknown);

/** A `Callable` or a plain function. It may be `async`. */
export type ResultTask<V> = Callable<V> | (() => V);

export interface Executor {
  execute(task: Task): void;
}

/** Runs a task and returns what it returned, which is a promise if the task is `async`. */
export function runTask(task: Task | ResultTask<unknown>): unknown {
  if (typeof task === 'function') return task();
  return 'run' in task ? task.run() : task.call();
}
