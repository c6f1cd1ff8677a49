import type { Cutoffs, PreparedRing } from '@chert/core-native/kernels';
import { divmod, mul, pow } from '@chert/integer';
import { foldBalanced } from '@chert/ring/internal/domains';

export type Words = BigUint64Array;

/** One way to hold the elements of a field of pᵈ elements, as values of type `T`. */
export abstract class Arithmetic<T> {
  /** The field as the kernels know it, and the words of an element there. */
  abstract readonly ring: PreparedRing;
  abstract readonly limbs: number;
  abstract readonly cutoffs: Cutoffs;

  constructor(
    readonly p: bigint,
    readonly degree: number,
  ) {}

  abstract add(a: T, b: T): T;
  abstract sub(a: T, b: T): T;
  abstract mul(a: T, b: T): T;
  /** For a ≠ 0. */
  abstract inv(a: T): T;
  /** For e ≥ 1. */
  abstract pow(a: T, e: bigint): T;
  abstract equals(a: T, b: T): boolean;

  abstract read(words: Words, i: number): T;
  abstract write(words: Words, i: number, a: T): void;

  /** The index is the number whose digits in base p are the coefficients. */
  abstract fromIndex(index: bigint): T;
  abstract toIndex(a: T): bigint;

  /** For at most d coefficients in [0, p). */
  fromDigits(digits: readonly bigint[]): T {
    return this.fromIndex(joinDigits(digits, this.p));
  }

  constantTerm(a: T): bigint {
    return this.toIndex(a) % this.p;
  }

  /** Exactly d coefficients. */
  toDigits(a: T): bigint[] {
    return splitDigits(this.toIndex(a), this.p, this.degree);
  }
}

/** Up to this many digits, halving saves nothing. */
const FEW_DIGITS = 32;

export function joinDigits(digits: readonly bigint[], p: bigint): bigint {
  if (digits.length <= FEW_DIGITS) return digits.reduceRight((sum, digit) => sum * p + digit, 0n);
  const pairs = digits.map((digit) => [digit, p]);
  return foldBalanced(pairs, ([low, unit], [high, next]) => [
    low + mul(high, unit),
    mul(unit, next),
  ])[0];
}

export function splitDigits(index: bigint, p: bigint, count: number): bigint[] {
  if (count > FEW_DIGITS && index >= p) {
    const half = count >> 1;
    const [high, low] = divmod(index, pow(p, half));
    return [...splitDigits(low, p, half), ...splitDigits(high, p, count - half)];
  }
  const digits = Array<bigint>(count).fill(0n);
  for (let i = 0, rest = index; rest > 0n; i++, rest /= p) digits[i] = rest % p;
  return digits;
}
