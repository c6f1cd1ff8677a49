import { ChertError } from '../errors.js';

/**
 * The result, or `undefined` if it is refused in one of these ways. A user's domain can say "there is none" only by
 * throwing, so the default answers to questions such as `tryInv` come from here. Algorithms ask those questions.
 */
export function unlessRefused<T>(
  codes: readonly ('DOMAIN' | 'UNABLE')[],
  compute: () => T,
): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof ChertError && codes.some((code) => code === error.code)) return undefined;
    throw error;
  }
}
