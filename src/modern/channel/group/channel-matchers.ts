import { checkPositive } from '../../../jdk/preconditions.js';
import type { Class } from '../../../jdk/lang.js';
import type { Channel } from '../channel.js';
import { ServerChannel } from '../server-channel.js';

/** Chooses the members of a group that an operation is for. */
export interface ChannelMatcher {
  matches(channel: Channel): boolean;
}

export type AnyMatcher = ChannelMatcher | ((channel: Channel) => boolean);

export function matches(matcher: AnyMatcher, channel: Channel): boolean {
  return typeof matcher === 'function' ? matcher(channel) : matcher.matches(channel);
}

export const ChannelMatchers = Object.freeze({
  all: (): ChannelMatcher => ({ matches: () => true }),
  is: (channel: Channel): ChannelMatcher => ({ matches: (each) => each === channel }),
  isNot: (channel: Channel): ChannelMatcher => ({ matches: (each) => each !== channel }),
  isInstanceOf: (type: Class<Channel>): ChannelMatcher => ({ matches: (each) => each instanceof type }),
  isNotInstanceOf: (type: Class<Channel>): ChannelMatcher => ({ matches: (each) => !(each instanceof type) }),
  isServerChannel: (): ChannelMatcher => ChannelMatchers.isInstanceOf(ServerChannel),
  isNonServerChannel: (): ChannelMatcher => ChannelMatchers.isNotInstanceOf(ServerChannel),
  invert: (matcher: AnyMatcher): ChannelMatcher => ({ matches: (each) => !matches(matcher, each) }),

  /** Matches the channels that all of the matchers match. */
  compose(...matchers: AnyMatcher[]): ChannelMatcher {
    checkPositive(matchers.length, 'matchers.length');
    return { matches: (each) => matchers.every((matcher) => matches(matcher, each)) };
  },
});
