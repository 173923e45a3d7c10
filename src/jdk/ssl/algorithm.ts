import { type GeneralSecurityException, NoSuchAlgorithmException } from './exceptions.js';

/** The argument of a `getInstance`, in any case, as it is spelled in `known`. */
export function checkAlgorithm(
  name: string,
  known: readonly string[],
  service: string,
  Failure: typeof GeneralSecurityException = NoSuchAlgorithmException,
): string {
  const found = known.find((each) => each.toLowerCase() === String(name).toLowerCase());
  if (!found) throw new Failure(`${name} ${service} not available (expected: ${known.join(', ')})`);
  return found;
}
