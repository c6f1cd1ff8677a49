import { requireCommutative } from '../domain/capabilities.js';
import { type Construction, toDomain } from '../domain/coercion.js';
import type { Action, Domain, Operator } from '../domain/domain.js';
import { constructionOver } from '../domain/intern.js';
import { storedList } from '../domain/json.js';
import { power } from '../domain/power.js';
import type { Property, Truth } from '../domain/properties.js';
import { hasSquareRoot } from '../domain/refusals.js';
import { during } from '../errors.js';
import type { Poly } from '../poly/poly.js';
import { newVariable, polyRing } from '../poly/ring.js';
import type { Rng } from '../random.js';
import { growthOfPowers, watchingPower } from '../storage/forecast.js';
import { formatSum, formatTerm, LATEX, type Notation, TEXT } from '../text/print.js';
import { Extension, ExtensionElement, noMap } from './extension.js';

/**
 * R[i], where i² = −1 and i commutes with everything.
 *
 * @throws `DOMAIN` if R already has a generator of that name.
 * @example
 * complexification(QQ).parse('(1 + 2i)/(3 - i)'); // 1/10 + 7/10*i
 * [7, 13].map((p) => complexification(Zmod(p)).is('field')); // [true, false]
 */
export function complexification<E>(base: Domain<E>, name = 'i'): Complexification<E> {
  const unit = newVariable(toDomain(base, 'complexification'), name, 'complexification');
  const polynomials = during('complexification', () => polyRing(base, unit));
  return constructionOver(polynomials, 'complex', () => new Complexification(polynomials));
}

/** re + im·i. Its subclasses differ in their type alone, and in what they add. */
export abstract class Pair<Self extends Pair<Self, E>, E> extends ExtensionElement<Self, E> {
  abstract override readonly parent: Pairs<Self, E>;

  /** The real part. */
  get re(): E {
    return this.poly.coeff(0);
  }

  /** The imaginary part. */
  get im(): E {
    return this.poly.coeff(1);
  }

  /**
   * re − im·i.
   *
   * @example
   * complexification(QQ).parse('3 + 4i').conj(); // 3 - 4*i
   */
  conj(): Self {
    return this.parent.pair(this.re, this.parent.base.neg(this.im));
  }

  /**
   * re² + im².
   *
   * @example
   * complexification(QQ).parse('3 + 4i').norm(); // 25
   */
  norm(): E {
    const { re, im } = this;
    const R = this.parent.base;
    return R.add(R.mul(re, re), R.mul(im, im));
  }

  protected product(other: Self): Self {
    const R = this.parent.base;
    const [a, b, c, d] = [this.re, this.im, other.re, other.im];
    return this.parent.pair(R.sub(R.mul(a, c), R.mul(b, d)), R.add(R.mul(a, d), R.mul(b, c)));
  }

  protected override raised(e: bigint): Self {
    const R = this.parent.base;
    if (R.isZero(this.im)) return this.parent.pair(R.pow(this.re, e), R.zero);
    const { parent } = this;
    if (e >= 64n) return parent.wrap(this.poly.powMod(e, this.poly.parent.from([1, 0, 1])));
    const z = parent.wrap(this.poly);
    return power(
      z,
      e,
      watchingPower(growthOfPowers(parent, R, 2, [z]), e, (a, b) => a.product(b)),
    );
  }

  protected override quotient(other: Self): Self {
    const R = this.parent.base;
    const [{ re, im }, divisor] = this.overReal(other);
    return this.parent.pair(R.div(re, divisor), R.div(im, divisor));
  }

  /** @internal The quotient by another, as a fraction whose denominator lies in the base. */
  overReal(other: Self): [numerator: Pair<Self, E>, denominator: E] {
    const R = this.parent.base;
    if (R.isZero(other.im)) return [this, other.re];
    requireCommutative(R);
    return [this.product(other.conj()), other.norm()];
  }

  inv(): Self {
    return during('inv', () => this.parent.one.quotient(this.parent.wrap(this.poly)));
  }

  /** @internal */
  override imageIn<T>(R: Domain<T>): T {
    const i = R.generatorNamed(this.parent.name);
    if (R.isZero(R.add(R.mul(i, i), R.one))) return this.poly.imageIn(R);
    throw noMap(this.parent, R);
  }

  override toString(): string {
    return this.written(TEXT);
  }

  override toLatex(): string {
    return this.written(LATEX);
  }

  private written(notation: Notation): string {
    const { base, name } = this.parent;
    const term = (c: E, k: number): string[] =>
      base.isZero(c) ? [] : [formatTerm(notation, notation.element(base, c), name, k)];
    return formatSum([this.re, this.im].flatMap(term));
  }
}

/** A domain of pairs `T`. */
export abstract class Pairs<T extends Pair<T, E>, E> extends Extension<T, E> {
  /** @internal */
  pair(re: E, im: E): T {
    return this.wrap(this.polynomials.from([re, im]));
  }

  /** @internal */
  override reduce(f: Poly<E>): T {
    if (f.degree < 2) return this.wrap(f);
    const parts = [this.base.zero, this.base.zero];
    for (const [k, c] of f.coeffs().entries())
      parts[k % 2] = this.base[k & 2 ? 'sub' : 'add'](parts[k % 2], c);
    return this.pair(parts[0], parts[1]);
  }

  /** @internal */
  override decode(data: unknown): T {
    return super.decode(storedList(data, 2));
  }

  /** @internal */
  override tryInv(a: T): T | undefined {
    return this.tryDiv(this.one, a);
  }

  /** @internal */
  override tryDiv(a: T, b: T): T | undefined {
    const [top, divisor] = a.overReal(b);
    const [re, im] = [top.re, top.im].map((part) => this.base.tryDiv(part, divisor));
    return re === undefined || im === undefined ? undefined : this.pair(re, im);
  }

  protected override isAlike(other: Domain<unknown>): other is Extension<never, unknown> {
    return other instanceof Pairs && other.name === this.name;
  }

  protected extends(): boolean {
    return true;
  }

  protected override sample(rng: Rng): T {
    return this.pair(this.base.random(rng), this.base.random(rng));
  }
}

interface ComplexConstruction extends Construction {
  readonly type: Complex<this['coefficient']>;
}

/**
 * An element of a {@link complexification}.
 *
 * @example
 * const z = complexification(ZZ).from([3, 4]);
 * [z.re, z.conj(), z.norm()]; // [3n, 3 - 4*i, 25n]
 */
export class Complex<E> extends Pair<Complex<E>, E> {
  /** @internal Only a type. */
  declare readonly construction: readonly [E, ComplexConstruction] | undefined;

  /** @internal */
  constructor(
    readonly parent: Complexification<E>,
    poly: Poly<E>,
  ) {
    super(poly);
  }
}

/** The domain that {@link complexification} returns. */
export class Complexification<E> extends Pairs<Complex<E>, E> {
  /** @internal */
  constructor(polynomials: Poly<E>['parent']) {
    super(polynomials);
    const { base } = this;
    if (base.cardinality) this.cardinality = () => base.cardinality!() ** 2n;
    if (base.magnitude && this.is('field')) {
      this.magnitude = ({ re, im }) => Math.max(base.magnitude!(re), base.magnitude!(im));
    }
  }

  /** @internal */
  wrap(f: Poly<E>): Complex<E> {
    return new Complex(this, f);
  }

  /** @internal */
  override actionOn(variable: string, action: Action): Operator<Complex<E>> | undefined {
    const act = this.polynomials.actionOn(variable, action);
    return act && variable !== this.name ? (z) => this.wrap(act(z.poly)) : undefined;
  }

  protected over(base: Domain<unknown>): Domain<unknown> {
    return complexification(base, this.name);
  }

  toString(): string {
    return `complexification(${this.base.toString()}${this.name === 'i' ? '' : `, ${this.name}`})`;
  }

  protected override property(property: Property): Truth {
    const { base } = this;
    switch (property) {
      case 'integralDomain':
      case 'field':
        return base.is(property) && this.lacksImaginaryUnit();
      case 'ufd':
        return base.isIntegers || undefined;
      case 'algebraicallyClosed':
        if (base.is('ordered') && base.is('realVectorSpace')) return base.is('field');
        return base.isRationals || base.is('finiteCharacteristic') ? false : undefined;
      case 'complexVectorSpace':
        return base.is('realVectorSpace');
      case 'ordered':
        return false;
      default:
        return base.is(property);
    }
  }

  /** Whether −1 is no square in the field of fractions. In a UFD, a root of it would lie in the ring. */
  private lacksImaginaryUnit(): Truth {
    const { base } = this;
    if (base.is('ordered')) return true;
    if (base.cardinality) return base.cardinality() % 4n === 3n;
    const hasRoot = hasSquareRoot(base, base.neg(base.one));
    if (hasRoot || base.is('algebraicallyClosed')) return false;
    return hasRoot === false && base.is('ufd') ? true : undefined;
  }
}
