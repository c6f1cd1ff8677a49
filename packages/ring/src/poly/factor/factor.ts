// Factoring of any nonzero polynomial: its unit, its square-free parts, and then their factors.
import { orderOfField } from '../../domain/capabilities.js';
import { requireGcds } from '../../domain/gcd.js';
import { ChertError } from '../../errors.js';
import type { PolyAlgorithms, PolyOps } from '../../storage/poly-ops.js';
import { gcd, primitivePart, unitOf } from '../gcd.js';
import * as finite from './finite-field.js';
import * as rational from './rational.js';
import { inOneVariable, type Power, squarefreeParts } from './squarefree.js';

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

/** How square-free polynomials are split: in the domain's own way, or as over a finite field. */
function splitterOf<E, S>(
  ops: PolyOps<E, S>,
): Pick<PolyAlgorithms<E, S>, 'split' | 'linearFactors'> {
  const own = ops.polyAlgorithms ?? ops.fieldAlgorithms;
  if (own) return own;
  if (ops.base.isRationals) {
    return {
      split: (f) => rational.split(ops, f),
      linearFactors: (f) => rational.linearFactors(ops, f),
    };
  }
  if (ops.base.splitPolynomial) {
    const split = (f: S): S[] =>
      ops.degree(f) > 1 ? ops.base.splitPolynomial!(ops.unpack(f)).map((g) => ops.pack(g)) : [f];
    return { split, linearFactors: (f) => split(f).filter((g) => ops.degree(g) === 1) };
  }
  orderOfField(ops.base);
  return {
    split: (f) => finite.splitSquarefree(ops, f),
    linearFactors: (f) => finite.linearFactors(ops, f),
  };
}

/** Whether there is an algorithm for the factors of these polynomials. */
export function canFactor<E, S>(ops: PolyOps<E, S>): boolean {
  const { base } = ops;
  if (ops.polyAlgorithms ?? ops.fieldAlgorithms ?? base.splitPolynomial) return true;
  return base.isRationals || (base.cardinality !== undefined && base.is('field') === true);
}

/** Splits each square-free part of f further. */
function factorWith<E, S>(ops: PolyOps<E, S>, f: S, split: (part: S) => S[]): Factors<E, S> {
  requireGcds(ops.base);
  const parts = ops.isZero(f) ? [] : squarefreeParts(inOneVariable(ops), primitivePart(ops, f));
  const factors = parts.flatMap(([part, e]) =>
    split(primitivePart(ops, part)).map((g): Power<S> => [g, e]),
  );
  return { unit: unitOf(ops, f), factors: factors.sort(([g], [h]) => compare(ops, g, h)) };
}

export function factorSquarefree<E, S>(ops: PolyOps<E, S>, f: S): Factors<E, S> {
  return factorWith(ops, f, (part) => [part]);
}

export function factor<E, S>(ops: PolyOps<E, S>, f: S): Factors<E, S> {
  const splitter = splitterOf(ops);
  return factorWith(ops, f, (part) => splitter.split(part));
}

export function roots<E, S>(ops: PolyOps<E, S>, f: S): [root: E, multiplicity: number][] {
  const { base } = ops;
  if (ops.isZero(f)) throw new ChertError('DOMAIN', 'roots: every element is a root of 0');
  if (base.findRoots && !base.is('field')) return base.findRoots(ops.unpack(f));
  const splitter = splitterOf(ops);
  const { factors } = factorWith(ops, f, (part) => splitter.linearFactors(part));
  const found = factors.flatMap(([g, e]): [E, number][] => {
    const root = base.tryDiv(base.neg(ops.coeff(g, 0)), ops.lead(g));
    return root === undefined ? [] : [[root, e]];
  });
  return found.sort(([a], [b]) => base.compare?.(a, b) ?? 0);
}

export function isSquarefree<E, S>(ops: PolyOps<E, S>, f: S): boolean {
  requireGcds(ops.base);
  if (ops.length(gcd(ops, f, ops.derivative(f))) === 1) return true;
  // Over a field that is not perfect, an irreducible polynomial can have the derivative 0.
  const isPerfect = ops.base.is('finite') || ops.base.characteristic() === 0n;
  return !isPerfect && !ops.isZero(f) && factorSquarefree(ops, f).factors.every(([, e]) => e === 1);
}

export function isIrreducible<E, S>(ops: PolyOps<E, S>, f: S): boolean {
  if (ops.polyAlgorithms || ops.base.splitPolynomial || ops.base.isRationals) {
    return (
      ops.degree(f) > 0 &&
      isSquarefree(ops, f) &&
      splitterOf(ops).split(primitivePart(ops, f)).length === 1
    );
  }
  orderOfField(ops.base);
  return finite.isIrreducible(ops, ops.monic(f));
}
