// Inverses and quotients of power series, given as polynomials modulo xⁿ.
import { ChertError } from '../errors.js';
import type { PolyOps } from '../storage/poly-ops.js';

/** The precisions of Newton's iteration up to n, as pairs of which the second is at most double. */
export function newtonSteps(n: number): [known: number, wanted: number][] {
  if (n <= 1) return [];
  const known = Math.ceil(n / 2);
  return [...newtonSteps(known), [known, n]];
}

/** Dividing series is dividing the reversed polynomials. */
function divideByRecurrence<E, S>(ops: PolyOps<E, S>, f: S, g: S, n: number): S {
  const divisor = ops.truncate(g, n);
  const dividend = ops.reverse(ops.truncate(f, n), n + ops.degree(divisor));
  if (ops.isZero(dividend)) return dividend;
  return ops.reverse(ops.longQuotient(dividend, ops.reverse(divisor, ops.length(divisor))), n);
}

/**
 * Extends g = 1/f from k terms to n ≤ 2k, as g − g·(f·g − 1). The low k terms of f·g − 1 vanish, so
 * a middle product is enough.
 */
export function extendInverse<E, S>(ops: PolyOps<E, S>, f: S, g: S, k: number, n: number): S {
  const byG = ops.multiplier(g);
  const error = byG.mulMiddle(f, k, n);
  return ops.concat([g, ops.neg(byG.mulMiddle(error, 0, n - k))], k);
}

/** 1/f modulo xⁿ. */
export function invertSeries<E, S>(ops: PolyOps<E, S>, f: S, n: number): S {
  if (isShort(ops, f, n)) return divideSeries(ops, ops.one, f, n);
  const k = Math.ceil(n / 2);
  return extendInverse(ops, f, invertSeries(ops, f, k), k, n);
}

/** f/g modulo xⁿ. Karp and Markstein's last step needs only half the terms of 1/g. */
export function divideSeries<E, S>(ops: PolyOps<E, S>, f: S, g: S, n: number): S {
  if (n === 0 || ops.isZero(ops.one)) return ops.zero;
  if (ops.base.isZero(ops.coeff(g, 0))) {
    throw new ChertError('DOMAIN', 'div: the constant term is 0, so the series has no inverse');
  }
  if (isShort(ops, g, n)) return divideByRecurrence(ops, f, g, n);
  const k = Math.ceil(n / 2);
  const overG = ops.multiplier(invertSeries(ops, g, k));
  const low = overG.mulMiddle(f, 0, k);
  const error = ops.sub(ops.slice(f, k, n), ops.mulMiddle(g, low, k, n));
  return ops.concat([low, overG.mulMiddle(error, 0, n - k)], k);
}

function isShort<E, S>(ops: PolyOps<E, S>, g: S, n: number): boolean {
  return Math.min(ops.length(g), n) < ops.cutoffs.newton;
}
