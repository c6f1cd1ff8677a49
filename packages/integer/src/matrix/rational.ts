// Matrices over Q. Their entries are kept apart, since one denominator for all could be vast, and each
// algorithm clears the denominators of the rows.
import { foldBalanced } from '@chert/ring/internal/domains';
import { Dense, type MatrixAlgorithms } from '@chert/ring/internal/matrices';
import { ArrayPolyOps } from '@chert/ring/internal/storage';
import { mul, pow } from '../arithmetic/basic.js';
import { divideExactly } from '../arithmetic/division.js';
import type { Rational } from '../domains/rational.js';
import type { RationalField } from '../domains/rationals.js';
import type { IntegerMatrix, IntegerPolyOps } from '../storage/integers.js';
import { commonDenominator } from '../storage/rationals.js';
import { determinant } from './determinant.js';
import { echelon, rank } from './echelon.js';
import { invertOverRationals, solveOverRationals } from './integer.js';
import { charpoly, minpoly } from './polynomials.js';

type Rationals = readonly Rational[];
type Matrix = Dense<Rational, Rationals>;

function storageOf(A: Matrix): RationalListOps {
  return A.ops as RationalListOps;
}

/** Each row times its own denominator, or all times the given one. */
function cleared(A: Matrix, common?: bigint): { num: IntegerMatrix; dens: bigint[] } {
  const ops = storageOf(A).integers;
  const rows = A.toArray();
  const dens = rows.map((row) => common ?? commonDenominator(row));
  const entries = rows.flatMap((row, i) =>
    row.map((q) => mul(q.num, divideExactly(dens[i], q.den))),
  );
  return { num: new Dense(ops, A.rows, A.cols, ops.pack(entries)), dens };
}

/** The matrix of the fractions that `entry` makes of those integers. */
function fractions(
  ops: RationalListOps,
  A: IntegerMatrix,
  entry: (num: bigint, i: number, j: number) => [num: bigint, den: bigint],
): Matrix {
  const entries = A.ops
    .unpack(A.data)
    .map((num, at) => ops.base.fromRatio(...entry(num, Math.floor(at / A.cols), at % A.cols)));
  return new Dense(ops, A.rows, A.cols, ops.pack(entries));
}

/** The roots for d·A are d times those for A. */
function polynomialOf(A: Matrix, algorithm: (scaled: IntegerMatrix) => bigint[]): Rational[] {
  const d = commonDenominator(A.data);
  return algorithm(cleared(A, d).num).map((c, i, all) =>
    A.ops.base.fromRatio(c, pow(d, all.length - 1 - i)),
  );
}

const ALGORITHMS: MatrixAlgorithms<Rational, Rationals> = {
  determinant(A) {
    const { num, dens } = cleared(A);
    return A.ops.base.fromRatio(
      determinant(num),
      foldBalanced([1n, ...dens], (a, b) => mul(a, b)),
    );
  },
  charpoly: (A) => polynomialOf(A, charpoly),
  minpoly: (A) => polynomialOf(A, minpoly),
  rank: (A) => rank(cleared(A).num),
  echelon(A) {
    const { pivots, free, reduced, den } = echelon(cleared(A).num);
    return {
      pivots,
      free,
      den: A.ops.base.one,
      reduced: fractions(storageOf(A), reduced, (num) => [num, den]),
    };
  },
  solve(A, B) {
    const { num: both } = cleared(Dense.assemble([[A, B]]));
    const found = solveOverRationals(both.colRange(0, A.cols), both.colRange(A.cols));
    return found && fractions(storageOf(A), found.num, (num) => [num, found.den]);
  },
  invert(A) {
    const { num: scaled, dens } = cleared(A);
    const inverse = invertOverRationals(scaled);
    return fractions(storageOf(A), inverse.num, (num, _, j) => [mul(num, dens[j]), inverse.den]);
  },
};

/** Vectors and matrices over the rationals. */
export class RationalListOps extends ArrayPolyOps<Rational> {
  override readonly matrixAlgorithms: MatrixAlgorithms<Rational, Rationals> = ALGORITHMS;

  constructor(
    base: RationalField,
    readonly integers: IntegerPolyOps,
  ) {
    super(base);
  }

  override mulMatrices(
    A: Rationals,
    B: Rationals,
    rows: number,
    inner: number,
    cols: number,
  ): Rationals {
    const left = cleared(new Dense(this, rows, inner, A));
    const right = cleared(new Dense(this, inner, cols, B).transpose());
    const product = left.num.mul(right.num.transpose());
    return fractions(this, product, (num, i, j) => [num, mul(left.dens[i], right.dens[j])]).data;
  }
}
