import type { PolyOps } from '../../storage/poly-ops.js';
import { deflate } from '../deflation.js';
import { divideExactly } from '../division.js';
import { gcd } from '../gcd.js';
import { powerOf } from '../power.js';
import { ChertError } from '../../errors.js';
import { foldBalanced } from '../../domain/power.js';

/** A polynomial and its multiplicity. */
export type Power<S> = [factor: S, multiplicity: number];

/**
 * Yun's algorithm. Part i is the product of the factors whose multiplicity is i; in characteristic
 * p, of those where it is i modulo p, and the multiples of p go unseen.
 */
function yun<E, S>(ops: PolyOps<E, S>, f: S): Power<S>[] {
  const derivative = ops.derivative(f);
  const repeated = gcd(ops, f, derivative);
  if (ops.length(repeated) === 1) return ops.length(f) > 1 ? [[f, 1]] : [];
  const parts: Power<S>[] = [];
  let [b, c] = [divideExactly(ops, f, repeated), divideExactly(ops, derivative, repeated)];
  for (let i = 1; ops.length(b) > 1; i++) {
    const d = ops.sub(c, ops.derivative(b));
    const part = gcd(ops, b, d);
    if (ops.length(part) > 1) parts.push([part, i]);
    [b, c] = [divideExactly(ops, b, part), divideExactly(ops, d, part)];
  }
  return parts;
}

/** The g with g^p = f, where f is a polynomial in x^p. */
function pthRoot<E, S>(ops: PolyOps<E, S>, f: S, p: number): S {
  const { base } = ops;
  if (!base.cardinality) {
    throw new ChertError('UNABLE', `cannot take p-th roots in ${base.label()}`);
  }
  const exponent = base.cardinality() / BigInt(p);
  const deflated = deflate(ops, f, p);
  return exponent === 1n
    ? deflated
    : ops.pack(ops.unpack(deflated).map((c) => base.pow(c, exponent)));
}

/** Coprime square-free polynomials, one for each multiplicity, whose powers make up a normalised f. */
export function squarefreeParts<E, S>(ops: PolyOps<E, S>, f: S): Power<S>[] {
  const parts = yun(ops, f);
  if (ops.base.characteristic() === 0n) return parts;
  if (parts.reduce((sum, [g, e]) => sum + e * ops.degree(g), 0) === ops.degree(f)) return parts;

  // What Yun's algorithm did not see is a p-th power, which may share factors with what it did.
  const p = Number(ops.base.characteristic());
  const powers = parts.map(([g, e]) => powerOf(ops, g, BigInt(e)));
  const unseen = divideExactly(
    ops,
    f,
    foldBalanced([ops.one, ...powers], (a, b) => ops.mul(a, b)),
  );
  const merged: Power<S>[] = [];
  for (const [root, e] of squarefreeParts(ops, pthRoot(ops, unseen, p))) {
    let rest = root;
    for (const part of parts) {
      const common = gcd(ops, part[0], rest);
      merged.push([common, part[1] + p * e]);
      part[0] = divideExactly(ops, part[0], common);
      rest = divideExactly(ops, rest, common);
    }
    merged.push([rest, p * e]);
  }
  return [...parts, ...merged].filter(([g]) => ops.length(g) > 1);
}
