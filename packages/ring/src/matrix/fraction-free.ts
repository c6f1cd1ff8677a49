// Gauss–Jordan elimination over an integral domain. Each entry is always a minor of the matrix, so
// the divisions are exact: Bareiss, "Sylvester's identity and multistep integer-preserving Gaussian
// elimination" (1968).
import { requireNonzero } from '../domain/capabilities.js';
import { ChertError } from '../errors.js';
import { Dense } from './dense.js';
import { complementOf, type Echelon, solutionOf } from './echelon.js';

/** For a square matrix of full rank, `den` is the determinant. */
export function eliminateFractionFree<E, S>(A: Dense<E, S>): Echelon<E, S> {
  const { ops } = A;
  const R = ops.base;
  if (!R.is('integralDomain')) {
    throw new ChertError(
      'UNABLE',
      `needs an integral domain, and ${R.label()} is not known to be one`,
    );
  }
  const rows = A.toArray();
  const pivots: number[] = [];
  let den = R.one;
  for (let j = 0; j < A.cols; j++) {
    const rank = pivots.length;
    const at = rows.findIndex((row, i) => i >= rank && !R.mayBeZero(row[j]));
    if (at < 0) {
      for (const row of rows.slice(rank)) requireNonzero(R, row[j]);
      continue;
    }
    // Negating one of the two rows keeps the determinant.
    if (at > rank) [rows[rank], rows[at]] = [rows[at], rows[rank].map((a) => R.neg(a))];
    const pivot = rows[rank];
    for (const row of rows) {
      if (row === pivot) continue;
      const factor = row[j];
      for (let k = 0; k < A.cols; k++) {
        if (!pivots.includes(k))
          row[k] = R.div(R.sub(R.mul(row[k], pivot[j]), R.mul(factor, pivot[k])), den);
      }
    }
    den = pivot[j];
    pivots.push(j);
  }
  const free = complementOf(pivots, A.cols);
  const entries = rows.slice(0, pivots.length).flatMap((row) => free.map((j) => row[j]));
  return {
    pivots,
    free,
    den,
    reduced: new Dense(ops, pivots.length, free.length, ops.pack(entries)),
  };
}

export function solveFractionFree<E, S>(A: Dense<E, S>, B: Dense<E, S>): Dense<E, S> | undefined {
  const form = eliminateFractionFree(Dense.assemble([[A, B]]));
  const scaled = solutionOf(form, A.cols);
  if (!scaled) return undefined;
  const entries = A.ops.tryUnscale(scaled.data, form.den);
  if (entries !== undefined) return scaled.with(entries);
  if (form.pivots.length === A.cols) return undefined;
  throw new ChertError('UNABLE', `cannot tell whether a solution lies in ${A.ops.base.label()}`);
}
