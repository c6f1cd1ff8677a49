// Greatest common divisors in any domain that has them.
import { ChertError } from '../errors.js';
import type { Domain } from './domain.js';
import { undecided } from './capabilities.js';

export function requireGcds(R: Domain<unknown>): void {
  if (R.hasGcds()) return;
  throw R.is('finite') && R.cardinality?.() === R.characteristic()
    ? new ChertError('UNABLE', `needs a prime modulus, which ${R.label()} does not have`)
    : new ChertError('UNABLE', `needs gcds, which ${R.label()} does not define`);
}

/** In a field, whatever is not 0 has the gcd 1. */
export function gcdIn<E>(R: Domain<E>, a: E, b: E): E {
  requireGcds(R);
  if (R.gcd) return R.gcd(a, b);
  if (R.isZero(a) && R.isZero(b)) return R.zero;
  if (R.mayBeZero(a) && R.mayBeZero(b)) throw undecided();
  return R.one;
}

export function gcdOfList<E>(R: Domain<E>, items: Iterable<E>): E {
  let common = R.zero;
  for (const item of items) {
    if (R.isOne(common)) break;
    if (!R.isZero(item)) common = gcdIn(R, common, item);
  }
  return common;
}

/** The unit by which a ≠ 0 differs from its normal form, such as a sign or a leading coefficient. */
export function unitPart<E>(R: Domain<E>, a: E): E {
  if (R.is('field')) return a;
  const normal = gcdIn(R, a, R.zero);
  return R.equals(a, normal) ? R.one : R.div(a, normal);
}
