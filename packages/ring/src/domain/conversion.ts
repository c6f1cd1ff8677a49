// How a domain converts an object for which it has no rule of its own.
import { contrasted, describe } from '../arguments.js';
import { ChertError, during } from '../errors.js';
import type { Domain } from './domain.js';

/** A fraction of integers has an image in any ring in which its denominator is a unit. `source` is the value's domain. */
export function convertFraction<E>(
  R: Domain<E>,
  value: unknown,
  source: Domain<unknown> | undefined,
): E {
  const { num, den } = Object(value) as { num?: unknown; den?: unknown };
  if (typeof num === 'bigint' && typeof den === 'bigint') {
    return during('from', () => R.fromRatio(num, den));
  }
  if (!source)
    throw new ChertError('DOMAIN', `from: cannot convert ${describe(value)} to ${R.label()}`);
  const [from, to] = contrasted(source, R);
  throw new ChertError('MISMATCH', `from: cannot convert an element of ${from} to ${to}`);
}
