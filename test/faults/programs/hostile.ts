/** Calls public methods with arguments that no careful program would give. */

export const BAD_NUMBERS = [-1, -5000, 0.5, 4097.5, NaN, Infinity, -Infinity, 2 ** 31, 2 ** 32 + 1, 2 ** 53];
export const WRONG_TYPES = [undefined, null, true, '3', '5000', 'text', 7n, {}, [], [5000], { length: 5000 }];

/** The public methods of an object, or the static ones of a class. */
export function methodsOf(target) {
  const names = new Set();
  const roots = [null, Object.prototype, Function.prototype];
  for (let level = target; !roots.includes(level); level = Object.getPrototypeOf(level)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(level))) {
      if (typeof value === 'function' && !/^(_|constructor$)/.test(name)) names.add(name);
    }
  }
  return [...names];
}

/** The result of a call, or `undefined` if it was refused. */
export function attempt(call) {
  try {
    const result = call();
    if (result instanceof Promise) result.catch(() => {});
    return result;
  } catch {
    return undefined;
  }
}
