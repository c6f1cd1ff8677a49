import type { PolyOps } from '../storage/poly-ops.js';

/** The greatest k for which f is a polynomial in xᵏ. It is 1 for a constant, and 0 for zero. */
export function deflation<E, S>(ops: PolyOps<E, S>, f: S): number {
  if (ops.length(f) <= 1) return ops.length(f);
  let k = ops.degree(f);
  for (let i = 1; k > 1 && i < ops.degree(f); i++) {
    if (i % k === 0 || ops.base.isZero(ops.coeff(f, i))) continue;
    for (let rest = i; rest > 0;) [k, rest] = [rest, k % rest];
  }
  return k;
}

/** The terms of f whose exponents k divides, with x in place of xᵏ. */
export function deflate<E, S>(ops: PolyOps<E, S>, f: S, k: number): S {
  if (k >= ops.length(f)) return ops.truncate(f, 1);
  return ops.every(f, 0, k, Math.ceil(ops.length(f) / k));
}
