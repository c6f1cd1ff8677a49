import { native } from '@chert/core-native/kernels';
import { ZZ } from '@chert/integer';
import type { IntegerLike } from '@chert/ring';
import { toSize } from '@chert/ring/internal/arguments';
import { invertSeries } from '@chert/ring/internal/polynomials';
import { Call, MAX_BALL_BITS, type SequenceOptions } from '../call.js';
import { bitsAbove, factorials, log2Factorial } from '../factorials.js';
import { toNatural } from '../multiplicative/factors.js';

/**
 * The Euler number Eₙ, where 1/cosh x = Σ Eₙ·xⁿ/n!.
 *
 * @throws `DOMAIN` if n is negative; `LIMIT` past 2²⁸ bits.
 * @example
 * eulerNumber(10); // -50521n
 */
export function eulerNumber(n: IntegerLike, options?: SequenceOptions): bigint {
  const call = new Call('eulerNumber', options);
  const index = toNatural(n, call.operation);
  if (index === 0n || index % 2n === 1n) return call.perform(() => (index === 0n ? 1n : 0n));
  call.checkBits(eulerNumberBits(index), MAX_BALL_BITS);
  return call.perform(() => native().eulerNumber(Number(index)));
}

/**
 * A number b with |Eₙ| < 2ᵇ. It takes no account of the odd Eₙ being 0.
 *
 * @example
 * eulerNumberBits(1000); // 7879
 */
export function eulerNumberBits(n: IntegerLike): number {
  // |Eₙ| = 2·β(n + 1)·n!·(2/π)ⁿ⁺¹ for even n, and Dirichlet's β is below 1.
  const index = toSize(n, 'eulerNumberBits');
  return bitsAbove(1 + log2Factorial(index) + (index + 1) * Math.log2(2 / Math.PI));
}

/**
 * The first n Euler numbers.
 *
 * @throws `LIMIT` for a table that is too large.
 * @example
 * eulerNumberTable(5); // [1n, 0n, -1n, 0n, 5n]
 */
export function eulerNumberTable(n: IntegerLike, options?: SequenceOptions): bigint[] {
  const call = new Call('eulerNumberTable', options);
  const count = toSize(n, call.operation);
  const half = Math.max(Math.ceil(count / 2), 1);
  const bits = eulerNumberBits(count);
  call.checkTable(half, bits);
  return call.perform(() => {
    const even = call.multimodular([], bits, (image) => {
      const weights = image.every(factorials(image, 2 * half), 0, 2, half);
      const cosh = image.invertEach(weights, half);
      return image.mulEach(invertSeries(image, cosh, half), weights);
    });
    const values = ZZ.polyOps().unpack(even);
    return Array.from({ length: count }, (_, i) => (i % 2 === 0 ? values[i / 2] : 0n));
  });
}
