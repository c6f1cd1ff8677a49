import { type IntegerLike, toSigned, toSize } from '../arguments.js';
import { requireCommutative, requireUnitsUpTo, squareRootIn } from '../domain/capabilities.js';
import { domainWith } from '../domain/coercion.js';
import { Element } from '../domain/element.js';
import { ChertError, during } from '../errors.js';
import type { Size } from '../limits/size.js';
import { watchedSeries } from '../poly/growth.js';
import { Poly, type PolyLike } from '../poly/poly.js';
import { truncatedPower } from '../poly/power.js';
import { withDivision } from '../poly/fractions.js';
import type { PolyOps } from '../storage/poly-ops.js';
import { abridged, formatSum, formatTerm, LATEX, type Notation, TEXT } from '../text/print.js';
import { composeSeries, revertSeries } from './compose.js';
import * as elementary from './elementary.js';
import { divideSeries, invertSeries } from './inverse.js';
import type { SeriesRing } from './ring.js';
import { expand, expandAnywhere, type Transcendental } from './transcendental.js';

type Expansion<E> = (ops: PolyOps<E, unknown>, f: unknown, n: number) => unknown;

/**
 * A power series, known up to O(x^precision). Make one with {@link seriesRing}. Two are equal if
 * they agree as far as both are known.
 *
 * The transcendental functions divide by each integer below the precision, and throw `DOMAIN` if
 * one is not a unit. They need the constant term 0, or 1 for `log`, except over balls and floats.
 *
 * @example
 * const x = seriesRing(QQ, 4).gen;
 * x.sin().div(x); // 1 - 1/6*x^2 + O(x^3)
 */
export class Series<E> extends Element<Series<E>, E | Poly<E>> {
  declare readonly parent: SeriesRing<E>;
  /** How many coefficients are known. It is at most that of the parent. */
  declare readonly precision: number;
  /** @internal The known coefficients, in the storage of the parent's `ops`. */
  declare readonly data: unknown;

  /** @internal */
  constructor(parent: SeriesRing<E>, data: unknown, precision: number) {
    super();
    this.parent = parent;
    this.precision = Math.min(precision, parent.precision);
    this.data = parent.ops.truncate(data, this.precision);
  }

  private get ops(): PolyOps<E, unknown> {
    return this.parent.ops;
  }

  private with(data: unknown, precision = this.precision): Series<E> {
    return new Series(this.parent, data, precision);
  }

  /** The exponent of the lowest term, or the precision if no term is known. */
  get valuation(): number {
    return this.isZero() ? this.precision : this.ops.valuation(this.data);
  }

  /**
   * The coefficient of xⁱ.
   *
   * @throws `UNABLE` unless i is below the precision.
   * @example
   * seriesRing(QQ, 5).gen.exp().coeff(3); // 1/6
   */
  coeff(i: IntegerLike): E {
    const index = toSize(i, 'coeff');
    if (index < this.precision) return this.ops.coeff(this.data, index);
    throw new ChertError('UNABLE', `coeff: the series is known only to ${this.bigO(TEXT)}`);
  }

  /**
   * All the known coefficients, from the constant term up.
   *
   * @example
   * seriesRing(QQ, 3).gen.coeffs(); // [0, 1, 0]
   */
  coeffs(): E[] {
    return this.ops.unpackPadded(this.data, this.precision);
  }

  /**
   * The known terms as a polynomial.
   *
   * @example
   * seriesRing(QQ, 3).gen.exp().toPoly(); // 1/2*x^2 + x + 1
   */
  toPoly(): Poly<E> {
    return new Poly(this.parent.polynomials, this.data);
  }

  /**
   * This with at most n known terms.
   *
   * @example
   * seriesRing(QQ, 9).gen.exp().truncate(2); // 1 + x + O(x^2)
   */
  truncate(n: IntegerLike): Series<E> {
    return this.with(this.data, Math.min(toSize(n, 'truncate'), this.precision));
  }

  /**
   * This times xᵏ. A negative k drops terms.
   *
   * @example
   * seriesRing(QQ, 3).gen.exp().shift(-1); // 1 + 1/2*x + O(x^2)
   */
  shift(k: IntegerLike): Series<E> {
    const places = Math.min(toSigned(k, 'shift'), this.parent.precision);
    const kept = this.ops.truncate(this.data, this.parent.precision - places);
    return this.with(this.ops.shift(kept, places), Math.max(this.precision + places, 0));
  }

  /**
   * The derivative, which has one term less.
   *
   * @example
   * seriesRing(QQ, 3).gen.exp().derivative(); // 1 + x + O(x^2)
   */
  derivative(): Series<E> {
    return this.with(this.ops.derivative(this.data), Math.max(this.precision - 1, 0));
  }

  /**
   * The integral whose constant term is 0.
   *
   * @throws `DOMAIN` if a coefficient cannot be divided by its new exponent.
   * @example
   * seriesRing(QQ, 3).gen.integral(); // 1/2*x^2 + O(x^3)
   */
  integral(): Series<E> {
    const kept = this.ops.truncate(this.data, Math.max(this.parent.precision - 1, 0));
    return during('integral', () => this.with(this.ops.integral(kept), this.precision + 1));
  }

  /**
   * This at g.
   *
   * @throws `DOMAIN` unless the constant term of g is 0.
   * @example
   * seriesRing(QQ, 5).parse('1/(1 - x)').compose('x + x^2'); // 1 + x + 2*x^2 + 3*x^3 + 5*x^4 + O(x^5)
   */
  compose(g: Series<E> | PolyLike<E>): Series<E> {
    return during('compose', () => {
      const common = domainWith(this.parent, g);
      if (!(common.zero instanceof Series))
        throw new ChertError('MISMATCH', `${common.label()} is not a ring of series`);
      const R = common as SeriesRing<E>;
      const [outer, inner] = [R.from(this), R.from(g)];
      requireCommutative(R.base);
      inner.requireConstant(0);
      const n = Math.min(outer.precision * inner.valuation, inner.precision);
      const composed = (terms: number): unknown =>
        composeSeries(R.ops, outer.data, inner.data, terms);
      return new Series(R, watchedSeries(R.ops, n, [outer.data, inner.data], composed), n);
    });
  }

  /**
   * The inverse under composition.
   *
   * @throws `DOMAIN` unless the constant term is 0 and the next coefficient is a unit.
   * @example
   * seriesRing(QQ, 5).parse('x - x^2').revert(); // x + x^2 + 2*x^3 + 5*x^4 + O(x^5)
   */
  revert(): Series<E> {
    return during('revert', () => {
      requireCommutative(this.parent.base);
      this.requireConstant(0);
      return this.with(this.expanded(revertSeries));
    });
  }

  /**
   * A square root, or `undefined` if there is none. It starts with the base's own root of the
   * lowest coefficient.
   *
   * @throws `DOMAIN` if 2 or that coefficient is not a unit.
   * @example
   * seriesRing(QQ, 3).parse('1 + x').sqrt(); // 1 + 1/2*x - 1/8*x^2 + O(x^3)
   */
  sqrt(): Series<E> | undefined {
    const v = this.valuation;
    if (this.isZero()) return this.truncate(Math.ceil(v / 2));
    if (v % 2 === 1 && this.parent.base.is('integralDomain')) return undefined;
    return during('sqrt', () => {
      const root = this.shift(-v).root(elementary.sqrtSeries, (f, c) => this.ops.scale(f, c));
      return v % 2 === 0 ? root?.shift(v / 2) : undefined;
    });
  }

  /**
   * The inverse of the square root, or `undefined` if the constant term is not a square.
   *
   * @throws `DOMAIN` if 2 or the constant term is not a unit.
   * @example
   * seriesRing(QQ, 3).parse('1 - 4x').invSqrt(); // 1 + 2*x + 6*x^2 + O(x^3)
   */
  invSqrt(): Series<E> | undefined {
    if (this.precision === 0 || this.parent.base.is('zeroRing')) return this;
    return during('invSqrt', () =>
      this.root(elementary.invSqrtSeries, (f, c) => this.ops.unscale(f, c)),
    );
  }

  /**
   * The logarithm.
   *
   * @example
   * seriesRing(QQ, 4).parse('1 + x').log(); // x - 1/2*x^2 + 1/3*x^3 + O(x^4)
   */
  log(): Series<E> {
    return this.transcendental('log');
  }

  /**
   * The exponential.
   *
   * @example
   * seriesRing(QQ, 4).gen.exp(); // 1 + x + 1/2*x^2 + 1/6*x^3 + O(x^4)
   */
  exp(): Series<E> {
    return this.transcendental('exp');
  }

  /**
   * The sine.
   *
   * @example
   * seriesRing(QQ, 4).gen.sin(); // x - 1/6*x^3 + O(x^4)
   */
  sin(): Series<E> {
    return this.transcendental('sin');
  }

  /**
   * The cosine.
   *
   * @example
   * seriesRing(QQ, 4).gen.cos(); // 1 - 1/2*x^2 + O(x^4)
   */
  cos(): Series<E> {
    return this.transcendental('cos');
  }

  /**
   * The tangent.
   *
   * @example
   * seriesRing(QQ, 4).gen.tan(); // x + 1/3*x^3 + O(x^4)
   */
  tan(): Series<E> {
    return this.transcendental('tan');
  }

  /**
   * The inverse sine.
   *
   * @example
   * seriesRing(QQ, 4).gen.asin(); // x + 1/6*x^3 + O(x^4)
   */
  asin(): Series<E> {
    return this.transcendental('asin');
  }

  /**
   * The inverse tangent.
   *
   * @example
   * seriesRing(QQ, 4).gen.atan(); // x - 1/3*x^3 + O(x^4)
   */
  atan(): Series<E> {
    return this.transcendental('atan');
  }

  /**
   * The hyperbolic sine.
   *
   * @example
   * seriesRing(QQ, 4).gen.sinh(); // x + 1/6*x^3 + O(x^4)
   */
  sinh(): Series<E> {
    return this.transcendental('sinh');
  }

  /**
   * The hyperbolic cosine.
   *
   * @example
   * seriesRing(QQ, 4).gen.cosh(); // 1 + 1/2*x^2 + O(x^4)
   */
  cosh(): Series<E> {
    return this.transcendental('cosh');
  }

  /**
   * The hyperbolic tangent.
   *
   * @example
   * seriesRing(QQ, 4).gen.tanh(); // x - 1/3*x^3 + O(x^4)
   */
  tanh(): Series<E> {
    return this.transcendental('tanh');
  }

  /**
   * The inverse hyperbolic sine.
   *
   * @example
   * seriesRing(QQ, 4).gen.asinh(); // x - 1/6*x^3 + O(x^4)
   */
  asinh(): Series<E> {
    return this.transcendental('asinh');
  }

  /**
   * The inverse hyperbolic tangent.
   *
   * @example
   * seriesRing(QQ, 4).gen.atanh(); // x + 1/3*x^3 + O(x^4)
   */
  atanh(): Series<E> {
    return this.transcendental('atanh');
  }

  /** Expands the series over its constant term c, and then restores √c. */
  private root(
    expansion: Expansion<E>,
    restore: (f: unknown, root: E) => unknown,
  ): Series<E> | undefined {
    const { base, ops } = this.parent;
    requireCommutative(base);
    const c = ops.coeff(this.data, 0);
    const normalised = ops.unscale(this.data, c);
    const root = squareRootIn(base, c);
    if (root === undefined) return undefined;
    return this.with(restore(this.expanded(expansion, normalised), root));
  }

  private transcendental(name: Transcendental): Series<E> {
    const { base, ops } = this.parent;
    const n = this.precision;
    if (n === 0 || base.is('zeroRing')) return this;
    return during(name, () => {
      requireCommutative(base);
      if (base.elementary) return this.with(expandAnywhere(ops, name, this.data, n));
      this.requireConstant(name === 'log' ? 1 : 0);
      requireUnitsUpTo(base, n - 1);
      const expansion: Expansion<E> = (_, h, terms) =>
        withDivision(ops, [h], (over, [f]) => expand(over, name, f, terms));
      return this.with(this.expanded(expansion));
    });
  }

  /** A function of f to this precision, unless its first terms show that it would be too large. */
  private expanded(expansion: Expansion<E>, f = this.data): unknown {
    const { ops } = this;
    return watchedSeries(ops, this.precision, [f], (n) => expansion(ops, ops.truncate(f, n), n));
  }

  private requireConstant(c: 0 | 1): void {
    const { base } = this.parent;
    if (this.precision === 0 || base.equals(this.coeff(0), base.from(c))) return;
    throw new ChertError('DOMAIN', `the constant term must be ${c}`);
  }

  protected sum(g: Series<E>): Series<E> {
    return this.with(this.ops.add(this.data, g.data), Math.min(this.precision, g.precision));
  }

  protected difference(g: Series<E>): Series<E> {
    return this.with(this.ops.sub(this.data, g.data), Math.min(this.precision, g.precision));
  }

  protected product(g: Series<E>): Series<E> {
    const known = Math.min(this.precision + g.valuation, g.precision + this.valuation);
    const n = Math.min(known, this.parent.precision);
    return this.with(this.ops.mulLow(this.data, g.data, n), n);
  }

  /** A power of x that both share is cancelled, at the cost of as many terms. */
  protected override quotient(g: Series<E>): Series<E> {
    if (this.parent.is('zeroRing')) return this;
    const v = g.valuation;
    if (g.isZero()) throw new ChertError('DOMAIN', 'div: division by zero');
    if (!this.isZero() && this.valuation < v) {
      throw new ChertError(
        'DOMAIN',
        `div: the quotient has a negative power of ${this.parent.name}`,
      );
    }
    const [a, b] = [this.shift(-v), g.shift(-v)];
    const n = Math.min(a.precision, b.precision + a.valuation);
    const divided = (terms: number): unknown => divideSeries(this.ops, a.data, b.data, terms);
    return this.with(watchedSeries(this.ops, n, [a.data, b.data], divided), n);
  }

  protected override raised(e: bigint): Series<E> {
    const gained = this.valuation === 0 ? 0 : this.valuation * Number(e - 1n);
    const n = Math.min(this.precision + gained, this.parent.precision);
    return this.with(truncatedPower(this.ops, this.data, e, n), n);
  }

  protected same(g: Series<E>): boolean {
    const { ops } = this;
    return ops.equals(ops.truncate(this.data, g.precision), ops.truncate(g.data, this.precision));
  }

  neg(): Series<E> {
    return this.with(this.ops.neg(this.data));
  }

  inv(): Series<E> {
    return during('inv', () => this.with(this.expanded(invertSeries)));
  }

  override isZero(): boolean {
    return this.ops.isZero(this.data);
  }

  toString(): string {
    return formatSum([...this.terms(TEXT), this.bigO(TEXT)]);
  }

  toLatex(): string {
    return formatSum([...this.terms(LATEX), this.bigO(LATEX)]);
  }

  /** @internal */
  override inspected(): string {
    return formatSum([...abridged(this.terms(TEXT)), this.bigO(TEXT)]);
  }

  private bigO(notation: Notation): string {
    return `O(${formatTerm(notation, '1', this.parent.name, this.precision)})`;
  }

  private *terms(notation: Notation): Generator<string> {
    const { base, name, ops } = this.parent;
    for (let i = 0; i < ops.length(this.data); i++) {
      const c = ops.coeff(this.data, i);
      if (!base.isZero(c)) yield formatTerm(notation, notation.element(base, c), name, i);
    }
  }

  /** @internal */
  override addTo(size: Size): void {
    this.ops.measure(this.data, size);
  }
}
