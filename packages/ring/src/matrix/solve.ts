// Systems of equations over a field, or over a finite ring such as Z/n.
import { orZeroDivisor, ZeroDivisor } from '../domain/zero-divisors.js';
import { ChertError } from '../errors.js';
import { Dense } from './dense.js';
import { solveByElimination } from './echelon.js';
import { characteristicPolynomial, evaluateAtMatrix } from './krylov.js';

export function singular(): ChertError {
  return new ChertError('DOMAIN', 'inv: the matrix is singular');
}

/** By Cayley and Hamilton, c₀ + A·(c₁ + c₂A + …) = 0. Only the determinant is inverted. */
export function invertByCharpoly<E, S>(A: Dense<E, S>): Dense<E, S> {
  const { base } = A.ops;
  const [constant, ...rest] = characteristicPolynomial(A);
  const scale = base.neg(base.inv(constant));
  return evaluateAtMatrix(rest, A).scale(scale);
}

/** One solution, or `undefined`. Modulo a composite, a matrix can be invertible with no unit in it. */
export function solve<E, S>(A: Dense<E, S>, B: Dense<E, S>): Dense<E, S> | undefined {
  if (A.rows !== A.cols) return solveByElimination(A, B);
  const found = orZeroDivisor(() => solveByElimination(A, B));
  return found instanceof ZeroDivisor ? invertByCharpoly(A).mul(B) : found;
}

export function invert<E, S>(A: Dense<E, S>): Dense<E, S> {
  const inverse = solve(A, Dense.scalar(A.ops, A.rows));
  if (!inverse) throw singular();
  return inverse;
}
