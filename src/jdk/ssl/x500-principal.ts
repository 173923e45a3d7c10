export interface Principal {
  getName(): string;
  toString(): string;
}

/** A distinguished name. */
export class X500Principal implements Principal {
  readonly #parts: string[];

  /** @internal `lines` has one escaped attribute a line, the widest first, as Node prints it. */
  constructor(lines = '') {
    this.#parts = lines.split('\n').reverse();
  }

  /** As RFC 2253 has it: `CN=localhost,O=Example\, Inc.` */
  getName(): string {
    return this.#parts.join(',');
  }

  equals(other: unknown): boolean {
    return other instanceof X500Principal && other.getName() === this.getName();
  }

  /** For people: `CN=localhost, O="Example, Inc."` */
  toString(): string {
    const quote = (_: string, value: string) => `="${value.replace(/\\([,+<>;])|(\\.)/g, '$1$2')}"`;
    return this.#parts.map((part) => part.replace(/=(.*\\.*)/, quote)).join(', ');
  }
}
