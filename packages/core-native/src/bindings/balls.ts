// The functions of native/bindings/balls.cpp. A ball is a record of words, whose first is its length.
import type { Words } from './arguments.js';

/** The length of what was written at the offset in the slab, or an array if it did not fit there. */
export type Placed = number | Words;

type Unary = (slab: Words, offset: number, prec: number, z: Words) => Placed;
type Binary = (slab: Words, offset: number, prec: number, a: Words, b: Words) => Placed;

type Parts = 'Re' | 'Im' | 'Mid' | 'Rad' | 'LowerEnd' | 'UpperEnd' | 'Round' | 'Nearest';
type Algebraic = 'Neg' | 'Conj' | 'TimesI' | 'Abs' | 'Square' | 'Sqrt';
type Transcendental = 'Exp' | 'Log' | 'Arg' | 'Gamma' | 'LogGamma' | 'Digamma';
type OfReal = 'Expm1' | 'Log1p' | 'Atan' | 'Cis' | 'CisPi';

export interface BallBindings
  extends
    Record<`ball${Parts | Algebraic | Transcendental | OfReal}`, Unary>,
    Record<`ball${'Add' | 'Sub' | 'Mul' | 'Div' | 'Join' | 'Widen' | 'Hull'}`, Binary> {
  ballFromDouble(slab: Words, offset: number, x: number): Placed;
  ballFromParts(slab: Words, offset: number, mantissa: bigint, exponent: bigint): Placed;
  ballFromRatio(slab: Words, offset: number, prec: number, num: bigint, den: bigint): Placed;
  /** The real midpoint as an odd mantissa, or 0, and an exponent of 2. */
  ballParts(z: Words): [mantissa: bigint, exponent: bigint];
  /** π (0), log 2 (1) or Catalan's constant (2). */
  ballConstant(slab: Words, offset: number, prec: number, which: number): Placed;
  ballPower(slab: Words, offset: number, prec: number, z: Words, e: bigint): Placed;
  ballRising(slab: Words, offset: number, prec: number, z: Words, n: number): Placed;
  /** B₂ₖ/(2k·(2k − 1)). */
  ballStirlingCoefficient(slab: Words, offset: number, prec: number, k: number): Placed;
  ballTraits(z: Words): number;
  ballContainsInteger(z: Words): boolean;
  ballMeasure(z: Words, which: number): number;
  /** Of the real midpoints in a list, exactly. */
  ballSignOfSum(list: Words): number;
  ballMulMatrices(
    prec: number,
    A: Words,
    B: Words,
    rows: number,
    inner: number,
    cols: number,
  ): Words;
  /** The values of a polynomial over Z at a list of points. */
  ballHorner(prec: number, f: Words, points: Words): Words;
  ballConvolve(prec: number, a: Words, b: Words, from: number, to: number): Words;
  ballSeries(
    slab: Words,
    offset: number,
    prec: number,
    parameters: Words,
    uppers: number,
    z: Words,
    divisor: Words,
    stop: number,
    mostTerms: number,
    method: number,
  ): Placed;
  ballUndividedTerms(prec: number, parameters: Words, uppers: number, z: Words, n: number): Words;
}
