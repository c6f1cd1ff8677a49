// The functions of the addon, as native/bindings defines them. Each checks its arguments and throws
// ChertError. An output array may not overlap any other argument.
import type { ChertError } from '@chert/ring';
import type { BallBindings } from './balls.js';
import type { LongSequenceKernels, SequenceBindings } from './sequences.js';

/** An instruction set that the kernels are compiled for. */
export type Isa = 'generic' | 'avx2' | 'avx512ifma';

/** Raised whenever a binding changes. native/bindings/addon.cpp has the same number. */
export const ABI_VERSION = 4;

type Words = BigUint64Array;

/** A finite ring: the n of Z/n, or a field as native/fq/description.hpp sets it out. */
export type RingArgument = bigint | Words;

interface SettingsBindings {
  readonly abiVersion: number;
  setErrorClass(errorClass: typeof ChertError): void;
  /** What this CPU can run, slowest first. */
  availableIsas(): Isa[];
  /** Applies to the calling thread. */
  applySettings(isa: Isa, threads: number): void;
  /** The instruction sets whose code has run in this process since the last call. */
  takeUsedIsas(): Isa[];
  /** Starts and checks the GPU if that has not been tried, and says why it is not in use. */
  deviceProblem(): string | undefined;
  /** How many products the GPU has done in this process. */
  offloadCount(): number;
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

type Jobs<Kernels> = {
  readonly [K in keyof Kernels]: Kernels[K] extends (...args: infer Arguments) => infer Result
    ? (...args: Arguments) => Job<Result>
    : never;
};

/** The numbers of a `Copy`, in their order. */
type Grid = [
  rows: number,
  cols: number,
  from: number,
  rowStep: number,
  colStep: number,
  to: number,
  toStep: number,
];

/**
 * Lists, polynomials and matrices over a finite ring, as native/nmod documents them.
 * A number that is returned is the length of `out` without its leading zeros.
 */
interface ResidueBindings {
  listAdd(ring: RingArgument, out: Words, a: Words, b: Words): number;
  listSub(ring: RingArgument, out: Words, a: Words, b: Words): number;
  listScale(ring: RingArgument, out: Words, a: Words, c: Words): number;
  listMulEach(ring: RingArgument, out: Words, a: Words, b: Words): number;
  listDot(ring: RingArgument, out: Words, a: Words, b: Words): void;
  /** Reduces natural numbers of `width` words each. */
  listReduce(n: bigint, out: Words, values: Words, width: number): number;
  /** For one element, and e ≥ 1. */
  listPower(ring: RingArgument, out: Words, a: Words, e: bigint): void;
  listInvertEach(ring: RingArgument, out: Words, a: Words): number;
  listPrefixProducts(ring: RingArgument, out: Words, a: Words): number;
  listScaleByIndex(ring: RingArgument, out: Words, a: Words, first: number): number;
  listDivideByIndex(ring: RingArgument, out: Words, a: Words, first: number): number;
  listReverse(out: Words, x: Words, limbs: number): void;
  listCopy(out: Words, x: Words, limbs: number, ...grid: Grid): void;
  /** The coefficients from the constant term up, or none if the table lacks them. */
  conwayPolynomial(p: number, degree: number): number[];
  listSelect(out: Words, x: Words, limbs: number, indices: Words): void;
  /** Returns how many indices it wrote. */
  listSupport(indices: Words, x: Words, limbs: number): number;
  listScatter(ring: RingArgument, out: Words, a: Words, places: Words): number;
  /** In words. */
  trimmedLength(x: Words): number;
  logarithmByRho(ring: RingArgument, g: Words, h: Words, order: bigint): bigint | undefined;

  /** The coefficients of a·b from `from` up. */
  polyMul(ring: RingArgument, out: Words, a: Words, b: Words, from: number): number;
  /** The same by schoolbook (1), Kronecker substitution (2) or transforms (3), whatever the size. */
  polyMulBy(
    ring: RingArgument,
    out: Words,
    a: Words,
    b: Words,
    from: number,
    method: number,
  ): number;
  /** If the cache of b is too short, this returns minus the words that it needs. */
  polyMulCached(
    ring: RingArgument,
    out: Words,
    a: Words,
    b: Words,
    from: number,
    cache: Words,
  ): number;
  polySubMul(ring: RingArgument, out: Words, c: Words, a: Words, b: Words): number;
  polySubMulCached(
    ring: RingArgument,
    out: Words,
    c: Words,
    a: Words,
    b: Words,
    cache: Words,
  ): number;
  /** Takes four entries of each matrix, of which those past its size are ignored. */
  polyMulMatrices(
    ring: RingArgument,
    out: Words,
    rows: number,
    inner: number,
    cols: number,
    from: number,
    ...entries: Words[]
  ): void;
  polyQuotient(ring: RingArgument, out: Words, a: Words, b: Words): number;
  polyPowMod(ring: RingArgument, out: Words, f: Words, e: bigint, m: Words): number;
  polyEuclid(
    ring: RingArgument,
    out: Words,
    leads: Words,
    matrix: Words,
    a: Words,
    b: Words,
  ): number;
  polyEvaluate(ring: RingArgument, out: Words, f: Words, points: Words): number;
  polySumFractions(
    ring: RingArgument,
    out: Words,
    denominator: Words,
    points: Words,
    weights: Words,
  ): number;

  matrixMul(
    ring: RingArgument,
    out: Words,
    A: Words,
    B: Words,
    rows: number,
    inner: number,
    cols: number,
  ): number;
  /** The shape is the lengths of `order` and `pivots`. Returns the rank. */
  matrixEliminate(ring: RingArgument, out: Words, order: Words, pivots: Words, A: Words): number;
  matrixSubstitute(
    ring: RingArgument,
    out: Words,
    T: Words,
    B: Words,
    size: number,
    cols: number,
    lower: number,
  ): number;
}

/** Polynomials over GF(2), as native/binary documents them. What is returned is a length in bits. */
interface BinaryBindings {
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

/** Lists, polynomials and matrices over Z in the format of native/zz/list.hpp, and lattices. */
interface IntegerListBindings {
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

type Terms = [keys: Words, coefficients: Words];

/** Sparse polynomials, as native/mpoly documents them. Keys have n fields of these bits. */
interface SparseBindings {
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

export interface Addon
  extends
    SettingsBindings,
    IntegerBindings,
    PrimeBindings,
    LongKernels,
    ResidueBindings,
    BinaryBindings,
    IntegerListBindings,
    SparseBindings,
    BallBindings,
    SequenceBindings,
    LongSequenceKernels {
  readonly jobs: Jobs<LongKernels & LongSequenceKernels>;
}
