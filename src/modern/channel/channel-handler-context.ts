import type { ByteBufAllocator } from '../buffer/byte-buf-allocator.js';
import type { EventExecutor } from '../concurrent/event-executor.js';
import type { AttributeMap } from '../util/attribute.js';
import type { Channel } from './channel.js';
import type { ChannelHandler } from './channel-handler.js';
import type { ChannelInboundInvoker, ChannelOutboundInvoker } from './channel-invoker.js';
import type { ChannelPipeline } from './channel-pipeline.js';

/**
 * A handler's place in one pipeline, through which it reaches its neighbours. It may be kept and used
 * later, and it still forwards after its handler has been removed.
 */
export interface ChannelHandlerContext extends ChannelInboundInvoker, ChannelOutboundInvoker, AttributeMap {
  channel(): Channel;
  pipeline(): ChannelPipeline;
  handler(): ChannelHandler;
  name(): string;
  executor(): EventExecutor;
  alloc(): ByteBufAllocator;
  isRemoved(): boolean;
}
