// Exact conversions between doubles and fractions.
import { bitLength } from '@chert/ring/internal/arguments';
import { divmod } from '../arithmetic/division.js';

const PRECISION = 53;
/** The exponent of the least subnormal double. */
const LEAST_EXPONENT = -1074;

/** The double nearest to num/den for den > 0, with ties to even. */
export function nearestDouble(num: bigint, den: bigint): number {
  if (num <= 0n) return num === 0n ? 0 : -nearestDouble(-num, den);
  // The quotient lies within a factor of 2 of 2^size.
  const size = bitLength(num) - bitLength(den);
  if (size > 1025) return Infinity;
  if (size < LEAST_EXPONENT - 2) return 0;
  const scaled = (k: number): [bigint, bigint] =>
    k >= 0 ? [num, den << BigInt(k)] : [num << BigInt(-k), den];
  const [top, bottom] = scaled(size);
  const exponent = Math.max(size + Number(top >= bottom) - PRECISION, LEAST_EXPONENT);
  const [a, b] = scaled(exponent);
  const [q, r] = divmod(a, b);
  const up = 2n * r > b || (2n * r === b && q % 2n === 1n);
  // A double's bits count its units in the last place: a carry out of the fraction raises the
  // exponent field, and the largest finite one carries into infinity.
  const bits = (BigInt(exponent - LEAST_EXPONENT) << BigInt(PRECISION - 1)) + q + BigInt(up);
  return bits >> 52n >= 0x7ffn ? Infinity : new Float64Array(BigUint64Array.of(bits).buffer)[0];
}

/** A finite double in lowest terms. */
export function exactFraction(x: number): [num: bigint, den: bigint] {
  let scaled = x;
  let doublings = 0n;
  for (; !Number.isInteger(scaled); doublings++) scaled *= 2;
  return [BigInt(scaled), 1n << doublings];
}
