import { IllegalArgumentException } from './exceptions.js';

/**
 * The base of Java-style enums. Each constant is a `static readonly` instance of the subclass.
 *
 * @example
 * class Color extends Enum {
 *   static readonly RED = new Color('RED');
 * }
 */
export abstract class Enum {
  readonly #name: string;

  protected constructor(name: string) {
    this.#name = name;
  }

  /** The constants, in the order of their declaration. */
  static values<E extends Enum>(this: { prototype: E }): E[] {
    return constantsOf(this);
  }

  static valueOf<E extends Enum>(this: { prototype: E; name: string }, name?: string): E {
    const found = constantsOf<E>(this).find((constant) => constant.#name === name);
    if (!found) throw new IllegalArgumentException(`No enum constant ${this.name}.${name}`);
    return found;
  }

  name(): string {
    return this.#name;
  }

  ordinal(): number {
    return constantsOf(this.constructor).indexOf(this);
  }

  equals(other: unknown): boolean {
    return this === other;
  }

  toString(): string {
    return this.#name;
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `${this.constructor.name}.${this.#name}`;
  }
}

function constantsOf<E extends Enum>(type: object): E[] {
  return Object.values(type).filter((value): value is E => value instanceof Enum);
}
