import { checkNotNull } from '../../jdk/preconditions.js';
import { type Throwable, toThrowable } from '../../jdk/throwable.js';

/** How the decoding of a message went, for decoders that deliver a bad message instead of throwing. */
export class DecoderResult {
  static readonly UNFINISHED = new DecoderResult(null);
  static readonly SUCCESS = new DecoderResult(null);

  readonly #cause: Throwable | null;

  protected constructor(cause: Throwable | null) {
    this.#cause = cause;
  }

  static failure(cause: Error): DecoderResult {
    return new DecoderResult(toThrowable(checkNotNull(cause, 'cause')));
  }

  isFinished(): boolean {
    return this !== DecoderResult.UNFINISHED;
  }

  isSuccess(): boolean {
    return this.isFinished() && !this.isFailure();
  }

  isFailure(): boolean {
    return this.#cause !== null;
  }

  cause(): Throwable | null {
    return this.#cause;
  }

  toString(): string {
    if (this.#cause !== null) return `failure(${String(this.#cause)})`;
    return this.isFinished() ? 'success' : 'unfinished';
  }
}

/** A message that carries its `DecoderResult`. */
export interface DecoderResultProvider {
  decoderResult(): DecoderResult;
  setDecoderResult(result: DecoderResult): void;
}
