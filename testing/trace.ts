import { IllegalArgumentException } from '../src/jdk/exceptions.js';
import { formatTrace, parseTrace, toLine } from './trace-format.js';

/**
 * What some observers saw: for each, a list of events in order. There is no order among observers, because
 * two ends of a connection have none.
 *
 * @example
 * writeFileSync('login.trace', recorder.trace().toString());
 * assertSameTrace(Trace.parse(readFileSync('login.trace')), recorder.trace());
 */
export class Trace {
  readonly #events = new Map<string, string[]>();

  constructor(events: Readonly<Record<string, readonly string[]>> = {}) {
    for (const [observer, seen] of Object.entries(events))
      for (const event of seen) this.record(observer, event);
  }

  /**
   * Reads a stored trace. Give it the file's bytes, so that it can tell UTF-8 from UTF-16.
   *
   * @throws TraceFormatException with the line and the cause.
   */
  static parse(source: string | Uint8Array): Trace {
    return new Trace(Object.fromEntries(parseTrace(source)));
  }

  /** Adds an event. What could not survive on a line of a text file is escaped. */
  record(observer: string, event: string): void {
    if (!/^[^\s[\]\p{C}](?:[^[\]\p{C}]*[^\s[\]\p{C}])?$/u.test(observer)) {
      throw new IllegalArgumentException(
        `observer ${JSON.stringify(observer)}: a name has no brackets, control characters or outer spaces`,
      );
    }
    if (event === '') throw new IllegalArgumentException(`an event of ${observer} is empty`);
    const seen = this.#events.get(observer);
    if (seen) seen.push(toLine(event));
    else this.#events.set(observer, [toLine(event)]);
  }

  /** The observers that saw anything, sorted by name. */
  observers(): string[] {
    return [...this.#events.keys()].sort();
  }

  /** A copy of what one observer saw. */
  events(observer: string): string[] {
    return [...(this.#events.get(observer) ?? [])];
  }

  /** The text to store. */
  toString(): string {
    return formatTrace(this.observers().map((observer) => [observer, this.events(observer)]));
  }
}
