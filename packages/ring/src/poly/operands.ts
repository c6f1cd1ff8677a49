// The way from a method of Poly to an algorithm, which knows only stored coefficients, and back.
import { domainWith } from '../domain/coercion.js';
import type { Domain } from '../domain/domain.js';
import { ChertError, during } from '../errors.js';
import { Factorization } from '../factorization.js';
import type { PolyOps } from '../storage/poly-ops.js';
import type { Factors } from './factor/factor.js';
import type { Poly } from './poly.js';
import type { PolyRing } from './ring.js';

/** A polynomial, and whatever else the caller passed. */
type Operands<E> = readonly [Poly<E>, ...unknown[]];

/** An algorithm on stored polynomials. */
type Algorithm<E, T> = (ops: PolyOps<E, unknown>, ...operands: unknown[]) => T;

/** Runs an algorithm in the ring that holds all the operands. */
function inCommonRing<E, T>(
  operation: string,
  operands: Operands<E>,
  algorithm: Algorithm<E, T>,
): [PolyRing<E>, T] {
  return during(operation, () => {
    const [f, ...others] = operands;
    const R = others.reduce<Domain<unknown>>(domainWith, f.parent) as PolyRing<E>;
    if (R !== f.parent && R.constructor !== f.parent.constructor) {
      throw new ChertError('MISMATCH', `${R.label()} is not a ring of polynomials`);
    }
    return [R, algorithm(R.ops, ...operands.map((g) => R.from(g as E).data))];
  });
}

/** For a result that is no polynomial. */
export function compute<E, T>(
  operation: string,
  operands: Operands<E>,
  algorithm: Algorithm<E, T>,
): T {
  return inCommonRing(operation, operands, algorithm)[1];
}

/** For a result that is a polynomial. */
export function derive<E>(
  operation: string,
  operands: Operands<E>,
  algorithm: Algorithm<E, unknown>,
): Poly<E> {
  const [R, data] = inCommonRing(operation, operands, algorithm);
  return R.zero.with(data);
}

/** For a list of polynomials. */
export function deriveAll<E>(
  operation: string,
  operands: Operands<E>,
  algorithm: Algorithm<E, unknown[]>,
): Poly<E>[] {
  const [R, results] = inCommonRing(operation, operands, algorithm);
  return results.map((data) => R.zero.with(data));
}

/** For a factorisation. */
export function factorBy<E>(
  operation: string,
  f: Poly<E>,
  algorithm: Algorithm<E, Factors<E, unknown>>,
): Factorization<Poly<E>, E> {
  const { unit, factors } = compute(operation, [f], algorithm);
  return new Factorization(
    unit,
    factors.map(([data, e]) => [f.with(data), e]),
  );
}
