import {
  type ChannelEvent,
  type ChannelHandlerContext,
  SimpleChannelHandler,
  WriteCompletionEvent,
} from 'netty-compat/legacy';

export function print(text: string): void {
  console.log(text.replace(/^/gm, '    '));
}

/** Prints the events of a 3.x channel as they pass. */
export class EventPrinter extends SimpleChannelHandler {
  override handleUpstream(ctx: ChannelHandlerContext, e: ChannelEvent): void {
    if (!(e instanceof WriteCompletionEvent)) print(`↑ ${withoutChannel(e)}`);
    ctx.sendUpstream(e);
  }

  override handleDownstream(ctx: ChannelHandlerContext, e: ChannelEvent): void {
    print(`↓ ${withoutChannel(e)}`);
    ctx.sendDownstream(e);
  }
}

const withoutChannel = (e: { toString(): string }) => e.toString().replace(/^\[.*?\] /, '');
