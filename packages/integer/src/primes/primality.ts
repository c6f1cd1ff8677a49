import { native } from '@chert/core-native/kernels';
import type { IntegerLike } from '@chert/ring';
import { toBigInt, toOptions, wrongKind } from '@chert/ring/internal/arguments';
import { poll } from '@chert/ring/internal/limits';
import { NATIVE_PRIMALITY } from '../cutoffs.js';

/**
 * Whether n is prime. The answer is exact below 2⁶⁴. Above, it is the Baillie–PSW test, which no
 * known composite passes.
 *
 * @throws `LIMIT` if n has more than 2²⁰ bits and no tiny factor.
 * @example
 * isPrime(2n ** 127n - 1n); // true
 */
export function isPrime(n: IntegerLike): boolean {
  const x = toBigInt(n, 'isPrime');
  if (x >= NATIVE_PRIMALITY) return native().isPrime(x);
  poll();
  const small = Number(x);
  for (let d = 2; d * d <= small; d++) if (small % d === 0) return false;
  return small >= 2;
}

/**
 * Whether n passes the Miller–Rabin test to one base. Every prime does, and no even number but 2.
 *
 * @example
 * isStrongProbablePrime(2047, 2); // true
 * isStrongProbablePrime(2047, 3); // false
 */
export function isStrongProbablePrime(n: IntegerLike, base: IntegerLike): boolean {
  const x = toBigInt(n, 'isStrongProbablePrime');
  const a = toBigInt(base, 'isStrongProbablePrime');
  return isOddAboveOne(x) ? native().isStrongProbablePrime(x, a) : x === 2n;
}

/**
 * Whether n passes the Lucas test with Selfridge's parameters, or with `strong` the strong one.
 * Every prime does.
 *
 * @example
 * isLucasProbablePrime(323); // true
 * isLucasProbablePrime(323, { strong: true }); // false
 */
export function isLucasProbablePrime(n: IntegerLike, options?: { strong?: boolean }): boolean {
  const x = toBigInt(n, 'isLucasProbablePrime');
  const { strong = false } = toOptions(options, ['strong'], 'isLucasProbablePrime');
  if (typeof strong !== 'boolean') throw wrongKind('isLucasProbablePrime', 'true or false', strong);
  return isOddAboveOne(x) ? native().isLucasProbablePrime(x, strong) : x === 2n;
}

function isOddAboveOne(n: bigint): boolean {
  return n > 1n && (n & 1n) === 1n;
}
