import { IllegalArgumentException } from '../../src/jdk/exceptions.js';
import { simpleName } from '../../src/jdk/lang.js';
import { Channel as LegacyChannel } from '../../src/legacy/channel/channel.js';
import { ChannelFuture as LegacyFuture } from '../../src/legacy/channel/channel-future.js';
import { Channel } from '../../src/modern/channel/channel.js';
import type { ChannelFuture } from '../../src/modern/channel/channel-future.js';
import { LegacyTap } from './legacy-tap.js';
import { ModernTap } from './modern-tap.js';
import type { Tap } from './tap.js';

/** A channel of either API, or the future of its `connect`. */
export type ChannelSource = LegacyChannel | LegacyFuture | Channel | ChannelFuture;

export function newTap(source: ChannelSource): Tap {
  if (source instanceof LegacyChannel) return new LegacyTap(source, null);
  if (source instanceof LegacyFuture) return new LegacyTap(source.getChannel(), source);
  if (source instanceof Channel) return new ModernTap(source, null);
  if (typeof source?.channel === 'function') return new ModernTap(source.channel(), source);
  throw new IllegalArgumentException(`expected a channel or a channel's future, not a ${simpleName(source)}`);
}
