import { native } from '@chert/core-native/kernels';
import { ChertError, type IntegerLike } from '@chert/ring';
import { toBigInt, toSize, wrongKind } from '@chert/ring/internal/arguments';
import { MAX_INTEGER_BITS, poll } from '@chert/ring/internal/limits';
import { isBelow, SAFE, WORD } from '../cutoffs.js';

/**
 * The square root, rounded down.
 *
 * @throws `DOMAIN` if n is negative.
 * @example
 * isqrt(10n ** 40n - 1n); // 99999999999999999999n
 */
export function isqrt(n: IntegerLike): bigint {
  const x = toBigInt(n, 'isqrt');
  poll();
  if (x < 0n) throw wrongKind('isqrt', 'a number of at least 0', n);
  if (x >= SAFE) return native().iroot(x, 2);
  // The rounded root is at most 1 too large. Its square is exact, or above 2⁵³ and so above x.
  const value = Number(x);
  const root = Math.round(Math.sqrt(value));
  return BigInt(root * root > value ? root - 1 : root);
}

/**
 * The k-th root, rounded towards zero.
 *
 * @throws `DOMAIN` if k < 1, or if n is negative and k is even.
 * @example
 * iroot(-30, 3); // -3n
 */
export function iroot(n: IntegerLike, k: IntegerLike): bigint {
  const x = toBigInt(n, 'iroot');
  const degree = toSize(toBigInt(k, 'iroot'), 'iroot', 1);
  if (x < 0n && BigInt(k) % 2n === 0n) {
    throw new ChertError('DOMAIN', 'iroot: a negative number has no even root');
  }
  return native().iroot(x, Math.min(degree, MAX_INTEGER_BITS + 1));
}

/**
 * Whether n is the square of an integer.
 *
 * @example
 * isSquare(144); // true
 */
export function isSquare(n: IntegerLike): boolean {
  return native().isSquare(toBigInt(n, 'isSquare'));
}

/**
 * n as a power with the largest exponent, or `undefined` if that exponent is 1. It is also
 * `undefined` for 0 and ±1, which have no largest.
 *
 * @example
 * perfectPower(-27); // [-3n, 3]
 * perfectPower(12); // undefined
 */
export function perfectPower(n: IntegerLike): [base: bigint, exponent: number] | undefined {
  const x = toBigInt(n, 'perfectPower');
  if (isBelow(x, 4n)) return undefined;
  const [base, exponent] = native().perfectPower(x);
  return exponent > 1n ? [base, Number(exponent)] : undefined;
}

/**
 * How many times p divides n.
 *
 * @throws `DOMAIN` if n is 0 or p is less than 2.
 * @example
 * valuation(48, 2); // 4
 */
export function valuation(n: IntegerLike, p: IntegerLike): number {
  poll();
  let x = toBigInt(n, 'valuation');
  const factor = toBigInt(p, 'valuation');
  if (x === 0n) throw new ChertError('DOMAIN', 'valuation: every power divides 0');
  if (factor < 2n) throw wrongKind('valuation', 'a factor of at least 2', p);
  let count = 0;
  for (; isBelow(x, WORD); x /= factor, count++) {
    if (x % factor !== 0n) return count;
  }
  return Number(native().removeFactor(x, factor)[1]);
}
