// Decimal digits of real balls. The scaling is itself ball arithmetic, so it works for any exponent.
import { formatInteger, pow as integerPower } from '@chert/integer';
import { bitLength } from '@chert/ring/internal';
import { pow } from '../elementary/powers.js';
import { nearestInteger } from '../number/exact.js';
import { Num } from '../number/num.js';

export const BITS_PER_DIGIT = 3.321928094887363;
const RADIUS_DIGITS = 3;

/** The number d₀.d₁d₂…·10^exponent. */
export interface Decimal {
  readonly negative: boolean;
  readonly digits: string;
  readonly exponent: bigint;
}

/** ⌊log₁₀|mid|⌋, or one less. */
function decade(x: Num): bigint {
  const prec = bitLength(x.parts()[1]) + 96;
  return nearestInteger(x.mid.at(prec).abs().log().div(Num.of(10, prec).log()).sub(0.500001));
}

function timesPowerOfTen(x: Num, k: bigint): Num {
  // A power loses as many bits as its exponent has.
  const ten = Num.of(10, x.prec + bitLength(k));
  const power = pow(ten, ten.like(k < 0n ? -k : k));
  return k < 0n ? x.div(power) : x.mul(power);
}

/** The midpoint, which is not 0, to `count` digits, and the ball of what they leave out, in units of the last. */
export function toDecimal(x: Num, count: number, round = nearestInteger): [Decimal, rest: Num] {
  // Whenever the digits are exact, so is every step at this precision.
  const prec = Math.ceil(Math.max(count * BITS_PER_DIGIT, bitLength(x.parts()[0]))) + 64;
  const bound = integerPower(10, count);
  for (let exponent = decade(x); ; exponent++) {
    const scaled = timesPowerOfTen(x.at(prec), BigInt(count - 1) - exponent);
    const whole = round(scaled);
    const size = whole < 0n ? -whole : whole;
    if (size < bound)
      return [
        { negative: whole < 0n, digits: formatInteger(size), exponent },
        scaled.sub(Num.of(whole)),
      ];
  }
}

function ceiling(x: Num): bigint {
  const end = x.end(1);
  const n = nearestInteger(end);
  return end.sub(Num.of(n)).isPositive ? n + 1n : n;
}

/** A short decimal that is at least |x|·10ᵏ throughout. */
function boundOn(x: Num, k: bigint): Decimal {
  const [bound] = toDecimal(x.at(64).abs().end(1), RADIUS_DIGITS, ceiling);
  return { ...bound, exponent: bound.exponent + k };
}

/** Up to `most` digits of a finite ball, none wrong by more than a unit in the last, and a bound on the error. */
export function rightDigits(x: Num, most: number): { mid?: Decimal; rad?: Decimal } {
  const known = Math.floor((x.accuracy + 4) / BITS_PER_DIGIT) + 1;
  for (let count = Math.min(most, known); count > 0; count--) {
    const [mid, rest] = toDecimal(x, count);
    if (rest.isZero) return { mid };
    if (rest.upper < 0.999) return { mid, rad: boundOn(rest, mid.exponent - BigInt(count - 1)) };
  }
  return { rad: boundOn(x, 0n) };
}
