import type { ChannelPromise } from '../channel/channel-future.js';
import type { ChannelHandlerContext } from '../channel/channel-handler-context.js';
import { ReferenceCountUtil } from '../util/reference-counted.js';

/** A write of either API that a handler keeps back. Exactly one of its methods is called. */
export interface HeldWrite {
  send(): void;
  fail(cause: Error): void;
}

export function heldWrite(ctx: ChannelHandlerContext, message: unknown, promise: ChannelPromise): HeldWrite {
  return {
    send: () => ctx.write(message, promise),
    fail(cause) {
      ReferenceCountUtil.safeRelease(message);
      promise.tryFailure(cause);
    },
  };
}
