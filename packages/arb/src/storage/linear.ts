// Linear algebra on balls. One kernel solves a square system or finds a determinant, unless the matrix is too wide or
// too ill-conditioned for the doubles that it checks its result with. This file has what is left.
//
// Elimination can lose a bit or more at every step. For exact entries a higher precision makes up for that; others are
// first multiplied by an approximate inverse, which leaves a matrix near the identity: Hansen and Smith, "Interval
// arithmetic in matrix computations, part II" (1967).
import { native, type Words } from '@chert/core-native/kernels';
import { ChertError } from '@chert/ring';
import {
  backward,
  characteristicPolynomial,
  decompose,
  Dense,
  echelon,
  forward,
  type MatrixAlgorithms,
  minimalPolynomial,
  pivotProduct,
  singular,
  solveByElimination,
} from '@chert/ring/internal/matrices';
import { type ListOps, listOpsOf } from '@chert/ring/internal/storage';
import type { NumericField } from '../fields/numeric-field.js';
import type { Numeric } from '../fields/numeric.js';
import { tracker, trackerOf } from '../fields/tracker.js';
import { Num } from '../number/num.js';
import { isPacked, packList, type Stored } from './lists.js';

type Grid<E> = Dense<E, Stored<E>>;

/** The working precision doubles this many times at most. */
const MOST_RETRIES = 3;
const LEAST_PRECONDITIONED = 4;

function fieldOf<E extends Numeric<E>>(A: Grid<E>): NumericField<E> {
  return A.ops.base as NumericField<E>;
}

/** For a matrix that does not vary within an integrand. */
function wordsOf<E extends Numeric<E>>({ data }: Grid<E>): Words {
  return isPacked(data) ? data : packList(data);
}

/** A matrix of the same shape over another field, by default with the same entries. */
function moved<E extends Numeric<E>>(
  A: Grid<E>,
  R: NumericField<E>,
  data: Stored<E> = wordsOf(A),
): Grid<E> {
  return new Dense(listOpsOf(R) as ListOps<E, Stored<E>>, A.rows, A.cols, data);
}

function isExact<E extends Numeric<E>>(A: Grid<E>): boolean {
  return native().ballsAreExact(wordsOf(A));
}

function isUndecided(error: unknown): boolean {
  return error instanceof ChertError && error.code === 'UNABLE';
}

/** An exact matrix near the inverse of the midpoints, where that helps. */
function preconditioner<E extends Numeric<E>>(A: Grid<E>): Grid<E> | undefined {
  const R = fieldOf(A);
  if (A.rows !== A.cols || A.rows < LEAST_PRECONDITIONED || isExact(A)) return undefined;
  const inverse = native().ballsApproximateInverse(R.prec, wordsOf(A), A.rows);
  return inverse && A.with(inverse);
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

/** Within an integrand. A solution whose pivots are certain on an ellipse is holomorphic there. */
function trackedSolve<E extends Numeric<E>>(A: Grid<E>, B: Grid<E>): Grid<E> | undefined {
  let solution: Grid<E> | undefined;
  const lists = [A, B].map((M) => M.ops.unpack(M.data));
  const entries = tracker!.followLists(fieldOf(A), lists, (R, [a, b], isAround) => {
    const X = solve(moved(A, R, packList(a)), moved(B, R, packList(b)));
    if (!isAround) solution = X;
    else if (!X) throw singular();
    return X ? X.ops.unpack(X.data) : [];
  });
  return solution?.with(A.ops.pack(entries));
}

function solve<E extends Numeric<E>>(A: Grid<E>, B: Grid<E>): Grid<E> | undefined {
  if (trackerOf(A.data, B.data)) return trackedSolve(A, B);
  const { prec } = fieldOf(A);
  if (A.rows === A.cols && A.rows > 0) {
    const solution = native().ballsSolve(prec, wordsOf(A), A.rows, wordsOf(B), B.cols);
    if (solution) return B.with(solution);
  }
  return solveWithMoreBits(A, B);
}

/**
 * If P·A has a pivot in each column, P is invertible, and so P·A·X = P·B has the solution of A·X = B. Rounding can make
 * P exactly singular, and that system then has other solutions too.
 */
function solvePreconditioned<E extends Numeric<E>>(A: Grid<E>, B: Grid<E>): Grid<E> | undefined {
  const P = preconditioner(A);
  const lu = P && decompose(P.mul(A));
  if (!lu || lu.pivots.length < A.cols) return solveByElimination(A, B);
  return backward(lu, forward(lu, P.mul(B)).top);
}

function solveWithMoreBits<E extends Numeric<E>>(A: Grid<E>, B: Grid<E>): Grid<E> | undefined {
  const { prec } = fieldOf(A);
  const X = withMoreBits(
    A,
    (R) => solvePreconditioned(moved(A, R), moved(B, R)),
    (found) => !found || !isExact(B) || native().ballsAreAccurate(prec, wordsOf(found)),
  );
  return X && moved(X, fieldOf(A), native().ballsRound(prec, wordsOf(X)));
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
  if (trackerOf(A.data)) {
    const entries = A.ops.unpack(A.data);
    return tracker!.followLists(R, [entries], (S, [a]) => [
      determinant(moved(A, S, packList(a))),
    ])[0];
  }
  if (A.rows === 0) return R.one;
  const direct = R.placed(native().ballsDeterminant(R.prec, wordsOf(A), A.rows));
  if (direct.num.isFinite) return direct;
  const value = withMoreBits(
    A,
    (wider) => {
      const M = moved(A, wider);
      const P = preconditioner(M);
      // If P is singular, its determinant holds 0, and the ratio is not finite.
      const ratio = P && enclosedDeterminant(P.mul(M)).div(determinant(P).num);
      return ratio?.isFinite ? ratio : enclosedDeterminant(M);
    },
    (z) => z.accuracy >= R.prec,
  );
  return R.wrap(value.round(R.prec));
}

function rank<E extends Numeric<E>>(A: Grid<E>): number {
  if (trackerOf(A.data)) return decompose(A).pivots.length;
  if (A.rows === A.cols && A.rows > 0) {
    // The kernel's determinant stays narrow where elimination would lose its pivots.
    const { prec } = fieldOf(A);
    const value = Num.placed(native().ballsDeterminant(prec, wordsOf(A), A.rows), prec);
    if (value.isFinite && !value.mayBeZero) return A.rows;
  }
  return withMoreBits(
    A,
    (R) => decompose(moved(A, R)).pivots.length,
    () => true,
  );
}

function charpoly<E extends Numeric<E>>(A: Grid<E>): E[] {
  if (!isPacked(A.data)) return characteristicPolynomial(A);
  const R = fieldOf(A);
  const coefficients = Num.allPlaced(native().ballsCharpoly(R.prec, A.data, A.rows), R.prec);
  return coefficients.map((c) => R.wrap(c));
}

function invert<E extends Numeric<E>>(A: Grid<E>): Grid<E> {
  const hasKernel = isPacked(A.data) && A.rows > 0;
  const direct = hasKernel && native().ballsInvert(fieldOf(A).prec, wordsOf(A), A.rows);
  if (direct) return A.with(direct);
  const inverse = (hasKernel ? solveWithMoreBits : solve)(A, Dense.scalar(A.ops, A.rows));
  if (!inverse) throw singular();
  return inverse;
}

export function ballAlgorithms<E extends Numeric<E>>(): MatrixAlgorithms<E, Stored<E>> {
  return { determinant, solve, invert, echelon, rank, charpoly, minpoly: minimalPolynomial };
}
