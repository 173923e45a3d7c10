import { asInterface } from '../../../../jdk/lang.js';

/**
 * The value side of an interface that has several parents, which no class can have. `instanceof` holds for any
 * object with the given methods.
 */
export function runtimeInterface<T extends object>(
  name: string,
  ...methods: (keyof T)[]
): abstract new () => T {
  const type = Object.defineProperty<object>(class {}, 'name', { value: name }) as abstract new () => T;
  asInterface(type, ...methods);
  return type;
}
