// Characteristic and minimal polynomials over a field, from the sequences v, A·v, A²·v, …: Dumas,
// Pernet and Wan, "Efficient computation of the characteristic polynomial" (2005). Polynomials are
// arrays of coefficients here, from the constant term up.
import { requireCommutative } from '../domain/capabilities.js';
import { foldBalanced } from '../domain/power.js';
import { orZeroDivisor, ZeroDivisor } from '../domain/zero-divisors.js';
import { evaluateAt } from '../poly/evaluate.js';
import { createRng } from '../random.js';
import { polyOpsOf } from '../storage/array-ops.js';
import { berkowitz } from './berkowitz.js';
import { Dense } from './dense.js';
import { backward, decompose, forward, type LU } from './lu.js';

interface Orbit<E, S> {
  /** The least monic f with f(A)·v = 0. */
  readonly relation: E[];
  /** Of the matrix whose columns are v, A·v, and so on past the first dependent one. */
  readonly lu: LU<E, S>;
}

/** The sequence grows fourfold between tests, so a short orbit stays cheap. */
function orbitOf<E, S>(A: Dense<E, S>, v: Dense<E, S>): Orbit<E, S> {
  const vectors = [v];
  for (let count = 2; ; count = Math.min(4 * count, A.rows + 1)) {
    while (vectors.length < count) vectors.push(A.mul(vectors.at(-1)!));
    const lu = decompose(Dense.assemble(vectors.map((w) => [w.transpose()])).transpose());
    const degree = lu.pivots.length;
    if (degree === count) continue;
    const combination = backward(lu, lu.packed.block(0, degree, degree, 1)).neg();
    return { relation: [...A.ops.unpackPadded(combination.data, degree), A.ops.base.one], lu };
  }
}

function productOf<E, S>(A: Dense<E, S>, factors: readonly E[][]): E[] {
  const polys = polyOpsOf(A.ops.base);
  const packed = [polys.one, ...factors.map((f) => polys.pack(f))];
  return polys.unpack(foldBalanced(packed, (f, g) => polys.mul(f, g)));
}

/** An orbit spans an invariant subspace, and the Schur complement is the action on the quotient. */
function byOrbits<E, S>(A: Dense<E, S>): E[] {
  const factors: E[][] = [];
  for (let M = A; M.rows > 0;) {
    const { relation, lu } = orbitOf(M, new Dense(M.ops, M.rows, 1, M.ops.one));
    factors.push(relation);
    M = forward(lu, M.selectCols(lu.order.slice(lu.pivots.length))).rest;
  }
  return productOf(A, factors);
}

/** For any commutative ring. Where the orbits need an inverse that is missing, nothing is divided. */
export function characteristicPolynomial<E, S>(A: Dense<E, S>): E[] {
  const { base } = A.ops;
  requireCommutative(base);
  if (!base.is('finite') || base.is('zeroRing')) return berkowitz(A);
  const found = orZeroDivisor(() => byOrbits(A));
  return found instanceof ZeroDivisor ? berkowitz(A) : found;
}

export function evaluateAtMatrix<E, S>(f: readonly E[], A: Dense<E, S>): Dense<E, S> {
  const identity = Dense.scalar(A.ops, A.rows);
  return evaluateAt(f, A, A.with(A.ops.zero), identity, (M, c) => M.scale(c));
}

/** f(A)·B. For a narrow B, Horner's rule on its columns is cheaper than forming f(A). */
function applyPolynomial<E, S>(f: readonly E[], A: Dense<E, S>, B: Dense<E, S>): Dense<E, S> {
  if (B.cols * Math.sqrt(f.length) > 2 * A.rows) return evaluateAtMatrix(f, A).mul(B);
  return f.reduceRight((sum, c) => A.mul(sum).add(B.scale(c)), B.with(B.ops.zero));
}

/**
 * If m divides the minimal polynomial, so does m times the relation of any vector m(A)·v. Random
 * vectors make few rounds likely. The result is certain once m(A) also kills the unit vectors that
 * complete the first orbit to a basis.
 */
export function minimalPolynomial<E, S>(A: Dense<E, S>): E[] {
  const { ops, rows } = A;
  const rng = createRng(0);
  const randomColumn = (length: number): Dense<E, S> =>
    new Dense(ops, length, 1, ops.random(rng, length));
  const { relation, lu } = orbitOf(A, randomColumn(rows));
  const factors = [relation];
  let rest = Dense.scalar(ops, rows).selectCols(lu.order.slice(lu.pivots.length));
  while (rest.cols > 0 && !(rest = applyPolynomial(factors.at(-1)!, A, rest)).isZero()) {
    factors.push(orbitOf(A, rest.mul(randomColumn(rest.cols))).relation);
  }
  return productOf(A, factors);
}
