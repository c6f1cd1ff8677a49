// The gcd over a large finite field, scaled to a known lead in the first variable x.
import type { Rng } from '@chert/ring';
import { Dense, range } from '@chert/ring/internal/matrices';
import { polyGcd } from '@chert/ring/internal/polynomials';
import { randomUnits } from '../modular/attempts.js';
import { interpolate, type Oracle, Sampler, stagesOf } from '../modular/zippel.js';
import { Box, cellsFor } from '../sparse/box.js';
import { largest } from '../sparse/monomials.js';
import type { Sparse } from '../sparse/sparse.js';
import { collapse, termValues } from '../sparse/variables.js';
import { axisFor, gcdOnGrid } from './dense.js';

/** Brown's method is used while the inputs fill one cell in this many of their box, and that is not huge. */
const DENSE_CELLS = 40;
const LARGEST_DENSE = 2 ** 24;

export type GcdMethod = 'brown' | 'zippel';

/**
 * Upper bounds on the degrees of the gcd, or `undefined` after bad luck. Where an input keeps its degree
 * in a variable under evaluation, so does the gcd, whose image divides the gcd of the images.
 */
export function degreeBounds<E>(
  a: Sparse<E>,
  b: Sparse<E>,
  degrees: readonly bigint[],
  rng: Rng,
): bigint[] | undefined {
  // To leave a variable's own value in its image only scales that variable.
  const point = randomUnits(a.base, a.variables, rng);
  const values = [termValues(a, point), termValues(b, point)];
  const bounds: bigint[] = [];
  for (const [v, degree] of degrees.entries()) {
    const [f, g] = [collapse(a, v, values[0]), collapse(b, v, values[1])];
    if (a.ops.degree(f) < degree) return undefined;
    bounds.push(BigInt(a.ops.degree(polyGcd(a.ops, f, g))));
  }
  return bounds;
}

/** The result has at most these degrees, and exactly the first. There are at least two variables. */
export function scaledGcd<E>(
  inputs: readonly Sparse<E>[],
  bounds: readonly bigint[],
  rng: Rng,
  forced?: GcdMethod,
): Sparse<E> | undefined {
  const [a, b] = inputs;
  const degrees = bounds.map((bound, v) => largest([bound, ...inputs.map((f) => f.degrees[v])]));
  const isDense = cellsFor(degrees) <= Math.min(DENSE_CELLS * (a.length + b.length), LARGEST_DENSE);
  const method = forced ?? (isDense ? 'brown' : 'zippel');
  return (method === 'brown' ? byBrown : byZippel)(inputs, degrees, bounds, rng);
}

function byBrown<E>(
  inputs: readonly Sparse<E>[],
  degrees: readonly bigint[],
  bounds: readonly bigint[],
  rng: Rng,
): Sparse<E> | undefined {
  const { ops, variables } = inputs[0];
  const others = range(1, variables);
  const axes = others.map((v) => axisFor(ops, Number(degrees[v]) + 1, Number(bounds[v]), rng));
  if (!axes.every((axis) => axis !== undefined)) return undefined;
  const arrays = inputs.map((f, i) => {
    const { cells, strides } = new Box([...degrees.slice(1), i < 2 ? degrees[0] : 0n]);
    return ops.scatter(f.data, f.monomials.indices([1, ...strides.slice(0, -1)]), cells);
  });
  const array = gcdOnGrid(ops, axes, arrays, Number(degrees[0]) + 1, Number(bounds[0]));
  if (array === undefined) return undefined;
  return new Box([...bounds.slice(1), bounds[0]])
    .read(ops, array)
    .restore([...others, 0], variables);
}

function byZippel<E>(
  inputs: readonly Sparse<E>[],
  degrees: readonly bigint[],
  bounds: readonly bigint[],
  rng: Rng,
): Sparse<E> | undefined {
  const { ops, base, variables } = inputs[0];
  const [width, degree] = [Number(degrees[0]) + 1, Number(bounds[0])];
  const point = randomUnits(base, variables, rng);
  const stages = inputs.map((f) => stagesOf(f, point));
  const oracle: Oracle<E> = (y, ratios) => {
    const size = Number(degrees[y]) + 1;
    const axis = axisFor(ops, size, Number(bounds[y]), rng);
    const samplers = stages.map(
      (list, i) => new Sampler(list[y], y, ratios, size, i < 2 ? width : 1),
    );
    return () => {
      const array =
        axis &&
        gcdOnGrid(
          ops,
          [axis],
          samplers.map((sampler) => sampler.next().data),
          width,
          degree,
        );
      return array === undefined
        ? undefined
        : [new Dense(ops, Number(bounds[y]) + 1, degree + 1, array)];
    };
  };
  return interpolate(inputs[0], [], oracle, rng)?.[0];
}
