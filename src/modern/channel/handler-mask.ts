import type { ChannelHandler } from './channel-handler.js';
import { ChannelDuplexHandler } from './channel-handler-adapters.js';

/** One bit for each event that a handler can take. */
export const Mask = {
  channelRegistered: 1 << 0,
  channelUnregistered: 1 << 1,
  channelActive: 1 << 2,
  channelInactive: 1 << 3,
  channelRead: 1 << 4,
  channelReadComplete: 1 << 5,
  channelWritabilityChanged: 1 << 6,
  userEventTriggered: 1 << 7,
  exceptionCaught: 1 << 8,
  bind: 1 << 9,
  connect: 1 << 10,
  disconnect: 1 << 11,
  close: 1 << 12,
  deregister: 1 << 13,
  read: 1 << 14,
  write: 1 << 15,
  flush: 1 << 16,
} as const;

const EVENTS = Object.keys(Mask) as (keyof typeof Mask)[];

/** The events that a handler does more with than pass them on. */
export function maskOf(handler: ChannelHandler): number {
  let mask = 0;
  for (const event of EVENTS) {
    if (handler[event] !== undefined && handler[event] !== ChannelDuplexHandler.prototype[event])
      mask |= Mask[event];
  }
  return mask;
}
