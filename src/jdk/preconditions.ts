import { IllegalArgumentException, NullPointerException } from './exceptions.js';

export function checkNotNull<T>(value: T | null | undefined, name: string): T {
  if (value == null) throw new NullPointerException(name);
  return value;
}

export function checkPositive(value: number, name: string): number {
  if (!(value > 0)) throw new IllegalArgumentException(`${name}: ${value} (expected: > 0)`);
  return value;
}

export function checkPositiveOrZero(value: number, name: string): number {
  if (!(value >= 0)) throw new IllegalArgumentException(`${name}: ${value} (expected: >= 0)`);
  return value;
}

/** Checks for a whole number from `min` to `max`, both included. */
export function checkInRange(value: number, min: number, max: number, name: string): number {
  if (!Number.isInteger(value) || value < min || value > max) {
    throw new IllegalArgumentException(`${name}: ${value} (expected: ${min}-${max})`);
  }
  return value;
}
