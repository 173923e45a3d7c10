import { DefaultPromise } from '../../modern/concurrent/default-promise.js';
import type { Listener } from '../../modern/concurrent/future.js';

/** The core's promise behind a 3.x future. Its listeners are 3.x listeners, and are shown the 3.x future. */
export class BackingPromise extends DefaultPromise<void> {
  readonly #view: object;

  constructor(view: object) {
    super();
    this.#view = view;
  }

  override listeners(): object[] {
    return super.listeners();
  }

  protected override notifyListener(listener: Listener<never>): unknown {
    const legacy = listener as Listener<object>;
    return typeof legacy === 'function' ? legacy(this.#view) : legacy.operationComplete(this.#view);
  }
}
