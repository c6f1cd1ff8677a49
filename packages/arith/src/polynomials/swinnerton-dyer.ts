import { polyRing, primes, ZZ } from '@chert/integer';
import type { Image } from '@chert/integer/internal';
import type { IntegerLike } from '@chert/ring';
import { toSize } from '@chert/ring/internal/arguments';
import { fromPowerSums, Poly } from '@chert/ring/internal/polynomials';
import { Call, type SequenceOptions } from '../call.js';
import { bitsAbove, factorials } from '../factorials.js';

/**
 * The Swinnerton-Dyer polynomial over `ZZ`, whose 2ⁿ roots are ±√2 ± √3 ± √5 ± … over the first n
 * primes. It is irreducible, but has no factor of degree above 2 modulo any prime.
 *
 * @throws `DOMAIN` if n is negative; `LIMIT` past 15.
 * @example
 * String(swinnertonDyer(2)); // 'x^4 - 10*x^2 + 1'
 */
export function swinnertonDyer(n: IntegerLike, options?: SequenceOptions): Poly<bigint> {
  const call = new Call('swinnertonDyer', options);
  const count = toSize(n, call.operation);
  const radicands = [...primes(0, 100)].slice(0, count);
  // It is a polynomial of this degree in x². The mean of its roots α² is Σ p, so the product of the
  // 1 + α², which bounds its coefficients, is at most (1 + Σ p)^degree.
  const degree = 2 ** (count - 1);
  const bits = bitsAbove(degree * Math.log2(Number(radicands.reduce((a, b) => a + b, 1n))));
  call.checkTable(degree, bits);
  return call.perform(() => {
    const R = polyRing(ZZ);
    if (count === 0) return R.gen;
    const inSquares = call.multimodular([], bits, (image) => modulo(image, radicands, degree));
    return new Poly(R, ZZ.polyOps().spread(inSquares, 2));
  });
}

/** The mean of exp(α·x) over the roots is Π cosh(√p·x). That gives their power sums. */
function modulo(image: Image, radicands: readonly bigint[], degree: number): BigUint64Array {
  const length = degree + 1;
  const weights = image.every(factorials(image, 2 * length), 0, 2, length);
  const cosh = image.invertEach(weights, length);
  let product = image.one;
  for (const p of radicands) {
    const powers = image.prefixProducts(image.concat([image.one, image.repeat(p, degree)], 1));
    product = image.mulLow(product, image.mulEach(cosh, powers), length);
  }
  const sums = image.scale(image.mulEach(product, weights), BigInt(degree));
  return fromPowerSums(image, sums, length, degree);
}
