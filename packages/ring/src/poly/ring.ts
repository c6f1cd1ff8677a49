import {
  type IntegerLike,
  isList,
  type List,
  mapList,
  toChoice,
  toList,
  toOptions,
  toSigned,
  toSize,
  toText,
  wrongKind,
} from '../arguments.js';
import { isVectorOver, toDomain, widerBase } from '../domain/coercion.js';
import { type Action, type Domain, type Input, isMember, type Operator } from '../domain/domain.js';
import { ElementDomain } from '../domain/element.js';
import { constructionOver, frozenMap } from '../domain/intern.js';
import { type Json, storedList } from '../domain/json.js';
import type { Property, Truth } from '../domain/properties.js';
import { ChertError, during } from '../errors.js';
import { type Rng, toRng } from '../random.js';
import { evaluate, evaluateTerms } from '../text/evaluate.js';
import type { Operand, Syntax } from '../text/syntax.js';
import { toVariableName } from '../text/tokens.js';
import { polyAlgebra, type PolyAlgebra } from './algebra.js';
import { polyOpsOf } from '../storage/array-ops.js';
import type { PolyOps } from '../storage/poly-ops.js';
import { crt } from './crt.js';
import { exactQuotient } from './division.js';
import { IRREDUCIBLE_KINDS, type IrreducibleKind, randomIrreducible } from './factor/random.js';
import { parseFlint } from './flint-text.js';
import { withDivision } from './fractions.js';
import { fromRoots, interpolate } from './points.js';
import { Poly, type PolyLike } from './poly.js';
import { fromPowerSums } from './power-sums.js';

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

/** Polynomials in x, or in x1, x2, … if the base has taken that name. */
export function defaultPolyRing<E>(base: Domain<E>): PolyRing<E> {
  let name = 'x';
  for (let i = 1; base.generators().has(name); i++) name = `x${i}`;
  return polyRing(base, name);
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

/** Whether polynomials in at least one variable have a property. */
export function polynomialProperty(base: Domain<unknown>, property: Property): Truth {
  switch (property) {
    case 'field':
    case 'algebraicallyClosed':
    case 'ordered':
    case 'group':
      return false;
    case 'finite':
      return base.is('zeroRing');
    default:
      return base.is(property);
  }
}

function listsOfOneLength(
  first: unknown,
  second: unknown,
  operation: string,
): ArrayLike<unknown>[] {
  const [a, b] = [toList(first, operation), toList(second, operation)];
  if (a.length === b.length) return [a, b];
  throw new ChertError(
    'MISMATCH',
    `${operation}: the lists have ${a.length} and ${b.length} items`,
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
  #algebra: PolyAlgebra<E, unknown> | undefined;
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
    this.gen = new Poly(this, this.ops.pack([base.zero, base.one]));
  }

  /**
   * Converts a list or vector of coefficients from the constant term up, a constant, a text, or a polynomial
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
    if (isMember(value) && value.imageIn && value.parent.variables().includes(this.name))
      return value.imageIn(this);
    const isListed = isMember(value) ? isVectorOver(this.base, value) : isList(value);
    if (!isListed || this.base.contains(value)) {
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

  /**
   * A random monic irreducible polynomial over a finite field. It is `undefined` if there is no
   * trinomial or pentanomial of that degree.
   *
   * @throws `UNABLE` over any other base; `LIMIT` if a primitive one needs too hard a factorisation.
   * @example
   * const R = polyRing(Zmod(2));
   * R.randomIrreducible(2); // x^2 + x + 1
   * R.randomIrreducible(8, { kind: 'trinomial' }); // undefined
   */
  randomIrreducible(
    degree: IntegerLike,
    options?: { kind?: 'any' | 'primitive' | 'sparse'; rng?: Rng },
  ): Poly<E>;
  randomIrreducible(
    degree: IntegerLike,
    options: { kind?: IrreducibleKind; rng?: Rng },
  ): Poly<E> | undefined;
  randomIrreducible(
    degree: IntegerLike,
    options?: { kind?: IrreducibleKind; rng?: Rng },
  ): Poly<E> | undefined {
    return this.build('randomIrreducible', (operation) => {
      const { kind = 'any', rng } = toOptions(options, ['kind', 'rng'], operation);
      const n = toSize(degree, operation, 1);
      this.ops.checkLength(operation, 2 * n);
      return randomIrreducible(
        this.ops,
        n,
        toChoice(kind, IRREDUCIBLE_KINDS, operation),
        toRng(rng, operation),
      );
    });
  }

  /**
   * The product of x − r over the list.
   *
   * @example
   * polyRing(Zmod(7)).fromRoots([1, -1]); // x^2 + 6
   */
  fromRoots(roots: List<Input<E>>): Poly<E> {
    return this.build('fromRoots', (operation) => {
      const list = toList(roots, operation);
      return fromRoots(this.ops, this.ops.convert(list), list.length);
    })!;
  }

  /**
   * The polynomial of least degree that takes the value ys[i] at xs[i].
   *
   * @throws `DOMAIN` if two points are equal, or differ by no unit; `MISMATCH` if the lists differ
   * in length.
   * @example
   * polyRing(Zmod(101)).interpolate([0, 1, 2], [1, 2, 5]); // x^2 + 1
   */
  interpolate(xs: List<Input<E>>, ys: List<Input<E>>): Poly<E> {
    return this.build('interpolate', (operation) => {
      const [points, values] = listsOfOneLength(xs, ys, operation);
      const lists = [points, values].map((list) => this.ops.convert(list));
      return withDivision(this.ops, lists, (ops, [x, y]) => interpolate(ops, x, y, points.length));
    })!;
  }

  /**
   * The monic polynomial whose roots have the power sums [p₀, p₁, …]. Its degree d is p₀, and the
   * list must reach p_d.
   *
   * @throws `DOMAIN` if the sums are too few or contradict one another, or one of 1, …, d is no unit.
   * @example
   * polyRing(Zmod(101)).fromPowerSums([2, 5, 13]); // x^2 + 96*x + 6
   */
  fromPowerSums(sums: List<Input<E>>): Poly<E> {
    return this.build('fromPowerSums', (operation) => {
      const { base, ops } = this;
      const list = toList(sums, operation);
      const data = ops.convert(list);
      const count = ops.coeff(data, 0);
      // An integer is the degree itself, where a residue only tells it up to the characteristic.
      const isInteger = typeof list[0] === 'bigint' || Number.isInteger(list[0]);
      let degree = isInteger ? toSize(list[0], operation) : 0;
      while (degree < list.length && !base.equals(base.from(degree), count)) degree++;
      if (degree < list.length) return fromPowerSums(ops, data, list.length, degree);
      throw new ChertError(
        'DOMAIN',
        'the first sum is the degree, and as many more must follow it',
      );
    })!;
  }

  /**
   * The polynomial of least degree that leaves each residue modulo its modulus, or `undefined` if
   * there is none. The moduli need not be coprime.
   *
   * @throws `DOMAIN` if a modulus is 0, or over `ZZ` if the solution is not integral;
   * `MISMATCH` if the lists differ in length.
   * @example
   * polyRing(Zmod(7)).crt([1, 2], ['x', 'x - 1']); // x + 1
   */
  crt(residues: List<PolyLike<E>>, moduli: List<PolyLike<E>>): Poly<E> | undefined {
    return this.build('crt', (operation) => {
      const [rs, ms] = listsOfOneLength(residues, moduli, operation).map((list) =>
        mapList(list, operation, (f) => this.from(f as E).data),
      );
      return withDivision(this.ops, [...rs, ...ms], (ops, all) =>
        crt(
          ops,
          rs.map((_, i) => [all[i], all[rs.length + i]]),
        ),
      );
    });
  }

  /**
   * Reads FLINT's plain format: the length, the modulus if there is one, and the coefficients.
   *
   * @throws `PARSE` with the `position` of the fault; `MISMATCH` for another modulus.
   * @example
   * polyRing(Zmod(7)).parseFlint('3 7  1 0 3'); // 3*x^2 + 1
   */
  parseFlint(text: string): Poly<E> {
    return this.build('parseFlint', (operation) =>
      this.ops.convert(parseFlint(this.base, toText(text, operation))),
    )!;
  }

  override sqrt(f: Input<Poly<E>>): Poly<E> | undefined {
    return this.from(f).sqrt();
  }

  override gcd(f: Input<Poly<E>>, g: Input<Poly<E>>): Poly<E> {
    return this.from(f).gcd(this.from(g));
  }

  override characteristic(): bigint {
    return this.base.characteristic();
  }

  toString(): string {
    return `${this.base.toString()}[${this.name}]`;
  }

  protected override property(property: Property): Truth {
    return polynomialProperty(this.base, property);
  }

  override generators(): ReadonlyMap<string, Poly<E>> {
    const inherited = (): [string, Poly<E>][] =>
      [...this.base.generators()].map(([name, c]) => [name, this.constant(c)]);
    return (this.#generators ??= frozenMap([[this.name, this.gen], ...inherited()]));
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

  protected override admits(other: Domain<unknown>): boolean {
    return this.base.absorbs(this.coefficientsOf(other));
  }

  /** @internal */
  override widen(other: Domain<unknown>): Domain<unknown> | undefined {
    const base = widerBase(this.base, this.coefficientsOf(other), [this.name]);
    return base && polyRing(base, this.name);
  }

  /** @internal Only zero divisors can make a unit of a polynomial that is not constant. */
  override tryInv(f: Poly<E>): Poly<E> | undefined {
    if (f.degree > 0) return this.base.is('integralDomain') ? undefined : super.tryInv(f);
    const inverse = f.isZero() && !f.isOne() ? undefined : this.base.tryInv(f.lead);
    return inverse === undefined ? undefined : this.constant(inverse);
  }

  /** @internal */
  override tryDiv(f: Poly<E>, g: Poly<E>): Poly<E> | undefined {
    if (!this.base.is('integralDomain')) return super.tryDiv(f, g);
    const q = g.isZero() ? undefined : exactQuotient(this.ops, f.data, g.data);
    return q === undefined ? undefined : new Poly(this, q);
  }

  /** @internal */
  override hasGcds(): boolean {
    return this.base.hasGcds();
  }

  /** @internal */
  override coefficientsOver(names: readonly string[]): Domain<unknown> | undefined {
    return names.includes(this.name) ? this.base : undefined;
  }

  /** @internal */
  override mayBeZero(f: Poly<E>): boolean {
    return this.is('exact') === false
      ? f.coeffs().every((c) => this.base.mayBeZero(c))
      : f.isZero();
  }

  /** @internal */
  override actionOn(variable: string, action: Action): Operator<Poly<E>> | undefined {
    if (variable === this.name)
      return action === 'shift' ? (f) => f.compose(this.gen.add(1)) : (f) => f.derivative();
    const act = this.base.actionOn?.(variable, action);
    return act && ((f) => this.from(f.coeffs().map(act)));
  }

  /** @internal */
  override variables(): readonly string[] {
    return [...this.base.variables(), this.name];
  }

  /** @internal */
  override evaluate(syntax: Syntax): Poly<E> {
    return new Poly(this, this.algebra.expand(evaluate(syntax, this.algebra)));
  }

  /** @internal */
  override evaluateTerms(terms: Iterable<Operand>): Poly<E> {
    return new Poly(this, this.algebra.expand(evaluateTerms(terms, this.algebra)));
  }

  private get algebra(): PolyAlgebra<E, unknown> {
    return (this.#algebra ??= polyAlgebra(this.ops, this.name, (f) => this.from(f as E).data));
  }

  /** Where the coefficients lie when the other domain's elements are seen as polynomials here. */
  private coefficientsOf(other: Domain<unknown>): Domain<unknown> {
    return other.coefficientsOver?.([this.name]) ?? other;
  }

  private build(operation: string, compute: (operation: string) => unknown): Poly<E> | undefined {
    const data = during(operation, () => compute(operation));
    return data === undefined ? undefined : new Poly(this, data);
  }

  private constant(c: E): Poly<E> {
    return new Poly(this, this.ops.pack([c]));
  }
}
