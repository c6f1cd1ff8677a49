// Euclid's algorithm in O(M(n) log n): von zur Gathen and Gerhard, "Modern Computer Algebra",
// chapter 11. It inverts exactly the leading coefficients that the plain algorithm does.
import type { Matrix2, PolyOps } from '../storage/poly-ops.js';
import { divrem } from './division.js';

/** Told of the divisors: item i of `leads`, unless 0, leads the divisor of degree `degree` − i. */
export type OnDivisors<S> = (degree: number, leads: S) => void;

/** The greatest 2ʲ − 1 below k. Its matrices have 2ʲ coefficients, which suits the transforms. */
function firstDrop(k: number): number {
  return 2 ** (31 - Math.clz32(k)) - 1;
}

function product<E, S>(ops: PolyOps<E, S>, A: Matrix2<S>, B: Matrix2<S>): Matrix2<S> {
  const [s, t, u, v] = ops.mulPolyMatrices(A, B, 2);
  return [s, t, u, v];
}

/** How far the degree has fallen, which is the degree of the matrix's last entry. */
function droppedBy<E, S>(ops: PolyOps<E, S>, M: Matrix2<S>): number {
  return ops.degree(M[3]);
}

/**
 * The matrix that takes (a, b) to the two remainders that straddle the degree deg a − drop: the
 * first reaches it and the second does not. deg a ≥ deg b, and `degree` is the true degree of a.
 */
export function halfGcd<E, S>(
  ops: PolyOps<E, S>,
  a: S,
  b: S,
  drop: number,
  degree = ops.degree(a),
  onDivisors?: OnDivisors<S>,
): Matrix2<S> {
  if (ops.isZero(b) || ops.degree(b) + drop < ops.degree(a)) return ops.identity();
  // The quotients depend only on the top 2·drop + 1 coefficients.
  const n = Math.min(ops.degree(a), 2 * drop);
  const tops = [a, b].map((f) => ops.shift(f, n - ops.degree(a)));
  if (drop <= ops.cutoffs.halfGcd) {
    const { matrix, leads } = ops.euclid(tops[0], tops[1], drop, true);
    onDivisors?.(degree, leads);
    return matrix!;
  }

  const first = halfGcd(ops, tops[0], tops[1], firstDrop(drop), degree, onDivisors);
  const dropped = droppedBy(ops, first);
  const from = Math.max(n - 2 * drop + dropped, 0);
  const [c, d] = ops.mulPolyMatrices(first, tops, 2, from, n - dropped + 1);
  const reached = dropped + ops.degree(c) - ops.degree(d);
  if (ops.isZero(d) || reached > drop) return first;

  const [q, r] = divrem(ops, c, d);
  onDivisors?.(degree - reached, ops.shift(d, -ops.degree(d)));
  const second = halfGcd(ops, d, r, drop - reached, degree - reached, onDivisors);
  return product(ops, second, ops.afterQuotient(first, q));
}

/**
 * The last nonzero remainder of Euclid's algorithm, for deg a ≥ deg b. The matrices of its stages
 * are appended to `stages`, if that is given.
 */
export function lastRemainder<E, S>(
  ops: PolyOps<E, S>,
  a: S,
  b: S,
  stages?: Matrix2<S>[],
  onDivisors?: OnDivisors<S>,
): S {
  while (!ops.isZero(b)) {
    const n = ops.degree(a);
    const drop = firstDrop(Math.floor(n / 2) + 1);
    if (n <= (stages ? ops.cutoffs.halfGcd : ops.cutoffs.gcd)) {
      const { remainder, matrix, leads } = ops.euclid(a, b, n, stages !== undefined);
      stages?.push(matrix!);
      onDivisors?.(n, leads);
      return remainder;
    }
    if (ops.degree(b) + drop >= n) {
      const M = halfGcd(ops, a, b, drop, n, onDivisors);
      stages?.push(M);
      [a, b] = ops.mulPolyMatrices(M, [a, b], 2, 0, n - droppedBy(ops, M) + 1);
      if (ops.isZero(b)) break;
    }
    const [q, r] = divrem(ops, a, b);
    stages?.push([ops.zero, ops.one, ops.one, ops.neg(q)]);
    onDivisors?.(ops.degree(b), ops.shift(b, -ops.degree(b)));
    [a, b] = [b, r];
  }
  return a;
}
