// The functions of native/bindings/sequences.cpp.
import type { Words } from './arguments.js';

type Fraction = [num: bigint, den: bigint];

/** Those that can also run as jobs. Where there is `bits`, the result must be below 2^bits. */
export interface LongSequenceKernels {
  partitions(n: number): bigint;
  /** For even n ≥ 2. */
  bernoulli(n: number): Fraction;
  /** For even n ≥ 2. */
  eulerNumber(n: number): bigint;
  harmonic(n: number): Fraction;
  /** For n ≥ 1. */
  bell(n: number, bits: number): bigint;
  /** For n ≥ 1. */
  stirling2(n: number, k: number, bits: number): bigint;
  /** g(n) for from ≤ n < to. */
  landauRun(from: number, to: number): bigint[];
}

export interface SequenceBindings {
  /** B₂ₖ for 1 ≤ from ≤ k < to. */
  bernoulliRun(from: number, to: number): Fraction[];
  /** For n ≥ 1. It declines a modulus that is even, past a word, or has a factor of at most n. */
  bellModulo(n: number, modulus: bigint): bigint | undefined;
  /** For square-free n, as a list of integers. */
  cyclotomic(n: number): Words;
  /** The first terms of Π (1 − xᵏ)⁶, as a list of integers. */
  eulerProductToTheSixth(count: number): Words;
  /** Aₖ(n) is √(k/3) times the coefficient and the cosine of π times each angle. */
  rademacherSum(k: number, n: number): [coefficient: number, angles: Fraction[]];
}
