// A polynomial at a value that may lie in another domain.
import { domainWith } from '../domain/coercion.js';
import type { Domain } from '../domain/domain.js';
import { valueInBase } from './compose.js';
import { evaluateAt, evaluateByHalves } from './evaluate.js';
import { checkValue } from './growth.js';
import type { Poly } from './poly.js';

/** f(a), in the domain that holds both a and the coefficients. */
export function valueAt<E>(f: Poly<E>, a: unknown): unknown {
  const { base, ops } = f.parent;
  const R = domainWith(base, a);
  if (R === base) return valueInBase(ops, f.data, base.from(a as E));
  // Any element will do, though the type names a polynomial.
  const point = R.from(a) as Poly<E>;
  const { zero, one } = point.parent;
  const valueOf = (h: unknown): Poly<E> =>
    evaluateAt(ops.unpack(h), point, zero, one, (power, c) => power.mul(c));
  checkValue(ops, f.data, point.parent, point, valueOf);
  return valueOf(f.data);
}

/** f at the generator of R that has the name of its variable. */
export function imageOf<E, T>(f: Poly<E>, R: Domain<T>): T {
  const coefficients = f.coeffs().map((c) => R.from(c as unknown as T));
  if (coefficients.length <= 1) return coefficients[0] ?? R.zero;
  return evaluateByHalves(R, coefficients, R.generatorNamed(f.parent.name));
}
