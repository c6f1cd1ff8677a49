// The way from a method of MPoly to an algorithm, which knows only sparse terms, and back.
import { ChertError, type Domain } from '@chert/ring';
import { during } from '@chert/ring/internal/arguments';
import { domainWith } from '@chert/ring/internal/domains';
import { divide } from './arithmetic/divide.js';
import type { MPoly } from './mpoly.js';
import { graded, ungraded } from './order.js';
import type { MPolyRing } from './ring.js';
import type { Sparse } from './sparse/sparse.js';

/** A polynomial, and whatever else the caller passed. */
type Operands<E, V extends string> = readonly [MPoly<E, V>, ...unknown[]];

type Algorithm<E, V extends string, T> = (R: MPolyRing<E, V>, ...operands: Sparse<E>[]) => T;

/** Runs an algorithm in the ring that holds all the operands. */
export function compute<E, V extends string, T>(
  operation: string,
  operands: Operands<E, V>,
  algorithm: Algorithm<E, V, T>,
): T {
  return during(operation, () => {
    const [f, ...others] = operands;
    const R = others.reduce<Domain<unknown>>(domainWith, f.parent) as MPolyRing<E, V>;
    if (R.constructor !== f.parent.constructor) {
      throw new ChertError('MISMATCH', `${R.label()} is not a ring of sparse polynomials`);
    }
    return algorithm(R, ...operands.map((g) => R.from(g as E).sparse));
  });
}

/** For a result that is a polynomial. */
export function derive<E, V extends string>(
  operation: string,
  operands: Operands<E, V>,
  algorithm: Algorithm<E, V, Sparse<E>>,
): MPoly<E, V> {
  return compute(operation, operands, (R, ...terms) => R.zero.with(algorithm(R, ...terms)));
}

/** The quotients of the first operand by the others in the ring's order, and then the remainder. */
export function divideInOrder<E, V extends string>(
  operation: string,
  operands: Operands<E, V>,
): MPoly<E, V>[] {
  return compute(operation, operands, (R, ...terms) => {
    const [f, ...divisors] = terms.map((g) => graded(g, R.order));
    return divide(f, divisors).map((g) => R.zero.with(ungraded(g, R.names.length)));
  });
}
