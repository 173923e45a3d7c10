export {
  ReadTimeoutException,
  TimeoutException,
  WriteTimeoutException,
} from '../../modern/handler/timeout/exceptions.js';
export { IdleState } from '../../modern/handler/timeout/idle-state.js';
export {
  IdleStateAwareChannelHandler,
  IdleStateAwareChannelUpstreamHandler,
} from './timeout/idle-state-aware-handlers.js';
export { DefaultIdleStateEvent, IdleStateEvent } from './timeout/idle-state-event.js';
export { IdleStateHandler } from './timeout/idle-state-handler.js';
export { ReadTimeoutHandler } from './timeout/read-timeout-handler.js';
export { WriteTimeoutHandler } from './timeout/write-timeout-handler.js';
