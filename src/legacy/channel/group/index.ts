export {
  type ChannelGroupFuture,
  type ChannelGroupFutureListener,
  DefaultChannelGroupFuture,
} from './channel-group-future.js';
export { type ChannelGroup, DefaultChannelGroup } from './default-channel-group.js';
