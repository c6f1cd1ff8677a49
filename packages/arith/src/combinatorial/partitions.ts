import { native } from '@chert/core-native/kernels';
import { bitLength, mod, ZZ } from '@chert/integer';
import { Image, type Integers } from '@chert/integer/internal';
import { ChertError, type IntegerLike } from '@chert/ring';
import { toSigned, toSize } from '@chert/ring/internal/arguments';
import { invertSeries } from '@chert/ring/internal/polynomials';
import { Call, type ModularOptions } from '../call.js';

const MAX_INDEX = 2 ** 48;

/**
 * p(n): the number of ways to write n as a sum of positive integers, in any order. It is 0 for
 * negative n. The Hardy–Ramanujan–Rademacher series is summed in balls, so the integer is proved.
 *
 * @throws `LIMIT` past 2⁴⁸.
 * @example
 * partitions(100); // 190569292n
 * partitions(1e6, { modulus: 1000 }); // 818n
 */
export function partitions(n: IntegerLike, options?: ModularOptions): bigint {
  const call = new Call('partitions', options, 'modulus');
  const index = toSigned(n, call.operation);
  if (index > MAX_INDEX) throw new ChertError('LIMIT', 'partitions: the index is at most 2^48');
  return call.perform(() => {
    const value = index < 0 ? 0n : native().partitions(index);
    return call.modulus ? mod(value, call.modulus) : value;
  });
}

/**
 * p(0), …, p(n − 1).
 *
 * @throws `LIMIT` for a table that is too large.
 * @example
 * partitionsTable(7); // [1n, 1n, 2n, 3n, 5n, 7n, 11n]
 */
export function partitionsTable(n: IntegerLike, options?: ModularOptions): bigint[] {
  const call = new Call('partitionsTable', options, 'modulus');
  const { modulus } = call;
  const count = toSize(n, call.operation);
  // p(n) < exp(π·√(2n/3)).
  const bits = Math.PI * Math.sqrt((2 * count) / 3) * Math.LOG2E;
  call.checkTable(count, modulus ? bitLength(modulus) : bits);
  return call.perform(() => {
    const ops = ZZ.polyOps();
    if (count === 0 || modulus === 1n) return ops.unpackPadded(ops.zero, count);
    if (!modulus) return ops.unpack(invertSeries(ops, pentagonalSeries(count), count));
    const image = Image.modulo(modulus, false);
    const inverse = invertSeries(image, image.reduce(pentagonalSeries(count)), count);
    return ops.unpackPadded(image.lift(inverse), count);
  });
}

/** The first terms of Π (1 − xᵏ) = Σ (−1)ᵏ·x^(k(3k − 1)/2), where k runs over all integers. */
function pentagonalSeries(count: number): Integers {
  const [signs, exponents] = [[1n], [0n]];
  for (let k = 1; (k * (3 * k - 1)) / 2 < count; k++) {
    for (const exponent of [(k * (3 * k - 1)) / 2, (k * (3 * k + 1)) / 2]) {
      if (exponent >= count) break;
      signs.push(k % 2 === 0 ? 1n : -1n);
      exponents.push(BigInt(exponent));
    }
  }
  const ops = ZZ.polyOps();
  return ops.scatter(ops.pack(signs), BigUint64Array.from(exponents), count);
}
