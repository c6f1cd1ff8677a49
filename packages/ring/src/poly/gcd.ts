import { requireInverses } from '../domain/capabilities.js';
import { ChertError } from '../errors.js';
import type { Matrix2, PolyOps } from '../storage/poly-ops.js';
import { quotient, rem } from './division.js';
import { lastRemainder } from './half-gcd.js';

/** What a polynomial is divided by to normalise it. */
export function content<E, S>(ops: PolyOps<E, S>, f: S): E {
  requireInverses(ops.base);
  return ops.lead(f);
}

/** The monic gcd. */
export function gcd<E, S>(ops: PolyOps<E, S>, f: S, g: S): S {
  requireInverses(ops.base);
  const [a, b] = ops.length(f) < ops.length(g) ? [g, f] : [f, g];
  return ops.monic(lastRemainder(ops, a, b));
}

/** The monic gcd d, and the least s and t with s·f + t·g = d. */
export function xgcd<E, S>(ops: PolyOps<E, S>, f: S, g: S): [d: S, s: S, t: S] {
  requireInverses(ops.base);
  if (ops.length(f) < ops.length(g)) {
    const [d, t, s] = xgcd(ops, g, f);
    return [d, s, t];
  }
  if (ops.isZero(f)) return [f, f, f];
  const stages: Matrix2<S>[] = [];
  const d = lastRemainder(ops, f, g, stages);
  const inverse = ops.base.inv(ops.lead(d));
  // Only the first row is wanted, and the last stages are the smallest.
  const start = [ops.pack([inverse]), ops.zero];
  const [s, t] = stages.reduceRight((row, M) => ops.mulPolyMatrices(row, M, 2), start);
  return [ops.scale(d, inverse), s, t];
}

export function lcm<E, S>(ops: PolyOps<E, S>, f: S, g: S): S {
  if (ops.isZero(f) || ops.isZero(g)) return ops.zero;
  return ops.monic(ops.mul(f, quotient(ops, g, gcd(ops, f, g))));
}

/** 1/f modulo m, or `undefined` if they share a factor. */
export function tryInvertMod<E, S>(ops: PolyOps<E, S>, f: S, m: S): S | undefined {
  const [d, , t] = xgcd(ops, m, rem(ops, f, m));
  return ops.length(d) <= 1 ? t : undefined;
}

export function invertMod<E, S>(ops: PolyOps<E, S>, f: S, m: S): S {
  const inverse = tryInvertMod(ops, f, m);
  if (inverse !== undefined) return inverse;
  throw new ChertError('DOMAIN', 'invMod: the polynomial shares a factor with the modulus');
}
