import type { Grid, Words } from './arguments.js';

/** Polynomials over GF(2), as native/binary documents them. What is returned is a length in bits. */
export interface BinaryBindings {
  bitsLength(x: Words): number;
  bitsAdd(out: Words, a: Words, b: Words): number;
  /** Adds to `out`. */
  bitsCopy(out: Words, x: Words, ...grid: Grid): void;
  bitsFromWords(out: Words, words: Words): number;
  bitsToWords(words: Words, x: Words): void;
  bitsReverse(out: Words, x: Words, count: number): number;
  bitsMul(out: Words, a: Words, b: Words, from: number, count: number): number;
  bitsQuotient(out: Words, a: Words, b: Words): number;
  bitsEuclid(out: Words, leads: Words, matrix: Words, a: Words, b: Words, drop: number): number;
  bitsMulMatrices(
    out: Words,
    A: Words,
    B: Words,
    rows: number,
    inner: number,
    cols: number,
  ): number;
}
