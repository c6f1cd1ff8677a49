import type { Words } from './arguments.js';

/** Lists, polynomials and matrices over Z in the format of native/zz/list.hpp, and lattices. */
export interface IntegerListBindings {
  zzUnpack(a: Words): bigint[];
  zzBits(a: Words): number;
  zzAdd(a: Words, b: Words): Words;
  zzSub(a: Words, b: Words): Words;
  zzScale(a: Words, c: bigint): Words;
  zzMulEach(a: Words, b: Words): Words;
  zzDot(a: Words, b: Words): bigint;
  zzUnscale(a: Words, c: bigint): Words | undefined;
  zzContent(a: Words, start: bigint): bigint;
  zzCentre(a: Words, m: bigint): Words;
  zzScaleByIndex(a: Words, first: number): Words;
  zzDenominatorByIndex(a: Words, first: number): bigint;
  zzDivideByIndex(a: Words, first: number, multiple: bigint): Words;
  /** Items [from, to), after some zeros. */
  zzSlice(a: Words, from: number, to: number, zeros: number): Words;
  zzReverse(a: Words, count: number): Words;
  zzSelect(a: Words, indices: Words): Words;
  zzScatter(a: Words, places: Words, count: number): Words;
  zzGather(count: number, sources: Words, sizes: Words, table: Words): Words;
  /** By the fastest method (0), or as for `polyMulBy`. */
  zzMul(a: Words, b: Words, from: number, to: number, method: number): Words;
  zzLongQuotient(a: Words, b: Words): Words | undefined;
  zzExactQuotient(a: Words, b: Words): Words | undefined;
  zzEvaluate(f: Words, num: bigint, den: bigint): bigint;
  zzPackBits(f: Words, slot: number): bigint;
  zzUnpackBits(x: bigint, slot: number, balanced: number): Words;
  zzToResidues(n: bigint, out: Words, a: Words): number;
  zzFromResidues(n: bigint, residues: Words): Words;
  wordPrimes(out: Words): void;
  /** The whole list modulo each word in turn. */
  zzToManyResidues(out: Words, a: Words, moduli: Words): void;
  zzFromManyResidues(residues: Words, moduli: Words): Words;
  zzMulMatrices(A: Words, B: Words, rows: number, inner: number, cols: number): Words;
  /** For at most 64 rows. */
  zzDeterminant(A: Words, size: number): bigint;
  zzSquaredNorms(A: Words, rows: number, cols: number): Words;
  zzHermiteModulo(A: Words, rows: number, cols: number, D: bigint): Words;
  /** The nonzero rows. Delta and eta are times 2⁵⁴, and precision 0 starts in doubles. */
  zzReduceLattice(
    A: Words,
    rows: number,
    cols: number,
    delta: bigint,
    eta: bigint,
    precision: number,
  ): Words;
  zzKeepShortVectors(A: Words, rows: number, cols: number, bound: bigint): Words;
}
