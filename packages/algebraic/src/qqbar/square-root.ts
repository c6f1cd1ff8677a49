import { nextPrime } from '@chert/integer';
import { Image, type Integers } from '@chert/integer/internal';
import type { Poly } from '@chert/ring';
import { Modulus, polyGcd } from '@chert/ring/internal/polynomials';
import { type Enclosure, Root } from './root.js';

/** Primes from here on rarely divide a discriminant. */
const LEAST_PRIME = 1_048_576n;
/** For most polynomials, more than a third of the primes give a proof. */
const PRIMES_TRIED = 24;
/** Up to this degree, factoring is as fast as looking for one. */
const MOST_FACTORED_DEGREE = 16;

/**
 * Whether a root of the irreducible f is shown to be no square in its field. A simple root modulo p gives a
 * map from that field's p-integral numbers to Z/p, under which a square stays one.
 */
function isShownNoSquare(f: Poly<bigint>): boolean {
  for (let [p, tried] = [LEAST_PRIME, 0]; tried < PRIMES_TRIED; tried++) {
    p = nextPrime(p);
    const image = Image.modulo(p, true);
    const g = image.reduce(f.data as Integers);
    if (image.degree(g) < f.degree) continue;
    const euler = new Modulus(image, g).pow(image.monomial(1), p / 2n);
    const nonresidues = polyGcd(image, g, image.add(euler, image.one));
    const repeated = polyGcd(image, nonresidues, image.derivative(g));
    if (image.degree(nonresidues) > image.degree(repeated)) return true;
  }
  return false;
}

/** The square root of a ≠ 0 that the enclosure stands for. */
export function squareRoot({ minpoly }: Root, enclosure: Enclosure): Root {
  const isIrreducible = minpoly.degree > MOST_FACTORED_DEGREE && isShownNoSquare(minpoly);
  const f = minpoly.inflate(2);
  return isIrreducible ? Root.of(f, enclosure) : Root.among(f, enclosure);
}
