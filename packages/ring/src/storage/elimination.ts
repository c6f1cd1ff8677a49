// Products and Gaussian elimination on arrays of elements, row by row.
import { requireNonzero, undecided } from '../domain/capabilities.js';
import type { Domain } from '../domain/domain.js';
import { poll } from '../limits/scope.js';

/** P·A = L·U, where U is in echelon form with pivots 1, and L is lower triangular. */
export interface Elimination<M> {
  /** Row i of P·A is row order[i] of A. */
  readonly order: readonly number[];
  /** The columns of the pivots, ascending. */
  readonly pivots: readonly number[];
  /** In the column of pivot k, the rows from k down hold L. To its right, row k holds U. */
  readonly packed: M;
}

export function multiplyGrids<E>(
  R: Domain<E>,
  A: readonly E[],
  B: readonly E[],
  rows: number,
  inner: number,
  cols: number,
): E[] {
  const product = Array.from({ length: rows * cols }, () => R.zero);
  for (let i = 0; i < rows; i++) {
    for (let k = 0; k < inner; k++) {
      const a = A[i * inner + k];
      poll(cols);
      if (R.isZero(a)) continue;
      for (let j = 0; j < cols; j++) {
        product[i * cols + j] = R.add(product[i * cols + j], R.mul(a, B[k * cols + j]));
      }
    }
  }
  return product;
}

/** Among approximations, the largest pivot loses the least accuracy. */
function largestPivot<E>(R: Domain<E>, candidates: readonly E[]): [number, E] | undefined {
  if (candidates.every((c) => R.isZero(c))) return undefined;
  const sizes = candidates.map((c) => R.magnitude!(c));
  const largest = sizes.reduce((best, size, i) => (size > sizes[best] ? i : best), 0);
  if (sizes[largest] === -Infinity) throw undecided();
  return [largest, R.inv(candidates[largest])];
}

/** The place and the inverse of the first unit. Nonzero candidates without one are an error. */
function findPivot<E>(R: Domain<E>, candidates: readonly E[]): [number, E] | undefined {
  if (R.magnitude) return largestPivot(R, candidates);
  for (const [i, c] of candidates.entries()) {
    const inverse = R.mayBeZero(c) ? undefined : R.tryInv(c);
    if (inverse !== undefined) return [i, inverse];
  }
  const obstacle = candidates.findIndex((c) => !R.isZero(c));
  return obstacle < 0 ? undefined : [obstacle, R.inv(requireNonzero(R, candidates[obstacle]))];
}

export function eliminateArray<E>(
  R: Domain<E>,
  entries: readonly E[],
  rows: number,
  cols: number,
): Elimination<E[]> {
  const order = Array.from({ length: rows }, (_, i) => i);
  const A = order.map((i) => entries.slice(i * cols, (i + 1) * cols));
  const pivots: number[] = [];
  for (let j = 0; j < cols; j++) {
    poll(rows);
    const rank = pivots.length;
    const found = findPivot(
      R,
      A.slice(rank).map((row) => row[j]),
    );
    if (!found) continue;
    const [offset, inverse] = found;
    [A[rank], A[rank + offset]] = [A[rank + offset], A[rank]];
    [order[rank], order[rank + offset]] = [order[rank + offset], order[rank]];
    for (let k = j + 1; k < cols; k++) {
      poll(rows);
      const u = (A[rank][k] = R.mul(inverse, A[rank][k]));
      for (let i = rank + 1; i < rows; i++) A[i][k] = R.sub(A[i][k], R.mul(A[i][j], u));
    }
    pivots.push(j);
  }
  return { order, pivots, packed: A.flatMap((row) => row) };
}

/** Overwrites B with the solution, and returns it. */
export function substituteArray<E>(
  R: Domain<E>,
  T: readonly E[],
  B: E[],
  size: number,
  triangle: 'L' | 'U',
): E[] {
  const cols = B.length / size;
  for (let step = 0; step < size; step++) {
    const i = triangle === 'L' ? step : size - 1 - step;
    const [first, end] = triangle === 'L' ? [0, i] : [i + 1, size];
    const inverse = triangle === 'L' ? R.inv(T[i * size + i]) : R.one;
    for (let j = 0; j < cols; j++) {
      poll(size);
      let x = B[i * cols + j];
      for (let k = first; k < end; k++) x = R.sub(x, R.mul(T[i * size + k], B[k * cols + j]));
      B[i * cols + j] = R.mul(inverse, x);
    }
  }
  return B;
}
