// Greatest common divisors and resultants over Z, from their images modulo primes: Brown, "On
// Euclid's algorithm and the computation of polynomial greatest common divisors" (1971).
import { native } from '@chert/core-native/kernels';
import {
  polyGcd,
  polyXgcd,
  primitivePart,
  rem,
  resultant as resultantOver,
} from '@chert/ring/internal/polynomials';
import { divideExactly } from '../arithmetic/division.js';
import { gcdOfTwo } from '../arithmetic/gcd.js';
import {
  type Image,
  imagesOf,
  multimodular,
  Remainders,
  type Words,
} from '../multimodular/images.js';
import type { IntegerPolyOps, Integers } from '../storage/integers.js';

/** A candidate is worth a trial division once its coefficients leave this many bits unused. */
const SPARE_BITS = 8;
/** Long division is faster while the quotient or the divisor is shorter than this. */
const PACKED_DIVISION = 12;

/** f/g for g ≠ 0, or `undefined` if that is not a polynomial over Z. */
export function exactQuotient(ops: IntegerPolyOps, f: Integers, g: Integers): Integers | undefined {
  const count = ops.length(f) - ops.degree(g);
  if (count <= 0) return ops.isZero(f) ? f : undefined;
  if (ops.length(g) === 1) return native().zzUnscale(f, ops.lead(g));
  // A division that is not exact can swell on its way to failing, but not modulo a prime.
  const [image, a, b] = imagesOf([f, g]).next().value;
  if (image.length(b) === ops.length(g) && !image.isZero(rem(image, a, b))) return undefined;
  if (Math.min(count, ops.length(g)) >= PACKED_DIVISION) return native().zzExactQuotient(f, g);
  const q = native().zzLongQuotient(f, g);
  return q && ops.equals(ops.mul(q, g), f) ? q : undefined;
}

/** It includes the content, and leads with a positive coefficient. */
export function gcd(ops: IntegerPolyOps, f: Integers, g: Integers): Integers {
  const content = ops.content(f, ops.content(g));
  if (ops.isZero(f) || ops.isZero(g)) return ops.scale(primitivePart(ops, ops.add(f, g)), content);
  return ops.scale(primitiveGcd(ops, primitivePart(ops, f), primitivePart(ops, g)), content);
}

/**
 * Modulo a prime that keeps the leads, the degree of the gcd can only be too high. So a common divisor
 * of the least degree seen is the gcd. Its lead divides that of both, which scales the images alike.
 */
function primitiveGcd(ops: IntegerPolyOps, f: Integers, g: Integers): Integers {
  const lead = gcdOfTwo(ops.lead(f), ops.lead(g));
  let [remainders, degree, nextTrial] = [new Remainders(), Infinity, 1];
  for (const images = imagesOf([f, g]); ;) {
    const [image, a, b] = images.next().value;
    if (image.length(a) < ops.length(f) || image.length(b) < ops.length(g)) continue;
    const d = polyGcd(image, a, b);
    if (image.degree(d) === 0) return ops.one;
    if (image.degree(d) > degree) continue;
    if (image.degree(d) < degree) {
      [remainders, degree, nextTrial] = [new Remainders(), image.degree(d), 1];
      const [shorter, longer] = ops.length(f) < ops.length(g) ? [f, g] : [g, f];
      if (degree === ops.degree(shorter) && exactQuotient(ops, longer, shorter)) return shorter;
    }
    remainders.push(image, image.scale(d, image.base.fromInteger(lead)));
    if (remainders.count < nextTrial) continue;
    nextTrial = Math.ceil(1.3 * remainders.count);
    const scaled = remainders.solve();
    if (!remainders.cover(ops.bits(scaled) + SPARE_BITS)) continue;
    const candidate = primitivePart(ops, scaled);
    if (exactQuotient(ops, f, candidate) && exactQuotient(ops, g, candidate)) return candidate;
  }
}

/** Runs `compute` modulo enough primes for any minor of Sylvester's matrix, by Hadamard's bound. */
function fromMinors(
  ops: IntegerPolyOps,
  f: Integers,
  g: Integers,
  compute: (image: Image, a: Words, b: Words) => Words | undefined,
): Integers {
  const bits = ops.degree(g) * ops.normBits(f) + ops.degree(f) * ops.normBits(g);
  return multimodular([f, g], bits, (image, a, b) =>
    image.length(a) === ops.length(f) && image.length(b) === ops.length(g)
      ? compute(image, a, b)
      : undefined,
  );
}

export function resultant(ops: IntegerPolyOps, f: Integers, g: Integers): bigint {
  // Against a linear polynomial, the resultant is one value of the other.
  if (ops.degree(g) === 1) return native().zzEvaluate(f, ops.coeff(g, 0), -ops.lead(g));
  return ops.coeff(
    fromMinors(ops, f, g, (image, a, b) => image.pack([resultantOver(image, a, b)])),
    0,
  );
}

/**
 * The least multiple d of the gcd, and the s and t of least degree, with s·f + t·g = d. Once the gcd
 * is divided out, the resultant is such a combination, and the cofactors are minors too.
 */
export function xgcd(
  ops: IntegerPolyOps,
  f: Integers,
  g: Integers,
): [d: Integers, s: Integers, t: Integers] {
  const d = gcd(ops, f, g);
  const [a, b] = [exactQuotient(ops, f, d)!, exactQuotient(ops, g, d)!];
  if (ops.isZero(b)) return [d, a, b];
  if (ops.degree(b) === 0)
    return [ops.scale(d, ops.content(b)), ops.zero, ops.pack([ops.lead(b) < 0n ? -1n : 1n])];

  const width = ops.length(a);
  const all = fromMinors(ops, a, b, (image, u, v) => {
    const r = resultantOver(image, u, v);
    if (r === 0n) return undefined;
    return image.scale(image.concat(polyXgcd(image, u, v), width), r);
  });
  const r = ops.coeff(all, 0);
  const content = r < 0n ? -ops.content(all) : ops.content(all);
  const [s, t] = [1, 2].map((i) =>
    ops.unscale(ops.slice(all, i * width, (i + 1) * width), content),
  );
  return [ops.scale(d, divideExactly(r, content)), s, t];
}
