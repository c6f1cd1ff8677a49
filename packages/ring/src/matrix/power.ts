import { power } from '../domain/power.js';
import { type Measurer, Size } from '../limits/size.js';
import { growthOfPowers, watchingPower } from '../storage/forecast.js';
import type { Dense } from './dense.js';

/** Aᵉ for a square A and e ≥ 1. */
export function matrixPower<E, S>(A: Dense<E, S>, e: bigint): Dense<E, S> {
  const { ops, rows } = A;
  const { base } = ops;
  const mul = (X: Dense<E, S>, Y: Dense<E, S>): Dense<E, S> => X.mul(Y);
  if (!ops.canGrow) return power(A, e, mul);
  const values: Measurer<Dense<E, S>> = { measure: (X, size) => ops.measure(X.data, size) };
  const growth = growthOfPowers(values, base, rows, [A]);
  // The trace owes nothing to a nilpotent part. So if it is as large as the entries, so is an eigenvalue's power.
  const isTransient = (X: Dense<E, S>, size: Size, steps: number): boolean => {
    if (!growth.isTransient!(X, size, steps)) return false;
    const trace = ops.dot(ops.every(X.data, 0, rows + 1, rows), ops.repeat(base.one, rows));
    return 2 * Size.of(base, [trace]).height <= size.height;
  };
  return power(A, e, watchingPower({ ...growth, isTransient }, e, mul));
}
