import { checkPositive } from '../../jdk/preconditions.js';

/** Sizes the reads of one channel. */
export interface RecvHandle {
  /** The most bytes that the next read may deliver. A longer datagram is cut to this. */
  guess(): number;
  lastBytesRead?(bytes: number): void;
}

/** Decides how many bytes a channel reads at a time. The buffer that is delivered fits what arrived. */
export interface RecvByteBufAllocator {
  newHandle(): RecvHandle;
}

export class FixedRecvByteBufAllocator implements RecvByteBufAllocator {
  readonly #handle: RecvHandle;

  constructor(bufferSize: number) {
    checkPositive(bufferSize, 'bufferSize');
    this.#handle = { guess: () => bufferSize };
  }

  newHandle(): RecvHandle {
    return this.#handle;
  }
}
