import type { Domain, Input } from '../domain/domain.js';
import { Element } from '../domain/element.js';
import { ChertError } from '../errors.js';
import type { Size } from '../limits/size.js';
import { isAtom, isSum } from '../text/print.js';
import type { FractionField } from './fraction-field.js';

/**
 * A quotient of two elements of type `E`. Make one with {@link fractionField}.
 *
 * @example
 * const q = fractionField(polyRing(QQ)).parse('1/(x - 1) - 1/(x + 1)');
 * [q.num, q.den]; // [2, x^2 - 1]
 */
export class Fraction<E> extends Element<Fraction<E>, E> {
  /** @internal */
  constructor(
    readonly parent: FractionField<E>,
    /** The numerator. */
    readonly num: E,
    /** The denominator. Where fractions are reduced, it is normalised as a gcd is. */
    readonly den: E,
  ) {
    super();
  }

  /** Only a factor that the denominators share can cancel: Knuth, TAOCP 4.5.1. */
  protected sum(other: Fraction<E>): Fraction<E> {
    const { parent } = this;
    const R = parent.base;
    const [a, b, common] = R.equals(this.den, other.den)
      ? [R.one, R.one, this.den]
      : parent.cancelled(this.den, other.den);
    const [num, rest] = parent.cancelled(R.add(R.mul(this.num, b), R.mul(other.num, a)), common);
    return parent.normalised(num, R.mul(R.mul(a, b), rest));
  }

  protected difference(other: Fraction<E>): Fraction<E> {
    return this.sum(other.neg());
  }

  protected product(other: Fraction<E>): Fraction<E> {
    const { parent } = this;
    const [a, d] = parent.cancelled(this.num, other.den);
    const [c, b] = parent.cancelled(other.num, this.den);
    return parent.normalised(parent.base.mul(a, c), parent.base.mul(b, d));
  }

  protected override raised(e: bigint): Fraction<E> {
    const R = this.parent.base;
    return this.parent.normalised(R.pow(this.num, e), R.pow(this.den, e));
  }

  protected same(other: Fraction<E>): boolean {
    const R = this.parent.base;
    if (R.equals(this.den, other.den)) return R.equals(this.num, other.num);
    return (
      !this.parent.is('canonical') &&
      R.equals(R.mul(this.num, other.den), R.mul(other.num, this.den))
    );
  }

  neg(): Fraction<E> {
    return new Fraction(this.parent, this.parent.base.neg(this.num), this.den);
  }

  inv(): Fraction<E> {
    if (this.isZero()) throw new ChertError('DOMAIN', 'inv: division by zero');
    return this.parent.normalised(this.den, this.num);
  }

  override isZero(): boolean {
    return this.parent.base.isZero(this.num);
  }

  /** @internal */
  override imageIn<T>(R: Domain<T>): T {
    return R.div(R.from(this.num as Input<T>), R.from(this.den as Input<T>));
  }

  /** @internal */
  override asNumber(): number | undefined {
    const { base } = this.parent;
    return base.ratioAsNumber?.(this.num, this.den);
  }

  toString(): string {
    const R = this.parent.base;
    const [num, den] = [R.format(this.num), R.format(this.den)];
    if (R.isOne(this.den)) return num;
    const isPower = den.split('^').every(isAtom);
    return `${isSum(num) ? `(${num})` : num}/${isPower ? den : `(${den})`}`;
  }

  toLatex(): string {
    const R = this.parent.base;
    return R.isOne(this.den)
      ? R.latex(this.num)
      : `\\frac{${R.latex(this.num)}}{${R.latex(this.den)}}`;
  }

  /** @internal */
  override addTo(size: Size): void {
    this.parent.base.measure(this.num, size);
    this.parent.base.measure(this.den, size);
  }
}
