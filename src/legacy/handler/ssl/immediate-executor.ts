import { type Executor, runTask, type Task } from '../../../jdk/executor.js';

/** Runs each task at once, within `execute`. */
export class ImmediateExecutor implements Executor {
  static readonly INSTANCE = new ImmediateExecutor();

  private constructor() {}

  execute(task: Task): void {
    runTask(task);
  }
}
