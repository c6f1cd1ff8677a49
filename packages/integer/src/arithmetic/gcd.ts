import { native } from '@chert/core-native/kernels';
import type { IntegerLike } from '@chert/ring';
import { during, toBigInt } from '@chert/ring/internal/arguments';
import { foldBalanced } from '@chert/ring/internal/domains';
import { poll } from '@chert/ring/internal/limits';
import { isBelow } from '../cutoffs.js';
import { abs, mul } from './basic.js';
import { divideExactly } from './division.js';

/** Below this, Euclid's algorithm runs on V8's small integers. */
const SMALL = 0x40000000n;

export function gcdOfTwo(a: bigint, b: bigint): bigint {
  if (a === 1n || b === 1n) return 1n;
  if (!isBelow(a, SMALL) || !isBelow(b, SMALL)) return native().gcd(a, b);
  return BigInt(gcdOfSmall(Number(a), Number(b)));
}

/** For integers below 2³¹ in size. */
export function gcdOfSmall(a: number, b: number): number {
  let x = Math.abs(a) | 0;
  let y = Math.abs(b) | 0;
  while (y !== 0) {
    const r = x % y;
    x = y;
    y = r;
  }
  return x;
}

/**
 * The greatest common divisor, which is never negative. That of no numbers is 0.
 *
 * @example
 * gcd(-4, 6, 10); // 2n
 */
export function gcd(...xs: IntegerLike[]): bigint {
  poll(xs.length);
  let divisor = xs.length > 0 ? toBigInt(xs[0], 'gcd') : 0n;
  for (let i = 1; i < xs.length; i++) divisor = gcdOfTwo(divisor, toBigInt(xs[i], 'gcd'));
  return abs(divisor);
}

/**
 * The least common multiple, which is never negative. That of no numbers is 1.
 *
 * @throws `LIMIT` if it has more than 2³⁰ bits.
 * @example
 * lcm(4, -6, 10); // 60n
 */
export function lcm(...xs: IntegerLike[]): bigint {
  const values = xs.map((x) => toBigInt(x, 'lcm'));
  if (values.includes(0n)) return 0n;
  const ofTwo = (a: bigint, b: bigint): bigint => mul(divideExactly(a, gcdOfTwo(a, b)), b);
  return values.length === 0 ? 1n : during('lcm', () => abs(foldBalanced(values, ofTwo)));
}

/**
 * g = gcd(a, b), and the least s and t with g = s·a + t·b.
 *
 * @example
 * xgcd(240, 46); // [2n, -9n, 47n]
 */
export function xgcd(a: IntegerLike, b: IntegerLike): [g: bigint, s: bigint, t: bigint] {
  return native().xgcd(toBigInt(a, 'xgcd'), toBigInt(b, 'xgcd'));
}
