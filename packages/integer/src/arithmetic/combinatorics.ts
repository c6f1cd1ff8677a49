import { native } from '@chert/core-native/kernels';
import type { IntegerLike } from '@chert/ring';
import { toBigInt, toSize } from '@chert/ring/internal/arguments';
import { checkBits, poll } from '@chert/ring/internal/limits';

/** The last n whose factorial, and whose Fibonacci number, is below 2⁵³. */
const SAFE_FACTORIAL = 18;
const SAFE_FIBONACCI = 78;

/**
 * n!.
 *
 * @throws `DOMAIN` if n is negative; `LIMIT` past 2³⁰ bits.
 * @example
 * factorial(25); // 15511210043330985984000000n
 */
export function factorial(n: IntegerLike): bigint {
  const count = toSize(n, 'factorial');
  if (count > SAFE_FACTORIAL) {
    checkBits('factorial', count * Math.log2(count / Math.E));
    return native().factorial(count);
  }
  poll();
  let product = 1;
  for (let i = 2; i <= count; i++) product *= i;
  return BigInt(product);
}

/**
 * The binomial coefficient n(n − 1)⋯(n − k + 1)/k! for any integer n. It is 0 for negative k.
 *
 * @throws `LIMIT` past 2³⁰ bits.
 * @example
 * binomial(10, 3); // 120n
 * binomial(-4, 3); // -20n
 */
export function binomial(n: IntegerLike, k: IntegerLike): bigint {
  const top = toBigInt(n, 'binomial');
  const bottom = toBigInt(k, 'binomial');
  poll();
  if (bottom < 0n || (top >= 0n && bottom > top)) return 0n;
  if (top < 0n) return (bottom % 2n === 0n ? 1n : -1n) * binomial(bottom - top - 1n, bottom);
  const fewer = 2n * bottom > top ? top - bottom : bottom;
  if (fewer <= 1n) return fewer === 0n ? 1n : top;
  checkBits('binomial', fewer);
  return native().binomial(top, Number(fewer));
}

/**
 * The Fibonacci number F(n), where F(0) = 0 and F(1) = 1, for any integer n.
 *
 * @throws `LIMIT` past 2³⁰ bits.
 * @example
 * fibonacci(100); // 354224848179261915075n
 */
export function fibonacci(n: IntegerLike): bigint {
  const index = Number(toBigInt(n, 'fibonacci'));
  if (index < 0) return index % 2 === 0 ? -fibonacci(-n) : fibonacci(-n);
  if (index > SAFE_FIBONACCI) {
    checkBits('fibonacci', index * Math.log2((1 + Math.sqrt(5)) / 2));
    return native().fibonacci(index);
  }
  poll();
  let current = 0;
  for (let i = 0, previous = 1; i < index; i++) {
    current += previous;
    previous = current - previous;
  }
  return BigInt(current);
}
