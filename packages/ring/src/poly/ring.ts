import { isList, type List, toList, toOptions, toSigned, wrongKind } from '../arguments.js';
import { findCommonDomain, toDomain } from '../domain/coercion.js';
import { type Domain, type Input, isMember } from '../domain/domain.js';
import { ElementDomain } from '../domain/element.js';
import { constructionOver } from '../domain/intern.js';
import { type Json, storedList } from '../domain/json.js';
import type { Property, Truth } from '../domain/properties.js';
import { ChertError } from '../errors.js';
import { type Rng, toRng } from '../random.js';
import { evaluate } from '../text/evaluate.js';
import type { Syntax } from '../text/syntax.js';
import { toVariableName } from '../text/tokens.js';
import { shiftedAlgebra } from './algebra.js';
import { polyOpsOf } from './array-ops.js';
import type { PolyOps } from './ops.js';
import { Poly } from './poly.js';

/**
 * The ring of polynomials in one variable over any domain.
 *
 * @throws `DOMAIN` if the name is not an identifier, or is already a generator of the base.
 * @example
 * const R = polyRing(Zmod(7), 't');
 * R.parse('(t + 1)^7'); // t^7 + 1
 * R.from([1, 0, 3]); // 3*t^2 + 1
 */
export function polyRing<E>(base: Domain<E>, name = 'x'): PolyRing<E> {
  const variable = newVariable(toDomain(base, 'polyRing'), name, 'polyRing');
  return constructionOver(base, `poly ${variable}`, () => new PolyRing(base, variable));
}

/** Checks the name of a variable that is to be adjoined to `base`. */
export function newVariable(base: Domain<unknown>, name: unknown, operation: string): string {
  const variable = toVariableName(name, operation);
  if (!base.generators().has(variable)) return variable;
  throw new ChertError(
    'DOMAIN',
    `${operation}: ${base.label()} already has a generator named ${variable}; pass another name`,
  );
}

/** The domain that {@link polyRing} returns. */
export class PolyRing<E> extends ElementDomain<Poly<E>, E> {
  readonly zero: Poly<E>;
  readonly one: Poly<E>;
  /** The variable. */
  readonly gen: Poly<E>;
  /** @internal */
  readonly ops: PolyOps<E, unknown>;
  #generators: ReadonlyMap<string, Poly<E>> | undefined;

  /** @internal */
  constructor(
    /** The domain of the coefficients. */
    readonly base: Domain<E>,
    /** The name of the variable. */
    readonly name: string,
  ) {
    super();
    this.ops = polyOpsOf(base);
    this.zero = new Poly(this, this.ops.zero);
    this.one = new Poly(this, this.ops.one);
    this.gen = new Poly(this, this.ops.shift(this.ops.one, 1));
  }

  /**
   * Converts a list of coefficients from the constant term up, a constant, a text, or a polynomial
   * in the same variable over a related domain.
   *
   * @example
   * polyRing(Zmod(7)).from([-1, 0, 10]); // 3*x^2 + 6
   */
  override from(value: Input<Poly<E>> | E | List<Input<E>>): Poly<E> {
    if (this.contains(value)) return value;
    if (typeof value === 'string') return this.parse(value);
    if (value instanceof Poly && value.parent.name === this.name) {
      return new Poly(this, this.ops.convert(value.coeffs()));
    }
    if (!isList(value) || isMember(value) || this.base.contains(value)) {
      return this.constant(this.base.from(value as Input<E>));
    }
    return new Poly(this, this.ops.convert(toList(value, 'from')));
  }

  fromInteger(n: bigint): Poly<E> {
    return this.constant(this.base.fromInteger(n));
  }

  /**
   * A random polynomial, of exactly the given degree if there is one.
   *
   * @example
   * polyRing(Zmod(7)).random(createRng(1), { degree: 20 }).degree; // 20
   */
  override random(rng?: Rng, options?: { degree?: number }): Poly<E> {
    const source = toRng(rng, 'random');
    const { base, ops } = this;
    const { degree } = toOptions(options, ['degree'], 'random');
    const length = degree === undefined ? source.below(5) : toSigned(degree, 'random') + 1;
    if (length < 0) throw wrongKind('random', 'a degree of at least -1', degree);
    ops.checkLength('random', length);
    const data = ops.random(source, length);
    if (degree === undefined || ops.length(data) === length) return new Poly(this, data);
    if (base.is('zeroRing')) throw wrongKind('random', 'degree -1 over the zero ring', degree);
    const drawn = base.random(source);
    const lead = ops.pack([base.isZero(drawn) ? base.one : drawn]);
    return new Poly(this, ops.add(data, ops.shift(lead, length - 1)));
  }

  override characteristic(): bigint {
    return this.base.characteristic();
  }

  toString(): string {
    return `${this.base.toString()}[${this.name}]`;
  }

  protected override property(property: Property): Truth {
    switch (property) {
      case 'field':
      case 'algebraicallyClosed':
      case 'ordered':
      case 'group':
        return false;
      case 'finite':
        return this.base.is('zeroRing');
      default:
        return this.base.is(property);
    }
  }

  override generators(): ReadonlyMap<string, Poly<E>> {
    const inherited = (): [string, Poly<E>][] =>
      [...this.base.generators()].map(([name, c]) => [name, this.constant(c)]);
    return (this.#generators ??= new Map([[this.name, this.gen], ...inherited()]));
  }

  override encode(f: Poly<E>): Json {
    return this.from(f)
      .coeffs()
      .map((c) => this.base.encode(c));
  }

  override decode(data: unknown): Poly<E> {
    const coefficients = Array.from(storedList(data), (c) => this.base.decode(c));
    return new Poly(this, this.ops.convert(coefficients));
  }

  override absorbs(other: Domain<unknown>): boolean {
    return this.base.absorbs(this.coefficientsOf(other));
  }

  /** @internal */
  override widen(other: Domain<unknown>): Domain<unknown> | undefined {
    const inner = this.coefficientsOf(other);
    // With a variable that is new to us, neither order of nesting would be canonical.
    const known = this.base.variables();
    if (!inner.variables().every((name) => known.includes(name))) return undefined;
    const common = findCommonDomain(this.base, inner);
    return common && !common.generators().has(this.name) ? polyRing(common, this.name) : undefined;
  }

  /** @internal */
  override variables(): readonly string[] {
    return [...this.base.variables(), this.name];
  }

  /** @internal */
  override evaluate(syntax: Syntax): Poly<E> {
    const convert = (value: unknown): unknown => this.from(value as E).data;
    const { f, shift } = evaluate(syntax, shiftedAlgebra(this.ops, this.name, convert));
    return new Poly(this, this.ops.shift(f, shift));
  }

  /** Where the coefficients lie when the other domain's elements are seen as polynomials here. */
  private coefficientsOf(other: Domain<unknown>): Domain<unknown> {
    const alike = other instanceof PolyRing && other.name === this.name;
    return alike ? (other as PolyRing<unknown>).base : other;
  }

  private constant(c: E): Poly<E> {
    return new Poly(this, this.ops.pack([c]));
  }
}
