import type { Channel } from '../../channel/channel.js';
import { DefaultChannelFuture } from '../../channel/default-channel-future.js';

/** A future that may be made before its pipeline has a channel. */
export class EarlyFuture extends DefaultChannelFuture {
  readonly #channel: () => Channel;

  constructor(channel: () => Channel) {
    super(channel(), false);
    this.#channel = channel;
  }

  override getChannel(): Channel {
    return this.#channel();
  }
}
