// Euclid's and Gauss's algorithms run over a finite ring as if it were a field. A kernel that must invert a zero
// divisor can only unwind, and here that becomes a value.
import { ChertError } from '../errors.js';

/** An element that could not be inverted. */
export class ZeroDivisor {
  /** Modulo n, `factor` is the divisor that the element shares with n. */
  constructor(readonly factor: bigint | undefined) {}
}

/** The result of an algorithm whose only way to fail is an inversion, or else what it could not invert. */
export function orZeroDivisor<T>(algorithm: () => T): T | ZeroDivisor {
  try {
    return algorithm();
  } catch (error) {
    if (error instanceof ChertError && error.code === 'DOMAIN')
      return new ZeroDivisor(error.factor);
    throw error;
  }
}
