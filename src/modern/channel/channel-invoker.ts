import type { SocketAddress } from '../../jdk/socket-address.js';
import type { ChannelFuture, ChannelProgressivePromise, ChannelPromise } from './channel-future.js';

/** Passes an event to the next inbound handler. */
export interface ChannelInboundInvoker {
  fireChannelRegistered(): this;
  fireChannelUnregistered(): this;
  fireChannelActive(): this;
  fireChannelInactive(): this;
  fireChannelRead(message: unknown): this;
  fireChannelReadComplete(): this;
  fireChannelWritabilityChanged(): this;
  fireUserEventTriggered(event: unknown): this;
  fireExceptionCaught(cause: Error): this;
}

/**
 * Passes an operation to the next outbound handler. A channel and its pipeline start at the last handler;
 * a context starts at the handler before its own.
 */
export interface ChannelOutboundInvoker {
  bind(localAddress: SocketAddress, promise?: ChannelPromise): ChannelFuture;
  connect(remoteAddress: SocketAddress, promise?: ChannelPromise): ChannelFuture;
  connect(
    remoteAddress: SocketAddress,
    localAddress: SocketAddress | null,
    promise?: ChannelPromise,
  ): ChannelFuture;
  disconnect(promise?: ChannelPromise): ChannelFuture;
  close(promise?: ChannelPromise): ChannelFuture;
  deregister(promise?: ChannelPromise): ChannelFuture;
  /** Asks for one more round of reads. Only needed while `AUTO_READ` is off. */
  read(): this;
  /** Queues a message. Nothing is sent before a `flush`. */
  write(message: unknown, promise?: ChannelPromise): ChannelFuture;
  flush(): this;
  writeAndFlush(message: unknown, promise?: ChannelPromise): ChannelFuture;
  newPromise(): ChannelPromise;
  newProgressivePromise(): ChannelProgressivePromise;
  newSucceededFuture(): ChannelFuture;
  newFailedFuture(cause: Error): ChannelFuture;
  /** A shared promise for writes whose success is of no interest. A failure goes to `exceptionCaught`. */
  voidPromise(): ChannelPromise;
}
