// Linear algebra on balls. Elimination can lose a bit or more at every step. For exact entries a higher
// precision makes up for that; others are first multiplied by an approximate inverse, which leaves a
// matrix near the identity: Hansen and Smith, "Interval arithmetic in matrix computations, part II" (1967).
import { ChertError } from '@chert/ring';
import {
  characteristicPolynomial,
  decompose,
  Dense,
  echelon,
  forward,
  type ListOps,
  listOpsOf,
  type MatrixAlgorithms,
  minimalPolynomial,
  pivotProduct,
  singular,
  solveByElimination,
} from '@chert/ring/internal';
import type { NumericField } from '../fields/numeric-field.js';
import type { Numeric } from '../fields/numeric.js';
import { tracker, trackerOf } from '../fields/tracker.js';
import type { Num } from '../number/num.js';

type Grid<E> = Dense<E, readonly E[]>;

/** The working precision doubles this many times at most. */
const MOST_RETRIES = 3;
const LEAST_PRECONDITIONED = 4;

function fieldOf<E extends Numeric<E>>(A: Grid<E>): NumericField<E> {
  return A.ops.base as NumericField<E>;
}

function moved<E extends Numeric<E>>(
  A: Grid<E>,
  R: NumericField<E>,
  change = (z: Num): Num => z,
): Grid<E> {
  return refilled(
    A,
    R,
    A.data.map((c) => R.wrap(change(c.num))),
  );
}

/** A matrix of the same shape with other entries. */
function refilled<E extends Numeric<E>>(
  A: Grid<E>,
  R: NumericField<E>,
  entries: readonly E[],
): Grid<E> {
  const ops = listOpsOf(R) as ListOps<E, readonly E[]>;
  return new Dense(ops, A.rows, A.cols, ops.pack(entries));
}

function isExact<E extends Numeric<E>>(A: Grid<E>): boolean {
  return A.data.every((c) => c.num.isExact);
}

function isUndecided(error: unknown): boolean {
  return error instanceof ChertError && error.code === 'UNABLE';
}

/** An exact matrix near the inverse of the midpoints, where that helps. */
function preconditioner<E extends Numeric<E>>(A: Grid<E>): Grid<E> | undefined {
  const R = fieldOf(A);
  if (A.rows !== A.cols || A.rows < LEAST_PRECONDITIONED || isExact(A)) return undefined;
  const floats = R.family.field(R.isComplex ? 'ComplexFloatField' : 'FloatField', R.prec);
  const middle = moved(A, floats as unknown as NumericField<E>, (z) => z.mid);
  const inverse = solveByElimination(middle, Dense.scalar(middle.ops, A.rows));
  return inverse && moved(inverse, R);
}

/** Runs an algorithm at higher precisions, until one of them is `enough` or no more can help. */
function withMoreBits<E extends Numeric<E>, T>(
  A: Grid<E>,
  algorithm: (R: NumericField<E>) => T,
  enough: (result: T) => boolean,
): T {
  const R = fieldOf(A);
  const retries = isExact(A) ? MOST_RETRIES : 0;
  for (let retry = 0; ; retry++) {
    try {
      const result = algorithm(R.at((R.prec + 64 + 2 * A.rows) << retry));
      if (retry === retries || enough(result)) return result;
    } catch (error) {
      if (retry === retries || !isUndecided(error)) throw error;
    }
  }
}

/** Whether the largest radius is negligible beside the largest entry. */
function isAccurate<E extends Numeric<E>>(X: Grid<E>, prec: number): boolean {
  const most = (size: (z: Num) => number): number =>
    X.data.reduce((m, c) => Math.max(m, size(c.num)), -Infinity);
  return most((z) => z.errorBits) <= most((z) => z.bits) - prec;
}

/** Within an integrand. A solution whose pivots are certain on an ellipse is holomorphic there. */
function trackedSolve<E extends Numeric<E>>(A: Grid<E>, B: Grid<E>): Grid<E> | undefined {
  let solution: Grid<E> | undefined;
  const entries = tracker!.followLists(fieldOf(A), [A.data, B.data], (R, [a, b], isAround) => {
    const X = solve(refilled(A, R, a), refilled(B, R, b));
    if (!isAround) solution = X;
    else if (!X) throw singular();
    return X?.data ?? [];
  });
  return solution && refilled(solution, fieldOf(A), entries);
}

function solve<E extends Numeric<E>>(A: Grid<E>, B: Grid<E>): Grid<E> | undefined {
  if (trackerOf(A.data, B.data)) return trackedSolve(A, B);
  const { prec } = fieldOf(A);
  const X = withMoreBits(
    A,
    (R) => {
      const [left, right] = [moved(A, R), moved(B, R)];
      const P = preconditioner(left);
      // If P·A has a pivot in each column, P is invertible, and so the solutions are the same.
      return P ? solveByElimination(P.mul(left), P.mul(right)) : solveByElimination(left, right);
    },
    (found) => !found || !isExact(B) || isAccurate(found, prec),
  );
  return X && moved(X, fieldOf(A), (z) => z.round(prec));
}

/** Elimination goes as far as pivots are certain. Hadamard's inequality bounds what is left. */
function enclosedDeterminant<E extends Numeric<E>>(A: Grid<E>): Num {
  const R = fieldOf(A);
  for (let k = A.cols; k > 0; k = Math.floor(k / 2)) {
    try {
      const lu = decompose(A.colRange(0, k));
      const { num } = pivotProduct(lu);
      return k === A.cols || num.isZero
        ? num
        : num.mul(enclosedDeterminant(forward(lu, A.colRange(k)).rest));
    } catch (error) {
      if (!isUndecided(error)) throw error;
    }
  }
  if (A.rows <= 1) return A.rows === 0 ? R.one.num : A.get(0, 0).num;
  const lengthOf = (column: E[]): Num =>
    column.reduce((sum, c) => sum.add(c.num.abs().end(1).square()), R.zero.num).sqrt();
  const bound = A.transpose()
    .toArray()
    .reduce((product, column) => product.mul(lengthOf(column)), R.one.num);
  return R.zero.num.widenBy(bound, !R.isComplex);
}

function determinant<E extends Numeric<E>>(A: Grid<E>): E {
  const R = fieldOf(A);
  if (trackerOf(A.data))
    return tracker!.followLists(R, [A.data], (S, [a]) => [determinant(refilled(A, S, a))])[0];
  const value = withMoreBits(
    A,
    (wider) => {
      const M = moved(A, wider);
      const P = preconditioner(M);
      const ratio = P && enclosedDeterminant(P.mul(M)).div(determinant(P).num);
      return ratio?.isFinite ? ratio : enclosedDeterminant(M);
    },
    (z) => z.accuracy >= R.prec,
  );
  return R.wrap(value.round(R.prec));
}

function rank<E extends Numeric<E>>(A: Grid<E>): number {
  if (trackerOf(A.data)) return decompose(A).pivots.length;
  return withMoreBits(
    A,
    (R) => decompose(moved(A, R)).pivots.length,
    () => true,
  );
}

export function ballAlgorithms<E extends Numeric<E>>(
  ops: ListOps<E, readonly E[]>,
): MatrixAlgorithms<E, readonly E[]> {
  return {
    determinant,
    solve,
    echelon,
    charpoly: characteristicPolynomial,
    minpoly: minimalPolynomial,
    rank,
    invert(A) {
      const inverse = solve(A, Dense.scalar(ops, A.rows));
      if (!inverse) throw singular();
      return inverse;
    },
  };
}
