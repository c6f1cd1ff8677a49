// Refuses operations on polynomials and series at once, where their coefficients would grow too large.
import type { Domain } from '../domain/domain.js';
import { Size } from '../limits/size.js';
import { growthFrom, LEAST_REHEARSED, rehearse } from '../storage/forecast.js';
import type { ListOps } from '../storage/list-ops.js';

/** The memory of an average coefficient of the operand that has the largest. */
function coefficientBytes<E, S>(ops: ListOps<E, S>, operands: readonly S[]): number {
  const average = (f: S): number => Size.of(ops, [f], true).bytes / Math.max(ops.length(f), 1);
  return Math.max(...operands.map(average));
}

/** Rehearses an operation that gives a polynomial in `goal` steps. */
export function checkGrowth<E, S>(
  ops: ListOps<E, S>,
  goal: number,
  operands: readonly S[],
  trial: (steps: number) => S | undefined,
): void {
  if (goal < LEAST_REHEARSED || !ops.canGrow) return;
  const growth = growthFrom(ops, ops.base, 2, () => Size.of(ops, operands));
  rehearse(growth, goal, coefficientBytes(ops, operands), trial);
}

/** `expand(n)`, for a series to n terms. */
export function watchedSeries<E, S>(
  ops: ListOps<E, S>,
  n: number,
  operands: readonly S[],
  expand: (terms: number) => S,
): S {
  checkGrowth(ops, n, operands, expand);
  return expand(n);
}

/** Rehearses f(a) on the leading terms of f, which are what Horner's rule starts with. */
export function checkValue<E, S, T>(
  ops: ListOps<E, S>,
  f: S,
  R: Domain<T>,
  a: T,
  valueOf: (f: S) => T,
): void {
  const length = ops.length(f);
  if (length < LEAST_REHEARSED || R.is('finite')) return;
  const growth = growthFrom(R, R, 1, () => {
    const size = Size.of(ops, [f]);
    R.measure(a, size);
    return size;
  });
  rehearse(growth, length - 1, Size.of(R, [a], true).bytes, (steps) =>
    valueOf(ops.shift(f, steps + 1 - length)),
  );
}
