import type { Alarm } from '../../../modern/concurrent/alarm-queue.js';
import type { Clock } from '../../../modern/concurrent/clock.js';
import type { Channel } from '../../channel/channel.js';
import type { ChannelConfig } from '../../channel/channel-config.js';
import type { ChannelFuture } from '../../channel/channel-future.js';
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

/** Completes `follower` as `leader` completes. */
export function followWith(leader: ChannelFuture, follower: ChannelFuture): void {
  leader.addListener(() => {
    const cause = leader.getCause();
    if (cause) follower.setFailure(cause);
    else follower.setSuccess();
  });
}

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

const STALL_MILLIS = 30_000;

/** Calls back after a period in which nothing was written. A peer that stops reading cannot so put a close off for ever. */
export class StallWatch {
  readonly #clock: Clock;
  readonly #onStall: () => void;
  #alarm: Alarm;

  constructor(clock: Clock, onStall: () => void) {
    this.#clock = clock;
    this.#onStall = onStall;
    this.#alarm = this.#newAlarm();
  }

  progressed(): void {
    this.cancel();
    this.#alarm = this.#newAlarm();
  }

  cancel(): void {
    this.#alarm.cancel();
  }

  #newAlarm(): Alarm {
    return this.#clock.setAlarm(this.#clock.now() + STALL_MILLIS, this.#onStall);
  }
}
