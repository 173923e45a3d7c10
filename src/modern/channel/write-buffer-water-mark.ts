import { IllegalArgumentException } from '../../jdk/exceptions.js';
import { checkPositiveOrZero } from '../../jdk/preconditions.js';

/** A channel turns unwritable when its pending bytes exceed `high`, and writable again below `low`. */
export class WriteBufferWaterMark {
  static readonly DEFAULT = new WriteBufferWaterMark(32 * 1024, 64 * 1024);

  readonly #low: number;
  readonly #high: number;

  constructor(low: number, high: number) {
    if (!(high >= checkPositiveOrZero(low, 'low'))) {
      throw new IllegalArgumentException(
        `the high water mark (${high}) is below the low water mark (${low})`,
      );
    }
    this.#low = low;
    this.#high = high;
  }

  low(): number {
    return this.#low;
  }

  high(): number {
    return this.#high;
  }

  toString(): string {
    return `WriteBufferWaterMark(low: ${this.#low}, high: ${this.#high})`;
  }
}
