import { type ComplexBall, ComplexField, type Precision } from '@chert/arb';
import { nearestInteger, type Num, toDouble } from '@chert/arb/internal';
import type { Rational } from '@chert/integer';
import { ChertError, type Domain, Element, type Input } from '@chert/ring';
import { during } from '@chert/ring/internal/arguments';
import type { Size } from '@chert/ring/internal/limits';
import { Symbolic } from '../symbolic/expression.js';
import { type FunctionName, FUNCTIONS } from './elementary.js';
import type { ExactField } from './field.js';
import { divide, ifReal, isZero, pow, signOf, tryIsZero } from './functions.js';
import { Value } from './value.js';
import { decide, tryDecide } from './zero.js';

/**
 * An exact real or complex number. `equals`, `isZero` and `cmp` prove their answers, or throw `UNABLE`. Functions
 * take their principal branches, and throw `DOMAIN` at a pole or where the result leaves the field.
 *
 * @example
 * const x = ExactReal.from(2).log();
 * [x.exp(), x.mul(3).equals('log(8)'), x.cmp('0.6931471805599453')]; // [2, true, 1]
 */
export class ExactNumber extends Element<ExactNumber, Rational> {
  /** @internal */
  constructor(
    readonly parent: ExactField,
    /** @internal */
    readonly value: Value,
  ) {
    super();
  }

  private apply(name: FunctionName): ExactNumber {
    return during(name, () => this.parent.wrap(FUNCTIONS[name](this.value)));
  }

  /**
   * The square root.
   *
   * @example
   * ExactReal.from(8).sqrt(); // 2*sqrt(2)
   */
  sqrt(): ExactNumber {
    return this.apply('sqrt');
  }

  /**
   * The exponential.
   *
   * @example
   * ExactReal.parse('2log(3)').exp(); // 9
   */
  exp(): ExactNumber {
    return this.apply('exp');
  }

  /**
   * The natural logarithm.
   *
   * @example
   * ExactComplex.from(-1).log(); // i*pi
   */
  log(): ExactNumber {
    return this.apply('log');
  }

  /**
   * The sine.
   *
   * @example
   * ExactReal.parse('pi/6').sin(); // 1/2
   */
  sin(): ExactNumber {
    return this.apply('sin');
  }

  /**
   * The cosine.
   *
   * @example
   * ExactReal.parse('pi/3').cos(); // 1/2
   */
  cos(): ExactNumber {
    return this.apply('cos');
  }

  /**
   * The tangent.
   *
   * @example
   * ExactReal.parse('pi/4').tan(); // 1
   */
  tan(): ExactNumber {
    return this.apply('tan');
  }

  /**
   * The inverse sine.
   *
   * @example
   * ExactReal.parse('1/2').asin().equals('pi/6'); // true
   */
  asin(): ExactNumber {
    return this.apply('asin');
  }

  /**
   * The inverse cosine.
   *
   * @example
   * ExactReal.parse('1/2').acos().equals('pi/3'); // true
   */
  acos(): ExactNumber {
    return this.apply('acos');
  }

  /**
   * The inverse tangent.
   *
   * @example
   * ExactReal.from(1).atan().equals('pi/4'); // true
   */
  atan(): ExactNumber {
    return this.apply('atan');
  }

  /**
   * The absolute value.
   *
   * @example
   * ExactComplex.parse('3 + 4i').abs(); // 5
   */
  abs(): ExactNumber {
    return this.apply('abs');
  }

  /**
   * The argument, in (−π, π].
   *
   * @example
   * ExactComplex.parse('1 + i').arg().equals('pi/4'); // true
   */
  arg(): ExactNumber {
    return this.apply('arg');
  }

  /**
   * The complex conjugate.
   *
   * @example
   * ExactComplex.parse('pi + i').conj(); // pi - i
   */
  conj(): ExactNumber {
    return this.apply('conj');
  }

  /** The real part. */
  get re(): ExactNumber {
    return this.apply('re');
  }

  /** The imaginary part. */
  get im(): ExactNumber {
    return this.apply('im');
  }

  /**
   * A power with any exact exponent.
   *
   * @example
   * ExactComplex.parse('i').pow('i').equals('exp(-pi/2)'); // true
   */
  override pow(e: Input<ExactNumber>): ExactNumber {
    return during('pow', () => this.parent.wrap(pow(this.value, this.parent.operand(e))));
  }

  /**
   * Whether this is real.
   *
   * @example
   * ExactComplex.parse('i^i').isReal(); // true
   */
  isReal(): boolean {
    return during('isReal', () => ifReal(this.value) !== undefined);
  }

  /**
   * −1, 0 or 1, as this is less than, equal to or greater than the other.
   *
   * @throws `DOMAIN` unless both are real.
   * @example
   * ExactReal.parse('e^pi').cmp('pi^e'); // 1
   */
  cmp(other: Input<ExactNumber>): number {
    return during('cmp', () => signOf(real(this.value).sub(real(this.parent.operand(other)))));
  }

  /**
   * The greatest integer that is not above this.
   *
   * @example
   * ExactReal.parse('exp(pi*sqrt(163))').floor(); // 262537412640768743n
   */
  floor(): bigint {
    return during('floor', () => floor(this.value));
  }

  /**
   * The least integer that is not below this.
   *
   * @example
   * ExactReal.parse('100pi').ceil(); // 315n
   */
  ceil(): bigint {
    return during('ceil', () => -floor(this.value.neg()));
  }

  /**
   * A ball around this, with about that many accurate bits. If this can neither be told from 0 nor proved to be 0, the
   * ball is a tiny one around 0.
   *
   * @example
   * ExactReal.parse('exp(pi) - pi').toBall({ digits: 8 }); // [19.999100 +/- 6.00e-8]
   */
  toBall(precision: Precision = 53): ComplexBall {
    const C = during('toBall', () => ComplexField(precision));
    return C.wrap(enclose(this.value, C.prec).round(C.prec));
  }

  /**
   * The double that is nearest, or next to that.
   *
   * @throws `DOMAIN` unless this is real.
   * @example
   * ExactReal.parse('pi').toNumber(); // 3.141592653589793
   */
  toNumber(): number {
    return during('toNumber', () => toDouble(enclose(real(this.value), 96)));
  }

  /** @internal */
  override asNumber(): number {
    const value = ifReal(this.value);
    return value ? toDouble(enclose(value, 96)) : NaN;
  }

  protected sum(other: ExactNumber): ExactNumber {
    return new ExactNumber(this.parent, this.value.add(other.value));
  }

  protected difference(other: ExactNumber): ExactNumber {
    return new ExactNumber(this.parent, this.value.sub(other.value));
  }

  protected product(other: ExactNumber): ExactNumber {
    return new ExactNumber(this.parent, this.value.mul(other.value));
  }

  protected override quotient(other: ExactNumber): ExactNumber {
    return new ExactNumber(this.parent, divide(this.value, other.value));
  }

  protected same(other: ExactNumber): boolean {
    return during('equals', () => isZero(this.value.sub(other.value)));
  }

  override isZero(): boolean {
    return during('isZero', () => isZero(this.value));
  }

  neg(): ExactNumber {
    return new ExactNumber(this.parent, this.value.neg());
  }

  inv(): ExactNumber {
    return during('inv', () => this.parent.one.quotient(this));
  }

  /** @internal An algebraic number has no function in its text that `QQbar` lacks, once its roots of unity are radicals. */
  override imageIn<T>(R: Domain<T>): T {
    return R.parse(this.toString().replace(/exp\(2\*pi\*i\/(\d+)\)/g, '((-1)^(2/$1))'));
  }

  toString(): string {
    return this.value.toString();
  }

  toLatex(): string {
    return Symbolic.parse(this.toString()).toLatex();
  }

  /** @internal */
  override addTo(size: Size): void {
    size.add([this.value.num, this.value.den]);
  }
}

export function real(z: Value): Value {
  const found = ifReal(z);
  if (found) return found;
  throw new ChertError('DOMAIN', 'the number is not real');
}

export function floor(z: Value): bigint {
  const x = real(z);
  const size = x.at(64).bits;
  if (size > 2 ** 26 && size < Infinity)
    throw new ChertError('LIMIT', 'the integer would have more than 2^26 bits');
  const extra = Number.isFinite(size) ? Math.max(size, 0) : 0;
  const nearest = decide(x, (prec) => {
    const ball = x.at(prec + extra);
    return ball.errorBits < -4 ? nearestInteger(ball) : undefined;
  });
  return signOf(x.sub(Value.rational(nearest))) < 0 ? nearest - 1n : nearest;
}

function enclose(z: Value, goal: number): Num {
  const zero = tryIsZero(z);
  if (zero) return Value.rational(0).at(goal);
  let ball = z.at(goal + 32);
  const refined = (prec: number): true | undefined =>
    ball.accuracy >= goal || ((ball = z.at(goal + prec)), undefined);
  if (zero === false) tryDecide(z, refined);
  return ball;
}
