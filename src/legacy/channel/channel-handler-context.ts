import type { Channel } from './channel.js';
import type { ChannelHandler } from './channel-handler.js';
import type { ChannelPipeline } from './channel-pipeline.js';
import type { ChannelEvent } from './events.js';

/**
 * A handler's place in one pipeline, through which it reaches its neighbours. It may be kept and used
 * later, and it still forwards after its handler has been removed.
 */
export interface ChannelHandlerContext {
  /** The pipeline's channel. It is `null` until the pipeline is attached: see `isAttached`. */
  getChannel(): Channel;
  getPipeline(): ChannelPipeline;
  getName(): string;
  getHandler(): ChannelHandler;
  canHandleUpstream(): boolean;
  canHandleDownstream(): boolean;
  sendUpstream(e: ChannelEvent): void;
  sendDownstream(e: ChannelEvent): void;
  /** State of one handler in one pipeline, which lets a handler be shared. */
  getAttachment(): unknown;
  setAttachment(attachment: unknown): void;
}
