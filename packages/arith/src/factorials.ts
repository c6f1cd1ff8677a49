// Factorials as sizes and as residues, for exponential generating functions.
import type { Image } from '@chert/integer/internal';

type Words = BigUint64Array;

/** log₂ n! from below, by Stirling's formula. It is short by less than 1/8 (Robbins, 1955). */
export function log2Factorial(n: number): number {
  return n < 2 ? 0 : n * Math.log2(n / Math.E) + Math.log2(2 * Math.PI * n) / 2;
}

/**
 * A count of bits that holds any integer of at most 2^estimate, where the estimate may be short by
 * 1/2, and by the rounding of terms as large as `scale`.
 */
export function bitsAbove(estimate: number, scale = estimate): number {
  // The estimate was a difference of two terms that had overflowed.
  if (Number.isNaN(estimate)) return Infinity;
  return Math.max(Math.floor(estimate + Math.abs(scale) * 2 ** -44 + 1.5), 1);
}

/** The list 0, 1, …, count − 1. */
export function naturals(image: Image, count: number): Words {
  return image.scaleByIndex(image.repeat(1n, count), 0);
}

/** The list 0!, 1!, …, (count − 1)!, for count ≥ 1. */
export function factorials(image: Image, count: number): Words {
  return image.prefixProducts(image.add(image.one, naturals(image, count)));
}

/** The series of eˣ to `count` terms. */
export function exponential(image: Image, count: number): Words {
  return image.invertEach(factorials(image, count), count);
}
