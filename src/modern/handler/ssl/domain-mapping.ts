import { IllegalArgumentException } from '../../../jdk/exceptions.js';
import { checkNotNull } from '../../../jdk/preconditions.js';

export interface Mapping<In, Out> {
  map(input: In): Out;
}

/**
 * Builds a mapping from host names, in any case, for an `SniHandler`. `*.example.com` stands for exactly one label.
 *
 * @example
 * new DomainWildcardMappingBuilder(fallback).add('*.example.com', context).build();
 */
export class DomainWildcardMappingBuilder<V> {
  readonly #values = new Map<string, V>();
  readonly #defaultValue: V;

  constructor(defaultValue: V) {
    this.#defaultValue = checkNotNull(defaultValue, 'defaultValue');
  }

  add(hostname: string, value: V): this {
    if (!/^(\*\.)?[^.*][^*]*$/.test(hostname)) {
      throw new IllegalArgumentException(
        `Hostname '${hostname}' not valid (expected: a name, or *. and a name)`,
      );
    }
    this.#values.set(hostname.toLowerCase(), checkNotNull(value, 'value'));
    return this;
  }

  build(): Mapping<string | null, V> {
    const values = new Map(this.#values);
    return {
      map: (hostname) => {
        const name = hostname?.toLowerCase() ?? '';
        return values.get(name) ?? values.get(name.replace(/^[^.]+/, '*')) ?? this.#defaultValue;
      },
    };
  }
}
