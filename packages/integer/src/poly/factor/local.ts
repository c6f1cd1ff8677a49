// The factors of an integer polynomial modulo a well-chosen prime.
import { createRng } from '@chert/ring';
import {
  type DegreeClass,
  distinctDegrees,
  equalDegree,
  Frobenius,
  polyGcd,
} from '@chert/ring/internal/polynomials';
import { Image, type Words } from '../../multimodular/images.js';
import { nextPrime } from '../../primes/sieve.js';
import type { IntegerPolyOps, Integers } from '../../storage/integers.js';

/** Smaller primes are cheaper to factor modulo, but more of them divide the discriminant. */
const LEAST_PRIME = 2n ** 12n;
const PRIMES_TRIED = 3;

export interface LocalFactors {
  readonly image: Image;
  /** They are monic and distinct. */
  readonly factors: Words[];
  /** Bit d is clear if no true factor can have the degree d. */
  readonly degrees: bigint;
}

/** The monic images of f that keep its degree, its constant term and its being square-free. */
export function* goodImages(ops: IntegerPolyOps, f: Integers): Generator<[Image, Words], never> {
  // Past a few failures the discriminant is likely smooth, and the primes grow faster.
  for (let p = LEAST_PRIME, failures = 0; ;) {
    p = nextPrime(failures > 4 ? 2n * p : p);
    const image = Image.modulo(p, true);
    const g = image.reduce(f);
    const keepsEnds = image.length(g) === ops.length(f) && image.coeff(g, 0) !== 0n;
    failures++;
    if (!keepsEnds || image.degree(polyGcd(image, g, image.derivative(g))) > 0) continue;
    failures = 0;
    yield [image, image.monic(g)];
  }
}

/** For a square-free f with f(0) ≠ 0. It is `undefined` if the degrees show f to be irreducible. */
export function localFactors(ops: IntegerPolyOps, f: Integers): LocalFactors | undefined {
  return fewestFactors(goodImages(ops, f), PRIMES_TRIED);
}

/** The best of some monic, square-free images of one polynomial, or `undefined` likewise. `known` is like `degrees`. */
export function fewestFactors(
  images: Iterator<[Image, Words], never>,
  tries: number,
  known = -1n,
): LocalFactors | undefined {
  let degrees = known;
  let best:
    | {
        frobenius: Frobenius<bigint, Words>;
        image: Image;
        classes: DegreeClass<Words>[];
        count: number;
      }
    | undefined;
  for (let tried = 0; tried < tries; tried++) {
    const [image, g] = images.next().value;
    const frobenius = new Frobenius(image, g);
    const classes = [...distinctDegrees(frobenius)];
    const pattern = classes.flatMap(([product, d]) =>
      Array<number>(image.degree(product) / d).fill(d),
    );
    degrees &= pattern.reduce((sums, d) => sums | (sums << BigInt(d)), 1n);
    const irreducible = (1n << BigInt(image.degree(g))) | 1n;
    if (degrees === irreducible) return undefined;
    if (!best || pattern.length < best.count)
      best = { frobenius, image, classes, count: pattern.length };
  }
  const { frobenius, image, classes } = best!;
  const rng = createRng(0);
  const factors = classes.flatMap(([product, d]) =>
    equalDegree(image, product, d, frobenius.image, rng),
  );
  return { image, factors, degrees };
}
