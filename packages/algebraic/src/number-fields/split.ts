// The factors and the roots of a monic, square-free polynomial over a number field.
import { gcd, QQ } from '@chert/integer';
import { fewestFactors, type Image } from '@chert/integer/internal';
import { polyRing } from '@chert/ring';
import { foldBalanced } from '@chert/ring/internal/domains';
import {
  exactQuotient,
  finiteLinearFactors,
  quotient,
  rem,
} from '@chert/ring/internal/polynomials';
import type { Elements } from './coordinates.js';
import type { NumberField } from './field.js';
import { IntegralPoly, LocalFactors } from './local.js';
import type { Place, Words } from './places.js';
import { type Partition, Recombination } from './recombine.js';
import { splitByNorm } from './trager.js';

/** A norm is faster to factor than a lattice is to reduce, if the field's degree is this many times f's. */
const NORM_RATIO = 16;
const PLACES_TRIED = 3;

function suitsNorm(K: NumberField, f: Elements): boolean {
  return NORM_RATIO * (f.length - 1) <= K.degree;
}

/** The factors over Q, if the coefficients are rational. */
function rationalFactors(K: NumberField, f: Elements): Elements[] | undefined {
  if (f.some((c) => c.poly.degree > 0)) return undefined;
  const { factors } = polyRing(QQ)
    .from(f.map((c) => c.poly.coeff(0)))
    .factor();
  return factors.map(([g]) =>
    g
      .monic()
      .coeffs()
      .map((c) => K.constant(c)),
  );
}

export function split(K: NumberField, f: Elements): Elements[] {
  if (f.length <= 2) return [f];
  if (f[0].isZero()) return [[K.zero, K.one], ...split(K, f.slice(1))];
  const overQ = rationalFactors(K, f);
  if (!overQ) return splitLocally(K, f);
  return overQ.flatMap((g) => {
    // A root's degree over Q divides the degree of the field that it makes with K. So a factor's is a multiple of `step`.
    const degree = BigInt(g.length - 1);
    const step = degree / gcd(degree, K.degree);
    const multiples = ((1n << (degree + step)) - 1n) / ((1n << step) - 1n);
    return step === degree ? [g] : splitLocally(K, g, multiples);
  });
}

export function linearFactors(K: NumberField, f: Elements): Elements[] {
  if (f.length <= 2) return [f];
  if (f[0].isZero()) return [[K.zero, K.one], ...linearFactors(K, f.slice(1))];
  const parts = rationalFactors(K, f)?.filter((g) => K.degree % (g.length - 1) === 0) ?? [f];
  return parts.flatMap((g) => (g.length === 2 ? [g] : liftRoots(K, g)));
}

/** Bit d of `degrees` is clear if no factor has the degree d. */
function splitLocally(K: NumberField, f: Elements, degrees = -1n): Elements[] {
  const F = new IntegralPoly(K, f);
  const places = new Map<Image, Place>();
  function* images(): Generator<[Image, Words], never> {
    for (const all = F.images(); ;) {
      const [place, g] = all.next().value;
      places.set(place.image, place);
      yield [place.image, g];
    }
  }
  const best = fewestFactors(images(), PLACES_TRIED, degrees);
  if (!best) return [f];
  if (suitsNorm(K, f)) return splitByNorm(K, f);

  const local = new LocalFactors(F, places.get(best.image)!, best.factors);
  for (const partitions = new Recombination(local, best.degrees).partitions(); ;) {
    const factors = tryPartition(f, local, partitions.next().value);
    if (factors) return factors;
  }
}

/** The factors that the parts stand for, if they all divide f. The largest is what remains. */
function tryPartition(f: Elements, local: LocalFactors, parts: Partition): Elements[] | undefined {
  const { image, factors } = local.tree;
  const degreeOf = (part: readonly number[]): number =>
    part.reduce((sum, i) => sum + image.degree(factors[i]), 0);
  const found: Elements[] = [];
  for (const part of parts.toSorted((a, b) => degreeOf(a) - degreeOf(b)).slice(0, -1)) {
    const candidate = local.candidate(part);
    if (!candidate) return undefined;
    found.push(candidate);
  }
  const rest = cofactor(local.F.field, f, found);
  return rest && [...found, rest];
}

/** A division that is not exact can swell on its way to failing, but not at a place. */
function mayDivide(K: NumberField, g: Elements, f: Elements): boolean {
  const [place] = K.largePlaces;
  const [a, b] = [f, g].map((h) => place.reduce(K.coordinates.rowsOf(h).rows));
  return place.image.length(b) < g.length || place.image.isZero(rem(place.image, a, b));
}

/** f over the product of the candidates, if that divides it. */
function cofactor(K: NumberField, f: Elements, candidates: Elements[]): Elements | undefined {
  if (candidates.length === 0) return f;
  const storage = K.polyOps();
  const product = foldBalanced(candidates, (g, h) => storage.mul(g, h));
  return mayDivide(K, product, f) ? exactQuotient(storage, f, product) : undefined;
}

function liftRoots(K: NumberField, f: Elements): Elements[] {
  const F = new IntegralPoly(K, f);
  let best: { place: Place; g: Words; linear: Words[] } | undefined;
  for (let images = F.images(), tried = 0; tried < PLACES_TRIED; tried++) {
    const [place, g] = images.next().value;
    const linear = finiteLinearFactors(place.image, g);
    if (linear.length === 0) return [];
    if (!best || linear.length < best.linear.length) best = { place, g, linear };
  }
  if (suitsNorm(K, f)) return splitByNorm(K, f).filter((g) => g.length === 2);

  const { place, g, linear } = best!;
  const { image } = place;
  const product = foldBalanced(linear, (a, b) => image.mul(a, b));
  const rest = quotient(image, g, product);
  const local = new LocalFactors(F, place, image.degree(rest) > 0 ? [...linear, rest] : linear);
  // For a root α and the degree N, coefficient N − 2 of F/(x − α) is d·α plus coefficient N − 1 of F.
  // The bound on the former also holds for the latter.
  local.reach(F.bounds[f.length - 3] + 1);
  const candidates = linear
    .map((_, i) => local.candidate([i]))
    .filter((h): h is Elements => h !== undefined && mayDivide(K, h, f));
  return cofactor(K, f, candidates) ? candidates : candidates.filter((h) => cofactor(K, f, [h]));
}
