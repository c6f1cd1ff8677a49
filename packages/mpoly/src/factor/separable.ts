// The factors of a square-free polynomial, each of which has a derivative in the first variable x that
// is not 0. Factors that multiply to it, and are as many as its pattern has parts, are irreducible.
import { createRng, type Rng } from '@chert/ring';
import type { Power } from '@chert/ring/internal/polynomials';
import { product } from '../arithmetic/multiply.js';
import { power } from '../arithmetic/power.js';
import { type Attempt, untilFound } from '../modular/attempts.js';
import { Extension } from '../modular/extension.js';
import { fromImages } from '../modular/images.js';
import { Box } from '../sparse/box.js';
import { isOverZ, primitivePart, unit } from '../sparse/content.js';
import { isOverNumberField } from '../sparse/number-fields.js';
import type { Sparse } from '../sparse/sparse.js';
import { leadIn } from '../sparse/variables.js';
import { isSmoothCircuit } from './circuit.js';
import { liftAll } from './hensel.js';
import { trySplitAtPlaces } from './number-field.js';
import { fieldPattern, integerPattern, type Pattern } from './pattern.js';
import { mergesAtOnce, splitInPlane } from './plane.js';
import { finiteImages, LONG_LIFTING, sieve } from './sieve.js';

/** From this degree in x, a pattern costs so much that a proof of irreducibility is worth trying first. */
const HIGH_DEGREE = 96;
/** In two variables, the first attempt is in the field itself, and each further one in a field this much larger. */
const PLANE_BITS_PER_ATTEMPT = 4;
/** A small field has few distinct images for the sieve. Before a long lifting, it borrows points with this many bits. */
const SIEVE_BITS = 8;

/** Factors a simpler polynomial: one in fewer variables, or over a smaller ring. */
export type Factorer = <T>(f: Sparse<T>) => Power<Sparse<T>>[];

/** For a primitive f with at least two variables, all of which occur. */
export function splitSeparable<E>(f: Sparse<E>, factor: Factorer): Sparse<E>[] {
  if (isOverNumberField(f)) return untilFound((attempt) => trySplitAtPlaces(f, factor, attempt));
  const isPlane = f.variables === 2 && !isOverZ(f);
  if (f.variables === 2 && isOverZ(f) && hasIrreducibleImage<E>(f)) return [f];
  if (!isPlane && f.degrees[0] >= HIGH_DEGREE && sieve<E>(f, createRng(0)).isIrreducible)
    return [f];
  return untilFound((attempt) => {
    const split = <T>(g: Sparse<T>): Sparse<T>[] | undefined =>
      isPlane ? trySplitPlane(g, attempt) : trySplit(g, factor, attempt);
    // Two variables need just one good point, which the field itself usually has.
    const bits = isPlane ? PLANE_BITS_PER_ATTEMPT * attempt.number : attempt.bits;
    const extension = isOverZ(f) ? undefined : Extension.of(f.ops, bits);
    if (!extension) return split<E>(f);
    const factors = split(extension.up(f));
    if (factors?.length === 1) return [f];
    return factors && extension.orbits(factors).map((orbit) => extension.down(product(orbit))!);
  });
}

/** For an f in two variables over a finite field: whether a quick test shows that just one factor involves x. */
function isPlainlyIrreducible<E>(f: Sparse<E>, rng: Rng): boolean {
  return isSmoothCircuit(f) || (f.degrees[0] >= HIGH_DEGREE && mergesAtOnce(f, rng));
}

function hasIrreducibleImage<E>(f: Sparse<E>): boolean {
  if (f.degrees[0] < HIGH_DEGREE) return false;
  const image = finiteImages(f).next().value;
  const hasMonomial = image.monomials.valuations.some((e) => e > 0n);
  return !hasMonomial && isPlainlyIrreducible(image, createRng(0));
}

function trySplitPlane<E>(f: Sparse<E>, attempt: Attempt): Sparse<E>[] | undefined {
  const { rng } = attempt;
  if (isPlainlyIrreducible(f, rng)) return [f];
  const { isIrreducible, possible, point } = sieve(f, rng);
  if (isIrreducible) return [f];
  if (!point) return undefined;
  const isLong = f.degrees[0] >= HIGH_DEGREE && f.degrees[1] >= LONG_LIFTING;
  const extension = isLong ? Extension.of(f.ops, SIEVE_BITS) : undefined;
  if (extension && sieve(extension.up(f), rng, possible).isIrreducible) return [f];
  return splitInPlane(f, point[1]!, attempt);
}

function trySplit<E>(f: Sparse<E>, factor: Factorer, attempt: Attempt): Sparse<E>[] | undefined {
  const lead = leadIn(f, 0);
  const content = unit(lead);
  const pattern = isOverZ(f)
    ? (integerPattern(f, content as bigint, attempt) as Pattern<E> | undefined)
    : fieldPattern(f, attempt);
  if (!pattern || pattern.images.length === 1) return pattern && [f];
  const leads = leadsOf(pattern, lead, factor(lead));
  if (!leads) return undefined;

  const box = new Box(f.degrees.map((degree, v) => (v === 0 ? degree : 0n)));
  const images = pattern.images.map((image) => box.read(f.ops, image));
  const check = (candidates: Sparse<E>[]): Sparse<E>[] | undefined => {
    const factors = candidates.map((g) => primitivePart(g));
    return product(factors).equals(f) ? factors : undefined;
  };
  if (!isOverZ(f)) {
    const lifted = liftAll<E>(f, pattern.point, images, leads, attempt.rng);
    return lifted && check(lifted);
  }
  // Over Z, nothing tells how the factors share the lead's content, so each is given all of it.
  const inputs = [f, ...images, ...leads.map((g) => g.scale(content))];
  return fromImages<E, Sparse<E>[]>(
    inputs,
    attempt,
    ([g, ...rest]) => {
      // A prime must keep the first term of each, by which they are scaled.
      if (g.base.isZero(g.base.fromInteger(f.lead))) return undefined;
      const point = pattern.point.map((a) => g.base.fromInteger(a as bigint));
      return liftAll(
        g,
        point,
        rest.slice(0, images.length),
        rest.slice(images.length),
        attempt.rng,
      );
    },
    check,
  );
}

/** The lead of each factor, up to a constant. */
function leadsOf<E>(
  pattern: Pattern<E>,
  lead: Sparse<E>,
  factors: readonly Power<Sparse<E>>[],
): Sparse<E>[] | undefined {
  const one = lead.constant(lead.base.one);
  if (factors.length === 0) return pattern.images.map(() => one);
  const exponents = pattern.exponents(factors.map(([g]) => g));
  const addsUp = ([, e]: Power<Sparse<E>>, j: number): boolean =>
    exponents?.reduce((sum, row) => sum + row[j], 0) === e;
  if (!exponents || !factors.every(addsUp)) return undefined;
  return exponents.map((row) =>
    product(factors.map(([g], j) => (row[j] === 0 ? one : power(g, BigInt(row[j]))))),
  );
}
