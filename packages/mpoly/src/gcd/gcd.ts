// Gcds of any polynomials: what can be taken off cheaply, and then a candidate from images, which is proved.
import { gcd as integerGcd, min, ZZ } from '@chert/integer';
import { gcdIn, requireGcds, unitPart } from '@chert/ring/internal/domains';
import { range } from '@chert/ring/internal/matrices';
import { polyGcd } from '@chert/ring/internal/polynomials';
import { exactQuotient, divideExactly } from '../arithmetic/divide.js';
import { multiply } from '../arithmetic/multiply.js';
import { nestedGcd } from '../arithmetic/nested.js';
import { type Attempt, untilFound } from '../modular/attempts.js';
import { fromImages, inLargeField } from '../modular/images.js';
import { fromPlaces } from '../modular/places.js';
import { Box } from '../sparse/box.js';
import { fractionOf, hasKernels, numeratorOf, primitivePart, unit } from '../sparse/content.js';
import { largest } from '../sparse/monomials.js';
import { isOverNumberField } from '../sparse/number-fields.js';
import type { Sparse } from '../sparse/sparse.js';
import { coefficientsIn, leadIn } from '../sparse/variables.js';
import { degreeBounds, type GcdMethod, scaledGcd } from './field.js';

/** From this degree, it is worth looking for a common factor of the exponents. */
const DEFLATED_DEGREE = 24n;
/** A variable of this degree is better left to Euclid's algorithm than interpolated. */
const HIGH_DEGREE = 512n;

/** f with a normalised lead: 1 over a field, and positive over Z. */
export function normalised<E>(f: Sparse<E>, lead = f.lead): Sparse<E> {
  return f.isZero() ? f : f.unscale(unitPart(f.base, lead));
}

export function gcd<E>(f: Sparse<E>, g: Sparse<E>, method?: GcdMethod): Sparse<E> {
  requireGcds(f.base);
  if (f.isZero() || g.isZero()) return normalised(f.add(g));
  if (f.base.isRationals)
    return normalised(fractionOf(gcd(numeratorOf(f), numeratorOf(g), method)));
  const [u, w] = [unit(f), unit(g)];
  const monomial = f.monomials.valuations.map((e, v) => min(e, g.monomials.valuations[v]));
  const rest = primitiveGcd(f.unscale(u).unshift(), g.unscale(w).unshift(), method);
  return normalised(rest.shift(monomial).scale(gcdIn(f.base, u, w)));
}

/** Short polynomials go first, as they are the likeliest to end the search. */
function gcdOfAll<E>(polys: readonly Sparse<E>[]): Sparse<E> {
  const sorted = polys.toSorted((f, g) => f.length - g.length);
  return sorted.reduce(
    (d, f) => (d.isConstant() && d.base.isOne(d.lead) ? d : gcd(d, f)),
    polys[0].slice(0, 0),
  );
}

function coefficientsOf<E>(v: number, ...polys: Sparse<E>[]): Sparse<E>[] {
  return polys.flatMap((f) => coefficientsIn(f, v).map(([, c]) => c));
}

/** For a and b that no constant or monomial divides. */
function primitiveGcd<E>(a: Sparse<E>, b: Sparse<E>, method?: GcdMethod): Sparse<E> {
  if (a.isConstant() || b.isConstant()) return a.constant(a.base.one);
  if (a.equals(b)) return a;
  const lone = a.degrees.findIndex((degree, v) => (degree === 0n) !== (b.degrees[v] === 0n));
  if (lone >= 0) return gcdOfAll(coefficientsOf(lone, a, b));

  const strides = commonStrides(a, b);
  if (strides) {
    const [f, g] = [a, b].map((h) =>
      h.withMonomials(h.monomials.mapExponents((e, v) => e / strides[v])),
    );
    const d = primitiveGcd(f, g, method);
    return d.withMonomials(d.monomials.mapExponents((e, v) => e * strides[v]));
  }
  const { used } = a;
  if (used.length === 1) {
    const box = new Box(a.degrees.map((degree, v) => largest([degree, b.degrees[v]])));
    return box.read(a.ops, polyGcd(a.ops, box.fill(a), box.fill(b)));
  }
  if (isOverNumberField(a)) return untilFound((attempt) => gcdAtPlaces(a, b, attempt));
  if (!hasKernels(a)) return nestedGcd(a, b, used[0], gcd);
  const [f, g] = [a.remap(used), b.remap(used)];
  return untilFound((attempt) => modularGcd(f, g, attempt, method)).restore(used, a.variables);
}

/**
 * Over a number field. Where the inputs keep their leading terms, the image of their gcd divides the gcd of
 * their images. So a common divisor that has the latter's leading monomial is the gcd.
 */
function gcdAtPlaces<E>(a: Sparse<E>, b: Sparse<E>, attempt: Attempt): Sparse<E> | undefined {
  let isCoprime = false;
  const found = fromPlaces(
    [a, b],
    attempt,
    ([f, g]) => {
      const d = gcd(f, g);
      isCoprime = d.isConstant();
      return isCoprime ? undefined : [d];
    },
    ([d]) => (exactQuotient(a, d) && exactQuotient(b, d) ? d : undefined),
  );
  return isCoprime ? a.constant(a.base.one) : found;
}

/** What divides all the exponents of each variable, if that is anywhere more than 1. */
function commonStrides<E>(a: Sparse<E>, b: Sparse<E>): bigint[] | undefined {
  if (largest([...a.degrees, ...b.degrees]) < DEFLATED_DEGREE) return undefined;
  const strides = a.degrees.map((degree, v) => {
    const start = integerGcd(degree, b.degrees[v]);
    if (start <= 1n) return 1n;
    return [a, b].reduce(
      (d, f) => ZZ.polyOps().content(f.monomials.remap([v]).exponents(), d),
      start,
    );
  });
  return strides.some((stride) => stride > 1n) ? strides : undefined;
}

/** Every variable occurs in both. A common divisor that reaches the bounds on the degrees is the gcd. */
function modularGcd<E>(
  a: Sparse<E>,
  b: Sparse<E>,
  attempt: Attempt,
  method?: GcdMethod,
): Sparse<E> | undefined {
  const [f, g] = inLargeField([a, b], attempt);
  const bounds = f.isZero() || g.isZero() ? undefined : degreeBounds(f, g, a.degrees, attempt.rng);
  if (!bounds) return undefined;
  if (bounds.every((bound) => bound === 0n)) return a.constant(a.base.one);
  if (bounds.includes(0n)) return gcdOfAll(coefficientsOf(bounds.indexOf(0n), a, b));
  const reaches = (d: Sparse<E>): boolean => d.degrees.every((degree, v) => degree === bounds[v]);
  if (reaches(a) && exactQuotient(b, a)) return a;
  if (reaches(b) && exactQuotient(a, b)) return b;

  const x = mainVariable(a, b, bounds);
  const part = partWith(x, a, b, bounds, attempt, method);
  // The part that involves x is proved by its degree in x alone.
  return !part || reaches(part) ? part : multiply(part, gcdOfAll(coefficientsOf(x, a, b)));
}

/** Short leading coefficients add few terms, and a high degree spreads the terms over many short systems. */
function mainVariable<E>(a: Sparse<E>, b: Sparse<E>, bounds: readonly bigint[]): number {
  if (largest(bounds) >= HIGH_DEGREE) return bounds.indexOf(largest(bounds));
  const costs = bounds.map(
    (bound, v) => Math.min(leadIn(a, v).length, leadIn(b, v).length) + 1 / Number(bound),
  );
  return costs.indexOf(Math.min(...costs));
}

/**
 * The product of the gcd's factors that involve x. Its lead in x divides the gcd of the inputs' leads, so
 * all its images can be scaled to have that.
 */
function partWith<E>(
  x: number,
  a: Sparse<E>,
  b: Sparse<E>,
  bounds: readonly bigint[],
  attempt: Attempt,
  method?: GcdMethod,
): Sparse<E> | undefined {
  const lead = gcd(leadIn(a, x), leadIn(b, x));
  const order = [x, ...range(0, a.variables).filter((v) => v !== x)];
  const degrees = order.map((v) => min(bounds[v] + lead.degrees[v], a.degrees[v], b.degrees[v]));
  return fromImages(
    [a, b, lead].map((f) => f.remap(order)),
    attempt,
    (images) => {
      const image = images.some((f) => f.isZero())
        ? undefined
        : scaledGcd(images, degrees, attempt.rng, method);
      return image && [image];
    },
    ([found]) => {
      const scaled = primitivePart(found.restore(order, a.variables)).unshift();
      const d =
        lead.length === 1 ? scaled : divideExactly(scaled, gcdOfAll(coefficientsOf(x, scaled)));
      return d.degrees[x] === bounds[x] && exactQuotient(a, d) && exactQuotient(b, d)
        ? d
        : undefined;
    },
  );
}
