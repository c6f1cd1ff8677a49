import { polyOpsOf } from '../storage/array-ops.js';
import type { Dense } from './dense.js';

/**
 * The coefficients of the characteristic polynomial, from the constant term up, with no division:
 * Berkowitz, "On computing the determinant in small parallel time using a small number of
 * processors" (1984).
 *
 * Border a leading block M by a row r, a column c and a corner a. Then det(1 − xM) is multiplied by
 * the series 1 − a·x − Σ r·Mⁱ·c·xⁱ⁺².
 */
export function berkowitz<E, S>(A: Dense<E, S>): E[] {
  const { base } = A.ops;
  const polys = polyOpsOf(base);
  let reversed = polys.one;
  for (let k = 0; k < A.rows; k++) {
    const M = A.block(0, 0, k, k);
    const row = A.block(k, 0, 1, k);
    const terms = [base.zero, A.get(k, k)];
    for (let i = 0, column = A.block(0, k, k, 1); i < k; i++) {
      if (i > 0) column = M.mul(column);
      terms.push(A.ops.dot(row.data, column.data));
    }
    reversed = polys.mulLow(reversed, polys.sub(polys.one, polys.pack(terms)), k + 2);
  }
  return polys.unpackPadded(reversed, A.rows + 1).reverse();
}
