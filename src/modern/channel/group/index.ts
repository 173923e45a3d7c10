export {
  ChannelGroupException,
  type ChannelGroupFuture,
  type ChannelGroupFutureListener,
} from './channel-group-future.js';
export { type ChannelMatcher, ChannelMatchers } from './channel-matchers.js';
export { ChannelGroup } from './channel-group.js';
export { DefaultChannelGroup } from './default-channel-group.js';
