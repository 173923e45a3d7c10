import { ByteBuf } from '../buffer/byte-buf.js';
import { isFileRegion } from './file-region.js';

/** Says how much a queued message counts toward the water marks. */
export interface MessageSizeEstimator {
  size(message: unknown): number;
}

/** The bytes in a buffer or its holder, or else `null`. */
export function contentOf(message: unknown): ByteBuf | null {
  if (message instanceof ByteBuf) return message;
  const holder = message as { content?: () => unknown };
  const content = typeof holder.content === 'function' ? holder.content() : null;
  return content instanceof ByteBuf ? content : null;
}

export class DefaultMessageSizeEstimator implements MessageSizeEstimator {
  static readonly DEFAULT: MessageSizeEstimator = new DefaultMessageSizeEstimator(8);

  readonly #unknownSize: number;

  /** @param unknownSize what a message counts that holds no buffer. */
  constructor(unknownSize: number) {
    this.#unknownSize = unknownSize;
  }

  size(message: unknown): number {
    return contentOf(message)?.readableBytes() ?? (isFileRegion(message) ? 0 : this.#unknownSize);
  }
}
