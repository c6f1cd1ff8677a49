// Gcds on a grid of points: Brown, "On Euclid's algorithm and the computation of polynomial greatest
// common divisors" (1971). Evaluation and interpolation are a matrix product for each variable.
import type { Rng } from '@chert/ring';
import { Dense } from '@chert/ring/internal/matrices';
import { lastRemainder } from '@chert/ring/internal/polynomials';
import { randomUnits } from '../modular/attempts.js';
import { interpolator, scaleRows, type Table, vandermonde } from '../modular/vandermonde.js';
import type { Data, Ops } from '../sparse/sparse.js';

/** The points at which one variable is evaluated. */
export interface Axis<E> {
  readonly evaluate: Table<E>;
  readonly interpolate: Table<E>;
}

/** For inputs with this many coefficients, and a result of at most this degree. */
export function axisFor<E>(
  ops: Ops<E>,
  size: number,
  degree: number,
  rng: Rng,
): Axis<E> | undefined {
  ops.checkLength('dense', size * (degree + 1));
  const points = randomUnits(ops.base, degree + 1, rng, true);
  if (points.length <= degree) return undefined;
  return { evaluate: vandermonde(ops, points, size), interpolate: interpolator(ops, points) };
}

/** Applies a matrix along each side of an array but the last, which has this width. */
function alongSides<E>(
  ops: Ops<E>,
  matrices: readonly Table<E>[],
  array: Data,
  width: number,
): Data {
  let cells = matrices.reduce((product, M) => product * M.cols, width);
  if (matrices.length === 1)
    return matrices[0].mul(new Dense(ops, cells / width, width, array)).data;
  for (const M of matrices) {
    // The side that is done moves to the back.
    array = M.mul(new Dense(ops, M.cols, cells / M.cols, array)).transpose().data;
    cells = (cells / M.cols) * M.rows;
  }
  return new Dense(ops, width, cells / width, array).transpose().data;
}

/**
 * The multiple of gcd(a, b) that has this lead in x, if the gcd has this degree at every point. The arrays
 * have a side for each axis, and then one for x, which is `width` long for a and b.
 */
export function gcdOnGrid<E>(
  ops: Ops<E>,
  axes: readonly Axis<E>[],
  [a, b, lead]: readonly Data[],
  width: number,
  degree: number,
): Data {
  const evaluated = (array: Data, size: number): Data =>
    alongSides(
      ops,
      axes.map((axis) => axis.evaluate),
      array,
      size,
    );
  const [A, B, leads] = [evaluated(a, width), evaluated(b, width), evaluated(lead, 1)];
  const count = axes.reduce((product, axis) => product * axis.evaluate.rows, 1);
  if (ops.support(leads).length < count) return undefined;

  const images: Data[] = [];
  for (let i = 0; i < count; i++) {
    const [f, g] = [A, B].map((array) => ops.slice(array, i * width, (i + 1) * width));
    const image =
      ops.length(f) < ops.length(g) ? lastRemainder(ops, g, f) : lastRemainder(ops, f, g);
    if (ops.degree(image) !== degree) return undefined;
    images.push(image);
  }
  const all = ops.concat(images, degree + 1);
  const scales = ops.mulEach(
    leads,
    ops.invertEach(ops.every(all, degree, degree + 1, count), count),
  );
  return alongSides(
    ops,
    axes.map((axis) => axis.interpolate),
    scaleRows(new Dense(ops, count, degree + 1, all), scales).data,
    degree + 1,
  );
}
