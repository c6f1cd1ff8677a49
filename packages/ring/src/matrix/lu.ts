// Recursive LU decomposition of a matrix of any shape and rank, which spends its time in matrix
// products: Jeannerod, Pernet and Storjohann, "Rank-profile revealing Gaussian elimination and the
// CUP matrix decomposition" (2013).
import type { Elimination } from '../storage/elimination.js';
import { run } from '../storage/list-ops.js';
import { Dense, range } from './dense.js';

export type LU<E, S> = Elimination<Dense<E, S>>;

/** Where to cut a size that is larger than a panel, so that the pieces are whole panels. */
function splitPoint(size: number, panel: number): number {
  return Math.ceil(size / (2 * panel)) * panel;
}

export function decompose<E, S>(A: Dense<E, S>): LU<E, S> {
  const { ops, rows, cols } = A;
  if (A.isZero()) return { order: range(0, rows), pivots: [], packed: A };
  if (cols <= ops.matrixCutoffs.panel) {
    const found = ops.eliminate(A.data, rows, cols);
    return { ...found, packed: A.with(found.packed) };
  }
  const half = splitPoint(cols, ops.matrixCutoffs.panel);
  const left = decompose(A.colRange(0, half));
  const rank = left.pivots.length;
  const { top, rest } = forward(left, A.colRange(half));
  const right = decompose(rest);
  return {
    order: [...left.order.slice(0, rank), ...right.order.map((i) => left.order[rank + i])],
    pivots: [...left.pivots, ...right.pivots.map((j) => half + j)],
    packed: Dense.assemble([
      [left.packed.rowRange(0, rank), top],
      [left.packed.selectRows(right.order.map((i) => rank + i)), right.packed],
    ]),
  };
}

/** Repeats the row operations on B. `top` is the rows that had pivots, and `rest` the others. */
export function forward<E, S>(
  { order, pivots, packed }: LU<E, S>,
  B: Dense<E, S>,
): { top: Dense<E, S>; rest: Dense<E, S> } {
  const rank = pivots.length;
  const L = packed.selectCols(pivots);
  const top = solveTriangular(L.rowRange(0, rank), B.selectRows(order.slice(0, rank)), 'L');
  return { top, rest: B.selectRows(order.slice(rank)).sub(L.rowRange(rank).mul(top)) };
}

/** Solves for the unknowns of the pivot columns, given the top of a right-hand side. */
export function backward<E, S>({ pivots, packed }: LU<E, S>, top: Dense<E, S>): Dense<E, S> {
  return solveTriangular(packed.rowRange(0, pivots.length).selectCols(pivots), top, 'U');
}

function solveTriangular<E, S>(T: Dense<E, S>, B: Dense<E, S>, triangle: 'L' | 'U'): Dense<E, S> {
  const { ops, rows: size } = T;
  if (B.isZero()) return B;
  if (size <= ops.matrixCutoffs.panel)
    return B.with(ops.substitute(T.data, B.data, size, B.cols, triangle));
  const half = splitPoint(size, ops.matrixCutoffs.panel);
  const [T1, T2] = [T.block(0, 0, half, half), T.block(half, half, size - half, size - half)];
  const [B1, B2] = [B.rowRange(0, half), B.rowRange(half)];
  if (triangle === 'L') {
    const X1 = solveTriangular(T1, B1, 'L');
    const X2 = solveTriangular(T2, B2.sub(T.block(half, 0, size - half, half).mul(X1)), 'L');
    return Dense.assemble([[X1], [X2]]);
  }
  const X2 = solveTriangular(T2, B2, 'U');
  const X1 = solveTriangular(T1, B1.sub(T.block(0, half, half, size - half).mul(X2)), 'U');
  return Dense.assemble([[X1], [X2]]);
}

/** The three factors as matrices of their own. */
export function unpackFactors<E, S>({
  order,
  pivots,
  packed,
}: LU<E, S>): [P: Dense<E, S>, L: Dense<E, S>, U: Dense<E, S>] {
  const { ops, rows, cols } = packed;
  const rank = pivots.length;
  const { data } = packed.selectCols(pivots);
  const lower = range(0, rows).map((i) => run(data, i * rank, Math.min(i + 1, rank), i * rank));
  const upper = pivots.flatMap((j, i) => {
    const at = i * cols + j;
    return [run(ops.one, 0, 1, at), run(packed.data, at + 1, cols - j - 1, at + 1)];
  });
  const ones = order.map((j, i) => run(ops.one, 0, 1, i * rows + j));
  return [
    packed.gathered(rows, rows, ones),
    packed.gathered(rows, rank, lower),
    packed.gathered(rank, cols, upper),
  ];
}
