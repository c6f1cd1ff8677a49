// The Hermite form is worked out modulo a small multiple of a determinant, and its large entries come
// from solving linear systems: Micciancio and Warinschi, "A linear space algorithm for computing the
// Hermite normal form" (2001).
import { native } from '@chert/core-native/kernels';
import { createRng, type Matrix } from '@chert/ring';
import { during } from '@chert/ring/internal/arguments';
import { complementOf, Dense, placing, range, toMatrix } from '@chert/ring/internal/matrices';
import { abs } from '../arithmetic/basic.js';
import { divideExactly, divmod } from '../arithmetic/division.js';
import { gcdOfTwo } from '../arithmetic/gcd.js';
import { modInv } from '../arithmetic/modular.js';
import { cofactorOf, determinant, randomColumn } from '../matrix/determinant.js';
import { solveNonsingular } from '../matrix/dixon.js';
import { echelon } from '../matrix/echelon.js';
import type { Image } from '../multimodular/images.js';
import { type IntegerMatrix, opsOf } from '../storage/integers.js';
import { toIntegerMatrix } from './arguments.js';

/** Up to this rank, working modulo a whole determinant costs less than avoiding it. */
export const MOST_FOR_PLAIN = 12;

/**
 * The Hermite normal form: the one echelon form with the same lattice of rows whose pivots are
 * positive, and exceed the entries above them, which are not negative. Rows of zeros come last.
 *
 * @throws `DOMAIN` unless M is a matrix over `ZZ`.
 * @example
 * hermiteForm(matrix(ZZ, [[2, 4], [3, 1], [5, 5]])); // [[1, 7], [0, 10], [0, 0]]
 */
export function hermiteForm(M: Matrix<bigint>): Matrix<bigint> {
  const A = toIntegerMatrix(M, 'hermiteForm');
  return during('hermiteForm', () => toMatrix(hermiteBasis(A).rowRange(0, A.rows)));
}

/** The nonzero rows of the form. The columns of the pivots decide it, and the others follow. */
export function hermiteBasis(A: IntegerMatrix): IntegerMatrix {
  const { image, rows, pivots, free, reduced, den } = echelon(A);
  const tall = A.selectCols(pivots);
  const H = rows.length === A.rows ? ofSquare(tall, image) : ofTall(tall, rows);
  const rest = H.mul(reduced);
  return Dense.assemble([[H, rest.with(A.ops.unscale(rest.data, den))]]).selectCols(
    placing([...pivots, ...free]),
  );
}

function modulo({ data, rows, cols, ops }: IntegerMatrix, D: bigint): IntegerMatrix {
  return D === 1n
    ? Dense.scalar(ops, cols)
    : new Dense(ops, cols, cols, native().zzHermiteModulo(data, rows, cols, D));
}

/** The determinants of two sublattices seldom share much more than that of the lattice. */
function ofTall(A: IntegerMatrix, independent: readonly number[]): IntegerMatrix {
  const square = A.selectRows(independent);
  const D = abs(determinant(square));
  if (A.cols <= MOST_FOR_PLAIN || D === 1n) return modulo(A, D);
  const others = A.selectRows(complementOf(independent, A.rows));
  const rng = createRng(0);
  const mixing = A.ops.pack(range(0, A.cols * others.rows).map(() => rng.bits(2)));
  const mixed = square.add(new Dense(A.ops, A.cols, others.rows, mixing).mul(others));
  return modulo(A, gcdOfTwo(D, determinant(mixed)));
}

/**
 * The form is [H c; 0 h], where H is that of all columns but the last. The last row of 1/A is w/h in
 * lowest terms, which gives h and the determinant of H. Any y = A⁻¹·b makes H·y′ + c·yₙ integral, and
 * that gives c modulo h if yₙ = w·b/h is in lowest terms.
 */
function ofSquare(A: IntegerMatrix, image: Image): IntegerMatrix {
  const ops = opsOf(A);
  const n = A.rows;
  if (n <= MOST_FOR_PLAIN) return modulo(A, abs(determinant(A)));
  const { num: w, den: h } = solveNonsingular(
    A.transpose(),
    new Dense(ops, n, 1, ops.monomial(n - 1)),
    image,
  );
  const H = modulo(A.colRange(0, n - 1), abs(cofactorOf(A, h)));

  let b = randomColumn(ops, n, 0);
  for (let seed = 1; gcdOfTwo(ops.dot(w.data, b.data), h) !== 1n; seed++)
    b = randomColumn(ops, n, seed);
  const { num: y, den } = solveNonsingular(A, b, image);
  const scaled = ops.unscale(H.mul(y.rowRange(0, n - 1)).data, divideExactly(den, h));
  const c = ops.scale(scaled, -modInv(ops.dot(w.data, b.data), h));
  const column = ops.pack([...ops.unpackPadded(c, n - 1).map((x) => divmod(x, h)[1]), h]);
  return Dense.assemble([[H.rowRange(0, n), new Dense(ops, n, 1, column)]]);
}
