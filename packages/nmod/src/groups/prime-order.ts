// Logarithms in a subgroup of prime order, in any ring that has kernels.
import { native, type Packing } from '@chert/core-native/kernels';
import { bitLength } from '@chert/integer';
import { ChertError } from '@chert/ring';
import { babyAndGiantSteps, type Logarithm } from './pohlig-hellman.js';

/** Up to these prime orders a table beats the rho method: for one query, and for many. */
const TABLE_FOR_ONE = 2n ** 16n;
const TABLE_FOR_MANY = 2n ** 28n;
const OVERSIZE_FOR_MANY = 16;
/** The bits of the largest prime order for the rho method: for elements of one word, and of more. */
const RHO_BITS = { word: 64, wide: 56 };

/** `key` tells elements apart. */
export function inPrimeOrder<E>(
  packing: Packing<E>,
  base: E,
  order: bigint,
  key: (a: E) => unknown,
  forMany = false,
): Logarithm<E> {
  if (order <= (forMany ? TABLE_FOR_MANY : TABLE_FOR_ONE)) {
    return babyAndGiantSteps(packing.base, base, order, key, forMany ? OVERSIZE_FOR_MANY : 1);
  }
  return (a) => {
    if (packing.base.equals(a, base)) return 1n;
    const limit = packing.limbs === 1 ? RHO_BITS.word : RHO_BITS.wide;
    if (bitLength(order) <= limit) {
      const [g, h] = [packing.pack([base]), packing.pack([a])];
      return native().logarithmByRho(packing.ring.index, g, h, order);
    }
    throw new ChertError(
      'LIMIT',
      `the order of the base has a prime factor of ${bitLength(order)} bits; the limit is ${limit}`,
    );
  };
}
