import type { ChannelHandlerContext } from '../channel/channel-handler-context.js';

/** Fires a decoder's output in order, and empties the list. @returns whether there was any. */
export function fireAll(ctx: ChannelHandlerContext, out: unknown[]): boolean {
  if (out.length === 0) return false;
  if (out.length === 1) ctx.fireChannelRead(out.pop());
  else for (const message of out.splice(0)) ctx.fireChannelRead(message);
  return true;
}
