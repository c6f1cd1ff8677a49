import { type Kernels, native, pass } from '@chert/core-native/kernels';
import type { Rational } from '@chert/integer';
import { ChertError, type Member } from '@chert/ring';
import { during } from '@chert/ring/internal/arguments';
import { atan2 } from '../elementary/inverse.js';
import { compareEnds, contains, overlaps, toRational, uniqueInteger } from '../number/exact.js';
import type { Num } from '../number/num.js';
import { printBall, type Style } from '../text/print.js';
import type { ComplexBallField, RealBallField } from './ball-fields.js';
import type { NumericField } from './numeric-field.js';
import { type Exact, Numeric } from './numeric.js';
import { type Operation, tracker, trackerOf } from './tracker.js';

/** Text that is not a fraction is compared at this many bits more than the ball has. */
const COMPARISON_BITS = 64;

/**
 * A midpoint and a radius, which together hold the true value. One that is not finite stands for any
 * number, or none.
 *
 * @example
 * const x = RealField(53).parse('1/3');
 * x.mul(3); // [1.00000000000000 +/- 1.39e-16]
 * [x.mul(3).contains(1), x.mul(3).equals(1)]; // [true, false]
 */
export abstract class Ball<Self extends Ball<Self>> extends Numeric<Self> {
  /** One call and one new object, where no integrand is being followed. */
  private byKernel(name: Operation, kernel: Kernels['ballAdd'], other: Self): Self {
    if (trackerOf(this, other)) return this.followed(name, kernel, other);
    const { parent } = this;
    const a = pass(this.slab, this.offset, 0);
    const b = pass(other.slab, other.offset, 1);
    return parent.placed(kernel(parent.prec, a, b));
  }

  /** It stands apart so that ordinary arithmetic makes no closure. */
  private followed(name: Operation, kernel: Kernels['ballAdd'], other: Self): Self {
    return tracker!.follow(name, [this, other], () => this.byKernel(name, kernel, other));
  }

  // V8 calls a kernel fastest from a place that calls no other, so these three each have their own.
  protected sum(other: Self): Self {
    return this.byKernel('add', (prec, a, b) => native().ballAdd(prec, a, b), other);
  }

  protected difference(other: Self): Self {
    return this.byKernel('sub', (prec, a, b) => native().ballSub(prec, a, b), other);
  }

  protected product(other: Self): Self {
    return this.byKernel('mul', (prec, a, b) => native().ballMul(prec, a, b), other);
  }

  protected override quotient(other: Self): Self {
    return this.byKernel('div', native().ballDiv, other);
  }

  protected written(style: Style, digits?: number): string {
    return printBall(this.num, style, digits);
  }

  /** The other operand of a test, unrounded. */
  protected operand(other: unknown, operation: string): Num {
    const { family, prec } = this.parent;
    return during(operation, () => family(true, prec).reader(other)(prec + COMPARISON_BITS));
  }

  private get reals(): NumericField<RealBall> {
    return this.parent.realField();
  }

  /** The real part. */
  get re(): RealBall {
    return this.reals.wrap(this.num.re);
  }

  /** The imaginary part. */
  get im(): RealBall {
    return this.reals.wrap(this.num.im);
  }

  /** The midpoint, as an exact ball. */
  get mid(): Self {
    return this.parent.wrap(this.num.mid);
  }

  /** The radius, as an exact ball. A complex ball is a rectangle, and this is at least half its diagonal. */
  get rad(): RealBall {
    const { rad } = this.num;
    return this.reals.wrap(rad.isReal ? rad : rad.at(32).abs().end(1));
  }

  /**
   * The absolute value.
   *
   * @example
   * ComplexField(53).from([3, 4]).abs(); // 5
   */
  abs(): RealBall {
    return this.reals.wrap(this.num.abs());
  }

  /**
   * The argument, in (−π, π]. That of 0 is 0.
   *
   * @example
   * ComplexField(30).i.arg(); // [1.57079633 +/- 3.33e-9]
   */
  arg(): RealBall {
    return this.reals.wrap(this.num.arg());
  }

  /**
   * Whether the radius is finite.
   *
   * @example
   * RealField(53).zero.log().isFinite(); // false
   */
  isFinite(): boolean {
    return this.num.isFinite;
  }

  /**
   * Whether the radius is 0.
   *
   * @example
   * ['1/4', '1/5'].map((x) => RealField(53).from(x).isExact()); // [true, false]
   */
  isExact(): boolean {
    return this.num.isExact;
  }

  /**
   * About log₂(|mid|/rad), and never more: `Infinity` if this is exact, and negative if no bit is right.
   *
   * @example
   * RealField(53).ball(1, 0.001).accuracyBits(); // 9
   */
  accuracyBits(): number {
    return this.num.accuracy;
  }

  /**
   * Whether every point of the other lies in this ball. A fraction is compared exactly.
   *
   * @example
   * RealField(53).from('0.1').add('0.2').contains('0.3'); // true
   */
  contains(other: Exact | Member): boolean {
    if (trackerOf(this, other)) return tracker!.decide('contains', this, other);
    return contains(this.num, this.operand(other, 'contains'));
  }

  /**
   * Whether the two have a point in common, and so may be equal.
   *
   * @example
   * RealField(53).pi().overlaps('4 atan(1)'); // true
   */
  overlaps(other: Exact | Member): boolean {
    if (trackerOf(this, other)) return tracker!.decide('overlaps', this, other);
    return overlaps(this.num, this.operand(other, 'overlaps'));
  }

  /**
   * The integer in this ball, or `undefined` unless there is exactly one.
   *
   * @throws `LIMIT` if it is too large for a bigint.
   * @example
   * RealField(53).from(2).sqrt().pow(10).uniqueInteger(); // 32n
   */
  uniqueInteger(): bigint | undefined {
    return uniqueInteger(this.num);
  }
}

/**
 * A real ball. Make one with {@link RealField}. A comparison is true only if it holds for all points.
 *
 * @example
 * const x = RealField(53).ball(1, 0.5);
 * [x.lt(2), x.lt(1), x.ge(1)]; // [true, false, false]
 */
export class RealBall extends Ball<RealBall> {
  declare readonly parent: RealBallField;

  /**
   * The two ends, exactly.
   *
   * @throws `DOMAIN` if this is not finite, `LIMIT` if an end is too long to write out.
   * @example
   * RealField(53).ball(1, 0.25).bounds(); // [3/4, 5/4]
   */
  bounds(): [lo: Rational, hi: Rational] {
    if (!this.isFinite()) throw new ChertError('DOMAIN', 'bounds: the ball is not finite');
    const [mid, rad] = [this.num.mid, this.num.rad].map((x) => toRational(x, 'bounds'));
    return during('bounds', () => [mid.sub(rad), mid.add(rad)]);
  }

  private realOperand(other: unknown, operation: string): Num {
    const x = this.operand(other, operation);
    if (x.isReal || !x.isFinite) return x;
    throw new ChertError('DOMAIN', `${operation}: the other number is not known to be real`);
  }

  /** The sign of the gap from this ball to the other, on this side of it. It is NaN if one is not finite. */
  private gap(other: unknown, side: number, operation: string): number {
    const x = this.realOperand(other, operation);
    return this.isFinite() && x.isFinite ? side * compareEnds(x, -side, this.num, side) : NaN;
  }

  /**
   * Whether this is certainly less.
   *
   * @example
   * RealField(53).pi().lt('22/7'); // true
   */
  lt(other: Exact | Member): boolean {
    return trackerOf(this, other)?.decide('lt', this, other) ?? this.gap(other, 1, 'lt') > 0;
  }

  /**
   * Whether this is certainly less or equal.
   *
   * @example
   * RealField(53).from(3).le(3); // true
   */
  le(other: Exact | Member): boolean {
    return trackerOf(this, other)?.decide('le', this, other) ?? this.gap(other, 1, 'le') >= 0;
  }

  /**
   * Whether this is certainly greater.
   *
   * @example
   * RealField(53).parse('[3 +/- 1]').gt(2.5); // false
   */
  gt(other: Exact | Member): boolean {
    return trackerOf(this, other)?.decide('gt', this, other) ?? this.gap(other, -1, 'gt') > 0;
  }

  /**
   * Whether this is certainly greater or equal.
   *
   * @example
   * RealField(53).pi().ge(3); // true
   */
  ge(other: Exact | Member): boolean {
    return trackerOf(this, other)?.decide('ge', this, other) ?? this.gap(other, -1, 'ge') >= 0;
  }

  /**
   * −1, 0 or 1, as this is less than, equal to or greater than the other.
   *
   * @throws `UNABLE` if the balls leave that open.
   * @example
   * RealField(53).pi().cmp('22/7'); // -1
   */
  cmp(other: Exact | Member): number {
    if (trackerOf(this, other)) {
      if (this.lt(other)) return -1;
      return this.gt(other) ? 1 : 0;
    }
    const [above, below] = [this.gap(other, 1, 'cmp'), this.gap(other, -1, 'cmp')];
    if (above > 0 || below > 0) return above > 0 ? -1 : 1;
    if (above === 0 && below === 0) return 0;
    throw new ChertError('UNABLE', 'cmp: the balls overlap; a higher precision may part them');
  }

  /**
   * −1, 0 or 1.
   *
   * @throws `UNABLE` if the ball holds 0 and other numbers.
   * @example
   * RealField(53).from(4).sin().sign(); // -1
   */
  sign(): number {
    if (trackerOf(this)) return this.cmp(0);
    if (this.isZero() || !this.num.mayBeZero)
      return Number(this.num.isPositive) - Number(this.num.isNegative);
    throw new ChertError('UNABLE', 'sign: the ball holds 0; a higher precision may tell');
  }

  /**
   * The angle of the point (x, this), in (−π, π].
   *
   * @example
   * RealField(30).one.atan2(-1); // [2.35619449 +/- 3.16e-9]
   */
  atan2(x: RealBall | Exact): RealBall {
    if (trackerOf(this, x)) return tracker!.follow('atan2', [this, x], () => this.atan2(x));
    const R = x instanceof RealBall && x.parent.prec < this.parent.prec ? x.parent : this.parent;
    const other = this.realOperand(x, 'atan2');
    return R.compute('atan2', (prec) => atan2(this.num.at(prec), other.at(prec)));
  }
}

/**
 * A complex ball: a rectangle, with a real ball for each part. Make one with {@link ComplexField}.
 *
 * @example
 * const z = ComplexField(30).parse('(1 + 2i)/3');
 * z.im; // [0.666666667 +/- 4.89e-10]
 */
export class ComplexBall extends Ball<ComplexBall> {
  declare readonly parent: ComplexBallField;
}
