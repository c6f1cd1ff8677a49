import { knownInverse } from '../domain/refusals.js';
import { ChertError } from '../errors.js';
import { Dense } from './dense.js';

/** Gauss–Jordan elimination in which rows are only ever multiplied on the left. Each pivot must be a unit. */
export function invertFromTheLeft<E, S>(A: Dense<E, S>): Dense<E, S> {
  const { ops, rows: n } = A;
  const R = ops.base;
  const rows = Dense.assemble([[A, Dense.scalar(ops, n)]]).toArray();
  const inverseOf = (c: E): E | undefined => (R.mayBeZero(c) ? undefined : knownInverse(R, c));
  for (let j = 0; j < n; j++) {
    const at = rows.findIndex((row, i) => i >= j && inverseOf(row[j]) !== undefined);
    if (at < 0)
      throw new ChertError(
        'UNABLE',
        `found no pivot that is a unit of ${R.label()}, which does not commute`,
      );
    [rows[j], rows[at]] = [rows[at], rows[j]];
    const inverse = inverseOf(rows[j][j])!;
    rows[j] = rows[j].map((c) => R.mul(inverse, c));
    for (const [i, row] of rows.entries()) {
      if (i !== j) rows[i] = row.map((c, k) => R.sub(c, R.mul(row[j], rows[j][k])));
    }
  }
  return new Dense(ops, n, n, ops.pack(rows.flatMap((row) => row.slice(n))));
}
