import type { Words } from './arguments.js';

export interface PrimeBindings {
  /** For odd n ≥ 3. */
  isStrongProbablePrime(n: bigint, base: bigint): boolean;
  /** For odd n ≥ 3. `strong` is 0 or 1. */
  isLucasProbablePrime(n: bigint, strong: number): boolean;
  /** Writes p − start for the primes in [start, start + length) that fit, and returns how many. */
  findPrimes(out: Words, start: bigint, length: number): number;
  /** For a prime p. */
  modSqrt(a: bigint, p: bigint): bigint | undefined;
  /** For tuning: sieves with the parameters scaled by five percentages, and returns them. */
  tryQuadraticSieve(n: bigint, ...percentages: number[]): bigint[];
  /** Ascending, with repeats. */
  factorWord(n: bigint): bigint[];
}

/** Kernels that may run for long. The searches take an odd n and give a proper divisor or 1. */
export interface LongKernels {
  isPrime(n: bigint): boolean;
  /** For |n| ≥ 2. The exponent may be 1. */
  perfectPower(n: bigint): [base: bigint, exponent: bigint];
  removeFactor(n: bigint, p: bigint): [rest: bigint, count: bigint];
  /** The cofactor, then each prime and its exponent. */
  removeSmallFactors(n: bigint, bound: number): bigint[];
  rho(n: bigint, steps: number): bigint;
  pollardPM1(n: bigint, b1: number, b2: number): bigint;
  williamsPP1(n: bigint, b1: number, b2: number, seed: bigint): bigint;
  ecm(n: bigint, b1: number, b2: number, firstCurve: number, curves: number): bigint;
  quadraticSieve(n: bigint): bigint;
}
