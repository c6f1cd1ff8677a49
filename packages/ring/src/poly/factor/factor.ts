// Factoring of any nonzero polynomial: its unit, its square-free parts, and then their factors.
import { orderOfField, requireField } from '../../domain/capabilities.js';
import { ChertError } from '../../errors.js';
import type { PolyOps } from '../../storage/poly-ops.js';
import { gcd } from '../gcd.js';
import * as finite from './finite-field.js';
import { type Power, squarefreeParts } from './squarefree.js';

export interface Factors<E, S> {
  readonly unit: E;
  readonly factors: Power<S>[];
}

/** By degree, and then by the coefficients from the top, where the base has an order. */
function compare<E, S>(ops: PolyOps<E, S>, f: S, g: S): number {
  let order = ops.length(f) - ops.length(g);
  for (let i = ops.degree(f); order === 0 && i >= 0 && ops.base.compare; i--) {
    order = ops.base.compare(ops.coeff(f, i), ops.coeff(g, i));
  }
  return order;
}

/** Splits each square-free part of f further. */
function factorWith<E, S>(ops: PolyOps<E, S>, f: S, split: (part: S) => S[]): Factors<E, S> {
  requireField(ops.base);
  const parts = ops.isZero(f) ? [] : squarefreeParts(ops, ops.monic(f));
  const factors = parts.flatMap(([part, e]) => split(part).map((g): Power<S> => [g, e]));
  return { unit: ops.lead(f), factors: factors.sort(([g], [h]) => compare(ops, g, h)) };
}

export function factorSquarefree<E, S>(ops: PolyOps<E, S>, f: S): Factors<E, S> {
  return factorWith(ops, f, (part) => [part]);
}

export function factor<E, S>(ops: PolyOps<E, S>, f: S): Factors<E, S> {
  orderOfField(ops.base);
  return factorWith(ops, f, (part) => finite.splitSquarefree(ops, part));
}

export function roots<E, S>(ops: PolyOps<E, S>, f: S): [root: E, multiplicity: number][] {
  const { base } = ops;
  orderOfField(base);
  if (ops.isZero(f)) throw new ChertError('DOMAIN', 'roots: every element is a root of 0');
  const { factors } = factorWith(ops, f, (part) => finite.linearFactors(ops, part));
  const found = factors.map(([g, e]): [E, number] => [base.neg(ops.coeff(g, 0)), e]);
  return found.sort(([a], [b]) => base.compare?.(a, b) ?? 0);
}

export function isSquarefree<E, S>(ops: PolyOps<E, S>, f: S): boolean {
  requireField(ops.base);
  if (ops.length(gcd(ops, f, ops.derivative(f))) === 1) return true;
  // Over a field that is not perfect, an irreducible polynomial can have the derivative 0.
  const isPerfect = ops.base.is('finite') || ops.base.characteristic() === 0n;
  return !isPerfect && !ops.isZero(f) && factorSquarefree(ops, f).factors.every(([, e]) => e === 1);
}

export function isIrreducible<E, S>(ops: PolyOps<E, S>, f: S): boolean {
  orderOfField(ops.base);
  return finite.isIrreducible(ops, ops.monic(f));
}
