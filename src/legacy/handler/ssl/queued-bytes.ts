import type { Channel } from '../../channel/channel.js';
import type { ChannelConfig } from '../../channel/channel-config.js';

/** The last of the user-defined flags. Traffic shapers take the first ones. */
const WRITABILITY_INDEX = 31;
const DEFAULT_HIGH_WATER_MARK = 64 * 1024;

/** Makes a channel unwritable from when the writes that wait reach its high water mark until they are gone. */
export class QueuedBytes {
  #count = 0;

  change(channel: Channel, delta: number): void {
    const config: ChannelConfig & { getWriteBufferHighWaterMark?(): number } = channel.getConfig();
    this.#count += delta;
    if (this.#count === 0) channel.setUserDefinedWritability(WRITABILITY_INDEX, true);
    else if (this.#count >= (config.getWriteBufferHighWaterMark?.() ?? DEFAULT_HIGH_WATER_MARK)) {
      channel.setUserDefinedWritability(WRITABILITY_INDEX, false);
    }
  }
}
