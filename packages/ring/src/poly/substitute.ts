// A polynomial at a value that may lie in another domain.
import { domainWith } from '../domain/coercion.js';
import type { Domain } from '../domain/domain.js';
import { evaluateAt, evaluateByHalves } from './evaluate.js';
import type { Poly } from './poly.js';

/** f(a), in the domain that holds both a and the coefficients. */
export function valueAt<E>(f: Poly<E>, a: unknown): unknown {
  const { base, ops } = f.parent;
  const R = domainWith(base, a);
  if (R === base) return ops.coeff(ops.evaluateEach(f.data, ops.convert([a]), 1), 0);
  // Any element will do, though the type names a polynomial.
  const point = R.from(a) as Poly<E>;
  const { zero, one } = point.parent;
  return evaluateAt(f.coeffs(), point, zero, one, (power, c) => power.mul(c));
}

/** f at the generator of R that has the name of its variable. */
export function imageOf<E, T>(f: Poly<E>, R: Domain<T>): T {
  const coefficients = f.coeffs().map((c) => R.from(c as unknown as T));
  if (coefficients.length <= 1) return coefficients[0] ?? R.zero;
  return evaluateByHalves(R, coefficients, R.generatorNamed(f.parent.name));
}
