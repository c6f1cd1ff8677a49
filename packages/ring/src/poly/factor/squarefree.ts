// Square-free decomposition, in any number of variables and any characteristic.
import type { Domain } from '../../domain/domain.js';
import { foldBalanced } from '../../domain/power.js';
import { ChertError } from '../../errors.js';
import type { PolyOps } from '../../storage/poly-ops.js';
import { deflate } from '../deflation.js';
import { divideExactly } from '../division.js';
import { gcd } from '../gcd.js';
import { powerOf } from '../power.js';

/** A polynomial and its multiplicity. */
export type Power<S> = [factor: S, multiplicity: number];

/** What the decomposition needs of polynomials of type `S`. */
export interface DifferentialRing<S> {
  readonly base: Domain<unknown>;
  /** A degree that adds under products, and is 0 only for constants. */
  degree(f: S): bigint;
  sub(f: S, g: S): S;
  mul(f: S, g: S): S;
  /** For e ≥ 1. */
  pow(f: S, e: bigint): S;
  divideExactly(f: S, g: S): S;
  gcd(f: S, g: S): S;
  /** The derivative in a variable for which that of f is not 0, if there is one. */
  derivationFor(f: S): ((g: S) => S) | undefined;
  /** For an f that has no such variable. */
  pthRoot(f: S): S;
}

/**
 * Yun's algorithm. Part i is the product of the factors whose multiplicity is i, or is i modulo the
 * characteristic. The multiples of that go unseen, as do the factors whose derivative is 0.
 */
function yun<S>(R: DifferentialRing<S>, f: S, derive: (g: S) => S): Power<S>[] {
  const derivative = derive(f);
  const repeated = R.gcd(f, derivative);
  if (R.degree(repeated) === 0n) return [[f, 1]];
  const parts: Power<S>[] = [];
  let [b, c] = [R.divideExactly(f, repeated), R.divideExactly(derivative, repeated)];
  for (let i = 1; R.degree(b) > 0n; i++) {
    const d = R.sub(c, derive(b));
    const part = R.gcd(b, d);
    if (R.degree(part) > 0n) parts.push([part, i]);
    [b, c] = [R.divideExactly(b, part), R.divideExactly(d, part)];
  }
  return parts;
}

/** The decomposition of a product, from those of its two factors. */
function merge<S>(R: DifferentialRing<S>, first: Power<S>[], second: Power<S>[]): Power<S>[] {
  const merged: Power<S>[] = [];
  for (const [g, e] of second) {
    let rest = g;
    for (const part of first) {
      const common = R.gcd(part[0], rest);
      merged.push([common, part[1] + e]);
      part[0] = R.divideExactly(part[0], common);
      rest = R.divideExactly(rest, common);
    }
    merged.push([rest, e]);
  }
  return [...first, ...merged].filter(([g]) => R.degree(g) > 0n);
}

/**
 * Coprime square-free polynomials whose powers make up f ≠ 0, but for a constant. In one variable, no
 * two have the same multiplicity.
 */
export function squarefreeParts<S>(R: DifferentialRing<S>, f: S): Power<S>[] {
  if (R.degree(f) === 0n) return [];
  const p = R.base.characteristic();
  const derive = R.derivationFor(f);
  if (!derive) return squarefreeParts(R, R.pthRoot(f)).map(([g, e]) => [g, e * Number(p)]);

  const parts = yun(R, f, derive);
  if (parts.reduce((sum, [g, e]) => sum + BigInt(e) * R.degree(g), 0n) === R.degree(f))
    return parts;
  const powers = parts.map(([g, e]) => R.pow(g, BigInt(e)));
  const unseen = squarefreeParts(
    R,
    R.divideExactly(
      f,
      foldBalanced(powers, (a, b) => R.mul(a, b)),
    ),
  );
  return p === 0n ? [...parts, ...unseen] : merge(R, parts, unseen);
}

/** The p-th roots of a list's items, in a finite field of characteristic p. */
export function pthRoots<E, S>(ops: PolyOps<E, S>, list: S): S {
  const { base } = ops;
  if (!base.cardinality)
    throw new ChertError('UNABLE', `cannot take p-th roots in ${base.label()}`);
  const exponent = base.cardinality() / base.characteristic();
  return exponent === 1n ? list : ops.pack(ops.unpack(list).map((c) => base.pow(c, exponent)));
}

export function inOneVariable<E, S>(ops: PolyOps<E, S>): DifferentialRing<S> {
  const derive = (f: S): S => ops.derivative(f);
  return {
    base: ops.base,
    degree: (f) => BigInt(ops.degree(f)),
    sub: (f, g) => ops.sub(f, g),
    mul: (f, g) => ops.mul(f, g),
    pow: (f, e) => powerOf(ops, f, e),
    divideExactly: (f, g) => divideExactly(ops, f, g),
    gcd: (f, g) => gcd(ops, f, g),
    derivationFor: (f) => (ops.isZero(derive(f)) ? undefined : derive),
    pthRoot: (f) => pthRoots(ops, deflate(ops, f, Number(ops.base.characteristic()))),
  };
}
