// Composition and reversion of power series in O(M(n) log n): Kinoshita and Li, "Power series
// composition in near-linear time" (2024). Nothing is divided by, so any commutative ring will do.
import { type Copy, run } from '../storage/list-ops.js';
import type { PolyOps } from '../storage/poly-ops.js';
import { newton } from './inverse.js';

/** Horner's rule is faster while f has at most this many terms. */
export const HORNER_TERMS = 12;

/** f(g) modulo xⁿ, for g(0) = 0. */
export function composeSeries<E, S>(ops: PolyOps<E, S>, f: S, g: S, n: number): S {
  const inner = ops.truncate(g, n);
  if (ops.isZero(inner)) return ops.truncate(f, Math.min(n, 1));
  const outer = ops.truncate(f, Math.ceil(n / ops.valuation(inner)));
  if (ops.length(outer) <= HORNER_TERMS) {
    const step = (sum: S, c: E): S => ops.add(ops.mulLow(sum, inner, n), ops.pack([c]));
    return ops.unpack(outer).reduceRight(step, ops.zero);
  }
  ops.checkLength('compose', 8 * n);
  const denominator = ops.sub(ops.one, ops.shift(ops.spread(inner, 2), 1));
  return projectQuotient(ops, outer, denominator, n, 1);
}

/**
 * The coefficients of y¹⁻ᵈ, …, y⁰ in f(1/y)/Q(x, y) modulo xⁿ, where Q(0, y) = 1 and Q has degree d
 * in y. For Q = 1 − y·g(x) that is f(g). A polynomial in x and y is a list with a row for each power
 * of x: Q has d + 1 items in a row, and the result d.
 *
 * Write Q = E(x²) + x·O(x²). Then 1/Q = (E − x·O)/V(x²) with V = E² − x·O², so V has half the rows
 * and twice the degree.
 */
function projectQuotient<E, S>(ops: PolyOps<E, S>, f: S, Q: S, n: number, d: number): S {
  if (n === 1) return ops.reverse(f, d);
  const half = Math.ceil(n / 2);
  const halfOfQ = (parity: number, width: number): S => {
    const rows = Math.ceil((n - parity) / 2);
    const copy = { ...run(Q, parity * (d + 1), d + 1, 0), rows, rowStep: 2 * (d + 1) };
    return ops.gather(rows * width, [{ ...copy, toStep: width }]);
  };
  const square = (parity: number): S => {
    const part = halfOfQ(parity, 2 * d + 1);
    return ops.mulLow(part, part, (half - parity) * (2 * d + 1));
  };
  const V = half === 1 ? ops.one : ops.sub(square(0), ops.shift(square(1), 2 * d + 1));
  const W = projectQuotient(ops, f, V, half, 2 * d);

  // A row of these products spills into the lower half of the next, which is not wanted anyway.
  const factors = [halfOfQ(0, 2 * d), ops.neg(halfOfQ(1, 2 * d))];
  const products = ops.mulPolyMatrices([W], factors, 1, 0, half * 2 * d);
  const upperHalves = (source: S, parity: number): Copy<S> => ({
    ...run(source, d, d, parity * d),
    rows: Math.ceil((n - parity) / 2),
    rowStep: 2 * d,
    toStep: 2 * d,
  });
  return ops.gather(n * d, products.map(upperHalves));
}

/**
 * The g with f(g) = x modulo xⁿ, for f(0) = 0. If f(g) = x + e with e = O(xᵏ), then 1/f′(g) is g′ to
 * k − 1 terms, so Newton's step g − e·g′ is right to 2k − 1.
 */
export function revertSeries<E, S>(ops: PolyOps<E, S>, f: S, n: number): S {
  if (n < 2) return ops.zero;
  const linear = (): S => ops.monomial(1, ops.base.inv(ops.coeff(f, 1)));
  const step = (g: S, k: number, next: number): S => {
    const error = ops.shift(composeSeries(ops, f, g, next), -k);
    return ops.concat([g, ops.neg(ops.mulLow(error, ops.derivative(g), next - k))], k);
  };
  return newton(ops, n, linear, step, { start: 2, loss: 1 });
}
