// How a polynomial splits, read from an image in one or two variables. It is square-free, and each of its
// factors has a derivative in the first variable x that is not 0.
import { abs, divmod, gcd, valuation } from '@chert/integer';
import { range } from '@chert/ring/internal/matrices';
import { exactQuotient, polyFactor, polyGcd } from '@chert/ring/internal/polynomials';
import { specialiseAll } from '../arithmetic/substitute.js';
import { type Attempt, randomUnits } from '../modular/attempts.js';
import { interpolator, stacked, type Table } from '../modular/vandermonde.js';
import type { Data, Ops, Sparse } from '../sparse/sparse.js';
import { collapse, termValues } from '../sparse/variables.js';
import { recombine } from './bivariate.js';

const HIGH_DEGREE = 64n;

/** It never has fewer parts than the polynomial has factors, and has as many unless luck is bad. */
export interface Pattern<E> {
  /** The values of the variables. That of x is not used. */
  readonly point: readonly E[];
  /** Each factor at the point, up to a constant, as a dense polynomial in x. */
  readonly images: readonly Data[];
  /** For each factor, the exponent in its lead of each of the given irreducible factors of the whole lead. */
  exponents(leadFactors: readonly Sparse<E>[]): number[][] | undefined;
}

/** The factors of f at a point, unless it loses its degree there or stops being square-free. */
export function factorsAt<E>(
  f: Sparse<E>,
  point: readonly E[],
): { unit: E; images: Data[] } | undefined {
  const image = specialiseAll(f, [undefined, ...point.slice(1)]);
  if (image.degrees[0] < f.degrees[0]) return undefined;
  const { unit, factors } = polyFactor(f.ops, collapse(image, 0));
  return factors.every(([, e]) => e === 1) ? { unit, images: factors.map(([g]) => g) } : undefined;
}

/**
 * By Hilbert's irreducibility theorem, most integer points keep the factors. The leads are told apart by
 * primes that divide the value of only one: Wang, "An improved multivariate polynomial factoring
 * algorithm" (1978).
 */
export function integerPattern(
  f: Sparse<bigint>,
  leadContent: bigint,
  { rng, bits }: Attempt,
): Pattern<bigint> | undefined {
  // A high degree multiplies the bits of the point, and leaves few values unlucky.
  const isHigh = f.variables === 2 && f.degrees[1] >= HIGH_DEGREE;
  const point = range(0, f.variables).map(() => 2n + rng.bits(bits - (isHigh ? 9 : 2)));
  const found = factorsAt(f, point);
  if (!found) return undefined;
  const { unit, images } = found;
  const exponents = (leadFactors: readonly Sparse<bigint>[]): number[][] | undefined => {
    const values = leadFactors.map((g) => abs(specialiseAll(g, point).lead));
    const markers = values.map((value, j) =>
      [unit, leadContent, ...values.toSpliced(j, 1)].reduce(coprimePart, value),
    );
    if (markers.includes(1n)) return undefined;
    return images.map((image) => markers.map((marker) => valuation(f.ops.lead(image), marker)));
  };
  return { point, images, exponents };
}

/** The greatest divisor of n ≠ 0 that is coprime to m. */
function coprimePart(n: bigint, m: bigint): bigint {
  for (let common = gcd(n, m); common > 1n; common = gcd(n, common * common))
    [n] = divmod(n, common);
  return n;
}

/**
 * Over a finite field, a point splits the factors further. By Bertini's theorem, most lines through it
 * keep them, and the leads are told apart as polynomials along the line.
 */
export function fieldPattern<E>(f: Sparse<E>, { rng, number }: Attempt): Pattern<E> | undefined {
  const { ops, base, variables } = f;
  const [point, direction] = [randomUnits(base, variables, rng), randomUnits(base, variables, rng)];
  const firsts = factorsAt(f, point)?.images;
  if (!firsts || firsts.length === 1)
    return firsts && { point, images: firsts, exponents: () => undefined };

  const height = Number(f.monomials.transformed(1, (v) => v > 0).degrees[0]) + 1;
  ops.checkLength('dense', height * height);
  const steps = randomUnits(base, height, rng, true);
  if (steps.length < height) return undefined;
  const toCoefficients = interpolator(ops, steps);
  const stations = steps.map((t) =>
    point.map((a, v) => (v === 0 ? undefined : base.add(a, base.mul(t, direction[v])))),
  );
  const onLine = (g: Sparse<E>): Table<E> =>
    toCoefficients.mul(
      stacked(
        ops,
        stations.map((at) => collapse(g, 0, termValues(g, at))),
        Number(g.degrees[0]) + 1,
      ),
    );

  const factors = recombine(onLine(f), firsts, 2 + number);
  if (!factors) return undefined;
  const images = factors.map((g) => g.rowRange(0, 1).data);
  const exponents = (leadFactors: readonly Sparse<E>[]): number[][] | undefined => {
    const markers = leadFactors.map((g) => onLine(g).data);
    if (markers.some((marker) => ops.degree(marker) < 1)) return undefined;
    return factors.map((g, i) => {
      const columns = range(0, ops.length(images[i])).map((k) => g.colRange(k, k + 1).data);
      const content = columns.reduceRight((d, column) => polyGcd(ops, d, column));
      return markers.map(
        (marker) => multiplicity(ops, columns.at(-1), marker) - multiplicity(ops, content, marker),
      );
    });
  };
  return { point, images, exponents };
}

function multiplicity<E>(ops: Ops<E>, f: Data, g: Data): number {
  let count = 0;
  for (let rest = exactQuotient(ops, f, g); rest !== undefined; rest = exactQuotient(ops, rest, g))
    count++;
  return count;
}
