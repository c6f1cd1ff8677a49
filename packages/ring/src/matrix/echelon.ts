// What is read off an LU decomposition.
import { vanishes } from '../domain/capabilities.js';
import { Dense, range } from './dense.js';
import { backward, decompose, forward } from './lu.js';

/** The reduced echelon form, without its rows of zeros and its columns of the identity. */
export interface Echelon<E, S> {
  readonly pivots: readonly number[];
  /** The other columns, ascending. */
  readonly free: readonly number[];
  readonly reduced: Dense<E, S>;
  /** The value of each pivot: 1 in a field, and otherwise a common denominator. */
  readonly den: E;
}

export function complementOf(indices: readonly number[], size: number): number[] {
  const taken = new Set(indices);
  return range(0, size).filter((i) => !taken.has(i));
}

/** The selection that puts item i in place[i]. */
export function placing(places: readonly number[]): number[] {
  const order = range(0, places.length);
  places.forEach((place, i) => (order[place] = i));
  return order;
}

export function echelon<E, S>(A: Dense<E, S>): Echelon<E, S> {
  const lu = decompose(A);
  const { pivots, packed } = lu;
  const free = complementOf(pivots, A.cols);
  return {
    pivots,
    free,
    den: A.ops.base.one,
    reduced: backward(lu, packed.rowRange(0, pivots.length).selectCols(free)),
  };
}

export function expandEchelon<E, S>(
  { pivots, free, reduced, den }: Echelon<E, S>,
  rows: number,
): Dense<E, S> {
  const sorted = Dense.assemble([[Dense.scalar(reduced.ops, pivots.length, den), reduced]]);
  return sorted.selectCols(placing([...pivots, ...free])).rowRange(0, rows);
}

/** A column for each free unknown, in which the other free unknowns are 0. */
export function nullspaceOf<E, S>({ pivots, free, reduced, den }: Echelon<E, S>): Dense<E, S> {
  reduced.ops.checkLength('nullspace', free.length ** 2);
  const sorted = Dense.assemble([[reduced.neg()], [Dense.scalar(reduced.ops, free.length, den)]]);
  return sorted.selectRows(placing([...pivots, ...free]));
}

/** Given the form of [A B], den times the X with A·X = B whose free unknowns are 0, or `undefined`. */
export function solutionOf<E, S>(
  { pivots, free, reduced }: Echelon<E, S>,
  unknowns: number,
): Dense<E, S> | undefined {
  if (pivots.some((j) => j >= unknowns)) return undefined;
  const idle = free.filter((j) => j < unknowns);
  return reduced
    .colRange(idle.length)
    .rowRange(0, unknowns)
    .selectRows(placing([...pivots, ...idle]));
}

/** The X with A·X = B whose free unknowns are 0, or `undefined`. */
export function solveByElimination<E, S>(A: Dense<E, S>, B: Dense<E, S>): Dense<E, S> | undefined {
  const lu = decompose(A);
  const { top, rest } = forward(lu, B);
  if (!vanishes(A.ops, rest.data)) return undefined;
  const order = placing([...lu.pivots, ...complementOf(lu.pivots, A.cols)]);
  return backward(lu, top).rowRange(0, A.cols).selectRows(order);
}
