import { fileRegions } from './file-regions.js';
import { httpMessages } from './http.js';
import type { Several } from './messages.js';
import { webSocketFrames } from './websocket-frames.js';

/**
 * Converts a family of messages that has one class in each API. Both methods return `undefined` for a
 * message of another family, and `Several` where one message becomes more or fewer.
 * `receivedOn` stands for the channel of a received message, and is `null` for a written one.
 */
export interface MessageConversion {
  toLegacy(message: object, receivedOn: object | null): object | Several | undefined;
  toModern(message: object, receivedOn: object | null): object | Several | undefined;
}

/** Buffers and datagrams aside, what is converted where a message crosses between the APIs. */
export const conversions: readonly MessageConversion[] = [fileRegions, httpMessages, webSocketFrames];
