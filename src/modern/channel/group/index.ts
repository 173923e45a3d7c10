export {
  ChannelGroupException,
  type ChannelGroupFuture,
  type ChannelGroupFutureListener,
} from './channel-group-future.js';
export { type ChannelMatcher, ChannelMatchers } from './channel-matchers.js';
export { type ChannelGroup, DefaultChannelGroup } from './default-channel-group.js';
