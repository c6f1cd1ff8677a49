import { native } from '@chert/core-native/kernels';
import type { Matrix } from '@chert/ring';
import { during, toOptions, wrongKind } from '@chert/ring/internal/arguments';
import { toMatrix } from '@chert/ring/internal/matrices';
import { toIntegerMatrix } from './arguments.js';

/** What {@link lll} promises of the Gram–Schmidt vectors b* and coefficients μ. */
export interface LllOptions {
  /** Each |b*ᵢ|² is at least (delta − μᵢ,ᵢ₋₁²)·|b*ᵢ₋₁|². It lies between 1/4 and 1: by default, 0.99. */
  delta?: number;
  /** Each |μᵢⱼ| is at most eta. It is at least 1/2 and below √delta: by default, 0.51. */
  eta?: number;
}

/**
 * An LLL-reduced basis of the lattice that the rows span. They may be dependent: the result has the
 * same shape, with its rows of zeros first. That it is reduced is proved, not estimated.
 *
 * @throws `DOMAIN` unless M is a matrix over `ZZ` and the options are in range; `LIMIT` past 4,096 rows.
 * @example
 * lll(matrix(ZZ, [[1, 0, 31416], [0, 1, 10000]])); // [[-7, 22, 88], [106, -333, 96]]
 */
export function lll(M: Matrix<bigint>, options?: LllOptions): Matrix<bigint> {
  const A = toIntegerMatrix(M, 'lll');
  const { delta = 0.99, eta = delta > 0.51 ** 2 ? 0.51 : 0.5 } = toOptions(
    options,
    ['delta', 'eta'],
    'lll',
  );
  if (typeof delta !== 'number' || !(delta > 0.25 && delta < 1)) {
    throw wrongKind('lll', 'a delta between 0.25 and 1', delta);
  }
  if (typeof eta !== 'number' || !(eta >= 0.5 && eta * eta < delta)) {
    throw wrongKind('lll', 'an eta of at least 0.5, and below the square root of delta', eta);
  }
  if (A.isZero()) return M;
  const basis = during('lll', () =>
    native().zzReduceLattice(A.data, A.rows, A.cols, delta, eta, 0),
  );
  const zeroRows = A.rows - Math.ceil(A.ops.length(basis) / A.cols);
  return toMatrix(A.with(A.ops.shift(basis, zeroRows * A.cols)));
}
