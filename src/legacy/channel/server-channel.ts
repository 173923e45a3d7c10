import type { SocketAddress } from '../../jdk/socket-address.js';
import { AbstractChannel } from './abstract-channel.js';
import { Channel } from './channel.js';
import type { ChannelFactory } from './channel-factory.js';
import type { ChannelFuture } from './channel-future.js';
import type { ChannelPipeline } from './channel-pipeline.js';
import type { ChannelSink } from './channel-sink.js';

/** A channel that accepts others. It cannot connect, write or suspend reads: those futures fail. */
export abstract class ServerChannel extends AbstractChannel {
  constructor(factory: ChannelFactory | null, pipeline: ChannelPipeline, sink: ChannelSink) {
    super(null, factory, pipeline, sink);
  }

  isConnected(): boolean {
    return false;
  }

  override getInterestOps(): number {
    return Channel.OP_NONE;
  }

  override connect(_remoteAddress: SocketAddress): ChannelFuture {
    return this.getUnsupportedOperationFuture();
  }

  override disconnect(): ChannelFuture {
    return this.getUnsupportedOperationFuture();
  }

  override setInterestOps(_interestOps: number): ChannelFuture {
    return this.getUnsupportedOperationFuture();
  }

  override write(_message: unknown, _remoteAddress?: SocketAddress | null): ChannelFuture {
    return this.getUnsupportedOperationFuture();
  }
}
