// A user's domain can say "there is none" or "I cannot tell" only by throwing. Here, and nowhere else, that becomes
// an answer. Any other error, such as LIMIT or ABORTED, passes.
import { ChertError } from '../errors.js';
import type { Domain } from './domain.js';
import type { Truth } from './properties.js';

/** For the defaults of `tryInv` and `tryDiv`, and for trying a user's expression. Algorithms ask those questions. */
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

/** 1/a, or `undefined` unless the domain knows a to be a unit. */
export function knownInverse<E>(R: Domain<E>, a: E): E | undefined {
  return unlessRefused(['UNABLE'], () => R.tryInv(a));
}

/** Whether a has a square root, if the domain can tell. */
export function hasSquareRoot<E>(R: Domain<E>, a: E): Truth {
  return R.sqrt && unlessRefused(['UNABLE'], () => R.sqrt!(a) !== undefined);
}

/** The characteristic, if the domain states it. */
export function knownCharacteristic(R: Domain<unknown>): bigint | undefined {
  return unlessRefused(['UNABLE'], () => R.characteristic());
}
