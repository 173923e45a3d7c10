export { ReadTimeoutException, TimeoutException, WriteTimeoutException } from './timeout/exceptions.js';
export { IdleState } from './timeout/idle-state.js';
export { IdleStateEvent } from './timeout/idle-state-event.js';
export { IdleStateHandler } from './timeout/idle-state-handler.js';
export { ReadTimeoutHandler } from './timeout/read-timeout-handler.js';
export { WriteTimeoutHandler } from './timeout/write-timeout-handler.js';
