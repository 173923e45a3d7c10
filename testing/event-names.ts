/** The names that events have in a trace. A leading `>` marks one that goes towards the socket. */
import { simpleName } from '../src/jdk/lang.js';
import { ChannelState } from '../src/legacy/channel/channel-state.js';
import {
  type ChannelEvent,
  ChannelStateEvent,
  ChildChannelStateEvent,
  ExceptionEvent,
  MessageEvent,
  WriteCompletionEvent,
} from '../src/legacy/channel/events.js';
import { IdleStateEvent as LegacyIdleStateEvent } from '../src/legacy/handler/timeout/idle-state-event.js';
import { IdleStateEvent } from '../src/modern/handler/timeout/idle-state-event.js';

/** An event's name, and the value that follows it in a trace if there is one. */
export type NamedEvent = [name: string] | [name: string, detail: unknown];

export function nameUpstream(e: ChannelEvent): NamedEvent {
  if (e instanceof MessageEvent) return ['message', e.getMessage()];
  if (e instanceof WriteCompletionEvent) return ['writeComplete', e.getWrittenAmount()];
  if (e instanceof ExceptionEvent) return ['exception', e.getCause()];
  if (e instanceof ChildChannelStateEvent)
    return [e.getChildChannel().isOpen() ? 'childOpen' : 'childClosed'];
  if (!(e instanceof ChannelStateEvent)) return [`event ${kindOf(e)}`];
  if (e.getState() === ChannelState.INTEREST_OPS) return ['interestChanged', e.getChannel().getInterestOps()];
  return [byState(e, ['open', 'closed'], ['bound', 'unbound'], ['connected', 'disconnected'])];
}

export function nameDownstream(e: ChannelEvent): NamedEvent {
  if (e instanceof MessageEvent) return ['>write', e.getMessage()];
  if (!(e instanceof ChannelStateEvent)) return [`>event ${kindOf(e)}`];
  if (e.getState() === ChannelState.INTEREST_OPS) return ['>interestOps', e.getValue()];
  return [byState(e, ['>open', '>close'], ['>bind', '>unbind'], ['>connect', '>disconnect'])];
}

/** The state of an idle event of either API, or else the event's class. */
export function kindOf(event: unknown): string {
  if (event instanceof IdleStateEvent) return event.state().name();
  if (event instanceof LegacyIdleStateEvent) return event.getState().name();
  return typeof event === 'string' ? JSON.stringify(event) : simpleName(event);
}

type Pair = [on: string, off: string];

function byState(e: ChannelStateEvent, open: Pair, bound: Pair, connected: Pair): string {
  const [on, off] =
    e.getState() === ChannelState.OPEN ? open : e.getState() === ChannelState.BOUND ? bound : connected;
  return e.getValue() ? on : off;
}
