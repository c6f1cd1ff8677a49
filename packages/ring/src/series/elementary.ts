// Elementary functions of power series modulo xⁿ, for n ≥ 1. The argument has the constant term 1
// for roots and logarithms, and 0 otherwise. Callers check that the integers below n are units.
import type { PolyOps } from '../storage/poly-ops.js';
import { divideSeries, extendInverse, invertSeries, newton } from './inverse.js';

/** +1 for the circular functions and −1 for the hyperbolic ones. */
export type Curvature = 1 | -1;

function halve<E, S>(ops: PolyOps<E, S>, f: S): S {
  return ops.unscale(f, ops.base.fromInteger(2n));
}

/** 1 + sign·f². */
export function onePlusSquare<E, S>(ops: PolyOps<E, S>, f: S, sign: number, n: number): S {
  const square = ops.mulLow(f, f, n);
  return sign > 0 ? ops.add(ops.one, square) : ops.sub(ops.one, square);
}

/** Newton's step is g − g·(f·g² − 1)/2. */
export function invSqrtSeries<E, S>(ops: PolyOps<E, S>, f: S, n: number): S {
  const own = ops.seriesAlgorithmsFor?.(f);
  if (own) return own.invSqrt(f, n);
  return newton(
    ops,
    n,
    () => ops.one,
    (g, k, next) => {
      const error = ops.mulMiddle(f, ops.mulLow(g, g, next), k, next);
      return ops.concat([g, ops.neg(halve(ops, ops.mulLow(error, g, next - k)))], k);
    },
  );
}

/** One step of s + (f − s²)/2s, from half the terms of 1/√f. */
export function sqrtSeries<E, S>(ops: PolyOps<E, S>, f: S, n: number): S {
  if (n === 1) return ops.one;
  const own = ops.seriesAlgorithmsFor?.(f);
  if (own) return own.sqrt(f, n);
  const k = Math.ceil(n / 2);
  const overRoot = ops.multiplier(invSqrtSeries(ops, f, k));
  const s = overRoot.mulMiddle(f, 0, k);
  const error = ops.sub(ops.slice(f, k, n), ops.mulMiddle(s, s, k, n));
  return ops.concat([s, halve(ops, overRoot.mulMiddle(error, 0, n - k))], k);
}

/** ∫ f′/g. */
function integralOfRatio<E, S>(ops: PolyOps<E, S>, f: S, g: S, n: number): S {
  return ops.integral(divideSeries(ops, ops.derivative(ops.truncate(f, n)), g, n - 1));
}

export function logSeries<E, S>(ops: PolyOps<E, S>, f: S, n: number): S {
  return integralOfRatio(ops, f, f, n);
}

export function expSeries<E, S>(ops: PolyOps<E, S>, h: S, n: number): S {
  return expOfIntegral(ops, ops.derivative(ops.truncate(h, n)), n);
}

/**
 * exp h, given h′. Newton's step is f + f·(h − log f), where h − log f = ∫(f·h′ − f′)/f. If f has k right terms, the
 * numerator starts at xᵏ⁻¹, past the end of f′, so k terms of 1/f are enough: Hanrot and Zimmermann,
 * "Newton iteration revisited" (2004).
 */
export function expOfIntegral<E, S>(ops: PolyOps<E, S>, derivative: S, n: number): S {
  let inverse = ops.one;
  return newton(
    ops,
    n,
    () => ops.one,
    (f, k, next) => {
      if (k > 1) inverse = extendInverse(ops, f, inverse, Math.ceil(k / 2), k);
      const byF = ops.multiplier(f);
      const numerator = byF.mulMiddle(derivative, k - 1, next - 1);
      const error = ops.divideByIndex(ops.mulLow(numerator, inverse, next - k), k);
      return ops.concat([f, byF.mulMiddle(error, 0, next - k)], k);
    },
  );
}

export function atanSeries<E, S>(ops: PolyOps<E, S>, h: S, n: number, sign: Curvature): S {
  return integralOfRatio(ops, h, onePlusSquare(ops, h, sign, n), n);
}

export function asinSeries<E, S>(ops: PolyOps<E, S>, h: S, n: number, sign: Curvature): S {
  if (n <= 2) return ops.truncate(h, n);
  const slope = invSqrtSeries(ops, onePlusSquare(ops, h, -sign, n - 1), n - 1);
  return ops.integral(ops.mulLow(ops.derivative(h), slope, n - 1));
}

/** Newton's step for the inverse of atan is t + (h − atan t)·(1 ± t²). */
export function tanSeries<E, S>(ops: PolyOps<E, S>, h: S, n: number, sign: Curvature): S {
  return newton(
    ops,
    n,
    () => ops.zero,
    (t, k, next) => {
      const slope = onePlusSquare(ops, t, sign, next);
      const error = ops.slice(ops.sub(h, integralOfRatio(ops, t, slope, next)), k, next);
      return ops.concat([t, ops.mulLow(error, slope, next - k)], k);
    },
  );
}

/** With t = tan(h/2), the sine is 2t/(1 + t²) and the cosine is 2/(1 + t²) − 1. */
export function sinCosSeries<E, S>(ops: PolyOps<E, S>, h: S, n: number): [sin: S, cos: S] {
  if (n <= 2) return [ops.truncate(h, n), ops.one];
  const t = tanSeries(ops, halve(ops, h), n, 1);
  const inverse = invertSeries(ops, onePlusSquare(ops, t, 1, n), n);
  const doubled = ops.add(inverse, inverse);
  return [ops.mulLow(t, doubled, n), ops.sub(doubled, ops.one)];
}

export function sinhCoshSeries<E, S>(ops: PolyOps<E, S>, h: S, n: number): [sinh: S, cosh: S] {
  if (n <= 2) return [ops.truncate(h, n), ops.one];
  const exp = expSeries(ops, h, n);
  const inverse = invertSeries(ops, exp, n);
  return [halve(ops, ops.sub(exp, inverse)), halve(ops, ops.add(exp, inverse))];
}
