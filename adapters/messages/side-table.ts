/** A constructor that returns an object makes a subclass define its fields on that object. */
class OnTarget {
  constructor(target: object) {
    return target;
  }
}

/**
 * A `WeakMap` for keys that come and go with each message. It keeps a value in a private field of its key, which
 * no other code can see. With a real `WeakMap`, the collector spends microseconds on each such entry.
 */
export function sideTable<K extends object, V>(): {
  get(key: K): V | undefined;
  set(key: K, value: V): void;
} {
  return class Entry extends OnTarget {
    #value: V | undefined;

    static get(key: K): V | undefined {
      return #value in key ? key.#value : undefined;
    }

    static set(key: K, value: V): void {
      (#value in key ? key : new Entry(key)).#value = value;
    }
  };
}
