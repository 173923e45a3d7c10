export { ExecutorService, type ThreadFactory } from './executor-service.js';
export { Executors } from './executors.js';
export { FutureTask } from './future-task.js';
export {
  type ScheduledExecutorService,
  type ScheduledFutureTask,
  ScheduledThreadPoolExecutor,
} from './scheduled-thread-pool-executor.js';
export { ThreadPoolExecutor } from './thread-pool-executor.js';
