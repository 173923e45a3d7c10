export { type InternalLogger, InternalLogLevel } from './internal-logger.js';
export { InternalLoggerFactory } from './internal-logger-factory.js';
