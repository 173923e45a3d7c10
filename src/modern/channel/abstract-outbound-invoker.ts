import { SocketAddress } from '../../jdk/socket-address.js';
import type { Channel } from './channel.js';
import type { ChannelFuture, ChannelProgressivePromise, ChannelPromise } from './channel-future.js';
import type { ChannelOutboundInvoker } from './channel-invoker.js';
import {
  DefaultChannelProgressivePromise,
  DefaultChannelPromise,
  VoidChannelPromise,
} from './default-channel-promise.js';

/** The outbound operations in their one full form, as a handler receives them. */
export interface OutboundOperations {
  bind(localAddress: SocketAddress, promise: ChannelPromise): void;
  connect(remoteAddress: SocketAddress, localAddress: SocketAddress | null, promise: ChannelPromise): void;
  disconnect(promise: ChannelPromise): void;
  close(promise: ChannelPromise): void;
  deregister(promise: ChannelPromise): void;
  read(): void;
  write(message: unknown, promise: ChannelPromise): void;
  flush(): void;
}

/** Where an invoker's operations go. A symbol keeps it apart from the members of users' channels. */
export const outbound = Symbol('outbound');

const voidPromises = new WeakMap<Channel, ChannelPromise>();

/** Sorts out the optional arguments of outbound operations, for channels, pipelines and contexts alike. */
export abstract class AbstractOutboundInvoker implements ChannelOutboundInvoker {
  abstract [outbound](): OutboundOperations & { channel(): Channel };

  bind(localAddress: SocketAddress, promise = this.newPromise()): ChannelFuture {
    this[outbound]().bind(localAddress, promise);
    return promise;
  }

  connect(remoteAddress: SocketAddress, promise?: ChannelPromise): ChannelFuture;
  connect(
    remoteAddress: SocketAddress,
    localAddress: SocketAddress | null,
    promise?: ChannelPromise,
  ): ChannelFuture;
  connect(
    remote: SocketAddress,
    second?: SocketAddress | ChannelPromise | null,
    third?: ChannelPromise,
  ): ChannelFuture {
    const local = second instanceof SocketAddress ? second : null;
    const promise = (second instanceof SocketAddress ? null : second) ?? third ?? this.newPromise();
    this[outbound]().connect(remote, local, promise);
    return promise;
  }

  disconnect(promise = this.newPromise()): ChannelFuture {
    this[outbound]().disconnect(promise);
    return promise;
  }

  close(promise = this.newPromise()): ChannelFuture {
    this[outbound]().close(promise);
    return promise;
  }

  deregister(promise = this.newPromise()): ChannelFuture {
    this[outbound]().deregister(promise);
    return promise;
  }

  read(): this {
    this[outbound]().read();
    return this;
  }

  write(message: unknown, promise = this.newPromise()): ChannelFuture {
    this[outbound]().write(message, promise);
    return promise;
  }

  flush(): this {
    this[outbound]().flush();
    return this;
  }

  writeAndFlush(message: unknown, promise = this.newPromise()): ChannelFuture {
    const operations = this[outbound]();
    operations.write(message, promise);
    operations.flush();
    return promise;
  }

  newPromise(): ChannelPromise {
    return new DefaultChannelPromise(this[outbound]().channel());
  }

  newProgressivePromise(): ChannelProgressivePromise {
    return new DefaultChannelProgressivePromise(this[outbound]().channel());
  }

  newSucceededFuture(): ChannelFuture {
    return this.newPromise().setSuccess();
  }

  newFailedFuture(cause: Error): ChannelFuture {
    return this.newPromise().setFailure(cause);
  }

  voidPromise(): ChannelPromise {
    const channel = this[outbound]().channel();
    let promise = voidPromises.get(channel);
    if (!promise) voidPromises.set(channel, (promise = new VoidChannelPromise(channel, true)));
    return promise;
  }
}
