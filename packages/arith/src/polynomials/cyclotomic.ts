import { native } from '@chert/core-native/kernels';
import { factor, polyRing, pow, ZZ } from '@chert/integer';
import type { IntegerLike } from '@chert/ring';
import { during } from '@chert/ring/internal/arguments';
import { checkSize, MAX_ELEMENTS } from '@chert/ring/internal/limits';
import { Poly } from '@chert/ring/internal/polynomials';
import { multiplicative, toNatural } from '../multiplicative/factors.js';

/**
 * The cyclotomic polynomial Φₙ over `ZZ`, whose roots are the primitive n-th roots of unity.
 *
 * @throws `DOMAIN` unless n is positive; `LIMIT` past the degree 2²⁴.
 * @example
 * String(cyclotomic(12)); // 'x^4 - x^2 + 1'
 */
export function cyclotomic(n: IntegerLike): Poly<bigint> {
  const order = toNatural(n, 'cyclotomic', 1);
  // φ(n) ≥ √(n/2), so a large n need not be factored.
  if (order > 2n ** 64n) checkSize('cyclotomic', Infinity, MAX_ELEMENTS, 'coefficients');
  const { factors } = factor(order);
  const degree = multiplicative(factors, (p, e) => (p - 1n) * pow(p, e - 1));
  checkSize('cyclotomic', degree, MAX_ELEMENTS, 'coefficients');
  const radical = multiplicative(factors, (p) => p);
  const base = during('cyclotomic', () => native().cyclotomic(Number(radical)));
  return new Poly(polyRing(ZZ), ZZ.polyOps().spread(base, Number(order / radical)));
}
