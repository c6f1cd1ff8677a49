// Sums and products of fractions in lowest terms, each by the cheapest way for its size. The gcds are taken before the
// products, while the numbers are short (Knuth, TAOCP 4.5.1). Only they are worth a kernel: one for the whole operation
// loses more in making its two results than it saves.
import { mul } from '../arithmetic/basic.js';
import { divideExactly } from '../arithmetic/division.js';
import { gcdOfSmall, gcdOfTwo } from '../arithmetic/gcd.js';
import { isBelow } from '../cutoffs.js';

type Parts = [num: bigint, den: bigint];

/** Below this, a sum of two products is below 2³¹, and so is handled as a small integer. */
const TINY = 0x8000n;

function areTiny(a: bigint, b: bigint, c: bigint, d: bigint): boolean {
  return b < TINY && d < TINY && isBelow(a, TINY) && isBelow(c, TINY);
}

function reduced(num: number, den: number): Parts {
  const g = gcdOfSmall(num, den);
  return [BigInt(num / g), BigInt(den / g)];
}

/** a/b + c/d. */
export function sumOfFractions(a: bigint, b: bigint, c: bigint, d: bigint): Parts {
  if (d === 1n) return [a + (b === 1n ? c : mul(c, b)), b];
  if (b === 1n) return [mul(a, d) + c, d];
  if (areTiny(a, b, c, d))
    return reduced(Number(a) * Number(d) + Number(c) * Number(b), Number(b) * Number(d));
  const g = gcdOfTwo(b, d);
  const rest = divideExactly(b, g);
  const top = mul(a, divideExactly(d, g)) + mul(c, rest);
  // Only a factor of g can cancel.
  const h = gcdOfTwo(top, g);
  return [divideExactly(top, h), mul(rest, divideExactly(d, h))];
}

/** a/b · c/d. */
export function productOfFractions(a: bigint, b: bigint, c: bigint, d: bigint): Parts {
  if (b === 1n && d === 1n) return [mul(a, c), 1n];
  if (areTiny(a, b, c, d)) return reduced(Number(a) * Number(c), Number(b) * Number(d));
  const g = gcdOfTwo(a, d);
  const h = gcdOfTwo(c, b);
  return [
    mul(divideExactly(a, g), divideExactly(c, h)),
    mul(divideExactly(b, h), divideExactly(d, g)),
  ];
}
