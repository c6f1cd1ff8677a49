// The choice of linear algebra for a domain.
import { dividesByInverting, requireCommutative, requireInverses } from '../domain/capabilities.js';
import type { ListOps } from '../storage/list-ops.js';
import type { Dense } from './dense.js';
import { determinant } from './determinant.js';
import { type Echelon, echelon } from './echelon.js';
import { eliminateFractionFree, solveFractionFree } from './fraction-free.js';
import { characteristicPolynomial, minimalPolynomial } from './krylov.js';
import { decompose } from './lu.js';
import { invert, invertByCharpoly, solve } from './solve.js';

/** Shapes have been checked. Polynomials are arrays of coefficients, from the constant term up. */
export interface MatrixAlgorithms<E, S> {
  determinant(A: Dense<E, S>): E;
  charpoly(A: Dense<E, S>): E[];
  minpoly(A: Dense<E, S>): E[];
  rank(A: Dense<E, S>): number;
  echelon(A: Dense<E, S>): Echelon<E, S>;
  solve(A: Dense<E, S>, B: Dense<E, S>): Dense<E, S> | undefined;
  invert(A: Dense<E, S>): Dense<E, S>;
}

export function algorithmsOf<E, S>(ops: ListOps<E, S>): MatrixAlgorithms<E, S> {
  if (ops.matrixAlgorithms) return ops.matrixAlgorithms;
  requireCommutative(ops.base);
  const shared = {
    determinant,
    charpoly: characteristicPolynomial,
    minpoly: (A: Dense<E, S>) => (requireInverses(ops.base), minimalPolynomial(A)),
  };
  if (dividesByInverting(ops.base)) {
    return { ...shared, rank: (A) => decompose(A).pivots.length, echelon, solve, invert };
  }
  return {
    ...shared,
    rank: (A) => eliminateFractionFree(A).pivots.length,
    echelon: eliminateFractionFree,
    solve: solveFractionFree,
    invert: invertByCharpoly,
  };
}
