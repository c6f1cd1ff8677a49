import { factor, gcd, modPow, mul, primes } from '@chert/integer';
import { bitLength } from '@chert/ring/internal/arguments';
import { foldBalanced } from '@chert/ring/internal/domains';
import type { Factors } from './factors.js';

/** Factoring anything of this size takes less time than a product of many primes. */
const QUICK_BITS = 160;

/** The factors of n ≥ 1, unless it has a prime factor past the bound. It is never slow to tell. */
export function smoothFactors(n: bigint, bound: number): Factors | undefined {
  if (bitLength(n) > QUICK_BITS && !isSmooth(n, bound)) return undefined;
  const { factors } = factor(n);
  return factors.every(([p]) => p <= bound) ? factors : undefined;
}

/** n is smooth when it divides a high power of the primes' product. Small primes are tried first. */
function isSmooth(n: bigint, bound: number): boolean {
  for (let from = 0, rest = n; from <= bound;) {
    const to = Math.min(64 * from + 1024, bound + 1);
    const product = foldBalanced([1n, ...primes(from, to)], mul);
    rest /= gcd(rest, modPow(product, bitLength(rest), rest));
    if (rest === 1n) return true;
    from = to;
  }
  return false;
}
