import { wrongKind } from '../arguments.js';
import { requireCommutative } from '../domain/capabilities.js';
import type { Construction } from '../domain/coercion.js';
import type { Domain } from '../domain/domain.js';
import { constructionOver } from '../domain/intern.js';
import { storedList } from '../domain/json.js';
import type { Property, Truth } from '../domain/properties.js';
import { ChertError, during } from '../errors.js';
import type { Matrix } from '../matrix/matrix.js';
import { matrixSpace } from '../matrix/spaces.js';
import { canFactor } from '../poly/factor/factor.js';
import { invertMod, normCofactor, tryInvertMod } from '../poly/inverse-mod.js';
import { type Modulus, modulusOf } from '../poly/modulus.js';
import { Poly } from '../poly/poly.js';
import { polyRing } from '../poly/ring.js';
import type { Rng } from '../random.js';
import { Extension, ExtensionElement, noMap } from './extension.js';

/**
 * R[x]/(f), for a commutative ring R.
 *
 * @throws `DOMAIN` unless the leading coefficient of f is a unit.
 * @example
 * quotientRing(polyRing(QQ).parse('x^3')).parse('1/(1 - x)'); // x^2 + x + 1
 * quotientRing(polyRing(ZZ).parse('x^2 - 2')).parse('(1 + x)^-3'); // 5*x - 7
 */
export function quotientRing<E>(f: Poly<E>): QuotientRing<E> {
  if (!(f instanceof Poly)) throw wrongKind('quotientRing', 'a polynomial', f);
  return during('quotientRing', () => {
    const { base } = f.parent;
    requireCommutative(base);
    const inverse = base.isOne(f.lead) ? f.lead : base.tryInv(f.lead);
    if (inverse === undefined)
      throw new ChertError('DOMAIN', 'the leading coefficient must be a unit');
    const tail = f.truncate(Math.max(f.degree, 0)).mul(f.parent.from([inverse]));
    const monic = tail.add(f.parent.one.shift(Math.max(f.degree, 0)));
    const key = `quotient ${JSON.stringify(f.parent.encode(monic))}`;
    return constructionOver(f.parent, key, () => new QuotientRing(monic));
  });
}

/** A polynomial modulo another. Its subclasses differ in their type alone, and in what they add. */
export abstract class ResidueClass<Self extends ResidueClass<Self, E>, E> extends ExtensionElement<
  Self,
  E
> {
  abstract override readonly parent: ResidueClasses<Self, E>;

  /**
   * The polynomial of least degree that stands for this.
   *
   * @example
   * quotientRing(polyRing(QQ).parse('x^2 - 2')).parse('x^3').toPoly(); // 2*x
   */
  toPoly(): Poly<E> {
    return this.poly;
  }

  /**
   * Its coefficients from the constant term up: as many as the degree of the modulus.
   *
   * @example
   * quotientRing(polyRing(QQ).parse('x^2 - 2')).parse('x^3').coeffs(); // [0, 2]
   */
  coeffs(): E[] {
    return this.poly.parent.ops.unpackPadded(this.poly.data, this.parent.degree);
  }

  /**
   * The matrix of the multiplication by this. Its row i has the coefficients of this times xⁱ.
   *
   * @example
   * quotientRing(polyRing(QQ).parse('x^2 - 2')).gen.toMatrix(); // [[0, 1], [2, 0]]
   */
  toMatrix(): Matrix<E> {
    const { base, degree } = this.parent;
    const space = matrixSpace(base, degree);
    const rows = [this.parent.wrap(this.poly)];
    while (rows.length < degree) rows.push(this.parent.reduce(rows.at(-1)!.poly.shift(1)));
    return space.from(rows.slice(0, degree).map((row) => row.coeffs()));
  }

  protected product(other: Self): Self {
    const { divisor, polynomials } = this.parent;
    return this.parent.wrap(new Poly(polynomials, divisor.mul(this.poly.data, other.poly.data)));
  }

  protected override raised(e: bigint): Self {
    const { divisor, polynomials } = this.parent;
    return this.parent.wrap(new Poly(polynomials, divisor.pow(this.poly.data, e)));
  }

  inv(): Self {
    return during('inv', () => {
      const { parent } = this;
      const { modulus, polynomials } = parent;
      if (parent.is('zeroRing')) return parent.one;
      if (!parent.hasEuclid()) return parent.one.quotient(parent.wrap(this.poly));
      if (this.isZero()) throw new ChertError('DOMAIN', 'division by zero');
      const inverse = invertMod(polynomials.ops, this.poly.data, modulus.data);
      return parent.wrap(new Poly(polynomials, inverse));
    });
  }

  /** Over a ring such as ZZ, a quotient can exist where the inverse does not. */
  protected override quotient(b: Self): Self {
    const { parent } = this;
    const { base, divisor, polynomials } = parent;
    if (parent.hasEuclid() || parent.is('zeroRing')) return this.product(b.inv());
    if (b.isZero()) throw new ChertError('DOMAIN', 'division by zero');
    const [cofactor, norm] = normCofactor(divisor, b.poly.data);
    if (base.isZero(norm)) throw new ChertError('DOMAIN', 'there is no inverse: it divides 0');
    const scaled = polynomials.ops.unpack(divisor.mul(this.poly.data, cofactor));
    return parent.wrap(polynomials.from(scaled.map((c) => base.div(c, norm))));
  }

  /** @internal */
  override imageIn<T>(R: Domain<T>): T {
    if (R.isZero(this.parent.modulus.imageIn(R))) return this.poly.imageIn(R);
    throw noMap(this.parent, R);
  }
}

/** A domain of residue classes `T`. */
export abstract class ResidueClasses<T extends ResidueClass<T, E>, E> extends Extension<T, E> {
  /** @internal */
  readonly divisor: Modulus<E, unknown>;

  /** @internal */
  constructor(/** The monic modulus. */ readonly modulus: Poly<E>) {
    super(modulus.parent);
    this.divisor = modulusOf(modulus.parent.ops, modulus.data);
    if (this.base.cardinality)
      this.cardinality = () => this.base.cardinality!() ** BigInt(this.degree);
  }

  /** The degree of the modulus. */
  get degree(): number {
    return Math.max(this.modulus.degree, 0);
  }

  /** @internal Whether to divide by inverting, which starts with Euclid's algorithm. */
  hasEuclid(): boolean {
    const { base } = this;
    return base.is('finite') === true || (base.is('field') === true && base.is('exact') !== false);
  }

  /** @internal */
  override decode(data: unknown): T {
    return super.decode(storedList(data, this.degree));
  }

  /** @internal */
  override tryInv(a: T): T | undefined {
    const { modulus, polynomials } = this;
    if (this.base.is('exact') === false) return super.tryInv(a);
    const inverse = tryInvertMod(polynomials.ops, a.poly.data, modulus.data);
    return inverse === undefined ? undefined : this.wrap(new Poly(polynomials, inverse));
  }

  /** @internal */
  override reduce(f: Poly<E>): T {
    return this.wrap(
      f.degree < this.degree ? f : new Poly(this.polynomials, this.divisor.reduce(f.data)),
    );
  }

  protected override admits(other: Domain<unknown>): boolean {
    return super.admits(other) || this.polynomials.absorbs(other);
  }

  protected extends(other: Extension<never, unknown>): boolean {
    const { modulus } = other as ResidueClasses<never, unknown>;
    return this.reduce(this.polynomials.from(modulus)).isZero();
  }

  protected override sample(rng: Rng): T {
    return this.wrap(new Poly(this.polynomials, this.polynomials.ops.random(rng, this.degree)));
  }
}

interface QuotientConstruction extends Construction {
  readonly type: QuotientElement<this['coefficient']>;
}

/**
 * An element of a {@link quotientRing}.
 *
 * @example
 * const a = quotientRing(polyRing(ZZ).parse('x^3 - 2')).parse('x^4 + 1');
 * [a.coeffs(), a.toMatrix().det()]; // [[1n, 2n, 0n], 17n]
 */
export class QuotientElement<E> extends ResidueClass<QuotientElement<E>, E> {
  /** @internal Only a type. */
  declare readonly construction: readonly [E, QuotientConstruction] | undefined;

  /** @internal */
  constructor(
    readonly parent: QuotientRing<E>,
    poly: Poly<E>,
  ) {
    super(poly);
  }
}

/** The domain that {@link quotientRing} returns. */
export class QuotientRing<E> extends ResidueClasses<QuotientElement<E>, E> {
  /** @internal */
  wrap(f: Poly<E>): QuotientElement<E> {
    return new QuotientElement(this, f);
  }

  protected over(base: Domain<unknown>): Domain<unknown> | undefined {
    return base.is('approximatelyCommutative')
      ? quotientRing(polyRing(base, this.name).from(this.modulus))
      : undefined;
  }

  toString(): string {
    return `quotientRing(${this.polynomials.toString()}, ${this.modulus.toString()})`;
  }

  /** The base is a subring, over which this is free and integral. */
  protected override property(property: Property): Truth {
    const { base, degree } = this;
    if (degree === 0) return ZERO_RING.includes(property);
    if (property === 'ordered') return false;
    if (degree === 1) return base.is(property);
    switch (property) {
      case 'integralDomain':
      case 'field':
        if (!base.is(property)) return base.is(property);
        return base.is('ufd') ? this.hasIrreducibleModulus() : undefined;
      case 'ufd':
        return undefined;
      case 'algebraicallyClosed':
        // Only a real closed field has a closure of finite degree, and that is 2 (Artin and Schreier).
        return degree > 2 ||
          base.isRationals ||
          base.is('finiteCharacteristic') ||
          this.property('field') === false
          ? false
          : undefined;
      case 'complexVectorSpace':
        return base.is(property) || (base.is('realVectorSpace') === false ? false : undefined);
      default:
        return base.is(property);
    }
  }

  private hasIrreducibleModulus(): Truth {
    const { base, modulus } = this;
    if (base.is('algebraicallyClosed') || base.isZero(modulus.coeff(0))) return false;
    return canFactor(modulus.parent.ops) ? modulus.isIrreducible() : undefined;
  }
}

const ZERO_RING: readonly Property[] = [
  'ring',
  'commutative',
  'approximatelyCommutative',
  'zeroRing',
  'finite',
  'finiteCharacteristic',
  'rationalVectorSpace',
  'realVectorSpace',
  'complexVectorSpace',
  'exact',
  'canonical',
];
