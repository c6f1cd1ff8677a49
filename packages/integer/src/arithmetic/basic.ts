import { native } from '@chert/core-native/kernels';
import { ChertError, type IntegerLike } from '@chert/ring';
import { log2, renamed, toBigInt } from '@chert/ring/internal/arguments';
import { checkBits, poll } from '@chert/ring/internal/limits';
import { isBelow, NATIVE_POWER_BITS, NATIVE_PRODUCT, WORD } from '../cutoffs.js';

/**
 * The product a·b, in quasi-linear time.
 *
 * @throws `LIMIT` if it would have more than 2³⁰ bits.
 * @example
 * mul(2n ** 64n, -3); // -55340232221128654848n
 */
export function mul(a: IntegerLike, b: IntegerLike): bigint {
  const x = toBigInt(a, 'mul');
  const y = toBigInt(b, 'mul');
  poll();
  try {
    const small = isBelow(x, NATIVE_PRODUCT) || isBelow(y, NATIVE_PRODUCT);
    return small ? x * y : native().mul(x, y);
  } catch (error) {
    throw renamed(error, 'mul');
  }
}

/**
 * The power aᵉ, with 0⁰ = 1.
 *
 * @throws `DOMAIN` if e is negative and a is not ±1; `LIMIT` past 2³⁰ bits.
 * @example
 * pow(-3, 5); // -243n
 */
export function pow(a: IntegerLike, e: IntegerLike): bigint {
  const base = toBigInt(a, 'pow');
  const exponent = toBigInt(e, 'pow');
  poll();
  if (base === 1n || base === -1n) return exponent % 2n === 0n ? 1n : base;
  if (exponent < 0n) {
    throw new ChertError('DOMAIN', 'pow: only 1 and -1 have negative powers among the integers');
  }
  if (exponent <= 3n && isBelow(base, WORD)) return base ** exponent;
  if (base === 0n) return exponent === 0n ? 1n : 0n;
  const bits =
    (isBelow(base, NATIVE_PRODUCT) ? Math.log2(Math.abs(Number(base))) : log2(base)) *
    Number(exponent);
  checkBits('pow', bits);
  return bits < NATIVE_POWER_BITS ? base ** exponent : native().pow(base, Number(exponent));
}

/**
 * The absolute value.
 *
 * @example
 * abs(-7); // 7n
 */
export function abs(n: IntegerLike): bigint {
  const x = toBigInt(n, 'abs');
  return x < 0n ? -x : x;
}

/**
 * −1, 0 or 1, as n is negative, zero or positive.
 *
 * @example
 * sign(-7n); // -1
 */
export function sign(n: IntegerLike): number {
  const x = toBigInt(n, 'sign');
  return x < 0n ? -1 : x > 0n ? 1 : 0;
}

/**
 * The least of one or more integers.
 *
 * @example
 * min(3, -1n, 2); // -1n
 */
export function min(first: IntegerLike, ...others: IntegerLike[]): bigint {
  let least = toBigInt(first, 'min');
  for (const other of others) {
    const x = toBigInt(other, 'min');
    if (x < least) least = x;
  }
  return least;
}

/**
 * The greatest of one or more integers.
 *
 * @example
 * max(3, -1n, 2); // 3n
 */
export function max(first: IntegerLike, ...others: IntegerLike[]): bigint {
  let greatest = toBigInt(first, 'max');
  for (const other of others) {
    const x = toBigInt(other, 'max');
    if (x > greatest) greatest = x;
  }
  return greatest;
}
