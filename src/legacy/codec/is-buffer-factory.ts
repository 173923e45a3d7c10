import type { ChannelBufferFactory } from '../buffer/channel-buffer-factory.js';

/** Tells a buffer factory from the other arguments of an overload. */
export function isBufferFactory(value: unknown): value is ChannelBufferFactory {
  return typeof value === 'object' && value !== null && 'getBuffer' in value && 'getDefaultOrder' in value;
}
