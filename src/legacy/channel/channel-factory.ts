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

/** A factory whose channels accept others. `ServerBootstrap` takes only subclasses of this. */
export abstract class ServerChannelFactory implements ChannelFactory {
  abstract newChannel(pipeline: ChannelPipeline): Channel;
  abstract shutdown(): Promise<void> | void;
  abstract releaseExternalResources(): Promise<void> | void;
}
