// Factors over a number field. The factors at an integer point tell which of those over a prime field
// belong together, and each product is the image of a true factor.
import { range } from '@chert/ring/internal/matrices';
import { rem } from '@chert/ring/internal/polynomials';
import { product } from '../arithmetic/multiply.js';
import type { Attempt } from '../modular/attempts.js';
import { fromPlaces } from '../modular/places.js';
import { Box } from '../sparse/box.js';
import type { Sparse } from '../sparse/sparse.js';
import { collapse, termValues } from '../sparse/variables.js';
import { factorsAt } from './pattern.js';
import type { Factorer } from './separable.js';

/** The point has this many bits fewer than an attempt asks for, since small values keep the coefficients small. */
const SPARED_BITS = 8;

/**
 * For a monic, square-free f, each of whose factors involves the first variable. At a point that splits a
 * true factor further, all but finitely many places have a factor that divides none of the parts.
 */
export function trySplitAtPlaces<E>(
  f: Sparse<E>,
  factor: Factorer,
  attempt: Attempt,
): Sparse<E>[] | undefined {
  const point = range(0, f.variables).map(() => 2n + attempt.rng.bits(attempt.bits - SPARED_BITS));
  const parts = factorsAt(
    f,
    point.map((a) => f.base.fromInteger(a)),
  )?.images;
  if (!parts || parts.length === 1) return parts && [f];

  const box = new Box(f.degrees.map((degree, v) => (v === 0 ? degree : 0n)));
  return fromPlaces(
    [f, ...parts.map((part) => box.read(f.ops, part))],
    attempt,
    ([image, ...markers]) => groupedFactors(image, markers, point, factor),
    (factors) => (product(factors).equals(f) ? factors : undefined),
  );
}

/** For each marker, the product of the factors of f that divide it at the point, if each divides just one. */
function groupedFactors(
  f: Sparse<bigint>,
  markers: readonly Sparse<bigint>[],
  point: readonly bigint[],
  factor: Factorer,
): Sparse<bigint>[] | undefined {
  const { ops, base } = f;
  const values = point.map((a, v) => (v === 0 ? undefined : base.fromInteger(a)));
  const dense = markers.map((marker) => collapse(marker, 0));
  const groups = markers.map((): Sparse<bigint>[] => []);
  for (const [g, e] of factor(f)) {
    const atPoint = collapse(g, 0, termValues(g, values));
    if (e > 1 || ops.isZero(atPoint)) return undefined;
    const owners = groups.filter((_, i) => ops.isZero(rem(ops, dense[i], atPoint)));
    if (owners.length !== 1) return undefined;
    owners[0].push(g);
  }
  return groups.every((group) => group.length > 0)
    ? groups.map((group) => product(group))
    : undefined;
}
