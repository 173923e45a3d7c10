import { InternalLoggerFactory } from './internal-logger-factory.js';

const logger = InternalLoggerFactory.getInstance('netty-compat');
const given = new WeakMap<InternalLoggerFactory, Set<string>>();

/**
 * Warns of a slip in a program, once for each logger factory. The text is remembered, so it must not
 * hold anything that a peer chooses.
 */
export function warnOnce(message: string): void {
  const factory = InternalLoggerFactory.getDefaultFactory();
  const messages = given.get(factory) ?? new Set();
  if (messages.has(message)) return;
  given.set(factory, messages.add(message));
  logger.warn(message);
}
