export { ReadTimeoutException, TimeoutException, WriteTimeoutException } from './timeout/exceptions.js';
export { IdleState } from './timeout/idle-state.js';
export { IdleStateEvent } from './timeout/idle-state-event.js';
export { IdleStateHandler } from './timeout/idle-state-handler.js';
export { ReadTimeoutHandler } from './timeout/read-timeout-handler.js';
export { WriteTimeoutHandler } from './timeout/write-timeout-handler.js';

export { ChunkedInput } from './stream/chunked-input.js';
export { ChunkedFile, ChunkedNioFile, ChunkedNioStream, ChunkedStream } from './stream/chunked-inputs.js';
export { ChunkedWriteHandler } from './stream/chunked-write-handler.js';

export { ByteBufFormat, LogLevel } from './logging/log-level.js';
export { LoggingHandler } from './logging/logging-handler.js';
