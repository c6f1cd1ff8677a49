import { formatInteger, parseInteger } from '@chert/integer';
import {
  ChertError,
  type Domain,
  ElementDomain,
  type Input,
  type IntegerLike,
  type Json,
  type List,
  type Property,
  type Rng,
  type Truth,
} from '@chert/ring';
import {
  abbreviated,
  during,
  mapList,
  toBigInt,
  toChoice,
  toList,
  toOptions,
  toSize,
  wrongKind,
} from '@chert/ring/internal/arguments';
import {
  type Action,
  constructionOver,
  frozenMap,
  integerText,
  isMember,
  malformed,
  type Operator,
  requireCommutative,
  storedList,
  toDomain,
  toRng,
  widerBase,
} from '@chert/ring/internal/domains';
import { checkSize, MAX_ELEMENTS } from '@chert/ring/internal/limits';
import { range } from '@chert/ring/internal/matrices';
import { polynomialProperty } from '@chert/ring/internal/polynomials';
import { evaluate, evaluateTerms, type Operand, type Syntax } from '@chert/ring/internal/text';
import { BATCH, sparseAlgebra, type SparseAlgebra } from './algebra.js';
import { exactQuotient } from './arithmetic/divide.js';
import { MPoly, type Variable } from './mpoly.js';
import { type NamesOf, toNames, type VariableSpec } from './names.js';
import { type MonomialOrder, ORDERS } from './order.js';
import { Sparse, storageOf } from './sparse/sparse.js';

/**
 * The ring of polynomials in several variables over a commutative domain.
 *
 * @throws `DOMAIN` if a name is not an identifier, is given twice, or is a generator of the base.
 * @example
 * const R = mpolyRing(ZZ, ['x', 'y']);
 * const { x, y } = R.vars;
 * x.add(y).pow(2); // x^2 + 2*x*y + y^2
 * mpolyRing(QQ, [['x', 2], 'y'], { order: 'deglex' }).parse('x0 + y^2'); // y^2 + x0
 */
export function mpolyRing<E, const Specs extends readonly VariableSpec[]>(
  base: Domain<E>,
  names: Specs,
  options?: { order?: MonomialOrder },
): MPolyRing<E, NamesOf<Specs[number]>> {
  return during('mpolyRing', () => {
    requireCommutative(toDomain(base, 'mpolyRing'));
    const list = toNames(names, base, 'mpolyRing');
    const order = toChoice(
      toOptions(options, ['order'], 'mpolyRing').order ?? 'lex',
      ORDERS,
      'mpolyRing',
    );
    return constructionOver(
      base,
      `mpoly ${order} ${list.join()}`,
      () => new MPolyRing(base, list as NamesOf<Specs[number]>[], order),
    );
  });
}

/** The domain that {@link mpolyRing} returns. `V` is the union of its variables' names. */
export class MPolyRing<E, V extends string = string> extends ElementDomain<MPoly<E, V>, E> {
  readonly zero: MPoly<E, V>;
  readonly one: MPoly<E, V>;
  /** The names of the variables, the largest first. */
  readonly names: readonly V[];
  /** The variables, in that order. */
  readonly gens: readonly MPoly<E, V>[];
  /** The variables, by name. */
  readonly vars: { readonly [Name in V]: MPoly<E, V> };
  #generators: ReadonlyMap<string, MPoly<E, V>> | undefined;
  #algebra: SparseAlgebra<E> | undefined;

  /** @internal */
  constructor(
    /** The domain of the coefficients. */
    readonly base: Domain<E>,
    names: readonly V[],
    /** The order of the terms. */
    readonly order: MonomialOrder,
  ) {
    super();
    this.names = Object.freeze(names);
    this.zero = new MPoly(this, Sparse.fromTerms(storageOf(base), names.length, []));
    this.one = this.constant(base.one);
    this.gens = Object.freeze(names.map((_, v) => new MPoly(this, this.zero.sparse.variable(v))));
    this.vars = Object.freeze(
      Object.fromEntries(names.map((name, v) => [name, this.gens[v]])),
    ) as this['vars'];
  }

  /**
   * Converts a constant, a text, or a polynomial of another ring, whose variables are matched by name.
   *
   * @throws `MISMATCH` if it has a variable that this ring lacks.
   * @example
   * mpolyRing(Zmod(5), ['y', 'x']).from(mpolyRing(ZZ, ['x', 'y']).parse('7x - y')); // 4*y + 2*x
   */
  override from(value: Input<MPoly<E, V>> | E): MPoly<E, V> {
    if (this.contains(value)) return value;
    if (typeof value === 'string') return this.parse(value);
    if (
      isMember(value) &&
      value.imageIn &&
      !this.base.contains(value) &&
      !this.base.absorbs(value.parent)
    ) {
      return (
        (value instanceof MPoly ? this.renamed(value as MPoly<unknown>) : undefined) ??
        value.imageIn(this)
      );
    }
    return this.constant(this.base.from(value));
  }

  fromInteger(n: bigint): MPoly<E, V> {
    return this.constant(this.base.fromInteger(n));
  }

  /**
   * The sum of terms, each a coefficient and an exponent for every variable, in any order.
   *
   * @throws `DOMAIN` if an exponent is negative; `MISMATCH` if a term has too few or too many.
   * @example
   * mpolyRing(ZZ, ['x', 'y']).fromTerms([[1, [0, 0]], [3, [2, 1]]]); // 3*x^2*y + 1
   */
  fromTerms(
    terms: List<readonly [coefficient: Input<E>, exponents: List<IntegerLike>]>,
  ): MPoly<E, V> {
    return during('fromTerms', () => {
      const list = mapList(terms, 'fromTerms', (term) => {
        if (!Array.isArray(term) || term.length !== 2)
          throw wrongKind('fromTerms', 'a pair [coefficient, exponents]', term);
        return [
          this.base.from(term[0] as Input<E>),
          this.toExponents(term[1], 'fromTerms'),
        ] as const;
      });
      return new MPoly(this, Sparse.fromTerms(this.zero.sparse.ops, this.names.length, list));
    });
  }

  /**
   * The ring with more variables after these.
   *
   * @throws `DOMAIN` if it has one of them already.
   * @example
   * mpolyRing(ZZ, ['x']).withVariables(['y']).names; // ['x', 'y']
   */
  withVariables<const Specs extends readonly VariableSpec[]>(
    names: Specs,
  ): MPolyRing<E, V | NamesOf<Specs[number]>> {
    return during('withVariables', () =>
      this.over([...this.names, ...toNames(names, this.base, 'withVariables')]),
    );
  }

  /**
   * The ring without some of these variables.
   *
   * @throws `DOMAIN` if it lacks one of them.
   * @example
   * mpolyRing(ZZ, ['x', 'y']).withoutVariables(['x']).names; // ['y']
   */
  withoutVariables<const Dropped extends V>(
    names: readonly Dropped[],
  ): MPolyRing<E, Exclude<V, Dropped>> {
    const dropped = mapList(names, 'withoutVariables', (name) =>
      this.indexOf(name as V, 'withoutVariables'),
    );
    return this.over(this.names.filter((_, v) => !dropped.includes(v)));
  }

  /**
   * A sum of up to `terms` random terms, of at most this degree in each variable.
   *
   * @example
   * mpolyRing(ZZ, ['x', 'y']).random(createRng(1), { terms: 9, degree: 4 }).degree('x') <= 4n; // true
   */
  override random(rng?: Rng, options?: { terms?: number; degree?: IntegerLike }): MPoly<E, V> {
    const source = toRng(rng, 'random');
    const { terms = source.below(5), degree = 2 } = toOptions(
      options,
      ['terms', 'degree'],
      'random',
    );
    const count = toSize(terms, 'random');
    checkSize('random', count * Math.max(this.names.length, 1), MAX_ELEMENTS, 'exponents');
    const bound = toExponent(degree, 'random') + 1n;
    return this.fromTerms(
      range(0, count).map(() => [
        this.base.random(source),
        this.names.map(() => source.below(bound)),
      ]),
    );
  }

  override sqrt(f: Input<MPoly<E, V>>): MPoly<E, V> | undefined {
    return this.from(f).sqrt();
  }

  override gcd(f: Input<MPoly<E, V>>, g: Input<MPoly<E, V>>): MPoly<E, V> {
    return this.from(f).gcd(this.from(g));
  }

  override characteristic(): bigint {
    return this.base.characteristic();
  }

  override generators(): ReadonlyMap<string, MPoly<E, V>> {
    return (this.#generators ??= frozenMap([
      ...this.names.map((name, v) => [name, this.gens[v]] as const),
      ...[...this.base.generators()].map(([name, c]) => [name, this.constant(c)] as const),
    ]));
  }

  override encode(f: MPoly<E, V>): Json {
    return this.from(f)
      .terms()
      .map(([c, exponents]) => [this.base.encode(c), exponents.map((e) => formatInteger(e))]);
  }

  override decode(data: unknown): MPoly<E, V> {
    const decodeTerm = (term: unknown): [E, bigint[]] => {
      const [c, list, ...rest] = storedList(term);
      const exponents = Array.from(storedList(list), (e) => parseInteger(integerText(e)));
      const isValid =
        rest.length === 0 &&
        exponents.length === this.names.length &&
        exponents.every((e) => e >= 0n);
      if (!isValid) throw malformed('a coefficient and an exponent for each variable', term);
      return [this.base.decode(c), exponents];
    };
    const terms = Array.from(storedList(data), decodeTerm);
    const f = this.fromTerms(terms);
    if (f.length === terms.length) return f;
    throw malformed('terms that are not 0, with distinct exponents', data);
  }

  protected override admits(other: Domain<unknown>): boolean {
    const coefficients = other.coefficientsOver?.(this.names);
    return coefficients ? this.absorbs(coefficients) : this.base.absorbs(other);
  }

  toString(): string {
    return `mpolyRing(${this.base.toString()}, [${this.names.join(', ')}], ${this.order})`;
  }

  protected override property(property: Property): Truth {
    return this.names.length === 0
      ? this.base.is(property)
      : polynomialProperty(this.base, property);
  }

  /** @internal */
  override tryInv(f: MPoly<E, V>): MPoly<E, V> | undefined {
    if (!this.base.is('integralDomain')) return super.tryInv(f);
    const inverse = f.sparse.isConstant() ? this.base.tryInv(f.lead) : undefined;
    return inverse === undefined ? undefined : this.constant(inverse);
  }

  /** @internal */
  override tryDiv(f: MPoly<E, V>, g: MPoly<E, V>): MPoly<E, V> | undefined {
    if (!this.base.is('integralDomain')) return super.tryDiv(f, g);
    const q = g.isZero() ? undefined : exactQuotient(f.sparse, g.sparse);
    return q && new MPoly(this, q);
  }

  /** @internal */
  override hasGcds(): boolean {
    return this.base.hasGcds();
  }

  /** @internal */
  override coefficientsOver(names: readonly string[]): Domain<unknown> | undefined {
    return this.names.every((name) => names.includes(name)) ? this.base : undefined;
  }

  /** @internal */
  override widen(other: Domain<unknown>): Domain<unknown> | undefined {
    const base = widerBase(this.base, other.coefficientsOver?.(this.names) ?? other, this.names);
    return base?.is('approximatelyCommutative')
      ? mpolyRing(base, this.names, { order: this.order })
      : undefined;
  }

  /** @internal */
  override mayBeZero(f: MPoly<E, V>): boolean {
    return this.is('exact') === false
      ? f.terms().every(([c]) => this.base.mayBeZero(c))
      : f.isZero();
  }

  /** @internal */
  override actionOn(variable: string, action: Action): Operator<MPoly<E, V>> | undefined {
    const v = this.names.indexOf(variable as V);
    if (v >= 0 && action !== 'shift') return (f) => f.derivative(this.gens[v]);
    if (v >= 0) return (f) => f.compose(this.gens.with(v, this.gens[v].add(1)));
    const act = this.base.actionOn?.(variable, action);
    return act && ((f) => this.fromTerms(f.terms().map(([c, exponents]) => [act(c), exponents])));
  }

  /** @internal */
  override variables(): readonly string[] {
    return [...this.base.variables(), ...this.names];
  }

  /** @internal */
  override evaluate(syntax: Syntax): MPoly<E, V> {
    return new MPoly(this, this.algebra.expand(evaluate(syntax, this.algebra)));
  }

  /** @internal */
  override evaluateTerms(terms: Iterable<Operand>): MPoly<E, V> {
    return new MPoly(this, this.algebra.expand(evaluateTerms(terms, this.algebra, BATCH)));
  }

  private get algebra(): SparseAlgebra<E> {
    const convert = (value: unknown): Sparse<E> => this.from(value as E).sparse;
    return (this.#algebra ??= sparseAlgebra(this.zero.sparse, this.names, convert));
  }

  /** @internal The number of a variable. */
  indexOf(variable: Variable<E, V>, operation: string): number {
    const v =
      typeof variable === 'string'
        ? this.names.indexOf(variable.normalize('NFKC') as V)
        : this.gens.findIndex(
            (gen) => isMember(variable) && this.absorbs(variable.parent) && gen.equals(variable),
          );
    if (v >= 0) return v;
    throw wrongKind(
      operation,
      `one of the variables ${abbreviated(this.names.join(', '))}`,
      variable,
    );
  }

  /** @internal A list with an item for each variable. */
  toPoint(list: unknown, operation: string): unknown[] {
    const items = toList(list, operation);
    if (items.length === this.names.length) return Array.from(items);
    throw new ChertError(
      'MISMATCH',
      `${operation}: expected one item for each of the ${this.names.length} variables, got ${items.length}`,
    );
  }

  /** @internal */
  toExponents(list: unknown, operation: string): bigint[] {
    return this.toPoint(list, operation).map((e) => toExponent(e, operation));
  }

  private constant(c: E): MPoly<E, V> {
    return new MPoly(this, this.zero.sparse.constant(c));
  }

  private over<W extends string>(names: readonly string[]): MPolyRing<E, W> {
    const R: unknown = mpolyRing(this.base, names, { order: this.order });
    return R as MPolyRing<E, W>;
  }

  /** The polynomial term for term, if its variables are among ours and its coefficients have none of them. */
  private renamed({ parent, sparse }: MPoly<unknown>): MPoly<E, V> | undefined {
    const isOurs = (name: string): boolean => this.names.includes(name as V);
    if (!sparse.used.every((v) => isOurs(parent.names[v])) || parent.base.variables().some(isOurs))
      return undefined;
    const { ops } = this.zero.sparse;
    const converted =
      sparse.ops === ops
        ? (sparse as Sparse<E>)
        : sparse.withData(ops.convert(sparse.ops.unpack(sparse.data)), ops);
    return new MPoly(this, converted.remap(this.names.map((name) => parent.names.indexOf(name))));
  }
}

function toExponent(value: unknown, operation: string): bigint {
  const e = toBigInt(value, operation);
  if (e < 0n) throw wrongKind(operation, 'an exponent of at least 0', value);
  return e;
}
