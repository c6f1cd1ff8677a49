// Decimal digits of real balls, with any exponent.
import { native } from '@chert/core-native/kernels';
import type { Num } from '../number/num.js';

export const BITS_PER_DIGIT = 3.321928094887363;

/** The number ±d₀.d₁d₂…·10^exponent. */
export type Decimal = [negative: boolean, digits: string, exponent: bigint];

/** The midpoint, which is not 0, to `count` digits. */
export function toDecimal(x: Num, count: number): Decimal {
  return native().ballToDecimal(x.passed(), count);
}

/** Up to `most` digits of a finite ball, none wrong by more than a unit in the last, and a bound on the error. */
export function rightDigits(x: Num, most: number): [mid?: Decimal, rad?: Decimal] {
  return native().ballRightDigits(x.passed(), most);
}
