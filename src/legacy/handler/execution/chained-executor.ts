import { IllegalArgumentException } from '../../../jdk/exceptions.js';
import type { Executor, Task } from '../../../jdk/executor.js';
import { simpleName } from '../../../jdk/lang.js';
import { checkNotNull } from '../../../jdk/preconditions.js';
import type { ExternalResourceReleasable } from '../../util/external-resource-releasable.js';
import {
  ChannelDownstreamEventRunnable,
  ChannelEventRunnable,
  ChannelUpstreamEventRunnable,
} from './channel-event-runnable.js';
import { releaseExecutor } from './release-executor.js';

export interface ChannelEventRunnableFilter {
  /** Whether the event is for the first of two executors. */
  filter(event: ChannelEventRunnable): boolean;
}

export class ChannelUpstreamEventRunnableFilter implements ChannelEventRunnableFilter {
  filter(event: ChannelEventRunnable): boolean {
    return event instanceof ChannelUpstreamEventRunnable;
  }
}

export class ChannelDownstreamEventRunnableFilter implements ChannelEventRunnableFilter {
  filter(event: ChannelEventRunnable): boolean {
    return event instanceof ChannelDownstreamEventRunnable;
  }
}

/** Gives the events that a filter accepts to one executor, and the rest to the next. */
export class ChainedExecutor implements Executor, ExternalResourceReleasable {
  readonly #filter: ChannelEventRunnableFilter;
  readonly #current: Executor;
  readonly #next: Executor;

  constructor(
    filter: ChannelEventRunnableFilter | ((event: ChannelEventRunnable) => boolean),
    current: Executor,
    next: Executor,
  ) {
    this.#filter = typeof filter === 'function' ? { filter } : checkNotNull(filter, 'filter');
    this.#current = checkNotNull(current, 'cur');
    this.#next = checkNotNull(next, 'next');
  }

  execute(task: Task): void {
    if (!(task instanceof ChannelEventRunnable)) {
      throw new IllegalArgumentException(`task: ${simpleName(task)} (expected: a ChannelEventRunnable)`);
    }
    (this.#filter.filter(task) ? this.#current : this.#next).execute(task);
  }

  async releaseExternalResources(): Promise<void> {
    await Promise.all([releaseExecutor(this.#current), releaseExecutor(this.#next)]);
  }
}
