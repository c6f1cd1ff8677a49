import { type FactorOptions, isqrt, isSquare, ZZ } from '@chert/integer';
import {
  complexification,
  type Domain,
  type Input,
  type Poly,
  polyRing,
  type Property,
  type Truth,
} from '@chert/ring';
import { during } from '@chert/ring/internal/arguments';
import { Factorization, Pair, Pairs } from '@chert/ring/internal/domains';
import { divide, factorsOf, type Gaussian, gcdOf } from './arithmetic.js';

/**
 * re + im·i, with integer parts.
 *
 * @example
 * const z = ZZi.parse('3 + 4i');
 * [z.re, z.im, z.norm(), z.conj()]; // [3n, 4n, 25n, 3 - 4*i]
 */
export class GaussianInteger extends Pair<GaussianInteger, bigint> {
  /** @internal */
  constructor(
    readonly parent: GaussianIntegers,
    poly: Poly<bigint>,
  ) {
    super(poly);
  }

  /**
   * The quotient, rounded to nearest in each part, and the remainder, which has at most half the divisor's norm.
   *
   * @throws `DOMAIN` if the divisor is 0.
   * @example
   * ZZi.parse('27 - 23i').divrem('8 + i'); // [3 - 3*i, -2*i]
   */
  divrem(divisor: Input<GaussianInteger>): [quotient: GaussianInteger, remainder: GaussianInteger] {
    const [q, r] = during('divrem', () => divide(this.parts, this.parent.from(divisor).parts));
    return [this.parent.pair(...q), this.parent.pair(...r)];
  }

  /**
   * The greatest common divisor that has re > 0 and im ≥ 0, or 0.
   *
   * @example
   * ZZi.parse('11 + 3i').gcd('1 + 8i'); // 2 + i
   */
  gcd(other: Input<GaussianInteger>): GaussianInteger {
    return this.parent.pair(
      ...during('gcd', () => gcdOf(this.parts, this.parent.from(other).parts)),
    );
  }

  /**
   * The primes by rising norm, each with re > 0 and im ≥ 0. The options are those of `factor` for integers.
   *
   * @example
   * String(ZZi.from(30).factor()); // '-(1 + i)^2 * (1 + 2*i) * (2 + i) * 3'
   */
  factor(options?: FactorOptions): Factorization<GaussianInteger, GaussianInteger> {
    const [unit, factors] = factorsOf(this.parts, options);
    return new Factorization(
      this.parent.pair(...unit),
      factors.map(([prime, e]) => [this.parent.pair(...prime), e]),
    );
  }

  private get parts(): Gaussian {
    return [this.re, this.im];
  }
}

/** The type of {@link ZZi}. */
export class GaussianIntegers extends Pairs<GaussianInteger, bigint> {
  /** @internal */
  constructor() {
    super(polyRing(ZZ, 'i'));
  }

  /** @internal */
  wrap(f: Poly<bigint>): GaussianInteger {
    return new GaussianInteger(this, f);
  }

  override gcd(a: Input<GaussianInteger>, b: Input<GaussianInteger>): GaussianInteger {
    return this.from(a).gcd(b);
  }

  /** The root a + b·i has a² + b² = |z| and a² − b² = Re z. */
  override sqrt(value: Input<GaussianInteger>): GaussianInteger | undefined {
    const z = this.from(value);
    if (!isSquare(z.norm())) return undefined;
    const [a, b] = [z.re, -z.re].map((re) => isqrt((isqrt(z.norm()) + re) / 2n));
    const root = this.pair(a, z.im < 0n ? -b : b);
    return root.mul(root).equals(z) ? root : undefined;
  }

  protected over(base: Domain<unknown>): Domain<unknown> {
    return complexification(base);
  }

  protected override property(property: Property): Truth {
    return complexification(ZZ).is(property);
  }

  toString(): string {
    return 'ZZi';
  }
}

/**
 * The Gaussian integers, with the generator `i`.
 *
 * @example
 * ZZi.parse('(2 + i)(2 - i)'); // 5
 */
export const ZZi: GaussianIntegers = /* @__PURE__ */ new GaussianIntegers();
