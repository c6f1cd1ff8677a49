import { type FactorOptions, pow } from '@chert/integer';
import type { IntegerLike } from '@chert/ring';
import { bitLength, during, log2 } from '@chert/ring/internal/arguments';
import { checkBits, checkSize, MAX_ELEMENTS, poll } from '@chert/ring/internal/limits';
import { MAX_TABLE_BITS } from '../call.js';
import { factorsOf, geometricSum, multiplicative, toNatural } from './factors.js';

/**
 * The positive divisors of n, ascending. The options are those of `factor`.
 *
 * @throws `DOMAIN` unless n is positive; `LIMIT` past 2²⁴ divisors.
 * @example
 * divisors(28); // [1n, 2n, 4n, 7n, 14n, 28n]
 */
export function divisors(n: IntegerLike, options?: FactorOptions): bigint[] {
  const all = divisorsOf(toNatural(n, 'divisors', 1), options, 'divisors');
  return all.sort((a, b) => {
    poll();
    return a < b ? -1 : 1;
  });
}

/** In no particular order. */
export function divisorsOf(
  n: bigint,
  options: FactorOptions | undefined,
  operation: string,
): bigint[] {
  const factors = factorsOf(n, options, operation);
  const count = factors.reduce((product, [, e]) => product * (e + 1), 1);
  checkSize(operation, count, MAX_ELEMENTS, 'divisors');
  checkSize(operation, count * bitLength(n), MAX_TABLE_BITS, 'bits');
  const all = [1n];
  for (const [p, e] of factors) {
    const added = e * all.length;
    for (let i = 0; i < added; i++) {
      poll();
      all.push(all[i] * p);
    }
  }
  return all;
}

/**
 * σₖ(n): the sum of the k-th powers of the positive divisors of n.
 *
 * @throws `DOMAIN` unless n ≥ 1 and k ≥ 0; `LIMIT` past 2³⁰ bits.
 * @example
 * divisorSigma(28); // 56n
 * divisorSigma(28, 0); // 6n
 */
export function divisorSigma(n: IntegerLike, k: IntegerLike = 1, options?: FactorOptions): bigint {
  const number = toNatural(n, 'divisorSigma', 1);
  const power = toNatural(k, 'divisorSigma');
  if (number > 1n) checkBits('divisorSigma', Number(power) * log2(number));
  const factors = factorsOf(number, options, 'divisorSigma');
  return during('divisorSigma', () =>
    multiplicative(factors, (p, e) => geometricSum(pow(p, power), 1n, e)),
  );
}

/**
 * Euler's φ(n): how many of 1, …, n are coprime to n.
 *
 * @throws `DOMAIN` unless n is positive.
 * @example
 * eulerPhi(100); // 40n
 */
export function eulerPhi(n: IntegerLike, options?: FactorOptions): bigint {
  return multiplicative(factorsOf(n, options, 'eulerPhi'), (p, e) => (p - 1n) * pow(p, e - 1));
}

/**
 * The Möbius function: 0 if a square divides n, and otherwise −1 to the number of its prime factors.
 *
 * @throws `DOMAIN` unless n is positive.
 * @example
 * [30, 35, 12].map((n) => moebius(n)); // [-1, 1, 0]
 */
export function moebius(n: IntegerLike, options?: FactorOptions): number {
  const factors = factorsOf(n, options, 'moebius');
  return factors.some(([, e]) => e > 1) ? 0 : (-1) ** factors.length;
}
