import { type IntegerLike, toSize } from '../arguments.js';
import { Element } from '../domain/element.js';
import { during } from '../errors.js';
import { formatSum, formatTerm, INSPECT, LATEX, type Notation, TEXT } from '../text/print.js';
import { divideExactly } from './division.js';
import type { PolyOps } from './ops.js';
import { inverseOf, powerOf } from './power.js';
import type { PolyRing } from './ring.js';

/** `console.log` shows this many terms. */
const SHOWN_TERMS = 100;

/**
 * A polynomial in one variable with coefficients of type `E`. Make one with {@link polyRing}.
 *
 * @example
 * const f = polyRing(Zmod(7)).parse('(x + 1)^3');
 * f; // x^3 + 3*x^2 + 3*x + 1
 * f.degree; // 3
 */
export class Poly<E> extends Element<Poly<E>, E> {
  declare readonly parent: PolyRing<E>;
  /** @internal The coefficients, in the storage of the parent's `ops`. */
  declare readonly data: unknown;

  /** @internal */
  constructor(parent: PolyRing<E>, data: unknown) {
    super();
    this.parent = parent;
    this.data = data;
  }

  private get ops(): PolyOps<E, unknown> {
    return this.parent.ops;
  }

  private with(data: unknown): Poly<E> {
    return new Poly(this.parent, data);
  }

  /** The degree, which is −1 for zero. */
  get degree(): number {
    return this.ops.length(this.data) - 1;
  }

  /** The leading coefficient, which is 0 for zero. */
  get lead(): E {
    return this.ops.lead(this.data);
  }

  /**
   * The coefficient of xⁱ.
   *
   * @example
   * polyRing(Zmod(7)).parse('5x^2 + 1').coeff(2); // 5
   */
  coeff(i: IntegerLike): E {
    return this.ops.coeff(this.data, toSize(i, 'coeff'));
  }

  /**
   * The coefficients, from the constant term up.
   *
   * @example
   * polyRing(Zmod(7)).parse('5x^2 + 1').coeffs(); // [1, 0, 5]
   */
  coeffs(): E[] {
    return this.ops.unpackPadded(this.data, this.degree + 1);
  }

  protected sum(g: Poly<E>): Poly<E> {
    return this.with(this.ops.add(this.data, g.data));
  }

  protected difference(g: Poly<E>): Poly<E> {
    return this.with(this.ops.sub(this.data, g.data));
  }

  protected product(g: Poly<E>): Poly<E> {
    return this.with(this.ops.mul(this.data, g.data));
  }

  protected override quotient(g: Poly<E>): Poly<E> {
    return this.with(divideExactly(this.ops, this.data, g.data));
  }

  protected override raised(e: bigint): Poly<E> {
    return this.with(powerOf(this.ops, this.data, e));
  }

  protected same(g: Poly<E>): boolean {
    return this.ops.equals(this.data, g.data);
  }

  neg(): Poly<E> {
    return this.with(this.ops.neg(this.data));
  }

  inv(): Poly<E> {
    return during('inv', () => this.with(inverseOf(this.ops, this.data)));
  }

  override isZero(): boolean {
    return this.ops.isZero(this.data);
  }

  toString(): string {
    return formatSum(this.terms(TEXT));
  }

  toLatex(): string {
    return formatSum(this.terms(LATEX));
  }

  /** @internal */
  override [INSPECT](): string {
    const shown: string[] = [];
    for (const term of this.terms(TEXT)) {
      if (shown.length === SHOWN_TERMS) return formatSum([...shown, '…']);
      shown.push(term);
    }
    return formatSum(shown);
  }

  private *terms(notation: Notation): Generator<string> {
    const { base, name } = this.parent;
    for (let i = this.degree; i >= 0; i--) {
      const c = this.ops.coeff(this.data, i);
      if (base.isZero(c)) continue;
      yield formatTerm(notation, notation === LATEX ? base.latex(c) : base.format(c), name, i);
    }
  }
}
