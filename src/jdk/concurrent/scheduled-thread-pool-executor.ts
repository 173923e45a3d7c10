import type { ResultTask, Task } from '../executor.js';
import { checkPositive } from '../preconditions.js';
import { exactMillis, TimeUnit } from '../time-unit.js';
import type { ThreadFactory } from './executor-service.js';
import { FutureTask } from './future-task.js';
import { setLongTimeout } from './latch.js';
import { ThreadPoolExecutor } from './thread-pool-executor.js';

/** Gives the deadline of a periodic task's next run from that of its last. */
type Recurrence = (lastDeadline: number) => number;

interface Scheduler {
  readonly pending: Set<ScheduledFutureTask<unknown>>;
  enqueue(task: Task): void;
  onDone(): void;
}

/** A delayed task. A periodic one runs until it is cancelled or throws, and never overlaps itself. */
export class ScheduledFutureTask<V> extends FutureTask<V> {
  readonly #scheduler: Scheduler;
  readonly #recurrence: Recurrence | null;
  #deadline: number;
  #cancelTimer: () => void;

  /** @internal */
  constructor(
    scheduler: Scheduler,
    task: Task | ResultTask<V>,
    delay: number,
    recurrence: Recurrence | null,
  ) {
    super(task);
    this.#scheduler = scheduler;
    this.#recurrence = recurrence;
    this.#deadline = performance.now() + (delay > 0 ? delay : 0);
    this.#cancelTimer = this.#setTimer();
    scheduler.pending.add(this);
  }

  isPeriodic(): boolean {
    return this.#recurrence !== null;
  }

  /** The time left until the task runs next. */
  getDelay(unit: TimeUnit): number {
    return unit.convert((this.#deadline - performance.now()) * 1e6, TimeUnit.NANOSECONDS);
  }

  override async run(): Promise<void> {
    if (!this.#recurrence) return super.run();
    await this.attempt(false);
    if (this.isDone()) return;
    this.#deadline = this.#recurrence(this.#deadline);
    this.#cancelTimer = this.#setTimer();
  }

  protected override done(): void {
    this.#cancelTimer();
    this.#scheduler.pending.delete(this);
    this.#scheduler.onDone();
  }

  #setTimer(): () => void {
    return setLongTimeout(() => this.#scheduler.enqueue(this), this.#deadline - performance.now());
  }
}

export type ScheduledExecutorService = ScheduledThreadPoolExecutor;

/**
 * A pool that also runs tasks after a delay. A task that waits for its time keeps the process alive.
 * As in Java, `shutdown` cancels the periodic tasks and lets the other delayed ones run.
 */
export class ScheduledThreadPoolExecutor extends ThreadPoolExecutor {
  readonly #pending = new Set<ScheduledFutureTask<unknown>>();
  readonly #scheduler: Scheduler = {
    pending: this.#pending,
    enqueue: (task) => this.enqueue(task),
    onDone: () => this.#shutDownIfDrained(),
  };
  #draining = false;

  constructor(corePoolSize: number, _threadFactory?: ThreadFactory) {
    super(corePoolSize === 0 ? 1 : corePoolSize);
  }

  schedule<V>(task: ResultTask<V>, delay: number, unit: TimeUnit): ScheduledFutureTask<Awaited<V>>;
  schedule(task: Task, delay: number, unit: TimeUnit): ScheduledFutureTask<unknown>;
  schedule(task: Task | ResultTask<unknown>, delay: number, unit: TimeUnit): ScheduledFutureTask<unknown> {
    return this.#schedule(task, exactMillis(delay, unit), null);
  }

  scheduleAtFixedRate(
    task: Task,
    initialDelay: number,
    period: number,
    unit: TimeUnit,
  ): ScheduledFutureTask<unknown> {
    const step = exactMillis(checkPositive(period, 'period'), unit);
    return this.#schedule(task, exactMillis(initialDelay, unit), (last) => last + step);
  }

  scheduleWithFixedDelay(
    task: Task,
    initialDelay: number,
    delay: number,
    unit: TimeUnit,
  ): ScheduledFutureTask<unknown> {
    const pause = exactMillis(checkPositive(delay, 'delay'), unit);
    return this.#schedule(task, exactMillis(initialDelay, unit), () => performance.now() + pause);
  }

  override shutdown(): void {
    this.#draining = true;
    for (const task of this.#pending) if (task.isPeriodic()) task.cancel();
    this.#shutDownIfDrained();
  }

  override shutdownNow(): Task[] {
    const delayed = [...this.#pending];
    for (const task of delayed) task.cancel();
    return [...new Set([...super.shutdownNow(), ...delayed])];
  }

  override isShutdown(): boolean {
    return this.#draining;
  }

  #schedule(task: Task | ResultTask<unknown>, delay: number, recurrence: Recurrence | null) {
    this.checkAccepts(task);
    return new ScheduledFutureTask(this.#scheduler, task, delay, recurrence);
  }

  #shutDownIfDrained(): void {
    if (this.#draining && this.#pending.size === 0) super.shutdown();
  }
}
