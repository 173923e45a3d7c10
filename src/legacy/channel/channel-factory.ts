import type { Class } from '../../jdk/lang.js';
import type { ExternalResourceReleasable } from '../util/external-resource-releasable.js';
import type { Channel } from './channel.js';
import type { ChannelPipeline } from './channel-pipeline.js';

/** Opens the channels of one transport. */
export interface ChannelFactory extends ExternalResourceReleasable {
  /** Opens a channel, attaches the pipeline to it, and fires `channelOpen`. */
  newChannel(pipeline: ChannelPipeline): Channel;
  /** Closes the factory's channels. The promise is safe to ignore. */
  shutdown(): Promise<void> | void;
}

const serverFactories: Class<ChannelFactory>[] = [];

/** Java's `implements ServerChannelFactory`, for a class that extends another one. */
export function markAsServerFactory(type: Class<ChannelFactory>): void {
  serverFactories.push(type);
}

/** A factory whose channels accept others. `ServerBootstrap` takes only instances of this. */
export abstract class ServerChannelFactory implements ChannelFactory {
  static [Symbol.hasInstance](value: unknown): boolean {
    if (this === ServerChannelFactory && serverFactories.some((type) => value instanceof type)) return true;
    return Function.prototype[Symbol.hasInstance].call(this, value);
  }

  abstract newChannel(pipeline: ChannelPipeline): Channel;
  abstract shutdown(): Promise<void> | void;
  abstract releaseExternalResources(): Promise<void> | void;
}
