import { type ComplexBall, ComplexField, type Precision } from '@chert/arb';
import { toDouble } from '@chert/arb/internal';
import { QQ, type Rational } from '@chert/integer';
import {
  ChertError,
  type Domain,
  Element,
  type Input,
  type IntegerLike,
  type Poly,
} from '@chert/ring';
import { during, toBigInt, wrongKind } from '@chert/ring/internal/arguments';
import type { Size } from '@chert/ring/internal/limits';
import { LATEX, TEXT } from '@chert/ring/internal/text';
import * as arithmetic from './arithmetic.js';
import type { AlgebraicField } from './field.js';
import type { AlgebraicLimits, Root } from './root.js';
import { written } from './text.js';

/**
 * An element of {@link QQbar} or {@link RealQQbar}. Every comparison is exact.
 *
 * @example
 * const a = QQbar.parse('2^(1/3) + i');
 * [a.degree, a.re.minpoly(), a.im]; // [6, x^3 - 2, 1]
 */
export class AlgebraicNumber extends Element<AlgebraicNumber, Rational> {
  /** @internal */
  constructor(
    readonly parent: AlgebraicField,
    /** @internal */
    readonly held: Root,
  ) {
    super();
  }

  /** The degree of the minimal polynomial. */
  get degree(): number {
    return this.held.degree;
  }

  /**
   * The minimal polynomial over `ZZ`: primitive, with a positive leading coefficient.
   *
   * @example
   * QQbar.parse('sqrt(2) + sqrt(3)').minpoly(); // x^4 - 10*x^2 + 1
   */
  minpoly(): Poly<bigint> {
    return this.held.minpoly;
  }

  /**
   * Whether this is real.
   *
   * @example
   * QQbar.parse('sqrt(-2)').isReal(); // false
   */
  isReal(): boolean {
    return this.held.isReal;
  }

  /** The real part. */
  get re(): AlgebraicNumber {
    return this.derive('re', arithmetic.re);
  }

  /** The imaginary part. */
  get im(): AlgebraicNumber {
    return this.derive('im', arithmetic.im);
  }

  /**
   * The complex conjugate.
   *
   * @example
   * QQbar.parse('1 + i').conj(); // 1 - i
   */
  conj(): AlgebraicNumber {
    return this.parent.wrap(arithmetic.conj(this.held));
  }

  /**
   * The absolute value.
   *
   * @example
   * QQbar.parse('1 + i').abs(); // sqrt(2)
   */
  abs(): AlgebraicNumber {
    return this.derive('abs', arithmetic.abs);
  }

  /**
   * The principal square root.
   *
   * @throws `DOMAIN` in a real field, if this is negative.
   * @example
   * QQbar.parse('3 + 2sqrt(2)').sqrt(); // 1 + sqrt(2)
   */
  sqrt(): AlgebraicNumber {
    return during('sqrt', () => this.root(2));
  }

  /**
   * The principal k-th root, exp((log a)/k).
   *
   * @throws `DOMAIN` in a real field, if this is negative.
   * @example
   * QQbar.from(-8).root(3); // 1 + sqrt(3)*i
   */
  root(k: IntegerLike): AlgebraicNumber {
    const index = toBigInt(k, 'root');
    if (index < 1n) throw wrongKind('root', 'an integer of at least 1', k);
    return this.derive('root', (limits, a) => arithmetic.root(limits, a, index));
  }

  /** A power with a rational exponent, on the principal branch. */
  override pow(e: IntegerLike | Rational | string): AlgebraicNumber {
    if (typeof e !== 'string' && !QQ.contains(e)) return super.pow(e);
    const { num, den } = during('pow', () => QQ.from(e));
    return during('pow', () => this.root(den).pow(num));
  }

  /**
   * −1, 0 or 1, as this is less than, equal to or greater than the other.
   *
   * @throws `DOMAIN` unless both are real.
   * @example
   * RealQQbar.parse('sqrt(10^40 + 1)').cmp('10^20 + 1/(2*10^20)'); // -1
   */
  cmp(other: Input<AlgebraicNumber>): number {
    return during('cmp', () => arithmetic.compare(this.real(), this.parent.from(other).real()));
  }

  /**
   * The greatest integer that is not above this.
   *
   * @throws `DOMAIN` unless this is real.
   * @example
   * QQbar.parse('100sqrt(2)').floor(); // 141n
   */
  floor(): bigint {
    return during('floor', () => arithmetic.floor(this.real()));
  }

  /**
   * The least integer that is not below this.
   *
   * @example
   * QQbar.parse('100sqrt(2)').ceil(); // 142n
   */
  ceil(): bigint {
    return during('ceil', () => -this.neg().floor());
  }

  /**
   * A ball around this. That of a real number has an imaginary part of exactly 0, and `re` is the real ball.
   *
   * @example
   * QQbar.parse('sqrt(2)').toBall({ digits: 10 }); // [1.414213562 +/- 3.99e-10]
   */
  toBall(precision: Precision = 53): ComplexBall {
    const C = during('toBall', () => ComplexField(precision));
    return C.wrap(this.held.at(C.prec + 8).round(C.prec));
  }

  /**
   * The double that is nearest, or next to that.
   *
   * @throws `DOMAIN` unless this is real.
   * @example
   * QQbar.parse('sqrt(2)').toNumber(); // 1.4142135623730951
   */
  toNumber(): number {
    return during('toNumber', () => toDouble(this.real().at(128)));
  }

  /** @internal */
  override asNumber(): number {
    return this.held.isReal ? this.toNumber() : NaN;
  }

  private real(): Root {
    if (this.held.isReal) return this.held;
    throw new ChertError('DOMAIN', 'the number is not real');
  }

  private derive(
    operation: string,
    compute: (limits: AlgebraicLimits, a: Root) => Root,
  ): AlgebraicNumber {
    return during(operation, () => this.parent.wrap(compute(this.parent.limits, this.held)));
  }

  protected sum(other: AlgebraicNumber): AlgebraicNumber {
    return this.derive('add', (limits, a) => arithmetic.add(limits, a, other.held));
  }

  protected difference(other: AlgebraicNumber): AlgebraicNumber {
    if (this.same(other)) return this.parent.zero;
    return this.derive('sub', (limits, a) => arithmetic.add(limits, a, arithmetic.neg(other.held)));
  }

  protected product(other: AlgebraicNumber): AlgebraicNumber {
    return this.derive('mul', (limits, a) => arithmetic.mul(limits, a, other.held));
  }

  protected override raised(e: bigint): AlgebraicNumber {
    return this.derive('pow', (limits, a) => arithmetic.pow(limits, a, e));
  }

  protected same(other: AlgebraicNumber): boolean {
    return this.held.equals(other.held);
  }

  neg(): AlgebraicNumber {
    return this.parent.wrap(arithmetic.neg(this.held));
  }

  inv(): AlgebraicNumber {
    return this.parent.wrap(arithmetic.inv(this.held));
  }

  /** @internal */
  override imageIn<T>(R: Domain<T>): T {
    const { value } = this.held;
    return value ? R.fromRatio(value.num, value.den) : R.parse(this.toString());
  }

  toString(): string {
    return written(this.held, TEXT);
  }

  toLatex(): string {
    return written(this.held, LATEX);
  }

  /** @internal */
  override addTo(size: Size): void {
    size.add(this.held.minpoly);
  }
}
