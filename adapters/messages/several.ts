import type { ChannelPromise } from '../../src/modern/channel/channel-future.js';
import type { ChannelOutboundInvoker } from '../../src/modern/channel/channel-invoker.js';

/** What one message becomes in the other API, if that is not one message. */
export class Several<T = unknown> {
  constructor(readonly parts: T[]) {}

  /** The promise succeeds with the last part, and fails with any. */
  writeTo(invoker: ChannelOutboundInvoker, promise: ChannelPromise): void {
    if (this.parts.length === 0) return void promise.trySuccess();
    for (const part of this.parts.slice(0, -1)) {
      invoker.write(part).addListener((write) => {
        const cause = write.cause();
        if (cause) promise.tryFailure(cause);
      });
    }
    if (!promise.isDone()) invoker.write(this.parts.at(-1), promise);
  }
}
