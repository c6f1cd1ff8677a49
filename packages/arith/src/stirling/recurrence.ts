// Stirling's triangles, one row from the one above.
import { ZZ } from '@chert/integer';
import { type IntegerLike, type Matrix, matrixSpace } from '@chert/ring';
import {
  type List,
  mapList,
  toBigInt,
  toOptions,
  toSize,
  wrongKind,
} from '@chert/ring/internal/arguments';
import { checkLimits, poll } from '@chert/ring/internal/limits';
import { Call, type SequenceOptions } from '../call.js';
import { bitsAbove, log2Factorial } from '../factorials.js';
import { toNatural } from '../multiplicative/factors.js';

/** The first kind with and without its signs, and the second kind. */
export type Kind = 'signed' | 'cycles' | 'subsets';

/** The first `length` entries of row n + 1: T(n + 1, k) = T(n, k − 1) + T(n, k)·(−n, n or k). */
export function nextRow(kind: Kind, row: readonly bigint[], n: bigint, length: number): bigint[] {
  const weight = kind === 'signed' ? -n : n;
  const next: bigint[] = [];
  for (let k = 0; k < length; k++) {
    poll();
    next.push((row[k - 1] ?? 0n) + (row[k] ?? 0n) * (kind === 'subsets' ? BigInt(k) : weight));
  }
  return next;
}

const kept: Record<Kind, bigint[][]> = { signed: [[1n]], cycles: [[1n]], subsets: [[1n]] };

/** Row n, which stays in memory with those above it. */
export function keptRow(kind: Kind, n: number): readonly bigint[] {
  const rows = kept[kind];
  for (let i = rows.length - 1; i < n; i++) rows[i + 1] = nextRow(kind, rows[i], BigInt(i), i + 2);
  return rows[n];
}

function rowAfter(
  kind: Kind,
  given: List<IntegerLike>,
  options: { n?: IntegerLike } | undefined,
  operation: string,
): bigint[] {
  const row = mapList(given, operation, (entry) => toBigInt(entry, operation));
  if (row.length === 0) throw wrongKind(operation, 'a row with at least one entry', given);
  const n = toNatural(toOptions(options, ['n'], operation).n ?? row.length - 1, operation);
  return nextRow(kind, row, n, n + 1n === BigInt(row.length) ? row.length + 1 : row.length);
}

/**
 * The row of s(n + 1, k) from that of s(n, k). A row that is cut short or padded keeps its length,
 * and needs its `n` as an option.
 *
 * @example
 * stirling1NextRow([0, 2, -3, 1]); // [0n, -6n, 11n, -6n, 1n]
 * stirling1NextRow([0, 2], { n: 3 }); // [0n, -6n]
 */
export function stirling1NextRow(row: List<IntegerLike>, options?: { n?: IntegerLike }): bigint[] {
  return rowAfter('signed', row, options, 'stirling1NextRow');
}

/**
 * The same as {@link stirling1NextRow}, without the signs.
 *
 * @example
 * stirling1UnsignedNextRow([0, 2, 3, 1]); // [0n, 6n, 11n, 6n, 1n]
 */
export function stirling1UnsignedNextRow(
  row: List<IntegerLike>,
  options?: { n?: IntegerLike },
): bigint[] {
  return rowAfter('cycles', row, options, 'stirling1UnsignedNextRow');
}

/**
 * The same as {@link stirling1NextRow}, for the second kind.
 *
 * @example
 * stirling2NextRow([0, 1, 3, 1]); // [0n, 1n, 7n, 6n, 1n]
 */
export function stirling2NextRow(row: List<IntegerLike>, options?: { n?: IntegerLike }): bigint[] {
  return rowAfter('subsets', row, options, 'stirling2NextRow');
}

function triangle(kind: Kind, height: IntegerLike, width: IntegerLike, call: Call): Matrix<bigint> {
  const [rows, cols] = [toSize(height, call.operation), toSize(width, call.operation)];
  const bits = Math.min(
    log2Factorial(rows),
    kind === 'subsets' ? rows * Math.log2(cols) : Infinity,
  );
  call.checkTable(Math.max(rows * cols, rows, cols), 1);
  // An entry has less than half the bits of the largest, on average.
  call.checkTable(rows * Math.min(rows, cols), bitsAbove(bits) / 2);
  return call.perform(() => {
    const all = [Array.from({ length: cols }, (_, k): bigint => (k === 0 ? 1n : 0n))];
    for (let n = 0; n + 1 < rows; n++) {
      all.push(nextRow(kind, all[n], BigInt(n), cols));
      checkLimits((n / rows) ** 2);
    }
    return matrixSpace(ZZ, rows, cols).from(all.slice(0, rows));
  });
}

/**
 * The matrix over `ZZ` that has s(n, k) in row n and column k.
 *
 * @throws `LIMIT` for a matrix that is too large.
 * @example
 * stirling1Matrix(3, 3).toArray(); // [[1n, 0n, 0n], [0n, 1n, 0n], [0n, -1n, 1n]]
 */
export function stirling1Matrix(
  rows: IntegerLike,
  cols: IntegerLike = rows,
  options?: SequenceOptions,
): Matrix<bigint> {
  return triangle('signed', rows, cols, new Call('stirling1Matrix', options));
}

/**
 * The same as {@link stirling1Matrix}, without the signs.
 *
 * @example
 * stirling1UnsignedMatrix(5, 5).get(4, 2); // 11n
 */
export function stirling1UnsignedMatrix(
  rows: IntegerLike,
  cols: IntegerLike = rows,
  options?: SequenceOptions,
): Matrix<bigint> {
  return triangle('cycles', rows, cols, new Call('stirling1UnsignedMatrix', options));
}

/**
 * The same as {@link stirling1Matrix} for the second kind, and its inverse.
 *
 * @example
 * stirling2Matrix(9, 9).mul(stirling1Matrix(9, 9)).isOne(); // true
 */
export function stirling2Matrix(
  rows: IntegerLike,
  cols: IntegerLike = rows,
  options?: SequenceOptions,
): Matrix<bigint> {
  return triangle('subsets', rows, cols, new Call('stirling2Matrix', options));
}
