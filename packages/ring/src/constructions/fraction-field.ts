import { toBoolean, toOptions } from '../arguments.js';
import { findCommonDomain, toDomain } from '../domain/coercion.js';
import { type Action, type Domain, type Input, isMember, type Operator } from '../domain/domain.js';
import { ElementDomain } from '../domain/element.js';
import { gcdIn, requireGcds, unitPart } from '../domain/gcd.js';
import { constructionOver, frozenMap } from '../domain/intern.js';
import { type Json, malformed, storedList } from '../domain/json.js';
import type { Property, Truth } from '../domain/properties.js';
import { ChertError, during } from '../errors.js';
import type { Rng } from '../random.js';
import { Fraction } from './fraction.js';
import { algebraOf, coefficientOf, evaluate } from '../text/evaluate.js';
import type { Syntax } from '../text/syntax.js';

/**
 * The field of fractions of an integral domain. Fractions are kept in lowest terms where the domain has
 * gcds, unless `reduce` is `false`.
 *
 * @throws `DOMAIN` if the base is known not to be an integral domain; `UNABLE` if `reduce` is `true` and
 * it has no gcds.
 * @example
 * fractionField(polyRing(ZZ)).parse('(x^2 - 1)/(2 - 2x)'); // (-x - 1)/2
 * fractionField(ZZ, { reduce: false }).parse('1/2 + 1/4'); // 6/8
 */
export function fractionField<E>(
  base: Domain<E>,
  options?: { reduce?: boolean },
): FractionField<E> {
  return during('fractionField', () => {
    if (toDomain(base, 'fractionField').is('integralDomain') === false) {
      throw new ChertError('DOMAIN', `${base.label()} is not an integral domain`);
    }
    const { reduce = canReduce(base) } = toOptions(options, ['reduce'], 'fractionField');
    if (toBoolean(reduce, 'fractionField')) requireGcds(base);
    return constructionOver(base, `fractions ${reduce}`, () => new FractionField(base, reduce));
  });
}

/** A common factor of balls can never be proved. */
function canReduce(base: Domain<unknown>): boolean {
  return base.hasGcds() && base.is('exact') !== false;
}

/** The domain that {@link fractionField} returns. */
export class FractionField<E> extends ElementDomain<Fraction<E>, E> {
  readonly zero: Fraction<E>;
  readonly one: Fraction<E>;
  #generators: ReadonlyMap<string, Fraction<E>> | undefined;

  /** @internal */
  constructor(
    /** The domain of the numerators and denominators. */
    readonly base: Domain<E>,
    /** Whether fractions are kept in lowest terms. */
    readonly reduce: boolean,
  ) {
    super();
    this.zero = this.whole(base.zero);
    this.one = this.whole(base.one);
    if (base.cardinality) this.cardinality = () => base.cardinality!();
  }

  /**
   * Converts an element of the base, a fraction over a related domain, or a text.
   *
   * @example
   * fractionField(polyRing(ZZ)).from(polyRing(QQ).parse('x/2 + 1/3')); // (3*x + 2)/6
   */
  override from(value: Input<Fraction<E>> | E): Fraction<E> {
    if (this.contains(value)) return value;
    if (typeof value === 'string') return this.parse(value);
    if (!isMember(value) || this.base.contains(value) || this.base.absorbs(value.parent)) {
      return this.whole(this.base.from(value));
    }
    return value.imageIn?.(this) ?? this.convert(value);
  }

  fromInteger(n: bigint): Fraction<E> {
    return this.whole(this.base.fromInteger(n));
  }

  override sqrt(value: Input<Fraction<E>>): Fraction<E> | undefined {
    const { base } = this;
    const { num, den } = this.from(value);
    if (!base.sqrt)
      throw new ChertError('UNABLE', `sqrt: ${base.label()} does not define square roots`);
    const root = base.sqrt(base.mul(num, den));
    return root === undefined ? undefined : this.div(this.whole(root), this.whole(den));
  }

  override characteristic(): bigint {
    return this.base.characteristic();
  }

  override generators(): ReadonlyMap<string, Fraction<E>> {
    return (this.#generators ??= frozenMap(
      [...this.base.generators()].map(([name, a]) => [name, this.whole(a)]),
    ));
  }

  override encode(value: Fraction<E>): Json {
    const { num, den } = this.from(value);
    return [this.base.encode(num), this.base.encode(den)];
  }

  override decode(data: unknown): Fraction<E> {
    const parts = Array.from(storedList(data), (part) => this.whole(this.base.decode(part)));
    if (parts.length !== 2 || parts[1].isZero())
      throw malformed('a numerator and a denominator', data);
    return parts[0].div(parts[1]);
  }

  protected override admits(other: Domain<unknown>): boolean {
    if (other instanceof FractionField) return this.absorbs((other as FractionField<unknown>).base);
    if (other.isRationals) return this.base.is('finiteCharacteristic') === false;
    if (this.base.absorbs(other)) return true;
    // Polynomials in our variables are fractions here whenever their coefficients are.
    const coefficients = other.coefficientsOver?.(this.variables());
    return coefficients !== undefined && this.absorbs(coefficients);
  }

  /** The stored form does not depend on `reduce`, and so neither does the name. */
  toString(): string {
    return `fractionField(${this.base.toString()})`;
  }

  protected override property(property: Property): Truth {
    const { base } = this;
    switch (property) {
      case 'field':
        return base.is('integralDomain');
      case 'canonical':
        return this.reduce && base.is('canonical');
      case 'rationalVectorSpace':
        return base.is('finiteCharacteristic') === undefined
          ? undefined
          : !base.is('finiteCharacteristic');
      case 'algebraicallyClosed':
        return base.is('field')
          ? base.is(property)
          : base.is('ufd') === true && base.is('field') === false
            ? false
            : undefined;
      case 'ufd':
      case 'integralDomain':
        return undefined;
      default:
        return base.is(property);
    }
  }

  protected override sample(rng: Rng): Fraction<E> {
    const [num, den] = [this.base.random(rng), this.base.random(rng)].map((a) => this.whole(a));
    return den.isZero() ? num : num.div(den);
  }

  /** @internal */
  override widen(other: Domain<unknown>): Domain<unknown> | undefined {
    const inner = other instanceof FractionField ? (other as FractionField<unknown>).base : other;
    const base = findCommonDomain(this.base, inner);
    if (!base?.is('integralDomain')) return undefined;
    return fractionField(base, { reduce: this.reduce && canReduce(base) });
  }

  /** @internal */
  override mayBeZero(q: Fraction<E>): boolean {
    return this.base.mayBeZero(q.num);
  }

  /** @internal */
  override actionOn(variable: string, action: Action): Operator<Fraction<E>> | undefined {
    const act = this.base.actionOn?.(variable, action);
    if (!act) return undefined;
    const image = (a: E): Fraction<E> => this.whole(act(a));
    if (action === 'shift') return ({ num, den }) => image(num).div(image(den));
    return (q) =>
      image(q.num)
        .sub(q.mul(image(q.den)))
        .div(this.whole(q.den));
  }

  /** @internal */
  override evaluate(syntax: Syntax): Fraction<E> {
    const special = (leaf: Syntax): Fraction<E> | undefined => {
      const c = coefficientOf(this.base, leaf);
      return c === undefined ? undefined : this.whole(c);
    };
    return evaluate(syntax, { ...algebraOf<Fraction<E>>(this), special });
  }

  /** @internal */
  override variables(): readonly string[] {
    return this.base.variables();
  }

  /** @internal a and b ≠ 0 over their gcd, and that gcd. Without reduction it counts as 1. */
  cancelled(a: E, b: E): [a: E, b: E, common: E] {
    const R = this.base;
    const common = this.reduce && !R.isOne(a) && !R.isOne(b) ? gcdIn(R, a, b) : R.one;
    return R.isOne(common) ? [a, b, common] : [R.div(a, common), R.div(b, common), common];
  }

  /** @internal The fraction whose parts have been cancelled. */
  normalised(num: E, den: E): Fraction<E> {
    const R = this.base;
    if (R.isZero(den)) throw new ChertError('DOMAIN', `${R.label()} is not an integral domain`);
    if (R.isZero(num)) return this.zero;
    const unit = this.reduce && !R.isOne(den) ? unitPart(R, den) : R.one;
    return R.isOne(unit)
      ? new Fraction(this, num, den)
      : new Fraction(this, R.div(num, unit), R.div(den, unit));
  }

  private whole(a: E): Fraction<E> {
    return new Fraction(this, a, this.base.one);
  }
}
