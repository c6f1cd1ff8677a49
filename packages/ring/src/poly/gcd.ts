import {
  dividesByInverting,
  requireCommutative,
  requireInverses,
  requireNonzero,
} from '../domain/capabilities.js';
import { gcdIn, gcdOfList, requireGcds, unitPart } from '../domain/gcd.js';
import type { Matrix2, PolyOps } from '../storage/poly-ops.js';
import { divideExactly } from './division.js';
import { lastRemainder } from './half-gcd.js';
import { rationalContent, rationalUnit } from './rational-content.js';
import { subresultants } from './subresultants.js';

/** Whether gcds come from subresultants: the base has gcds, but no inverses and no way of its own. */
function usesSubresultants<E, S>(ops: PolyOps<E, S>): boolean {
  if (ops.polyAlgorithms || dividesByInverting(ops.base)) return false;
  requireGcds(ops.base);
  return true;
}

export function content<E, S>(ops: PolyOps<E, S>, f: S): E {
  if (usesSubresultants(ops)) return gcdOfList(ops.base, ops.unpack(f));
  if (ops.polyAlgorithms) return ops.polyAlgorithms.content(f);
  return ops.base.isRationals ? rationalContent(ops, f) : unitOf(ops, f);
}

/** The first item of a factorisation: the lead over a field, and otherwise the content and a unit. */
export function unitOf<E, S>(ops: PolyOps<E, S>, f: S): E {
  const { base } = ops;
  if (ops.polyAlgorithms) return ops.polyAlgorithms.unit(f);
  if (base.isRationals) return rationalUnit(ops, f);
  if (usesSubresultants(ops) && !ops.isZero(f))
    return base.mul(content(ops, f), unitPart(base, ops.lead(f)));
  requireCommutative(base);
  return ops.lead(f);
}

export function primitivePart<E, S>(ops: PolyOps<E, S>, f: S): S {
  const unit = unitOf(ops, f);
  return ops.isZero(f) || ops.base.isOne(unit) ? f : ops.unscale(f, unit);
}

export function gcd<E, S>(ops: PolyOps<E, S>, f: S, g: S): S {
  const own = ops.polyAlgorithms ?? ops.fieldAlgorithms;
  if (own) return own.gcd(f, g);
  const [a, b] = ops.length(f) < ops.length(g) ? [g, f] : [f, g];
  for (const h of [a, b]) requireNonzero(ops.base, ops.lead(h));
  if (usesSubresultants(ops)) return gcdBySubresultants(ops, a, b);
  requireCommutative(ops.base);
  return ops.monic(lastRemainder(ops, a, b));
}

/** For deg f ≥ deg g. By Gauss's lemma, the contents and the primitive parts have gcds of their own. */
function gcdBySubresultants<E, S>(ops: PolyOps<E, S>, f: S, g: S): S {
  const common = gcdIn(ops.base, content(ops, f), content(ops, g));
  const [a, b] = [primitivePart(ops, f), primitivePart(ops, g)];
  const last = ops.isZero(b) ? a : ops.degree(b) === 0 ? b : subresultants(ops, a, b).last;
  return ops.scale(primitivePart(ops, last), common);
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
