import type { Grid, RingArgument, Words } from './arguments.js';

/**
 * Lists, polynomials and matrices over a finite ring, as native/nmod documents them.
 * A number that is returned is the length of `out` without its leading zeros.
 */
export interface ResidueBindings {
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
