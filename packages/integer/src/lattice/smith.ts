import type { Matrix } from '@chert/ring';
import { during } from '@chert/ring/internal/arguments';
import { range, toMatrix } from '@chert/ring/internal/matrices';
import { run } from '@chert/ring/internal/storage';
import { gcdOfTwo, lcm } from '../arithmetic/gcd.js';
import type { IntegerMatrix } from '../storage/integers.js';
import { toIntegerMatrix } from './arguments.js';
import { hermiteBasis } from './hermite.js';

/**
 * The Smith normal form: the one diagonal matrix U·M·V, with U and V invertible over the integers,
 * in which each entry is at least 0 and divides the next.
 *
 * @throws `DOMAIN` unless M is a matrix over `ZZ`.
 * @example
 * smithForm(matrix(ZZ, [[2, 0, 0], [0, 3, 0]])); // [[1, 0, 0], [0, 6, 0]]
 */
export function smithForm(M: Matrix<bigint>): Matrix<bigint> {
  const A = toIntegerMatrix(M, 'smithForm');
  const diagonal = during('smithForm', () => intoChain(diagonalise(A)));
  const copy = {
    ...run(A.ops.pack(diagonal), 0, 1, 0),
    rows: diagonal.length,
    rowStep: 1,
    toStep: A.cols + 1,
  };
  return toMatrix(A.gathered(A.rows, A.cols, [copy]));
}

/**
 * The nonzero entries of an equivalent diagonal matrix, by Hermite forms of rows and columns in turn:
 * Kannan and Bachem, "Polynomial algorithms for computing the Smith and Hermite normal forms of an
 * integer matrix" (1979). A pivot that is alone in its column and divides its row splits off.
 */
function diagonalise(A: IntegerMatrix): bigint[] {
  const diagonal: bigint[] = [];
  for (let rest = A; !rest.isZero();) {
    const H = hermiteBasis(rest);
    const rows = H.toArray();
    const [doneRows, doneCols] = [new Set<number>(), new Set<number>()];
    for (const [i, row] of rows.entries()) {
      const j = row.findIndex((a) => a !== 0n);
      if (row.some((a) => a % row[j] !== 0n) || rows.some((other, k) => k < i && other[j] !== 0n))
        continue;
      diagonal.push(row[j]);
      doneRows.add(i);
      doneCols.add(j);
    }
    const others = (count: number, done: Set<number>): number[] =>
      range(0, count).filter((i) => !done.has(i));
    rest = H.selectRows(others(H.rows, doneRows)).selectCols(others(H.cols, doneCols)).transpose();
  }
  return diagonal;
}

/** Replaces pairs by their gcd and lcm until each entry divides the next. */
function intoChain(entries: bigint[]): bigint[] {
  for (let i = 0; i < entries.length; i++) {
    for (let j = i + 1; j < entries.length && entries[i] !== 1n; j++) {
      if (entries[j] % entries[i] === 0n) continue;
      [entries[i], entries[j]] = [gcdOfTwo(entries[i], entries[j]), lcm(entries[i], entries[j])];
    }
  }
  return entries;
}
