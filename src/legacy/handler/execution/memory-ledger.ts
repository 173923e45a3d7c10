import type { Task } from '../../../jdk/executor.js';
import type { ChannelHandlerContext } from '../../channel/channel-handler-context.js';
import type { Channel } from '../../channel/channel.js';
import { ChannelEventRunnable } from './channel-event-runnable.js';
import { resumeReads, suspendReads } from './read-suspension.js';

interface Charge {
  readonly size: number;
  /** A task may be queued more than once. */
  times: number;
}

/** Adds up the sizes of queued tasks, and stops the reads of channels that go past a limit. 0 means no limit. */
export class MemoryLedger {
  readonly #charges = new Map<Task, Charge>();
  readonly #byChannel = new WeakMap<Channel, number>();
  /** The contexts that only the total keeps suspended. */
  readonly #waiting = new Set<ChannelHandlerContext>();
  #total = 0;

  constructor(
    public channelLimit: number,
    readonly totalLimit: number,
  ) {}

  charge(task: Task, size: number): void {
    const charge = this.#charges.get(task) ?? { size: size > 0 ? size : 0, times: 0 };
    this.#charges.set(task, charge);
    charge.times++;
    this.#book(task, charge.size);
    if (!(task instanceof ChannelEventRunnable)) return;
    const ctx = task.getContext();
    if (this.#isChannelFull(ctx)) return suspendReads(ctx);
    if (!this.#isFull()) return;
    this.#waiting.add(ctx);
    suspendReads(ctx);
  }

  /** Does nothing for a task that was not charged. */
  refund(task: Task): void {
    const charge = this.#charges.get(task);
    if (!charge) return;
    if (--charge.times === 0) this.#charges.delete(task);
    this.#book(task, -charge.size);
    if (task instanceof ChannelEventRunnable) this.#reconsider(task.getContext());
    // Resuming one channel may fill the queue again, and then the others wait on.
    for (const ctx of this.#waiting) {
      if (this.#isFull()) break;
      this.#waiting.delete(ctx);
      this.#reconsider(ctx);
    }
  }

  #reconsider(ctx: ChannelHandlerContext): void {
    if (this.#isChannelFull(ctx)) return;
    if (this.#isFull()) this.#waiting.add(ctx);
    else resumeReads(ctx);
  }

  #book(task: Task, amount: number): void {
    this.#total += amount;
    if (!(task instanceof ChannelEventRunnable)) return;
    const channel = task.getContext().getChannel();
    this.#byChannel.set(channel, (this.#byChannel.get(channel) ?? 0) + amount);
  }

  #isChannelFull(ctx: ChannelHandlerContext): boolean {
    return this.channelLimit > 0 && (this.#byChannel.get(ctx.getChannel()) ?? 0) >= this.channelLimit;
  }

  #isFull(): boolean {
    return this.totalLimit > 0 && this.#total >= this.totalLimit;
  }
}
