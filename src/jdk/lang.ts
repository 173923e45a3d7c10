/** Java's `Class<T>`: the constructor, abstract or not. */
export type Class<T> = abstract new (...args: never[]) => T;

/** Java's `Integer.MAX_VALUE`. */
export const MAX_INT = 0x7fffffff;

/** The name of a value's class, for messages. */
export function simpleName(value: unknown): string {
  if (value == null) return 'null';
  return (value as { constructor?: { name?: string } }).constructor?.name || 'Object';
}

/** Java's `String.hashCode()`. */
export function stringHashCode(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return hash;
}
