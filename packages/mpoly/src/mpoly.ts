import {
  ChertError,
  type Common,
  type Construction,
  type Domain,
  Element,
  type IntegerLike,
  type List,
  type Literal,
  type Member,
  type Poly,
} from '@chert/ring';
import { during, mapList } from '@chert/ring/internal/arguments';
import type { Factorization } from '@chert/ring/internal/domains';
import { checkSize, MAX_ELEMENTS, type Size } from '@chert/ring/internal/limits';
import { content } from '@chert/ring/internal/polynomials';
import { abridged, formatSum, LATEX, TEXT } from '@chert/ring/internal/text';
import { divideExactly, exactQuotient } from './arithmetic/divide.js';
import { multiply } from './arithmetic/multiply.js';
import { discriminant, resultant } from './arithmetic/nested.js';
import { inverse, power } from './arithmetic/power.js';
import { squareRoot } from './arithmetic/square-root.js';
import { factor, squarefreeFactors } from './factor/factor.js';
import { byMultiplicity, factorizationOf } from './factorization.js';
import { gcd, normalised } from './gcd/gcd.js';
import { compute, derive, divideInOrder } from './operands.js';
import { arranged, graded, ungraded } from './order.js';
import type { MPolyRing } from './ring.js';
import { ledBy, unit } from './sparse/content.js';
import type { Sparse } from './sparse/sparse.js';
import { coefficientsIn, derivative, integral, totalDegrees } from './sparse/variables.js';
import { composed, imageOf, valueAt, withValues } from './substitution.js';
import { coefficientOf, formatTerms, termsOf } from './terms.js';

/** What stands for a polynomial: one with these or integer coefficients, a constant, or text. */
export type MPolyLike<E> = MPoly<E> | MPoly<bigint> | Poly<E> | Poly<bigint> | E | Literal;

/** A variable, as its name or as itself. */
export type Variable<E, V extends string> = V | MPoly<E, V>;

interface MPolyConstruction<V extends string> extends Construction {
  readonly type: MPoly<this['coefficient'], V>;
}

/**
 * A sparse polynomial with coefficients of type `E`, in variables whose names are `V`. Make one with
 * {@link mpolyRing}.
 *
 * @example
 * const f = mpolyRing(ZZ, ['x', 'y']).parse('x^3 - y^3');
 * String(f.factor()); // '(x - y) * (x^2 + x*y + y^2)'
 */
export class MPoly<E, V extends string = string> extends Element<MPoly<E, V>, E> {
  /** @internal Only a type. */
  declare readonly construction: readonly [E, MPolyConstruction<V>] | undefined;
  #arranged: Sparse<E> | undefined;

  /** @internal */
  constructor(
    readonly parent: MPolyRing<E, V>,
    /** @internal */
    readonly sparse: Sparse<E>,
  ) {
    super();
  }

  /** @internal The terms in the ring's order. */
  get arranged(): Sparse<E> {
    return (this.#arranged ??= arranged(this.sparse, this.parent.order));
  }

  /** @internal Another polynomial of this ring. */
  with(sparse: Sparse<E>): MPoly<E, V> {
    return new MPoly(this.parent, sparse);
  }

  /** The number of terms. */
  get length(): number {
    return this.sparse.length;
  }

  /** The coefficient of the first term, which is 0 for zero. */
  get lead(): E {
    return this.arranged.lead;
  }

  /**
   * The terms, falling in the ring's order.
   *
   * @example
   * mpolyRing(ZZ, ['x', 'y']).parse('2x - 3y').terms(); // [[2n, [1n, 0n]], [-3n, [0n, 1n]]]
   */
  terms(): [coefficient: E, exponents: bigint[]][] {
    checkSize('terms', this.length * (this.sparse.variables + 8), 8 * MAX_ELEMENTS, 'numbers');
    return [...termsOf(this.arranged)];
  }

  /**
   * The coefficient of the monomial with these exponents.
   *
   * @throws `MISMATCH` unless there is one for each variable.
   * @example
   * mpolyRing(ZZ, ['x', 'y']).parse('(x + y)^5').coeff([2, 3]); // 10n
   */
  coeff(exponents: List<IntegerLike>): E {
    return coefficientOf(this.sparse, this.parent.toExponents(exponents, 'coeff'));
  }

  /**
   * The powers of one variable that occur, falling, each with its coefficient in the others.
   *
   * @example
   * mpolyRing(ZZ, ['x', 'y']).parse('x^2*y + y + x').collect('y'); // [[x^2 + 1, 1n], [x, 0n]]
   */
  collect(v: Variable<E, V>): [coefficient: MPoly<E, V>, exponent: bigint][] {
    return coefficientsIn(this.sparse, this.parent.indexOf(v, 'collect')).map(([e, c]) => [
      this.with(c),
      e,
    ]);
  }

  /**
   * The degree in one variable, which is −1 for zero.
   *
   * @example
   * mpolyRing(ZZ, ['x', 'y']).parse('x^2*y + y^3').degree('x'); // 2n
   */
  degree(v: Variable<E, V>): bigint {
    return this.sparse.degrees[this.parent.indexOf(v, 'degree')];
  }

  /**
   * The greatest sum of a term's exponents, which is −1 for zero.
   *
   * @example
   * mpolyRing(ZZ, ['x', 'y']).parse('x^2*y^2 + y^3').totalDegree(); // 4n
   */
  totalDegree(): bigint {
    return totalDegrees(this.sparse).degrees[0];
  }

  /**
   * The q and r with this = q·g + r, where the first term of g divides no term of r. Over `ZZ`, a term of r
   * that its monomial divides has a coefficient in [0, |lead|). Given a list, each term goes to the first
   * divisor that takes it.
   *
   * @throws `DOMAIN` if a divisor is 0, or its lead is not a unit modulo a composite.
   * @example
   * const f = mpolyRing(QQ, ['x', 'y']).parse('x^2*y + x*y^2 + y^2');
   * f.divrem('x*y - 1'); // [x + y, x + y^2 + y]
   * f.divrem(['x*y - 1', 'y^2 - 1']); // [[x + y, 1], x + y + 1]
   */
  divrem(g: MPolyLike<E>): [quotient: MPoly<E, V>, remainder: MPoly<E, V>];
  divrem(divisors: readonly MPolyLike<E>[]): [quotients: MPoly<E, V>[], remainder: MPoly<E, V>];
  divrem(g: unknown): [unknown, MPoly<E, V>] {
    const divisors: unknown[] = Array.isArray(g) ? g : [g];
    const results = divideInOrder('divrem', [this, ...divisors]);
    return [Array.isArray(g) ? results.slice(0, -1) : results[0], results.at(-1)!];
  }

  /**
   * The remainder of the division by several divisors. For a Gröbner basis, it is the normal form.
   *
   * @throws `DOMAIN` as `divrem` does.
   * @example
   * mpolyRing(QQ, ['x', 'y']).parse('x^2*y + x*y^2 + y^2').reduce(['x*y - 1', 'y^2 - 1']); // x + y + 1
   */
  reduce(divisors: List<MPolyLike<E>>): MPoly<E, V> {
    return divideInOrder('reduce', [this, ...mapList(divisors, 'reduce', (g) => g)]).at(-1)!;
  }

  /**
   * Whether this divides g.
   *
   * @throws `DOMAIN` if an inversion fails modulo a composite.
   * @example
   * mpolyRing(ZZ, ['x', 'y']).parse('x + y').divides('x^3 + y^3'); // true
   */
  divides(g: MPolyLike<E>): boolean {
    return compute(
      'divides',
      [this, g],
      (_, a, b) => b.isZero() || (!a.isZero() && exactQuotient(b, a) !== undefined),
    );
  }

  /**
   * The partial derivative.
   *
   * @example
   * mpolyRing(ZZ, ['x', 'y']).parse('x^2*y^3').derivative('y'); // 3*x^2*y^2
   */
  derivative(v: Variable<E, V>): MPoly<E, V> {
    return derive('derivative', [this], (R, a) => derivative(a, R.indexOf(v, 'derivative')));
  }

  /**
   * The integral in one variable that has no term without it.
   *
   * @throws `DOMAIN` if a coefficient cannot be divided by its new exponent.
   * @example
   * mpolyRing(QQ, ['x', 'y']).parse('x*y + 1').integral('x'); // 1/2*x^2*y + x
   */
  integral(v: Variable<E, V>): MPoly<E, V> {
    return derive('integral', [this], (R, a) => integral(a, R.indexOf(v, 'integral')));
  }

  /**
   * The value at a point, whose coordinates may also lie in a wider domain.
   *
   * @throws `MISMATCH` unless there is one for each variable, and they have a common domain with the base.
   * @example
   * const f = mpolyRing(ZZ, ['x', 'y']).parse('x^2*y + 3');
   * f.evaluate([2, 5]); // 23n
   * f.evaluate([QQ.from('1/2'), 5]); // 17/4
   */
  evaluate(point: List<E | Literal>): E;
  evaluate<T extends Member>(point: List<T | E | Literal>): Common<E, T>;
  evaluate(point: unknown): unknown {
    return during('evaluate', () => valueAt(this, point));
  }

  /**
   * This with constants or polynomials for some of its variables, all at once.
   *
   * @throws `DOMAIN` if a name is not a variable.
   * @example
   * const f = mpolyRing(ZZ, ['x', 'y']).parse('x^2 - y');
   * f.subs({ x: 2 }); // -y + 4
   * f.subs({ x: 'y', y: 'x' }); // -x + y^2
   */
  subs(values: { readonly [Name in V]?: MPolyLike<E> }): MPoly<E, V> {
    return withValues(this, values);
  }

  /**
   * This with a polynomial for each variable. They may lie in another ring, and then so does the result.
   *
   * @throws `MISMATCH` unless there is one for each variable, and they have a common ring.
   * @example
   * mpolyRing(ZZ, ['x', 'y']).parse('x^2 + y').compose(['x + y', 'x*y']); // x^2 + 3*x*y + y^2
   */
  compose(polys: List<MPoly<E, V> | E | Literal>): MPoly<E, V>;
  compose<T extends Member>(polys: List<T | E | Literal>): Common<E, T>;
  compose(polys: unknown): unknown {
    return during('compose', () => composed(this, polys));
  }

  /**
   * The greatest common divisor. It is monic over a field; over `ZZ` it includes the content, and leads with
   * a positive coefficient.
   *
   * @throws `UNABLE` modulo a composite.
   * @example
   * mpolyRing(ZZ, ['x', 'y']).parse('4x^2 - 4y^2').gcd('6x^3 - 6y^3'); // 2*x - 2*y
   */
  gcd(g: MPolyLike<E>): MPoly<E, V> {
    return derive('gcd', [this, g], (_, a, b) => gcd(a, b)).normalised();
  }

  /**
   * The least common multiple, normalised as the gcd is.
   *
   * @throws `UNABLE` modulo a composite.
   * @example
   * mpolyRing(ZZ, ['x', 'y']).parse('x*y').lcm('2x^2'); // 2*x^2*y
   */
  lcm(g: MPolyLike<E>): MPoly<E, V> {
    return derive('lcm', [this, g], (_, a, b) =>
      b.isZero() ? b : multiply(a, divideExactly(b, gcd(a, b))),
    ).normalised();
  }

  /**
   * The resultant in one variable, which is 0 if either polynomial is.
   *
   * @example
   * mpolyRing(ZZ, ['x', 'y']).parse('x^2 + y^2 - 1').resultant('x - y', 'x'); // 2*y^2 - 1
   */
  resultant(g: MPolyLike<E>, v: Variable<E, V>): MPoly<E, V> {
    return derive('resultant', [this, g], (R, a, b) => resultant(a, b, R.indexOf(v, 'resultant')));
  }

  /**
   * The discriminant in one variable, which is 0 if that does not occur.
   *
   * @example
   * mpolyRing(ZZ, ['x', 'a', 'b', 'c']).parse('a*x^2 + b*x + c').discriminant('x'); // -4*a*c + b^2
   */
  discriminant(v: Variable<E, V>): MPoly<E, V> {
    return derive('discriminant', [this], (R, a) => discriminant(a, R.indexOf(v, 'discriminant')));
  }

  /**
   * A square root, or `undefined` if there is none. It leads with the base's own root of the lead.
   *
   * @throws `DOMAIN` if an inversion fails modulo a composite.
   * @example
   * mpolyRing(ZZ, ['x', 'y']).parse('x^2 - 2x*y + y^2').sqrt(); // x - y
   */
  sqrt(): MPoly<E, V> | undefined {
    const root = during('sqrt', () => squareRoot(graded(this.sparse, this.parent.order)));
    return root && this.with(ungraded(root, this.sparse.variables));
  }

  /**
   * The gcd of the coefficients, as for a polynomial in one variable.
   *
   * @example
   * mpolyRing(ZZ, ['x', 'y']).parse('-4x + 6y').content(); // 2n
   */
  content(): E {
    return during('content', () => content(this.sparse.ops, ledBy(this.sparse, this.lead)));
  }

  /**
   * This over its content, with a positive leading coefficient. Zero stays zero.
   *
   * @throws `DOMAIN` if an inversion fails modulo a composite.
   * @example
   * mpolyRing(ZZ, ['x', 'y']).parse('-4x + 6y').primitivePart(); // 2*x - 3*y
   */
  primitivePart(): MPoly<E, V> {
    return derive('primitivePart', [this], (_, a) => a.unscale(unit(a, this.lead)));
  }

  /**
   * This over its leading coefficient. Zero stays zero.
   *
   * @throws `DOMAIN` if that division is not possible.
   * @example
   * mpolyRing(QQ, ['x', 'y']).parse('2x + y').monic(); // x + 1/2*y
   */
  monic(): MPoly<E, V> {
    return derive('monic', [this], (_, a) => a.unscale(this.lead));
  }

  /**
   * The unit and the irreducible factors, by total degree. They are monic over a finite or a number field. Over `ZZ` and
   * `QQ` they are primitive with a positive leading coefficient, and the content is in the unit.
   *
   * @throws `UNABLE` modulo a composite, or over any base but `ZZ`, `QQ`, `Zmod`, `GF` and a number field.
   * @example
   * String(mpolyRing(GF(4), ['x', 'y']).parse('x^2 + x*y + y^2').factor()); // '(x + a*y) * (x + (a + 1)*y)'
   */
  factor(): Factorization<MPoly<E, V>, E> {
    return during('factor', () => factorizationOf(this, factor(this.sparse)));
  }

  /**
   * The unit, and for each multiplicity the product of the factors that have it.
   *
   * @throws `UNABLE` modulo a composite.
   * @example
   * mpolyRing(ZZ, ['x', 'y']).parse('x*y*(x + y)^2').factorSquarefree().factors; // [[x + y, 2], [x*y, 1]]
   */
  factorSquarefree(): Factorization<MPoly<E, V>, E> {
    return during('factorSquarefree', () =>
      factorizationOf(this, byMultiplicity(squarefreeFactors(this.sparse))),
    );
  }

  /**
   * Whether no factor of positive degree is repeated. Zero is not square-free.
   *
   * @throws `UNABLE` modulo a composite.
   * @example
   * mpolyRing(Zmod(3), ['x', 'y']).parse('x^3 + y^3').isSquarefree(); // false
   */
  isSquarefree(): boolean {
    return (
      during('isSquarefree', () => squarefreeFactors(this.sparse)).every(([, e]) => e === 1) &&
      !this.isZero()
    );
  }

  /**
   * Whether this has a positive degree, and no factor of lower positive degree.
   *
   * @throws `UNABLE` where `factor` does.
   * @example
   * mpolyRing(ZZ, ['x', 'y']).parse('x^2 + y^2').isIrreducible(); // true
   */
  isIrreducible(): boolean {
    const factors = during('isIrreducible', () => factor(this.sparse));
    return factors.length === 1 && factors[0][1] === 1;
  }

  private normalised(): MPoly<E, V> {
    return this.with(normalised(this.sparse, this.lead));
  }

  protected sum(g: MPoly<E, V>): MPoly<E, V> {
    return this.with(this.sparse.add(g.sparse));
  }

  protected difference(g: MPoly<E, V>): MPoly<E, V> {
    return this.with(this.sparse.sub(g.sparse));
  }

  protected product(g: MPoly<E, V>): MPoly<E, V> {
    return during('mul', () => this.with(multiply(this.sparse, g.sparse)));
  }

  protected override quotient(g: MPoly<E, V>): MPoly<E, V> {
    return this.with(divideExactly(this.sparse, g.sparse));
  }

  protected override raised(e: bigint): MPoly<E, V> {
    return this.with(power(this.sparse, e));
  }

  protected same(g: MPoly<E, V>): boolean {
    return this.sparse.equals(g.sparse);
  }

  neg(): MPoly<E, V> {
    return this.with(this.sparse.neg());
  }

  inv(): MPoly<E, V> {
    if (this.isZero() && !this.isOne()) throw new ChertError('DOMAIN', 'inv: division by zero');
    return during('inv', () => this.with(inverse(this.sparse)));
  }

  override isZero(): boolean {
    return this.sparse.isZero();
  }

  /** @internal */
  override imageIn<T>(R: Domain<T>): T {
    return imageOf(this, R);
  }

  toString(): string {
    return formatSum(formatTerms(this.arranged, this.parent.names, TEXT));
  }

  toLatex(): string {
    return formatSum(formatTerms(this.arranged, this.parent.names, LATEX));
  }

  /** @internal */
  override inspected(): string {
    return formatSum(abridged(formatTerms(this.arranged, this.parent.names, TEXT)));
  }

  /** @internal */
  override addTo(size: Size): void {
    this.sparse.addTo(size);
  }
}
