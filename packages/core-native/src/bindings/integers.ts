import type { Words } from './arguments.js';

export interface IntegerBindings {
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
