import { type IntegerLike, type List, toBigInt, toList, toSigned, toSize } from '../arguments.js';
import type { Common } from '../domain/coercion.js';
import { type Domain, type Input, type Literal, type Member } from '../domain/domain.js';
import { Element } from '../domain/element.js';
import { ChertError, during } from '../errors.js';
import type { Factorization } from '../factorization.js';
import { checkSize, MAX_ELEMENTS } from '../limits.js';
import type { Size } from '../limits/size.js';
import type { PolyOps } from '../storage/poly-ops.js';
import { abridged, formatSum, LATEX, TEXT } from '../text/print.js';
import { compose, taylorShift } from './compose.js';
import { deflate, deflation } from './deflation.js';
import { divideExactly, divrem, exactQuotient, rem } from './division.js';
import * as factoring from './factor/factor.js';
import { formatFlint } from './flint-text.js';
import { content, gcd, lcm, primitivePart, xgcd } from './gcd.js';
import { invertMod } from './inverse-mod.js';
import { composeMod, mulMod, powersMod, powMod } from './modular.js';
import { compute, derive, deriveAll, factorBy } from './operands.js';
import { evaluateMany } from './points.js';
import { inverseOf, powerOf, truncatedPower } from './power.js';
import { powerSums } from './power-sums.js';
import { formatTerms } from './print.js';
import { discriminant, resultant } from './resultant.js';
import type { PolyRing } from './ring.js';
import { squareRoot } from './square-root.js';
import { imageOf, valueAt } from './substitute.js';

/** What stands for a polynomial: one with these or integer coefficients, a constant, or text. */
export type PolyLike<E> = Poly<E> | Poly<bigint> | E | Literal;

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

  /** @internal Another polynomial of this ring. */
  with(data: unknown): Poly<E> {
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

  /**
   * The product modulo xⁿ.
   *
   * @example
   * polyRing(Zmod(7)).parse('x + 1').mulLow('x^2 + 1', 2); // x + 1
   */
  mulLow(g: PolyLike<E>, n: IntegerLike): Poly<E> {
    return derive('mulLow', [this, g], (ops, a, b) => ops.mulLow(a, b, toSize(n, 'mulLow')));
  }

  /**
   * The terms of the product from xⁿ up, in their places.
   *
   * @example
   * polyRing(Zmod(7)).parse('x + 1').mulHigh('x^2 + 1', 2); // x^3 + x^2
   */
  mulHigh(g: PolyLike<E>, n: IntegerLike): Poly<E> {
    const from = toSize(n, 'mulHigh');
    return derive('mulHigh', [this, g], (ops, a, b) =>
      ops.shift(ops.mulMiddle(a, b, from, Infinity), from),
    );
  }

  /**
   * The product modulo m. Calls with the same polynomial m share what is precomputed from it.
   *
   * @throws `DOMAIN` if the divisor is 0, or an inversion fails.
   * @example
   * polyRing(Zmod(7)).parse('x + 1').mulMod('x', 'x^2 + 1'); // x + 6
   */
  mulMod(g: PolyLike<E>, m: PolyLike<E>): Poly<E> {
    return derive('mulMod', [this, g, m], mulMod);
  }

  /**
   * The e-th power modulo m.
   *
   * @throws `DOMAIN` if m is 0, or e is negative and there is no inverse.
   * @example
   * polyRing(Zmod(7)).parse('x').powMod(10n ** 30n + 2n, 'x^2 + 1'); // 6
   */
  powMod(e: IntegerLike, m: PolyLike<E>): Poly<E> {
    const exponent = toBigInt(e, 'powMod');
    return derive('powMod', [this, m], (ops, a, b) => powMod(ops, a, exponent, b));
  }

  /**
   * The e-th power modulo xⁿ.
   *
   * @throws `DOMAIN` if e is negative and the constant term is not a unit.
   * @example
   * polyRing(Zmod(7)).parse('x + 1').powTrunc(100, 3); // x^2 + 2*x + 1
   */
  powTrunc(e: IntegerLike, n: IntegerLike): Poly<E> {
    return derive('powTrunc', [this], (ops, a) =>
      truncatedPower(ops, a, toBigInt(e, 'powTrunc'), toSize(n, 'powTrunc')),
    );
  }

  /**
   * The first `count` powers modulo m, from the 0th.
   *
   * @throws `DOMAIN` if the divisor is 0, or an inversion fails.
   * @example
   * polyRing(Zmod(7)).parse('x').powersMod(4, 'x^2 + 1'); // [1, x, 6, 6*x]
   */
  powersMod(count: IntegerLike, m: PolyLike<E>): Poly<E>[] {
    const size = toSize(count, 'powersMod');
    checkSize('powersMod', size, MAX_ELEMENTS, 'elements');
    return deriveAll('powersMod', [this, m], (ops, a, b) => powersMod(ops, a, size, b));
  }

  /**
   * The inverse modulo m. It is found whenever there is one, also where the base is not a field.
   *
   * @throws `DOMAIN` if there is none, or this cannot be divided by m.
   * @example
   * polyRing(Zmod(7)).parse('x').invMod('x^2 + 1'); // 6*x
   * polyRing(Zmod(4)).parse('2x + 1').invMod('x^2 + 1'); // 2*x + 1
   */
  invMod(m: PolyLike<E>): Poly<E> {
    return derive('invMod', [this, m], invertMod);
  }

  /**
   * The q and r with this = q·g + r and deg r < deg g. Over `ZZ` they must be integral.
   *
   * @throws `DOMAIN` if the divisor is 0, or an inversion fails.
   * @example
   * polyRing(Zmod(7)).parse('x^3 + 2').divrem('x^2 + 1'); // [x, 6*x + 2]
   */
  divrem(g: PolyLike<E>): [quotient: Poly<E>, remainder: Poly<E>] {
    const [q, r] = deriveAll('divrem', [this, g], divrem);
    return [q, r];
  }

  /**
   * The remainder of the division by g.
   *
   * @throws `DOMAIN` if the divisor is 0, or an inversion fails.
   * @example
   * polyRing(Zmod(7)).parse('x^3 + 2').rem('x^2 + 1'); // 6*x + 2
   */
  rem(g: PolyLike<E>): Poly<E> {
    return derive('rem', [this, g], rem);
  }

  /**
   * Whether this divides g.
   *
   * @throws `DOMAIN` if an inversion fails modulo a composite.
   * @example
   * polyRing(Zmod(7)).parse('x - 1').divides('x^5 - 1'); // true
   */
  divides(g: PolyLike<E>): boolean {
    return compute(
      'divides',
      [this, g],
      (ops, a, b) => ops.isZero(b) || (!ops.isZero(a) && exactQuotient(ops, b, a) !== undefined),
    );
  }

  /**
   * The quotient by x − c, and the remainder, which is the value at c.
   *
   * @example
   * polyRing(Zmod(7)).parse('x^2 + 1').divRoot(2); // [x + 2, 5]
   */
  divRoot(c: Input<E>): [quotient: Poly<E>, remainder: E] {
    const R = this.parent;
    const [q, r] = during('divRoot', () => this.divrem(R.gen.sub(R.from([c]))));
    return [q, r.coeff(0)];
  }

  /**
   * The greatest common divisor. It is monic over a field; over `ZZ` it includes the content, and
   * leads with a positive coefficient.
   *
   * @throws `DOMAIN` if an inversion fails modulo a composite.
   * @example
   * polyRing(Zmod(7)).parse('x^4 - 1').gcd('x^6 - 1'); // x^2 + 6
   */
  gcd(g: PolyLike<E>): Poly<E> {
    return derive('gcd', [this, g], gcd);
  }

  /**
   * The gcd d, and the least s and t with s·this + t·g = d. Over `ZZ`, d is the least multiple of the
   * gcd for which those are integral.
   *
   * @throws `DOMAIN` if an inversion fails modulo a composite.
   * @example
   * polyRing(Zmod(7)).parse('x^2 + 1').xgcd('x'); // [1, 1, 6*x]
   */
  xgcd(g: PolyLike<E>): [d: Poly<E>, s: Poly<E>, t: Poly<E>] {
    const [d, s, t] = deriveAll('xgcd', [this, g], xgcd);
    return [d, s, t];
  }

  /**
   * The least common multiple, normalised as the gcd is.
   *
   * @throws `DOMAIN` if an inversion fails modulo a composite.
   * @example
   * polyRing(Zmod(7)).parse('x^2 - 1').lcm('x^2 + x'); // x^3 + 6*x
   */
  lcm(g: PolyLike<E>): Poly<E> {
    return derive('lcm', [this, g], lcm);
  }

  /**
   * The resultant, which is 0 if either polynomial is.
   *
   * @throws `DOMAIN` if an inversion fails modulo a composite.
   * @example
   * polyRing(Zmod(7)).parse('x - 2').resultant('x^2 + 1'); // 5
   */
  resultant(g: PolyLike<E>): E {
    return compute('resultant', [this, g], resultant);
  }

  /**
   * The discriminant, which is 0 for a constant.
   *
   * @throws `DOMAIN` if an inversion fails modulo a composite.
   * @example
   * polyRing(Zmod(7)).parse('x^2 + x + 1').discriminant(); // 4
   */
  discriminant(): E {
    return compute('discriminant', [this], discriminant);
  }

  /**
   * This over its leading coefficient. Zero stays zero.
   *
   * @throws `DOMAIN` if that division is not possible.
   * @example
   * polyRing(Zmod(7)).parse('2x + 1').monic(); // x + 4
   */
  monic(): Poly<E> {
    return derive('monic', [this], (ops, a) => ops.monic(a));
  }

  /**
   * The gcd of the coefficients, which is not negative. Over `QQ` it is that of the numerators over
   * the lcm of the denominators, and over `Zmod` and finite fields the leading coefficient.
   *
   * @example
   * polyRing(Zmod(7)).parse('2x + 1').content(); // 2
   */
  content(): E {
    return compute('content', [this], content);
  }

  /**
   * This over its content, with a positive leading coefficient. Zero stays zero.
   *
   * @throws `DOMAIN` if an inversion fails modulo a composite.
   * @example
   * polyRing(Zmod(7)).parse('2x + 1').primitivePart(); // x + 4
   */
  primitivePart(): Poly<E> {
    return derive('primitivePart', [this], primitivePart);
  }

  /**
   * A square root, or `undefined` if there is none.
   *
   * @throws `DOMAIN` if an inversion fails modulo a composite.
   * @example
   * polyRing(Zmod(7)).parse('x^2 + 2x + 1').sqrt(); // x + 1
   */
  sqrt(): Poly<E> | undefined {
    const root = compute('sqrt', [this], squareRoot);
    return root === undefined ? undefined : this.with(root);
  }

  /**
   * The value at a point, which may also be a matrix, a series or an element of a wider domain.
   *
   * @throws `MISMATCH` if the point and the coefficients have no common domain.
   * @example
   * const f = polyRing(Zmod(7)).parse('x^2 + 1');
   * f.evaluate(3); // 3
   * f.evaluate(matrix(Zmod(7), [[1, 2], [3, 4]])); // [[1, 3], [1, 2]]
   */
  evaluate(a: E | Literal): E;
  evaluate<T extends Member>(a: T): Common<E, T>;
  evaluate(a: unknown): unknown {
    return during('evaluate', () => valueAt(this, a));
  }

  /**
   * The values at many points, in quasi-linear time.
   *
   * @example
   * polyRing(Zmod(7)).parse('x^2 + 1').evaluateMany([0, 1, 2]); // [1, 2, 5]
   */
  evaluateMany(points: List<Input<E>>): E[] {
    const list = toList(points, 'evaluateMany');
    checkSize('evaluateMany', list.length, MAX_ELEMENTS, 'elements');
    return compute('evaluateMany', [this], (ops, a) =>
      ops.unpackPadded(evaluateMany(ops, a, ops.convert(list), list.length), list.length),
    );
  }

  /**
   * This at g.
   *
   * @example
   * polyRing(Zmod(7)).parse('x^2 + 1').compose('x^3'); // x^6 + 1
   */
  compose(g: PolyLike<E>): Poly<E> {
    return derive('compose', [this, g], compose);
  }

  /**
   * This at g, modulo m.
   *
   * @throws `DOMAIN` if the divisor is 0, or an inversion fails.
   * @example
   * polyRing(Zmod(7)).parse('x^2 + 1').composeMod('x^3', 'x^4 + 1'); // 6*x^2 + 1
   */
  composeMod(g: PolyLike<E>, m: PolyLike<E>): Poly<E> {
    return derive('composeMod', [this, g, m], composeMod);
  }

  /**
   * This at x + c.
   *
   * @example
   * polyRing(Zmod(7)).parse('x^2').taylorShift(1); // x^2 + 2*x + 1
   */
  taylorShift(c: Input<E>): Poly<E> {
    return derive('taylorShift', [this], (ops, a) => taylorShift(ops, a, ops.base.from(c)));
  }

  /**
   * The derivative.
   *
   * @example
   * polyRing(Zmod(7)).parse('x^3 + x').derivative(); // 3*x^2 + 1
   */
  derivative(): Poly<E> {
    return this.with(this.ops.derivative(this.data));
  }

  /**
   * The integral whose constant term is 0.
   *
   * @throws `DOMAIN` if a coefficient cannot be divided by its new exponent.
   * @example
   * polyRing(Zmod(7)).parse('3x^2 + 1').integral(); // x^3 + x
   */
  integral(): Poly<E> {
    return derive('integral', [this], (ops, a) => ops.integral(a));
  }

  /**
   * The sums of the k-th powers of the roots, for k < n.
   *
   * @throws `DOMAIN` if this is 0, or cannot be divided by its leading coefficient.
   * @example
   * polyRing(Zmod(101)).parse('(x - 2)(x - 3)').powerSums(4); // [2, 5, 13, 35]
   */
  powerSums(n: IntegerLike): E[] {
    const count = toSize(n, 'powerSums');
    checkSize('powerSums', count, MAX_ELEMENTS, 'elements');
    return compute('powerSums', [this], (ops, a) =>
      ops.unpackPadded(powerSums(ops, a, count), count),
    );
  }

  /**
   * The first `length` coefficients in reverse order: by default, all.
   *
   * @example
   * polyRing(Zmod(7)).parse('x^2 + 2x + 3').reverse(); // 3*x^2 + 2*x + 1
   */
  reverse(length: IntegerLike = this.degree + 1): Poly<E> {
    const n = toSize(length, 'reverse');
    this.ops.checkLength('reverse', n);
    return this.with(this.ops.reverse(this.data, n));
  }

  /**
   * This times xᵏ. A negative k drops terms.
   *
   * @example
   * polyRing(Zmod(7)).parse('x^2 + 2x + 3').shift(-1); // x + 2
   */
  shift(k: IntegerLike): Poly<E> {
    return this.with(this.ops.shift(this.data, toSigned(k, 'shift')));
  }

  /**
   * This modulo xⁿ.
   *
   * @example
   * polyRing(Zmod(7)).parse('x^2 + 2x + 3').truncate(2); // 2*x + 3
   */
  truncate(n: IntegerLike): Poly<E> {
    return this.with(this.ops.truncate(this.data, toSize(n, 'truncate')));
  }

  /**
   * This at xᵏ.
   *
   * @example
   * polyRing(Zmod(7)).parse('x + 1').inflate(3); // x^3 + 1
   */
  inflate(k: IntegerLike): Poly<E> {
    const step = toSize(k, 'inflate');
    if (step === 0) return this.compose(1);
    this.ops.checkLength('inflate', this.degree * step + 1);
    return this.with(this.ops.spread(this.data, step));
  }

  /**
   * The g with g(xᵏ) = this.
   *
   * @throws `DOMAIN` if there is none.
   * @example
   * polyRing(Zmod(7)).parse('x^6 + x^3').deflate(3); // x^2 + x
   */
  deflate(k: IntegerLike): Poly<E> {
    const step = toSize(k, 'deflate', 1);
    const g = this.with(deflate(this.ops, this.data, step));
    if (g.inflate(step).equals(this)) return g;
    throw new ChertError('DOMAIN', `deflate: not every exponent is a multiple of ${step}`);
  }

  /**
   * The greatest k for which this is a polynomial in xᵏ. It is 1 for a constant, and 0 for zero.
   *
   * @example
   * polyRing(Zmod(7)).parse('x^6 + x^3').deflation(); // 3
   */
  deflation(): number {
    return deflation(this.ops, this.data);
  }

  /**
   * The unit and the irreducible factors. They are monic over a finite field. Over `ZZ` and `QQ` they
   * are primitive with a positive leading coefficient, and the content is in the unit.
   *
   * @throws `UNABLE` modulo a composite.
   * @example
   * String(polyRing(Zmod(7)).parse('2x^3 + 2x^2').factor()); // '2 * x^2 * (x + 1)'
   */
  factor(): Factorization<Poly<E>, E> {
    return factorBy('factor', this, factoring.factor);
  }

  /**
   * The unit, and for each multiplicity the product of the factors that have it.
   *
   * @throws `UNABLE` modulo a composite.
   * @example
   * polyRing(Zmod(7)).parse('x^2 (x^2 - 1)').factorSquarefree().factors; // [[x, 2], [x^2 + 6, 1]]
   */
  factorSquarefree(): Factorization<Poly<E>, E> {
    return factorBy('factorSquarefree', this, factoring.factorSquarefree);
  }

  /**
   * Whether no factor of positive degree is repeated. Zero is not square-free.
   *
   * @throws `UNABLE` modulo a composite.
   * @example
   * polyRing(Zmod(7)).parse('x^7 + 1').isSquarefree(); // false
   */
  isSquarefree(): boolean {
    return compute('isSquarefree', [this], factoring.isSquarefree);
  }

  /**
   * Whether this has a positive degree, and no factor of lower positive degree.
   *
   * @throws `UNABLE` modulo a composite.
   * @example
   * polyRing(Zmod(7)).parse('x^2 + 1').isIrreducible(); // true
   */
  isIrreducible(): boolean {
    return compute('isIrreducible', [this], factoring.isIrreducible);
  }

  /**
   * The roots in the base domain with their multiplicities, ascending. The multiplicity of r is the
   * greatest e for which (x − r)ᵉ divides this. Modulo a composite, they can add up to more than the degree.
   *
   * @throws `DOMAIN` for zero; `LIMIT` if a composite modulus cannot be factored in 20 seconds, or leaves
   * more than 2²⁰ roots.
   * @example
   * polyRing(Zmod(7)).parse('x^3 - x^2').roots(); // [[0, 2], [1, 1]]
   * polyRing(Zmod(15)).parse('x^2 - 4').roots(); // [[2, 1], [7, 1], [8, 1], [13, 1]]
   */
  roots(): [root: E, multiplicity: number][] {
    return compute('roots', [this], factoring.roots);
  }

  /**
   * FLINT's plain format, which the parent's `parseFlint` reads.
   *
   * @throws `UNABLE` unless the base is `Zmod`, `ZZ` or `QQ`.
   * @example
   * polyRing(Zmod(7)).parse('3x^2 + 1').toFlintString(); // '3 7  1 0 3'
   */
  toFlintString(): string {
    return during('toFlintString', () => formatFlint(this.parent.base, this.coeffs()));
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

  /** @internal */
  override imageIn<T>(R: Domain<T>): T {
    return imageOf(this, R);
  }

  toString(): string {
    return formatSum(formatTerms(this, TEXT));
  }

  toLatex(): string {
    return formatSum(formatTerms(this, LATEX));
  }

  /** @internal */
  override inspected(): string {
    return formatSum(abridged(formatTerms(this, TEXT)));
  }

  /** @internal */
  override addTo(size: Size): void {
    this.ops.measure(this.data, size);
  }
}
