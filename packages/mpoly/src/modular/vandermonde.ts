// Evaluation and interpolation as matrices, so that one product does them for many polynomials.
import { Dense, range } from '@chert/ring/internal/matrices';
import { fromRoots } from '@chert/ring/internal/polynomials';
import { run } from '@chert/ring/internal/storage';
import type { Data, Ops } from '../sparse/sparse.js';
import { powersOf } from '../sparse/variables.js';

export type Table<E> = Dense<E, Data>;

/** The rows of the inverse that are held at a time. */
const ROWS_AT_ONCE = 256;

/** The matrix with these rows, of which there is at least one. */
export function stacked<E>(ops: Ops<E>, rows: readonly Data[], cols: number): Table<E> {
  ops.checkLength('dense', rows.length * cols);
  return new Dense(ops, rows.length, cols, ops.concat(rows, cols));
}

/** Each row times an item of a list. */
export function scaleRows<E>(M: Table<E>, scales: Data): Table<E> {
  const { rows, cols } = M;
  const repeated = { ...run(scales, 0, cols, 0), rows, rowStep: 1, colStep: 0, toStep: cols };
  return M.with(M.ops.mulEach(M.data, M.gathered(rows, cols, [repeated]).data));
}

/** A row for each point, with its first `size` powers. */
export function vandermonde<E>(ops: Ops<E>, points: readonly E[], size: number): Table<E> {
  return stacked(
    ops,
    points.map((a) => powersOf(ops, a, size)),
    size,
  );
}

/**
 * Lagrange's polynomials P/(x − aᵢ)/P′(aᵢ), each over its own divisor, as rows, a block at a time. There
 * are none if two points are equal.
 */
function* lagrangeBlocks<E>(
  ops: Ops<E>,
  points: Data,
  count: number,
  divisors: Data,
): Generator<Table<E>> {
  const P = fromRoots(ops, points, count);
  const slopes = ops.mulEach(ops.evaluateEach(ops.derivative(P), points, count), divisors);
  if (ops.support(slopes).length < count) return;
  const weights = ops.invertEach(slopes, count);
  const linears = stacked(
    ops,
    [ops.neg(points), ops.repeat(ops.base.one, count)],
    count,
  ).transpose().data;
  for (let first = 0; first < count; first += ROWS_AT_ONCE) {
    const size = Math.min(ROWS_AT_ONCE, count - first);
    const rows = range(first, first + size).map((i) =>
      ops.longQuotient(P, ops.slice(linears, 2 * i, 2 * i + 2)),
    );
    yield scaleRows(stacked(ops, rows, count), ops.shift(weights, -first));
  }
}

/** The matrix that takes values at distinct points to coefficients. */
export function interpolator<E>(ops: Ops<E>, points: readonly E[]): Table<E> {
  ops.checkLength('dense', points.length ** 2);
  const blocks = lagrangeBlocks(
    ops,
    ops.pack(points),
    points.length,
    ops.repeat(ops.base.one, points.length),
  );
  return Dense.assemble([...blocks].map((block) => [block])).transpose();
}

/**
 * The rows cᵢ for which row j of the sums is Σ cᵢ·aᵢʲ⁺¹, or `undefined` if two nodes aᵢ are equal: Zippel,
 * "Interpolating polynomials from their values" (1990).
 */
export function solvePowerSums<E>(ops: Ops<E>, nodes: Data, sums: Table<E>): Table<E> | undefined {
  const parts = Array.from(lagrangeBlocks(ops, nodes, sums.rows, nodes), (block) => [
    block.mul(sums),
  ]);
  return parts.length <= 1 ? parts.at(0)?.[0] : Dense.assemble(parts);
}
