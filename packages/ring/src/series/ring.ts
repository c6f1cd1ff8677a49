import { type IntegerLike, type List, toSize } from '../arguments.js';
import { toDomain, widerBase } from '../domain/coercion.js';
import type { Action, Domain, Input, Operator } from '../domain/domain.js';
import { ElementDomain } from '../domain/element.js';
import { constructionOver, frozenMap } from '../domain/intern.js';
import { type Json, malformed } from '../domain/json.js';
import type { Property, Truth } from '../domain/properties.js';
import type { Poly } from '../poly/poly.js';
import { newVariable, polyRing, PolyRing } from '../poly/ring.js';
import type { Rng } from '../random.js';
import type { PolyOps } from '../storage/poly-ops.js';
import type { Syntax } from '../text/syntax.js';
import { evaluateSeries } from './algebra.js';
import { Series } from './series.js';

/**
 * The power series over any ring, to O(xⁿ).
 *
 * @throws `DOMAIN` if the name is not an identifier, or is already a generator of the base.
 * @example
 * const S = seriesRing(Zmod(101), 6);
 * S.parse('x/(1 - x - x^2)'); // x + x^2 + 2*x^3 + 3*x^4 + 5*x^5 + O(x^6)
 */
export function seriesRing<E>(base: Domain<E>, n: IntegerLike, name = 'x'): SeriesRing<E> {
  const polynomials = polyRing(base, newVariable(toDomain(base, 'seriesRing'), name, 'seriesRing'));
  const precision = toSize(n, 'seriesRing');
  polynomials.ops.checkLength('seriesRing', precision);
  return constructionOver(
    polynomials,
    `series ${precision}`,
    () => new SeriesRing(polynomials, precision),
  );
}

/** The domain that {@link seriesRing} returns. */
export class SeriesRing<E> extends ElementDomain<Series<E>, E | Poly<E>> {
  /** The domain of the coefficients. */
  readonly base: Domain<E>;
  /** The name of the variable. */
  readonly name: string;
  readonly zero: Series<E>;
  readonly one: Series<E>;
  /** The variable. */
  readonly gen: Series<E>;
  /** @internal */
  readonly ops: PolyOps<E, unknown>;
  #generators: ReadonlyMap<string, Series<E>> | undefined;

  /** @internal */
  constructor(
    /** @internal */
    readonly polynomials: PolyRing<E>,
    /** The most coefficients that a series keeps. */
    readonly precision: number,
  ) {
    super();
    ({ base: this.base, name: this.name, ops: this.ops } = polynomials);
    this.zero = this.truncated(polynomials.zero);
    this.one = this.truncated(polynomials.one);
    this.gen = this.truncated(polynomials.gen);
  }

  /**
   * Converts a list of coefficients from the constant term up, a polynomial, a constant, a text, or
   * another series in the same variable.
   *
   * @example
   * seriesRing(Zmod(7), 2).from([1, 2, 3]); // 1 + 2*x + O(x^2)
   */
  override from(value: Input<Series<E>> | E | List<Input<E>>): Series<E> {
    if (this.contains(value)) return value;
    if (typeof value === 'string') return this.parse(value);
    if (value instanceof Series && value.parent.name === this.name) {
      return this.truncated(this.polynomials.from(value.toPoly()), value.precision);
    }
    return this.truncated(this.polynomials.from(value));
  }

  fromInteger(n: bigint): Series<E> {
    return this.truncated(this.polynomials.fromInteger(n));
  }

  override characteristic(): bigint {
    return this.precision === 0 ? 1n : this.base.characteristic();
  }

  override sqrt(f: Input<Series<E>>): Series<E> | undefined {
    return this.from(f).sqrt();
  }

  toString(): string {
    return `seriesRing(${this.base.toString()}, ${this.precision}, ${this.name})`;
  }

  /** Truncation makes x nilpotent, and lost precision gives one value several forms. */
  protected override property(property: Property): Truth {
    switch (property) {
      case 'zeroRing':
      case 'finite':
      case 'finiteCharacteristic':
      case 'commutative':
      case 'approximatelyCommutative':
        return this.precision === 0 || this.base.is(property);
      case 'integralDomain':
      case 'ufd':
      case 'field':
      case 'algebraicallyClosed':
        return this.precision === 1 && this.base.is(property);
      case 'ordered':
      case 'canonical':
        return false;
      default:
        return this.base.is(property);
    }
  }

  protected override sample(rng: Rng): Series<E> {
    return new Series(this, this.ops.random(rng, this.precision), this.precision);
  }

  override generators(): ReadonlyMap<string, Series<E>> {
    const all = (): [string, Series<E>][] =>
      [...this.polynomials.generators()].map(([name, f]) => [name, this.truncated(f)]);
    return (this.#generators ??= frozenMap(all()));
  }

  override encode(f: Series<E>): Json {
    const series = this.from(f);
    return { precision: series.precision, coefficients: this.polynomials.encode(series.toPoly()) };
  }

  override decode(data: unknown): Series<E> {
    const { precision, coefficients } = Object(data) as {
      precision: number;
      coefficients: unknown;
    };
    const f = this.polynomials.decode(coefficients);
    if (Number.isInteger(precision) && f.degree < precision && precision <= this.precision) {
      return this.truncated(f, precision);
    }
    throw malformed(`a precision from ${f.degree + 1} to ${this.precision}`, precision);
  }

  protected override admits(other: Domain<unknown>): boolean {
    if (!this.isAlike(other)) return this.polynomials.absorbs(other);
    return other.precision >= this.precision && this.base.absorbs(other.base);
  }

  /** @internal */
  override widen(other: Domain<unknown>): Domain<unknown> | undefined {
    const sameVariable =
      (other instanceof SeriesRing || other instanceof PolyRing) && other.name === this.name;
    const base = widerBase(this.base, sameVariable ? (other as PolyRing<unknown>).base : other, [
      this.name,
    ]);
    const precision = Math.min(this.precision, this.isAlike(other) ? other.precision : Infinity);
    return base && seriesRing(base, precision, this.name);
  }

  /** Whether f is 0 to the ring's whole precision. Polynomials and matrices drop only such entries. */
  override isZero(f: Input<Series<E>>): boolean {
    const series = this.from(f);
    return series.isZero() && series.precision === this.precision;
  }

  /** @internal */
  override mayBeZero(f: Series<E>): boolean {
    return this.polynomials.mayBeZero(f.toPoly());
  }

  /** @internal */
  override actionOn(variable: string, action: Action): Operator<Series<E>> | undefined {
    if (variable === this.name) return action === 'derivative' ? (f) => f.derivative() : undefined;
    const act = this.polynomials.actionOn(variable, action);
    return act && ((f) => this.truncated(act(f.toPoly()), f.precision));
  }

  /** @internal */
  override variables(): readonly string[] {
    return this.polynomials.variables();
  }

  /** @internal */
  override evaluate(syntax: Syntax): Series<E> {
    return evaluateSeries(this, syntax);
  }

  private isAlike(other: Domain<unknown>): other is SeriesRing<unknown> {
    return other instanceof SeriesRing && other.name === this.name;
  }

  private truncated(f: Poly<E>, precision = this.precision): Series<E> {
    return new Series(this, f.data, precision);
  }
}
