// The rank and the echelon form over Q. A prime proposes the pivots, and the result is then proved.
import { complementOf, decompose, Dense, type Echelon } from '@chert/ring/internal/matrices';
import { type Image, imagesOf } from '../multimodular/images.js';
import { type IntegerMatrix, type Integers, opsOf } from '../storage/integers.js';
import { solveNonsingular } from './dixon.js';

/** Rows and columns whose square submatrix is invertible in the image, and as many as can be. */
export interface Profile {
  readonly image: Image;
  readonly rows: readonly number[];
  readonly pivots: readonly number[];
}

export function* profilesOf(A: IntegerMatrix): Generator<Profile, never> {
  for (const images = imagesOf([A.data]); ;) {
    const [image, data] = images.next().value;
    const { order, pivots } = decompose(new Dense(image, A.rows, A.cols, data));
    yield { image, pivots, rows: order.slice(0, pivots.length).sort((i, j) => i - j) };
  }
}

/**
 * The form has the least common denominator. It spans the chosen rows, so it is right if it also
 * spans the others and is in echelon form.
 */
export function echelon(A: IntegerMatrix): Echelon<bigint, Integers> & Profile {
  const ops = opsOf(A);
  for (const profiles = profilesOf(A); ;) {
    const profile = profiles.next().value;
    const { image, rows, pivots } = profile;
    const free = complementOf(pivots, A.cols);
    const [chosen, others] = [A.selectRows(rows), A.selectRows(complementOf(rows, A.rows))];
    const { num, den } = solveNonsingular(
      chosen.selectCols(pivots),
      chosen.selectCols(free),
      image,
    );
    const spansOthers = ops.equals(
      others.selectCols(pivots).mul(num).data,
      others.selectCols(free).scale(den).data,
    );
    const isEchelon = pivots.every((j, i) => j === i || num.block(i, 0, 1, j - i).isZero());
    if (spansOthers && isEchelon) return { ...profile, free, reduced: num, den };
  }
}

export function rank(A: IntegerMatrix): number {
  const atLeast = profilesOf(A).next().value.pivots.length;
  if (atLeast === Math.min(A.rows, A.cols)) return atLeast;
  return echelon(A.rows < A.cols ? A.transpose() : A).pivots.length;
}

/** An image in which a square matrix is invertible, or `undefined` if it is singular. */
export function invertibleImage(A: IntegerMatrix): Image | undefined {
  const { image, pivots } = echelon(A);
  return pivots.length === A.rows ? image : undefined;
}
