import type { Task } from '../executor.js';
import { MAX_INT } from '../lang.js';
import type { ExecutorService, ThreadFactory } from './executor-service.js';
import {
  type ScheduledExecutorService,
  ScheduledThreadPoolExecutor,
} from './scheduled-thread-pool-executor.js';
import { ThreadPoolExecutor } from './thread-pool-executor.js';

/**
 * Java's factory of pools. A pool's size is the number of its `async` tasks that may be in flight at once.
 *
 * @example
 * const queries = Executors.newFixedThreadPool(4);
 * const rows = await queries.submit(() => database.query(sql)).get();
 */
export const Executors = Object.freeze({
  newCachedThreadPool(_threadFactory?: ThreadFactory): ExecutorService {
    return new ThreadPoolExecutor(MAX_INT);
  },

  newFixedThreadPool(size: number, _threadFactory?: ThreadFactory): ExecutorService {
    return new ThreadPoolExecutor(size);
  },

  newSingleThreadExecutor(_threadFactory?: ThreadFactory): ExecutorService {
    return new ThreadPoolExecutor(1);
  },

  newScheduledThreadPool(size: number, _threadFactory?: ThreadFactory): ScheduledExecutorService {
    return new ScheduledThreadPoolExecutor(size);
  },

  newSingleThreadScheduledExecutor(_threadFactory?: ThreadFactory): ScheduledExecutorService {
    return new ScheduledThreadPoolExecutor(1);
  },

  /** Its "threads" run their task on Node's loop once they are started. */
  defaultThreadFactory() {
    return {
      newThread: (task: Task) => ({ start: () => new ThreadPoolExecutor(1).execute(task) }),
    } satisfies ThreadFactory;
  },
});
