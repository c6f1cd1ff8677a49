import { QQ, type Rational } from '@chert/integer';
import {
  ChertError,
  type Domain,
  type Input,
  type Poly,
  polyRing,
  type Property,
  type Truth,
} from '@chert/ring';
import { during } from '@chert/ring/internal/arguments';
import { constructionOver, ResidueClass, ResidueClasses } from '@chert/ring/internal/domains';
import { type RationalPolyLike, toRationalPoly } from '../roots/polynomials.js';
import { Coordinates } from './coordinates.js';
import { Places } from './places.js';
import { split } from './split.js';
import { NumberFieldOps } from './storage.js';

/** Smaller primes are cheaper to factor modulo, but more of them divide a discriminant. */
const LEAST_SMALL_PRIME = 4096n;
/** Primes from here on are rarely unlucky, and are still fast in the kernels. */
const LEAST_LARGE_PRIME = 562_949_953_421_312n;

/**
 * The field Q(a), where a is a root of f: a polynomial over `ZZ` or `QQ`, or its text in any one variable. It need not be monic.
 *
 * @throws `DOMAIN` unless f is irreducible.
 * @example
 * const K = numberField('x^3 - 2');
 * K.parse('1/(1 + a)'); // 1/3*a^2 - 1/3*a + 1/3
 * String(polyRing(K).parse('x^3 - 2').factor()); // '(x - a) * (x^2 + a*x + a^2)'
 */
export function numberField(f: RationalPolyLike, name = 'a'): NumberField {
  return during('numberField', () => {
    const R = polyRing(QQ, name);
    const modulus = R.from(toRationalPoly(f, 'numberField').coeffs()).monic();
    return constructionOver(R, `field ${modulus.toString()}`, () => {
      if (modulus.isIrreducible()) return new NumberField(modulus);
      throw new ChertError('DOMAIN', 'the polynomial is not irreducible');
    });
  });
}

/**
 * An element of a {@link numberField}.
 *
 * @example
 * const u = numberField('x^2 - 2').parse('1 + a');
 * [u.norm(), u.trace(), u.minpoly(), u.coeffs()]; // [-1, 2, x^2 - 2*x - 1, [1, 1]]
 */
export class NumberFieldElement extends ResidueClass<NumberFieldElement, Rational> {
  /** @internal */
  constructor(
    readonly parent: NumberField,
    poly: Poly<Rational>,
  ) {
    super(poly);
  }

  /**
   * The product of the images under all embeddings.
   *
   * @example
   * numberField('x^2 - 2').parse('3 + a').norm(); // 7
   */
  norm(): Rational {
    return this.parent.modulus.resultant(this.poly);
  }

  /**
   * Their sum.
   *
   * @example
   * numberField('x^2 - 2').parse('3 + a').trace(); // 6
   */
  trace(): Rational {
    const { powerSums } = this.parent;
    return this.poly.coeffs().reduce((sum, c, k) => sum.add(c.mul(powerSums[k])), QQ.zero);
  }

  /**
   * The monic minimal polynomial over `QQ`. The characteristic polynomial is a power of it.
   *
   * @example
   * numberField('x^2 - 2').parse('3 + a').minpoly(); // x^2 - 6*x + 7
   */
  minpoly(): Poly<Rational> {
    const charpoly = this.toMatrix().charpoly();
    return charpoly.div(charpoly.gcd(charpoly.derivative()));
  }
}

/** The domain that {@link numberField} returns. */
export class NumberField extends ResidueClasses<NumberFieldElement, Rational> {
  /** @internal */
  readonly coordinates: Coordinates = new Coordinates(this);
  /** @internal */
  readonly smallPlaces: Places = new Places(this.coordinates.minpoly, LEAST_SMALL_PRIME);
  /** @internal */
  readonly largePlaces: Places = new Places(this.coordinates.minpoly, LEAST_LARGE_PRIME);
  #powerSums: readonly Rational[] | undefined;
  #storage: NumberFieldOps | undefined;

  /** @internal */
  override polyOps(): NumberFieldOps {
    return (this.#storage ??= new NumberFieldOps(this));
  }

  /** @internal The traces of the powers of the generator. */
  get powerSums(): readonly Rational[] {
    return (this.#powerSums ??= this.modulus.powerSums(this.degree));
  }

  /** @internal */
  wrap(f: Poly<Rational>): NumberFieldElement {
    return new NumberFieldElement(this, f);
  }

  /** By the coefficients, from the highest down. It only serves to sort. */
  override compare(a: Input<NumberFieldElement>, b: Input<NumberFieldElement>): number {
    return this.sub(a, b).poly.lead.cmp(0);
  }

  override sqrt(a: Input<NumberFieldElement>): NumberFieldElement | undefined {
    return polyRing(this, `${this.name}_`)
      .from([this.neg(a), 0, 1])
      .roots()
      .at(-1)?.[0];
  }

  /** @internal */
  override splitPolynomial(coefficients: readonly NumberFieldElement[]): NumberFieldElement[][] {
    return split(this, coefficients).map((f) => [...f]);
  }

  protected over(): Domain<unknown> | undefined {
    return undefined;
  }

  protected override property(property: Property): Truth {
    if (property === 'ordered') return false;
    return QQ.is(property);
  }

  toString(): string {
    return `numberField(${this.modulus.toString()})`;
  }
}
