// Upper bounds on the bits of Stirling numbers, for 0 < k < n.
import { log2 } from '@chert/ring/internal/arguments';
import { bitsAbove, log2Factorial } from '../factorials.js';

/**
 * For either kind. c(n, k) is the elementary symmetric function of degree d = n − k in 1, …, n − 1,
 * so it is at most (n²/2)ᵈ/d!, and all of them add up to n!. S(n, k) is no larger.
 */
export function cycleBits(n: bigint, k: bigint): number {
  const d = Number(n - k);
  const scale = 2 * d * log2(n);
  if (scale === Infinity) return Infinity;
  const nearDiagonal = bitsAbove(scale - d - log2Factorial(d), scale);
  return Math.min(nearDiagonal, bitsAbove(log2Factorial(Number(n))));
}

/**
 * For the second kind. A term of (eˣ − 1)ᵏ/k! is at most the sum, so S(n, k)·rⁿ/n! ≤ (eʳ − 1)ᵏ/k! for
 * each r > 0. The best r has r/(1 − e⁻ʳ) = n/k, and so lies between n/k − 1 and twice that.
 */
export function subsetBits(top: bigint, bottom: bigint): number {
  const [n, k] = [Number(top), Number(bottom)];
  const simple = Math.min(cycleBits(top, bottom), bitsAbove(n * Math.log2(k)));
  if (n > Number.MAX_SAFE_INTEGER) return simple;
  let [low, r] = [(n - k) / k, (2 * (n - k)) / k];
  for (let i = 0; i < 30; i++) {
    const middle = (low + r) / 2;
    if (middle / -Math.expm1(-middle) < n / k) low = middle;
    else r = middle;
  }
  const sum = k * (r * Math.LOG2E + Math.log2(-Math.expm1(-r)));
  const estimate = log2Factorial(n) - log2Factorial(k) + sum - n * Math.log2(r);
  return Math.min(simple, bitsAbove(estimate, 64 * n));
}
