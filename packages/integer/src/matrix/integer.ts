import { ChertError } from '@chert/ring';
import { Dense, type MatrixAlgorithms, singular, solutionOf } from '@chert/ring/internal/matrices';
import { hermiteBasis } from '../lattice/hermite.js';
import type { IntegerMatrix, Integers } from '../storage/integers.js';
import { determinant } from './determinant.js';
import { lowestTerms, type RationalMatrix, solveNonsingular } from './dixon.js';
import { echelon, invertibleImage, rank } from './echelon.js';
import { charpoly, minpoly } from './polynomials.js';

/** The solution over Q whose free unknowns are 0, and whether there are any. */
export function solveOverRationals(
  A: IntegerMatrix,
  B: IntegerMatrix,
): (RationalMatrix & { isUnique: boolean }) | undefined {
  const form = echelon(Dense.assemble([[A, B]]));
  const scaled = solutionOf(form, A.cols);
  return scaled && { ...lowestTerms(scaled, form.den), isUnique: form.pivots.length === A.cols };
}

export function invertOverRationals(A: IntegerMatrix): RationalMatrix {
  const image = invertibleImage(A);
  if (!image) throw singular();
  return solveNonsingular(A, Dense.scalar(A.ops, A.rows), image);
}

/** The Hermite form of [Aᵀ 1] starts with rows [H U], where U·Aᵀ = H is a basis of all the A·x. */
function solve(A: IntegerMatrix, B: IntegerMatrix): IntegerMatrix | undefined {
  const found = solveOverRationals(A, B);
  if (!found || found.den === 1n) return found?.num;
  if (found.isUnique) return undefined;
  const form = hermiteBasis(Dense.assemble([[A.transpose(), Dense.scalar(A.ops, A.cols)]]));
  const top = form.rowRange(0, rank(A));
  const coordinates = solve(top.colRange(0, A.rows).transpose(), B);
  return coordinates && top.colRange(A.rows).transpose().mul(coordinates);
}

function invert(A: IntegerMatrix): IntegerMatrix {
  const { num, den } = invertOverRationals(A);
  if (den === 1n) return num;
  throw new ChertError('DOMAIN', 'inv: the inverse is not integral; use a matrix over QQ');
}

export const INTEGER_MATRIX_ALGORITHMS: MatrixAlgorithms<bigint, Integers> = {
  determinant,
  charpoly,
  minpoly,
  rank,
  echelon,
  solve,
  invert,
};
