// Newton's identities. With g = ∏(1 − rᵢx), the reversal of f, −x·g′/g = Σ pₖxᵏ over k ≥ 1.
import { requireCommutative, requireUnitsUpTo } from '../domain/capabilities.js';
import { ChertError } from '../errors.js';
import { expOfIntegral } from '../series/elementary.js';
import { divideSeries } from '../series/inverse.js';
import type { PolyOps } from '../storage/poly-ops.js';

/** The list of p₀, …, pₙ₋₁, where pₖ is the sum of the k-th powers of the roots. */
export function powerSums<E, S>(ops: PolyOps<E, S>, f: S, n: number): S {
  requireCommutative(ops.base);
  if (ops.isZero(f) && !ops.isZero(ops.one)) {
    throw new ChertError('DOMAIN', 'powerSums: every element is a root of 0');
  }
  const d = Math.max(ops.degree(f), 0);
  return divideSeries(ops, ops.reverse(ops.derivative(f), d), ops.reverse(f, d + 1), n);
}

/** The monic polynomial of least degree with these `count` power sums. */
export function fromPowerSums<E, S>(ops: PolyOps<E, S>, sums: S, count: number, degree: number): S {
  requireUnitsUpTo(ops.base, degree);
  const derivative = ops.neg(ops.slice(sums, 1, degree + 1));
  const f = ops.reverse(expOfIntegral(ops, derivative, degree + 1), degree + 1);
  const unchecked = count > degree + 1 && ops.base.is('exact') !== false;
  if (unchecked && !ops.equals(powerSums(ops, f, count), sums)) {
    throw new ChertError(
      'DOMAIN',
      `fromPowerSums: no polynomial of degree ${degree} has these sums`,
    );
  }
  return f;
}
