// The functions of the addon, as native/bindings defines them. Each checks its arguments and throws
// ChertError. An output array may not overlap any other argument.
import type { ChertError } from '@chert/ring';

/** An instruction set that the kernels are compiled for. */
export type Isa = 'generic' | 'avx2' | 'avx512ifma';

/** Raised whenever a binding changes. native/bindings/addon.cpp has the same number. */
export const ABI_VERSION = 1;

type Words = BigUint64Array;

interface SettingsBindings {
  readonly abiVersion: number;
  setErrorClass(errorClass: typeof ChertError): void;
  /** What this CPU can run, slowest first. */
  availableIsas(): Isa[];
  /** Applies to the calling thread. */
  applySettings(isa: Isa, threads: number): void;
  /** The instruction sets whose code has run in this process since the last call. */
  takeUsedIsas(): Isa[];
}

interface IntegerBindings {
  mul(a: bigint, b: bigint): bigint;
  /** By GMP (0) or by the transform (1), whatever the size. */
  mulLimbs(out: Words, a: Words, b: Words, byTransform: number): void;
  /** Rounds towards zero. */
  divide(a: bigint, b: bigint): [quotient: bigint, remainder: bigint];
  pow(a: bigint, e: number): bigint;
  iroot(n: bigint, k: number): bigint;
  isSquare(n: bigint): boolean;
  /** Of |n|. */
  popCount(n: bigint): number;
  factorial(n: number): bigint;
  /** For 0 ≤ k ≤ n/2. */
  binomial(n: bigint, k: number): bigint;
  fibonacci(n: number): bigint;
  gcd(a: bigint, b: bigint): bigint;
  xgcd(a: bigint, b: bigint): [g: bigint, s: bigint, t: bigint];
  modInv(a: bigint, m: bigint): bigint;
  modPow(a: bigint, e: bigint, m: bigint): bigint;
  kronecker(a: bigint, b: bigint): number;
  /** For a ≥ b ≥ 1. */
  continuedFraction(a: bigint, b: bigint): bigint[];
  reconstruct(a: bigint, m: bigint): [num: bigint, den: bigint] | [];
  format(n: bigint, base: number): string;
  /** Digits alone, with no sign. */
  parse(digits: string, base: number): bigint;
  /** Writes x ≥ 0 to `count` words, least significant first. */
  writeWords(words: Words, from: number, count: number, x: bigint): void;
  readWords(words: Words, from: number, count: number): bigint;
}

interface PrimeBindings {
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

/** A kernel that is running on a thread of its own. */
export interface Job<T> {
  /** Blocks for at most this long, and says whether the kernel has ended. */
  wait(milliseconds: number): boolean;
  /** From 0 to 1, for the kernels that can tell. */
  progress(): number;
  stop(): void;
  /** Waits for the end, and returns or throws what the kernel did. */
  result(): T;
}

type Jobs = {
  readonly [K in keyof LongKernels]: (
    ...args: Parameters<LongKernels[K]>
  ) => Job<ReturnType<LongKernels[K]>>;
};

/**
 * Polynomials modulo n. A coefficient takes as many words as n does. Each function returns the
 * number of coefficients in `out` without its leading zeros.
 */
interface ResidueBindings {
  polyAdd(n: bigint, out: Words, a: Words, b: Words): number;
  polySub(n: bigint, out: Words, a: Words, b: Words): number;
  polyScale(n: bigint, out: Words, a: Words, c: Words): number;
  /** Reduces natural numbers of `width` words each. */
  polyReduce(n: bigint, out: Words, values: Words, width: number): number;
  /** The coefficients of a·b from `from` up. */
  polyMul(n: bigint, out: Words, a: Words, b: Words, from: number): number;
  /** The same by schoolbook (1), Kronecker substitution (2) or transforms (3), whatever the size. */
  polyMulBy(n: bigint, out: Words, a: Words, b: Words, from: number, method: number): number;
}

export interface Addon
  extends SettingsBindings, IntegerBindings, PrimeBindings, LongKernels, ResidueBindings {
  readonly jobs: Jobs;
}
