// Sparse interpolation, one variable after another: Zippel, "Probabilistic algorithms for sparse
// polynomials" (1979). Each sample is dense in the first variable x and in the new one y, and the
// variables between them run through a geometric sequence.
import type { Rng } from '@chert/ring';
import { Dense, range } from '@chert/ring/internal/matrices';
import { run } from '@chert/ring/internal/storage';
import { Box } from '../sparse/box.js';
import { Monomials, type Words } from '../sparse/monomials.js';
import { allData, type Data, Sparse } from '../sparse/sparse.js';
import { coefficientsIn, monomialValues, type Point, specialise } from '../sparse/variables.js';
import { randomUnits } from './attempts.js';
import { solvePowerSums, stacked, type Table } from './vandermonde.js';

/** The images of f in x and y, with a row for each power of y, at ratios¹, ratios², … */
export class Sampler<E> {
  private readonly places: Words;
  private readonly steps: Data;
  private values: Data;

  constructor(
    private readonly f: Sparse<E>,
    y: number,
    ratios: Point<E>,
    private readonly rows: number,
    private readonly cols = Number(f.degrees[0]) + 1,
  ) {
    f.ops.checkLength('dense', rows * cols);
    this.places = f.monomials.indices(
      range(0, f.variables).map((v) => (v === 0 ? 1 : v === y ? cols : 0)),
    );
    this.steps = monomialValues(f, ratios);
    this.values = f.data;
  }

  next(): Table<E> {
    const { ops } = this.f;
    this.values = ops.mulEach(this.values, this.steps);
    return new Dense(
      ops,
      this.rows,
      this.cols,
      ops.scatter(this.values, this.places, this.rows * this.cols),
    );
  }
}

/** Item y is f with the point's values for the variables after y. */
export function stagesOf<E>(f: Sparse<E>, point: readonly E[]): Sparse<E>[] {
  const stages = [f];
  for (let y = f.variables - 1; y > 0; y--) stages.push(specialise(stages.at(-1)!, y, point[y]));
  return stages.reverse();
}

/**
 * Starts on variable y, given the polynomials as they are with a value for it. Each call of the result
 * gives their next images, as a {@link Sampler} would, or `undefined` if the point was unlucky.
 */
export type Oracle<E> = (
  y: number,
  ratios: Point<E>,
  known: readonly Sparse<E>[],
) => () => Table<E>[] | undefined;

/**
 * The polynomials that an oracle samples, or `undefined` after bad luck. It assumes that no coefficient
 * vanishes at the values of the later variables, and tests that with one more sample.
 */
export function interpolate<E>(
  model: Sparse<E>,
  start: readonly Sparse<E>[],
  oracle: Oracle<E>,
  rng: Rng,
): Sparse<E>[] | undefined {
  const { base, variables } = model;
  let known = oracle(1, [], start)()?.map((image) => fromPlane(image, variables));
  for (let y = 2; known && y < variables; y++) {
    const ratios = [undefined, ...randomUnits(base, y - 1, rng)];
    const skeletons = known.map((f) => coefficientsIn(f, 0));
    const count = skeletons.flat().reduce((most, [, c]) => Math.max(most, c.length), 0);
    const samples: Table<E>[][] = [];
    for (const next = oracle(y, ratios, known); samples.length <= count;) {
      const images = next();
      if (!images) return undefined;
      samples.push(images);
    }
    const found = skeletons.map((skeleton, i) =>
      recover(
        skeleton,
        y,
        ratios,
        samples.map((images) => images[i]),
      ),
    );
    known = found.every((f) => f !== undefined) ? found : undefined;
  }
  return known;
}

function fromPlane<E>(image: Table<E>, variables: number): Sparse<E> {
  const degrees = range(0, variables).map((v) =>
    BigInt(v > 1 ? 0 : (v === 0 ? image.cols : image.rows) - 1),
  );
  return new Box(degrees).read(image.ops as Sparse<E>['ops'], image.transpose().data);
}

function recover<E>(
  skeleton: readonly [bigint, Sparse<E>][],
  y: number,
  ratios: Point<E>,
  samples: readonly Table<E>[],
): Sparse<E> | undefined {
  const { ops, base, variables } = skeleton[0][1];
  const { cols } = samples[0];
  const rows = Math.ceil(
    samples.reduce((most, { data }) => Math.max(most, ops.length(data)), 1) / cols,
  );
  const all = stacked(
    ops,
    samples.map(({ data }) => data),
    rows * cols,
  );
  const exponents = range(0, rows).flatMap((e) =>
    range(0, variables).map((v) => BigInt(v === y ? e : 0)),
  );
  const powers = Monomials.fromExponents(variables, rows, exponents);

  const parts: Sparse<E>[] = [];
  for (const [i, c] of skeleton) {
    const column = {
      ...run(all.data, Number(i), rows, 0),
      rows: c.length,
      rowStep: all.cols,
      colStep: cols,
      toStep: rows,
    };
    const solution = solvePowerSums(
      ops,
      monomialValues(c, ratios),
      all.gathered(c.length, rows, [column]),
    );
    if (!solution) return undefined;
    const monomials = powers.times(c.shift(c.variable(0, i).degrees).monomials);
    const support = ops.support(solution.data);
    parts.push(new Sparse(ops, monomials.select(support), ops.select(solution.data, support)));
  }
  const f = Sparse.collected(
    ops,
    Monomials.concat(parts.map((part) => part.monomials)),
    allData(parts),
  );
  const last = ratios.map((a) => (a === undefined ? a : base.pow(a, samples.length)));
  return ops.equals(new Sampler(f, y, last, rows, cols).next().data, samples.at(-1)!.data)
    ? f
    : undefined;
}
