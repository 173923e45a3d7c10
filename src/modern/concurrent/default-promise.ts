import { CancellationException, IllegalStateException } from '../../jdk/exceptions.js';
import type { Executor } from '../../jdk/executor.js';
import { checkNotNull } from '../../jdk/preconditions.js';
import { type Throwable, toThrowable } from '../../jdk/throwable.js';
import { AbstractFuture } from './abstract-future.js';
import type { Listener, WritableFuture } from './future.js';
import { guard } from './guard.js';
import { runLater } from './run-later.js';

/** How the listeners of one family of promises may call one another. */
export interface ListenerNesting {
  depth: number;
  /** Listeners that complete further promises nest this deep; the next ones run as a task. */
  readonly maxDepth: number;
  /** Whether a listener that is added by a listener of the same promise waits its turn. */
  readonly inTurn: boolean;
}

const NESTING: ListenerNesting = { depth: 0, maxDepth: 8, inTurn: true };

const PENDING = 0;
const UNCANCELLABLE = 1;
const SUCCEEDED = 2;
const FAILED = 3;

/**
 * The standard promise. It completes once, and then calls its listeners in order, before the completing
 * call returns. Only in a long chain of promises are listeners left to the executor, to spare the stack.
 */
export class DefaultPromise<V> extends AbstractFuture<V> implements WritableFuture<V> {
  readonly #executor: Executor | null;
  #state = PENDING;
  #result: V | null = null;
  #cause: Throwable | null = null;
  #listeners: Listener<never>[] | null = null;
  #notifying = false;

  constructor(executor: Executor | null = null) {
    super();
    this.#executor = executor;
  }

  isDone(): boolean {
    return this.#state >= SUCCEEDED;
  }

  isSuccess(): boolean {
    return this.#state === SUCCEEDED;
  }

  isCancelled(): boolean {
    return this.#state === FAILED && this.#cause instanceof CancellationException;
  }

  isCancellable(): boolean {
    return this.#state === PENDING;
  }

  cause(): Throwable | null {
    return this.#cause;
  }

  getNow(): V | null {
    return this.#result;
  }

  setSuccess(result: V): this {
    if (!this.trySuccess(result)) throw new IllegalStateException(`complete already: ${this.toString()}`);
    return this;
  }

  trySuccess(result: V): boolean {
    if (this.#state >= SUCCEEDED) return false;
    this.#state = SUCCEEDED;
    this.#result = result ?? null;
    if (this.#listeners !== null) this.#notify();
    return true;
  }

  setFailure(cause: Error): this {
    if (!this.tryFailure(cause))
      throw new IllegalStateException(`complete already: ${this.toString()}`, cause);
    return this;
  }

  tryFailure(cause: Error): boolean {
    checkNotNull(cause, 'cause');
    if (this.#state >= SUCCEEDED) return false;
    this.#state = FAILED;
    this.#cause = toThrowable(cause);
    if (this.#listeners !== null) this.#notify();
    return true;
  }

  setUncancellable(): boolean {
    if (this.#state === PENDING) this.#state = UNCANCELLABLE;
    return !this.isCancelled();
  }

  cancel(_mayInterruptIfRunning?: boolean): boolean {
    return this.#state === PENDING && this.tryFailure(new CancellationException());
  }

  addListener(listener: Listener<this>): this {
    checkNotNull(listener, 'listener');
    if (this.#listeners === null) this.#listeners = [listener];
    else this.#listeners.push(listener);
    if (this.#state >= SUCCEEDED) this.#notify();
    return this;
  }

  removeListener(listener: Listener<this>): this {
    const index = this.#listeners?.indexOf(listener) ?? -1;
    if (index >= 0) this.#listeners?.splice(index, 1);
    return this;
  }

  protected executor(): Executor | null {
    return this.#executor;
  }

  protected hasListeners(): boolean {
    return this.#listeners !== null;
  }

  /** A copy of the list of listeners that wait. */
  protected listeners(): object[] {
    return this.#listeners?.slice() ?? [];
  }

  protected notifyListener(listener: Listener<this>): unknown {
    return typeof listener === 'function' ? listener(this) : listener.operationComplete(this);
  }

  /** @internal */
  protected _nesting(): ListenerNesting {
    return NESTING;
  }

  #notify(): void {
    const nesting = this._nesting();
    // The loop further up the stack gets to the new listener.
    if (this.#notifying && nesting.inTurn) return;
    this.#notifying = true;
    if (nesting.depth < nesting.maxDepth) this.#drain(nesting);
    else runLater(this.executor(), () => this.#drain(nesting));
  }

  #drain(nesting: ListenerNesting): void {
    nesting.depth++;
    try {
      const notify = (listener: Listener<this>) => this.notifyListener(listener);
      for (let batch = this.#listeners; batch !== null; batch = this.#listeners) {
        this.#listeners = null;
        for (const listener of batch) guard('a future listener', notify, listener as Listener<this>);
      }
    } finally {
      nesting.depth--;
      this.#notifying = false;
    }
  }
}
