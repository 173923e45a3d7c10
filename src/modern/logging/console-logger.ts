import { InternalLogLevel, LevelledLogger } from './internal-logger.js';

/** Writes to standard error. */
export class ConsoleLogger extends LevelledLogger {
  readonly #name: string;
  readonly #threshold: number;

  constructor(name: string, threshold = InternalLogLevel.INFO) {
    super();
    this.#name = name;
    this.#threshold = threshold.ordinal();
  }

  isEnabled(level: InternalLogLevel): boolean {
    return level.ordinal() >= this.#threshold;
  }

  log(level: InternalLogLevel, message: string, cause?: Error | null): void {
    if (this.isEnabled(level)) console.error('%s %s: %s', level.name(), this.#name, message, cause ?? '');
  }
}
