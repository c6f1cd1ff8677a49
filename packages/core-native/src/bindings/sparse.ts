import type { RingArgument, Words } from './arguments.js';

type Terms = [keys: Words, coefficients: Words];

/** Sparse polynomials, as native/mpoly documents them. Keys have n fields of these bits. */
export interface SparseBindings {
  keysUnpack(n: number, bits: number, keys: Words): Words;
  keysPack(n: number, bits: number, keys: Words, exponents: Words): void;
  keysRanges(n: number, bits: number, keys: Words): Words;
  keysRemap(
    n: number,
    bits: number,
    keys: Words,
    out: Words,
    newBits: number,
    sources: Words,
  ): void;
  keysShift(n: number, bits: number, out: Words, a: Words, b: Words, subtract: number): void;
  keysToIndices(bits: number, indices: Words, keys: Words, weights: Words): void;
  keysFromIndices(bits: number, keys: Words, indices: Words, strides: Words, sizes: Words): void;
  keysSort(n: number, bits: number, distinct: Words, places: Words, keys: Words): number;
  zzSparseMul(
    n: number,
    bits: number,
    keysA: Words,
    a: Words,
    keysB: Words,
    b: Words,
    chunked: number,
  ): Terms;
  sparseMul(ring: RingArgument, ...rest: Parameters<SparseBindings['zzSparseMul']>): Terms;
  zzSparseDivide(
    n: number,
    bits: number,
    keys: Words,
    coefficients: Words,
    lengths: Words,
    bound: Words,
    whole: number,
  ): Terms[] | undefined;
  sparseDivide(
    ring: RingArgument,
    ...rest: Parameters<SparseBindings['zzSparseDivide']>
  ): Terms[] | undefined;
  liftFactors(
    ring: RingArgument,
    out: Words,
    F: Words,
    factors: Words,
    leads: Words,
    degrees: Words,
    rows: number,
  ): boolean;
}
