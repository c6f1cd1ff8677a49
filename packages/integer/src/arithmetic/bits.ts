import { native } from '@chert/core-native/kernels';
import type { IntegerLike } from '@chert/ring';
import { bitLength as measure, toBigInt, wrongKind } from '@chert/ring/internal/arguments';
import { poll } from '@chert/ring/internal/limits';

/**
 * The number of bits of |n|, which is 0 for 0.
 *
 * @example
 * bitLength(-255); // 8
 */
export function bitLength(n: IntegerLike): number {
  poll();
  return measure(toBigInt(n, 'bitLength'));
}

/**
 * The number of 1 bits of |n|.
 *
 * @example
 * popCount(0b1011); // 3
 */
export function popCount(n: IntegerLike): number {
  return native().popCount(toBigInt(n, 'popCount'));
}

/**
 * Whether bit i of n is set. A negative n is read in two's complement, as by `&` and `>>`.
 *
 * @throws `DOMAIN` if i is negative.
 * @example
 * testBit(5, 2); // true
 */
export function testBit(n: IntegerLike, i: IntegerLike): boolean {
  poll();
  const index = toBigInt(i, 'testBit');
  if (index < 0n) throw wrongKind('testBit', 'an index of at least 0', i);
  return ((toBigInt(n, 'testBit') >> index) & 1n) === 1n;
}
