// Inverses and quotients of power series, given as polynomials modulo xⁿ.
import { dividesByInverting } from '../domain/capabilities.js';
import { ChertError } from '../errors.js';
import { Forecast, LEAST_REHEARSED } from '../storage/forecast.js';
import type { PolyOps } from '../storage/poly-ops.js';

const WATCHED_TERMS = 1 << 15;

/**
 * Newton's iteration up to n terms. `first` gives a result to at most `start` terms, and `step` extends
 * one from k terms to at most 2k − `loss`.
 */
export function newton<E, S>(
  ops: PolyOps<E, S>,
  n: number,
  first: (count: number) => S,
  step: (f: S, k: number, next: number) => S,
  { start = 1, loss = 0 } = {},
): S {
  const precisions = [n];
  while (precisions[0] > start) precisions.unshift(Math.ceil((precisions[0] + loss) / 2));
  const isWatched = ops.canGrow && n >= LEAST_REHEARSED;
  const forecast = isWatched
    ? new Forecast({ values: ops, ring: ops.base, order: 2 }, Math.log2(n))
    : undefined;
  let f = first(precisions[0]);
  for (let i = 1; i < precisions.length; i++) {
    forecast?.observe(f, Math.log2(precisions[i - 1]));
    f = step(f, precisions[i - 1], precisions[i]);
  }
  return f;
}

/** Dividing series is dividing the reversed polynomials. */
function divideByRecurrence<E, S>(ops: PolyOps<E, S>, f: S, g: S, n: number): S {
  const own = ops.seriesAlgorithmsFor?.(f, g);
  if (own && !ops.isZero(f)) return own.divide(f, g, n);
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
  const start = needsRecurrence(ops, f, n) ? n : ops.cutoffs.newton - 1;
  return newton(
    ops,
    n,
    (count) => divideSeries(ops, ops.one, f, count),
    (g, k, next) => extendInverse(ops, f, g, k, next),
    { start },
  );
}

/** f/g modulo xⁿ. Karp and Markstein's last step needs only half the terms of 1/g. */
export function divideSeries<E, S>(ops: PolyOps<E, S>, f: S, g: S, n: number): S {
  if (n === 0 || ops.isZero(ops.one)) return ops.zero;
  if (ops.base.isZero(ops.coeff(g, 0))) {
    throw new ChertError('DOMAIN', 'div: the constant term is 0, so the series has no inverse');
  }
  if (needsRecurrence(ops, g, n)) return divideByRecurrence(ops, f, g, n);
  const k = Math.ceil(n / 2);
  const overG = ops.multiplier(invertSeries(ops, g, k));
  const low = overG.mulMiddle(f, 0, k);
  const error = ops.sub(ops.slice(f, k, n), ops.mulMiddle(g, low, k, n));
  return ops.concat([low, overG.mulMiddle(error, 0, n - k)], k);
}

function needsRecurrence<E, S>(ops: PolyOps<E, S>, g: S, n: number): boolean {
  // Where coefficients grow, a long quotient is watched even if the divisor is short.
  if (Math.min(ops.canGrow && n > WATCHED_TERMS ? n : ops.length(g), n) < ops.cutoffs.newton)
    return true;
  // A quotient can exist where the inverse does not.
  return !dividesByInverting(ops.base) && ops.base.tryInv(ops.coeff(g, 0)) === undefined;
}
