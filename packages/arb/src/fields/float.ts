import type { Rational } from '@chert/integer';
import { during } from '@chert/ring/internal/arguments';
import { atan2 } from '../elementary/inverse.js';
import { compareEnds, toRational } from '../number/exact.js';
import { printFloat, type Style } from '../text/print.js';
import type { ComplexRoundedField, RealFloatField } from './float-fields.js';
import type { NumericField } from './numeric-field.js';
import { type Exact, Numeric } from './numeric.js';

/** A number that each operation rounds to the nearest of its precision, with ties to even. */
export abstract class Rounded<Self extends Rounded<Self>> extends Numeric<Self> {
  protected get reals(): NumericField<Float> {
    return this.parent.realField();
  }

  protected sum(other: Self): Self {
    return this.parent.inOneStep('add', (a, b) => a.add(b), this.num, other.num);
  }

  protected difference(other: Self): Self {
    return this.parent.inOneStep('sub', (a, b) => a.sub(b), this.num, other.num);
  }

  protected product(other: Self): Self {
    return this.parent.inOneStep('mul', (a, b) => a.mul(b), this.num, other.num);
  }

  protected override quotient(other: Self): Self {
    return this.parent.inOneStep('div', (a, b) => a.div(b), this.num, other.num);
  }

  protected written(style: Style, digits?: number): string {
    return printFloat(
      this.num,
      style,
      digits,
      (text, x) => this.reals.parse(text).num.sub(x).isZero,
    );
  }

  /** The real part. */
  get re(): Float {
    return this.reals.wrap(this.num.re);
  }

  /** The imaginary part. */
  get im(): Float {
    return this.reals.wrap(this.num.im);
  }

  /**
   * The absolute value.
   *
   * @example
   * ComplexFloatField(53).from([1, 1]).abs(); // 1.4142135623730951
   */
  abs(): Float {
    return this.reals.compute('abs', (prec) => this.num.at(prec).abs());
  }

  /**
   * The argument, in (−π, π]. That of 0 is 0.
   *
   * @example
   * ComplexFloatField(53).from([1, 1]).arg(); // 0.7853981633974483
   */
  arg(): Float {
    return this.reals.compute('arg', (prec) => this.num.at(prec).arg());
  }
}

/**
 * A real floating-point number. Make one with {@link FloatField}.
 *
 * @example
 * const x = FloatField(53).from('0.1').add('0.2');
 * x; // 0.30000000000000004
 * x.gt(0.3); // true
 */
export class Float extends Rounded<Float> {
  declare readonly parent: RealFloatField;

  /**
   * −1, 0 or 1, as this is less than, equal to or greater than the other, once that is a float too.
   *
   * @example
   * FloatField(53).pi().cmp(Math.PI); // 0
   */
  cmp(other: Float | Exact): number {
    const { num } = other instanceof Float ? other : during('cmp', () => this.parent.from(other));
    return compareEnds(this.num, 1, num, 1);
  }

  /**
   * Whether this is less.
   *
   * @example
   * FloatField(53).from(2).lt(3); // true
   */
  lt(other: Float | Exact): boolean {
    return this.cmp(other) < 0;
  }

  /**
   * Whether this is less or equal.
   *
   * @example
   * FloatField(53).from(3).le(3); // true
   */
  le(other: Float | Exact): boolean {
    return this.cmp(other) <= 0;
  }

  /**
   * Whether this is greater.
   *
   * @example
   * FloatField(53).from(2).gt(3); // false
   */
  gt(other: Float | Exact): boolean {
    return this.cmp(other) > 0;
  }

  /**
   * Whether this is greater or equal.
   *
   * @example
   * FloatField(53).from(3).ge(3); // true
   */
  ge(other: Float | Exact): boolean {
    return this.cmp(other) >= 0;
  }

  /**
   * −1, 0 or 1.
   *
   * @example
   * FloatField(53).from(-2.5).sign(); // -1
   */
  sign(): number {
    return this.cmp(0);
  }

  /**
   * The angle of the point (x, this), in (−π, π].
   *
   * @example
   * FloatField(53).one.atan2(-1); // 2.356194490192345
   */
  atan2(x: Float | Exact): Float {
    const { num } = during('atan2', () => this.parent.from(x));
    return this.parent.compute('atan2', (prec) => atan2(this.num.at(prec), num));
  }

  /**
   * The exact value.
   *
   * @throws `LIMIT` if it is too long to write out.
   * @example
   * FloatField(8).pi().toRational(); // 201/64
   */
  toRational(): Rational {
    return toRational(this.num, 'toRational');
  }
}

/**
 * A pair of floats, each of which is rounded on its own. Make one with {@link ComplexFloatField}.
 *
 * @example
 * ComplexFloatField(24).i.sqrt(); // 0.70710677 + 0.70710677*i
 */
export class ComplexFloat extends Rounded<ComplexFloat> {
  declare readonly parent: ComplexRoundedField;
}
