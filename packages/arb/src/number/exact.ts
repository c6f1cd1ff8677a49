// Exact questions about real balls, and exact conversions.
import { native, type Placed } from '@chert/core-native/kernels';
import type { Rational } from '@chert/integer';
import { lightQQ as QQ, nearestDouble, Rational as Fraction } from '@chert/integer/internal';
import { bitLength } from '@chert/ring/internal/arguments';
import { checkBits } from '@chert/ring/internal/limits';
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

/** Two numbers as the kernels compare them: each is a ball over a denominator, so a fraction stays exact. */
function quotients(a: Num, b: Num): [a: Placed, denA: bigint, b: Placed, denB: bigint] {
  const [x, y] = [a, b].map((z) => (z.ratio ? Num.of(z.ratio.num) : z));
  return [x.passed(0), a.ratio?.den ?? 1n, y.passed(1), b.ratio?.den ?? 1n];
}

/** The sign of an end of a less an end of b. Both are finite, and a side is −1 or 1. */
export function compareEnds(a: Num, sideA: number, b: Num, sideB: number): number {
  return native().ballCompareEnds(...quotients(a, b), sideA > 0, sideB > 0);
}

export function contains(a: Num, b: Num): boolean {
  return native().ballContains(...quotients(a, b));
}

export function overlaps(a: Num, b: Num): boolean {
  return native().ballOverlaps(...quotients(a, b));
}

/** The integer in a ball that holds exactly one. */
export function uniqueInteger(z: Num, operation = 'uniqueInteger'): bigint | undefined {
  if (!z.mayBeInteger || z.re.errorBits > 0) return undefined;
  const n = nearestInteger(z, operation);
  return [n - 1n, n + 1n].some((other) => contains(z, Num.of(other))) ? undefined : n;
}
