import { native } from '@chert/core-native/kernels';
import { ChertError, Element, type IntegerLike, type Literal } from '@chert/ring';
import { during } from '@chert/ring/internal/arguments';
import { poll } from '@chert/ring/internal/limits';
import { mul, pow, sign } from '../arithmetic/basic.js';
import { divmod, mod } from '../arithmetic/division.js';
import { modInv, toModulus } from '../arithmetic/modular.js';
import { formatInteger } from '../conversion/text.js';
import { nearestDouble } from './doubles.js';
import { productOfFractions, sumOfFractions } from './fractions.js';
import type { RationalField } from './rationals.js';

/**
 * A fraction in lowest terms. Make one with {@link QQ}.
 *
 * @example
 * const q = QQ.parse('6/-4');
 * [q.num, q.den]; // [-3n, 2n]
 * q.add('1/3'); // -7/6
 */
export class Rational extends Element<Rational> {
  declare readonly parent: RationalField;
  /** The numerator, which carries the sign. */
  declare readonly num: bigint;
  /** The denominator, which is positive. */
  declare readonly den: bigint;

  /** @internal The fraction must be in lowest terms. */
  constructor(parent: RationalField, num: bigint, den: bigint) {
    super();
    this.parent = parent;
    this.num = num;
    this.den = den;
  }

  private with(num: bigint, den: bigint): Rational {
    return new Rational(this.parent, num, den);
  }

  private ofParts(parts: [num: bigint, den: bigint]): Rational {
    poll();
    return this.with(parts[0], parts[1]);
  }

  protected sum({ num, den }: Rational): Rational {
    return this.ofParts(sumOfFractions(this.num, this.den, num, den));
  }

  protected difference({ num, den }: Rational): Rational {
    return this.ofParts(sumOfFractions(this.num, this.den, -num, den));
  }

  protected product({ num, den }: Rational): Rational {
    return this.ofParts(productOfFractions(this.num, this.den, num, den));
  }

  protected override raised(e: bigint): Rational {
    // The larger part goes first, so that an oversized power is refused before any work.
    if (this.den > this.num && this.den > -this.num) {
      const den = pow(this.den, e);
      return this.with(pow(this.num, e), den);
    }
    return this.with(pow(this.num, e), pow(this.den, e));
  }

  protected same({ num, den }: Rational): boolean {
    return this.num === num && this.den === den;
  }

  neg(): Rational {
    poll();
    return this.with(-this.num, this.den);
  }

  inv(): Rational {
    poll();
    if (this.num === 0n) throw new ChertError('DOMAIN', 'inv: division by zero');
    return this.num > 0n ? this.with(this.den, this.num) : this.with(-this.den, -this.num);
  }

  /**
   * −1, 0 or 1, as this is less than, equal to or greater than the other.
   *
   * @example
   * QQ.parse('1/3').cmp('0.33'); // 1
   */
  cmp(other: Rational | Literal): number {
    const { num, den } = during('cmp', () => this.parent.from(other));
    return sign(mul(this.num, den) - mul(num, this.den));
  }

  /**
   * The absolute value.
   *
   * @example
   * QQ.parse('-1/3').abs(); // 1/3
   */
  abs(): Rational {
    return this.num < 0n ? this.neg() : this;
  }

  /**
   * The greatest integer that is not above this.
   *
   * @example
   * QQ.parse('-7/2').floor(); // -4n
   */
  floor(): bigint {
    return divmod(this.num, this.den)[0];
  }

  /**
   * The least integer that is not below this.
   *
   * @example
   * QQ.parse('-7/2').ceil(); // -3n
   */
  ceil(): bigint {
    return divmod(this.num, this.den, 'ceil')[0];
  }

  /**
   * The nearest double, with ties to even. `Number(q)` gives it too, and `<` compares these doubles, where
   * `cmp` is exact.
   *
   * @example
   * QQ.parse('(10^400 + 1) / (4 * 10^400)').toNumber(); // 0.25
   */
  toNumber(): number {
    return nearestDouble(this.num, this.den);
  }

  /**
   * The terms of the shorter continued fraction. All but the first are positive.
   *
   * @throws `LIMIT` if the denominator has more than 2²⁴ bits.
   * @example
   * QQ.parse('355/113').continuedFraction(); // [3n, 7n, 16n]
   */
  continuedFraction(): bigint[] {
    const [whole, rest] = divmod(this.num, this.den);
    return rest === 0n ? [whole] : [whole].concat(native().continuedFraction(this.den, rest));
  }

  /**
   * The residue of num/den modulo m, in [0, m).
   *
   * @throws `DOMAIN` if the denominator has no inverse.
   * @example
   * QQ.parse('1/2').mod(7); // 4n
   */
  mod(m: IntegerLike): bigint {
    const modulus = toModulus(m, 'mod');
    return during('mod', () => mod(mul(this.num, modInv(this.den, modulus)), modulus));
  }

  /** @internal */
  override asNumber(): number {
    return this.toNumber();
  }

  toString(): string {
    const top = formatInteger(this.num);
    return this.den === 1n ? top : `${top}/${formatInteger(this.den)}`;
  }

  toLatex(): string {
    if (this.den === 1n) return this.toString();
    if (this.num < 0n) return `-${this.neg().toLatex()}`;
    return `\\frac{${formatInteger(this.num)}}{${formatInteger(this.den)}}`;
  }
}
