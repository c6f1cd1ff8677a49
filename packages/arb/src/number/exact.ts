// Exact questions about real balls, and exact conversions.
import { joinRecords, native } from '@chert/core-native/kernels';
import type { Rational } from '@chert/integer';
import { lightQQ as QQ, nearestDouble, Rational as Fraction } from '@chert/integer/internal';
import { bitLength, checkBits } from '@chert/ring/internal';
import { Num } from './num.js';

/** The midpoint, as a fraction. */
export function toRational(x: Num, operation: string): Rational {
  const [mantissa, exponent] = x.parts();
  checkBits(operation, bitLength(mantissa) + Math.abs(Number(exponent)));
  return exponent >= 0n
    ? QQ.fromInteger(mantissa << exponent)
    : new Fraction(QQ, mantissa, 1n << -exponent);
}

/** The value, if it is exactly an integer of at most about this many bits. */
export function exactInteger(x: Num, mostBits: number): bigint | undefined {
  return x.isInteger && x.bits <= mostBits ? nearestInteger(x) : undefined;
}

/** The integer that is nearest to the real midpoint. After any rounding, that need not be the one meant. */
export function nearestInteger(x: Num, operation = 'round'): bigint {
  const [mantissa, exponent] = x.parts();
  if (exponent < 0n) return ((mantissa >> (-exponent - 1n)) + 1n) >> 1n;
  checkBits(operation, bitLength(mantissa) + Number(exponent));
  return mantissa << exponent;
}

/** The double that is nearest to the midpoint. */
export function toDouble(x: Num): number {
  if (!x.isFinite) return NaN;
  const [mantissa, exponent] = x.parts();
  // Past these, the double is 0 or infinite whatever the exponent.
  const clamped = BigInt(Math.max(Math.min(Number(exponent), 1100), -1100 - bitLength(mantissa)));
  return clamped >= 0n
    ? nearestDouble(mantissa << clamped, 1n)
    : nearestDouble(mantissa, 1n << -clamped);
}

/** The product of two exact numbers, unrounded. */
function times(x: Num, n: bigint): Num {
  if (n === 1n) return x;
  const [mantissa, exponent] = x.parts();
  return Num.ofParts(mantissa * n, exponent);
}

/** The end on this side, times its denominator and a factor, as terms of a sum. */
function termsOfEnd(x: Num, side: number, factor: bigint): Num[] {
  if (x.ratio) return [Num.ofParts(x.ratio.num * factor, 0)];
  return [times(x.mid, factor), times(x.rad, BigInt(side) * factor)];
}

/** The sign of an end of a less an end of b. Both are finite, and a side is −1 or 1. */
export function compareEnds(a: Num, sideA: number, b: Num, sideB: number): number {
  const terms = [
    ...termsOfEnd(a, sideA, b.ratio?.den ?? 1n),
    ...termsOfEnd(b, sideB, -(a.ratio?.den ?? 1n)),
  ];
  return native().ballSignOfSum(joinRecords(terms));
}

function inBothParts(a: Num, b: Num, test: (x: Num, y: Num) => boolean): boolean {
  return test(a.re, b.re) && ((a.isReal && b.isReal) || test(a.im, b.im));
}

export function contains(a: Num, b: Num): boolean {
  if (!a.isFinite || !b.isFinite) return !a.isFinite;
  return inBothParts(
    a,
    b,
    (x, y) => compareEnds(x, -1, y, -1) <= 0 && compareEnds(x, 1, y, 1) >= 0,
  );
}

export function overlaps(a: Num, b: Num): boolean {
  if (!a.isFinite || !b.isFinite) return true;
  return inBothParts(
    a,
    b,
    (x, y) => compareEnds(x, -1, y, 1) <= 0 && compareEnds(x, 1, y, -1) >= 0,
  );
}

/** The integer in a ball that holds exactly one. */
export function uniqueInteger(z: Num, operation = 'uniqueInteger'): bigint | undefined {
  if (!z.mayBeInteger || z.re.errorBits > 0) return undefined;
  const n = nearestInteger(z, operation);
  return [n - 1n, n + 1n].some((other) => contains(z, Num.of(other))) ? undefined : n;
}
