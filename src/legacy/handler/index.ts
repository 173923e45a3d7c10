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

export { ChunkedInput } from './stream/chunked-input.js';
export { ChunkedFile, ChunkedNioFile, ChunkedNioStream, ChunkedStream } from './stream/chunked-inputs.js';
export { ChunkedWriteHandler } from './stream/chunked-write-handler.js';

export { BlockingReadHandler, BlockingReadTimeoutException } from './queue/blocking-read-handler.js';
export { BufferedWriteHandler } from './queue/buffered-write-handler.js';

export { LoggingHandler } from './logging/logging-handler.js';
