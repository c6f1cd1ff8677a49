import { requireInverses } from '../domain/capabilities.js';
import { ChertError } from '../errors.js';
import type { Matrix2, PolyOps } from '../storage/poly-ops.js';
import { divideExactly, rem } from './division.js';
import { lastRemainder } from './half-gcd.js';

export function content<E, S>(ops: PolyOps<E, S>, f: S): E {
  return ops.polyAlgorithms ? ops.polyAlgorithms.content(f) : unitOf(ops, f);
}

/** The first item of a factorisation: the leading coefficient, unless the domain says otherwise. */
export function unitOf<E, S>(ops: PolyOps<E, S>, f: S): E {
  if (ops.polyAlgorithms) return ops.polyAlgorithms.unit(f);
  requireInverses(ops.base);
  return ops.lead(f);
}

export function primitivePart<E, S>(ops: PolyOps<E, S>, f: S): S {
  const unit = unitOf(ops, f);
  return ops.isZero(f) || ops.base.isOne(unit) ? f : ops.unscale(f, unit);
}

export function gcd<E, S>(ops: PolyOps<E, S>, f: S, g: S): S {
  if (ops.polyAlgorithms) return ops.polyAlgorithms.gcd(f, g);
  requireInverses(ops.base);
  const [a, b] = ops.length(f) < ops.length(g) ? [g, f] : [f, g];
  return ops.monic(lastRemainder(ops, a, b));
}

/** The monic gcd d, and the least s and t with s·f + t·g = d. */
export function xgcd<E, S>(ops: PolyOps<E, S>, f: S, g: S): [d: S, s: S, t: S] {
  if (ops.length(f) < ops.length(g)) {
    const [d, t, s] = xgcd(ops, g, f);
    return [d, s, t];
  }
  if (ops.isZero(f)) return [f, f, f];
  if (ops.polyAlgorithms) return ops.polyAlgorithms.xgcd(f, g);
  requireInverses(ops.base);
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
  const multiple = ops.mul(f, divideExactly(ops, g, gcd(ops, f, g)));
  // A gcd with 0 normalises.
  return gcd(ops, multiple, ops.zero);
}

/** 1/f modulo m, or `undefined` if they share a factor. */
export function tryInvertMod<E, S>(ops: PolyOps<E, S>, f: S, m: S): S | undefined {
  const [d, , t] = xgcd(ops, m, rem(ops, f, m));
  return ops.equals(d, ops.one) ? t : undefined;
}

export function invertMod<E, S>(ops: PolyOps<E, S>, f: S, m: S): S {
  const inverse = tryInvertMod(ops, f, m);
  if (inverse !== undefined) return inverse;
  throw new ChertError('DOMAIN', 'invMod: there is no inverse: the gcd with the modulus is not 1');
}
