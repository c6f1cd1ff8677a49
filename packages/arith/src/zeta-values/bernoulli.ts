import { hasIfma, native } from '@chert/core-native/kernels';
import { type FactorOptions, isPrime, mul, primes, QQ, ZZ } from '@chert/integer';
import { Rational } from '@chert/integer/internal';
import type { IntegerLike } from '@chert/ring';
import { toSize } from '@chert/ring/internal/arguments';
import { foldBalanced } from '@chert/ring/internal/domains';
import { checkLimits } from '@chert/ring/internal/limits';
import { divideSeries } from '@chert/ring/internal/polynomials';
import { Call, MAX_BALL_BITS, type SequenceOptions } from '../call.js';
import { cutoffs } from '../cutoffs.js';
import { bitsAbove, factorials, log2Factorial } from '../factorials.js';
import { divisorsOf } from '../multiplicative/divisors.js';
import { toNatural } from '../multiplicative/factors.js';

type Fraction = [num: bigint, den: bigint];

/**
 * The Bernoulli number Bₙ, where B₁ = −1/2.
 *
 * @throws `DOMAIN` if n is negative; `LIMIT` past 2²⁸ bits.
 * @example
 * bernoulli(12); // -691/2730
 */
export function bernoulli(n: IntegerLike, options?: SequenceOptions): Rational {
  const call = new Call('bernoulli', options);
  const index = toNatural(n, call.operation);
  if (index === 0n || index % 2n === 1n) return call.perform(() => withoutZeta(Number(index)));
  call.checkBits(bernoulliBits(index), MAX_BALL_BITS);
  return call.perform(() => new Rational(QQ, ...native().bernoulli(Number(index))));
}

/** Bₙ where n is 0 or odd. */
function withoutZeta(n: number): Rational {
  if (n === 1) return new Rational(QQ, -1n, 2n);
  return n === 0 ? QQ.one : QQ.zero;
}

/**
 * A number b with |Bₙ| < 2ᵇ. It takes no account of the odd Bₙ being 0.
 *
 * @example
 * bernoulliBits(1000); // 5881
 */
export function bernoulliBits(n: IntegerLike): number {
  // |Bₙ| = 2·ζ(n)·n!/(2π)ⁿ for even n, and ζ(n) < 2.
  const index = toSize(n, 'bernoulliBits');
  return bitsAbove(2 + log2Factorial(index) - index * Math.log2(2 * Math.PI));
}

/**
 * The denominator of Bₙ. For even n it is the product of the primes p for which p − 1 divides n (von
 * Staudt and Clausen), so n may be as large as can be factored.
 *
 * @throws `DOMAIN` if n is negative.
 * @example
 * bernoulliDenominator(12); // 2730n
 */
export function bernoulliDenominator(n: IntegerLike, options?: FactorOptions): bigint {
  const index = toNatural(n, 'bernoulliDenominator');
  if (index === 0n || index % 2n === 1n) return index === 1n ? 2n : 1n;
  const candidates = divisorsOf(index, options, 'bernoulliDenominator').map((d) => d + 1n);
  return foldBalanced(
    candidates.filter((p) => isPrime(p)),
    mul,
  );
}

/**
 * The first n Bernoulli numbers.
 *
 * @throws `LIMIT` for a table that is too large.
 * @example
 * bernoulliTable(5); // [1, -1/2, 1/6, 0, -1/30]
 */
export function bernoulliTable(n: IntegerLike, options?: SequenceOptions): Rational[] {
  const call = new Call('bernoulliTable', options);
  const count = toSize(n, call.operation);
  call.checkTable(count / 2, bernoulliBits(count));
  return call.perform(() => bernoulliNumbers(call, count));
}

export function bernoulliNumbers(call: Call, count: number): Rational[] {
  const half = Math.max(Math.ceil(count / 2), 1);
  const least = cutoffs.modularBernoulliTable * (hasIfma() ? 1 : 4);
  const even = count < least ? fromZeta(call, half) : fromSeries(call, half);
  return Array.from({ length: count }, (_, i) =>
    i === 0 || i % 2 === 1 ? withoutZeta(i) : new Rational(QQ, ...even[i / 2]),
  );
}

/** B₀, B₂, … from the values of the zeta function, which share their powers within a run. */
function fromZeta(call: Call, count: number): Fraction[] {
  const run = 512;
  const table: Fraction[] = [[1n, 1n]];
  for (let k = 1; k < count; k += run) {
    checkLimits((k / count) ** 3);
    table.push(...native().bernoulliRun(k, Math.min(k + run, count)));
  }
  return table;
}

/** The same from x·coth x = Σ B₂ₖ·(2x)²ᵏ/(2k)!, a quotient of two series in x², modulo primes. */
function fromSeries(call: Call, count: number): Fraction[] {
  const ops = ZZ.polyOps();
  const denominators = evenDenominators(count);
  const dens = ops.pack(denominators);
  const bits = Math.max(bernoulliBits(2 * count - 2), 1) + ops.bits(dens);
  const nums = call.multimodular([dens], bits, (image, den) => {
    const all = factorials(image, 2 * count);
    const inverses = image.invertEach(all, 2 * count);
    const cosh = image.every(inverses, 0, 2, count);
    const sinhOverX = image.every(inverses, 1, 2, count);
    // Item k is 4⁻ᵏ.
    const quarters = image.repeat(image.base.inv(4n), count - 1);
    const scales = image.prefixProducts(image.concat([image.one, quarters], 1));
    const weights = image.mulEach(image.mulEach(scales, den), image.every(all, 0, 2, count));
    return image.mulEach(divideSeries(image, cosh, sinhOverX, count), weights);
  });
  return ops.unpack(nums).map((num, k) => [num, denominators[k]]);
}

/** The denominators of B₀, B₂, …, by a sieve. */
function evenDenominators(count: number): bigint[] {
  const table = Array.from({ length: count }, (_, k): bigint => (k === 0 ? 1n : 2n));
  for (const p of primes(3, 2 * count)) {
    const step = Number(p - 1n) / 2;
    for (let k = step; k < count; k += step) table[k] *= p;
  }
  return table;
}
