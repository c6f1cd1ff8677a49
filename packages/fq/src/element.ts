import { jacobi } from '@chert/integer';
import type { Residue } from '@chert/nmod';
import { inPrimeOrder, orderOf, pohligHellman, productOf } from '@chert/nmod/internal';
import {
  berlekampMassey,
  ChertError,
  Element,
  type Input,
  type IntegerLike,
  type Poly,
} from '@chert/ring';
import { during, toBigInt } from '@chert/ring/internal/arguments';
import { poll, type Size } from '@chert/ring/internal/limits';
import type { FiniteField } from './field.js';
import { frobenius, trace } from './galois.js';
import { squareRoot } from './square-root.js';

/**
 * An element of a finite field. Make one with {@link GF}. It prints as a polynomial in the generator.
 *
 * @example
 * const a = GF(8).gen;
 * a.pow(3).add(a.inv()); // a^2 + a
 */
export class FieldElement extends Element<FieldElement, Residue> {
  declare readonly parent: FiniteField;
  /** @internal The value, as the parent's `arithmetic` holds it. */
  declare readonly data: unknown;

  /** @internal */
  constructor(parent: FiniteField, data: unknown) {
    super();
    this.parent = parent;
    this.data = data;
  }

  private with(data: unknown): FieldElement {
    return new FieldElement(this.parent, data);
  }

  /**
   * The coefficients of the powers of the generator, as many as the degree.
   *
   * @example
   * GF(27).parse('2a + 1').coeffs(); // [1n, 2n, 0n]
   */
  coeffs(): bigint[] {
    return this.parent.arithmetic.toDigits(this.data);
  }

  /**
   * The number whose digits in base p are the coefficients.
   *
   * @example
   * GF(27).parse('2a + 1').toIndex(); // 7n
   */
  toIndex(): bigint {
    return this.parent.arithmetic.toIndex(this.data);
  }

  /**
   * The polynomial over `Zmod(p)` with these coefficients, in the ring of the modulus.
   *
   * @example
   * GF(27).parse('2a + 1').toPoly(); // 2*x + 1
   */
  toPoly(): Poly<Residue> {
    return this.parent.modulus.parent.from(this.coeffs());
  }

  /**
   * The square root of least index, or `undefined` if there is none.
   *
   * @example
   * GF(9).from(2).sqrt(); // a + 1
   * GF(9).gen.sqrt(); // undefined
   */
  sqrt(): FieldElement | undefined {
    return this.isSquare() ? squareRoot(this) : undefined;
  }

  /**
   * Whether this has a square root.
   *
   * @example
   * GF(9).from(2).isSquare(); // true
   */
  isSquare(): boolean {
    const p = this.parent.characteristic();
    return p === 2n || jacobi(this.norm(), p) >= 0;
  }

  /**
   * This to the power pᵏ. A negative k undoes that.
   *
   * @example
   * GF(9).gen.frobenius(); // 2*a + 1
   */
  frobenius(k: IntegerLike = 1): FieldElement {
    const degree = BigInt(this.parent.degree);
    return frobenius(this, Number(((toBigInt(k, 'frobenius') % degree) + degree) % degree));
  }

  /**
   * The one element whose p-th power this is.
   *
   * @example
   * GF(8).gen.pthRoot(); // a^2 + a
   */
  pthRoot(): FieldElement {
    return this.frobenius(-1);
  }

  /**
   * The sum of the conjugates, in [0, p).
   *
   * @example
   * GF(9).gen.trace(); // 1n
   */
  trace(): bigint {
    return trace(this);
  }

  /**
   * The product of the conjugates, in [0, p).
   *
   * @example
   * GF(9).gen.norm(); // 2n
   */
  norm(): bigint {
    return this.parent.modulus.resultant(this.toPoly()).value;
  }

  /**
   * The monic polynomial of least degree over `Zmod(p)` that has this as a root.
   *
   * @example
   * GF(16).gen.pow(5).minpoly(); // x^2 + x + 1
   */
  minpoly(): Poly<Residue> {
    // The constant terms of the powers are not all 0, so their recurrence is the whole of that
    // irreducible polynomial.
    const { primeField, degree, one } = this.parent;
    const search = berlekampMassey(primeField);
    for (let power = one; search.count < 2 * degree; power = power.product(this)) {
      search.push(this.parent.arithmetic.constantTerm(power.data));
    }
    return search.generator();
  }

  /**
   * The least e ≥ 1 for which the e-th power is 1.
   *
   * @throws `DOMAIN` for 0; `LIMIT` if the number of units cannot be factored in 20 seconds.
   * @example
   * GF(16).gen.pow(5).multiplicativeOrder(); // 3n
   */
  multiplicativeOrder(): bigint {
    if (this.isZero()) throw new ChertError('DOMAIN', 'multiplicativeOrder: no power of 0 is 1');
    return during('multiplicativeOrder', () =>
      productOf(orderOf(this.parent, this, this.parent.unitCount)),
    );
  }

  /**
   * The least e ≥ 0 for which baseᵉ is this, or `undefined`. The base is by default the field's
   * primitive element.
   *
   * @throws `LIMIT` if the order of the base has a prime factor of more than 64 bits (56 where an
   * element takes several words), or cannot be factored in 20 seconds.
   * @example
   * GF(256).fromIndex(3).log(); // 25n
   */
  log(base?: Input<FieldElement>): bigint | undefined {
    const K = this.parent;
    return during('log', () => {
      const g = base === undefined ? K.primitiveElement() : K.from(base);
      if (this.isOne()) return 0n;
      if (this.isZero() || g.isZero()) return this.same(g) ? 1n : undefined;
      const { packing } = K.listOps();
      const key = (a: FieldElement): bigint => a.toIndex();
      return pohligHellman(K, g, orderOf(K, g, K.unitCount), (root, p) =>
        inPrimeOrder(packing, root, p, key),
      )(this);
    });
  }

  neg(): FieldElement {
    poll();
    return this.parent.zero.difference(this);
  }

  inv(): FieldElement {
    poll();
    if (this.isZero()) throw new ChertError('DOMAIN', 'inv: division by zero');
    return this.with(this.parent.arithmetic.inv(this.data));
  }

  protected sum(other: FieldElement): FieldElement {
    return this.with(this.parent.arithmetic.add(this.data, other.data));
  }

  protected difference(other: FieldElement): FieldElement {
    return this.with(this.parent.arithmetic.sub(this.data, other.data));
  }

  protected product(other: FieldElement): FieldElement {
    return this.with(this.parent.arithmetic.mul(this.data, other.data));
  }

  protected override raised(e: bigint): FieldElement {
    const { arithmetic, order } = this.parent;
    return this.with(arithmetic.pow(this.data, e < order ? e : ((e - 1n) % (order - 1n)) + 1n));
  }

  protected same(other: FieldElement): boolean {
    return this.parent.arithmetic.equals(this.data, other.data);
  }

  toString(): string {
    return this.parent.polynomials.from(this.coeffs()).toString();
  }

  toLatex(): string {
    return this.parent.polynomials.from(this.coeffs()).toLatex();
  }

  /** @internal */
  override addTo(size: Size): void {
    size.add(this.data);
  }
}
