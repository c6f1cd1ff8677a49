import { abbreviated, describe, type IntegerLike } from '../arguments.js';
import { agree } from '../domain/capabilities.js';
import { toDomain } from '../domain/coercion.js';
import { Domain, type Input } from '../domain/domain.js';
import { constructionOver } from '../domain/intern.js';
import type { Json } from '../domain/json.js';
import type { Property, Truth } from '../domain/properties.js';
import { ChertError } from '../errors.js';
import type { Rng } from '../random.js';
import { algebraOf, coefficientOf, evaluate } from '../text/evaluate.js';
import type { Tables } from '../text/parser.js';
import { vocabularyOf } from '../text/read.js';
import type { Syntax } from '../text/syntax.js';

/**
 * The same domain with the same elements, but each operation through it checks its operands, and checks its result
 * by another route. Build on it in place of a ring of your own, to find a fault where it happens.
 *
 * @throws `DOMAIN` from an operation that fails its check, naming the operands.
 * @example
 * polyRing(checked(ZZ)).parse('(x + 1)^3'); // x^3 + 3*x^2 + 3*x + 1
 */
export function checked<E>(domain: Domain<E>): Domain<E> {
  const R = toDomain(domain, 'checked');
  return R instanceof Checked ? R : constructionOver(R, 'checked', () => new Checked(R));
}

class Checked<E> extends Domain<E> {
  override readonly tables: Tables | undefined;

  constructor(private readonly R: Domain<E>) {
    super();
    this.compare = R.compare?.bind(R);
    this.cardinality = R.cardinality?.bind(R);
    this.magnitude = R.magnitude?.bind(R);
    this.tables = vocabularyOf(R).tables;
    this.actionOn = R.actionOn?.bind(R);
    this.splitPolynomial = R.splitPolynomial?.bind(R);
    this.findRoots = R.findRoots?.bind(R);
    this.invertPolynomial = R.invertPolynomial?.bind(R);
    if (R.sqrt) this.sqrt = (a) => this.checkedRoot(a);
    if (R.gcd) this.gcd = (a, b) => this.checkedGcd(a, b);
  }

  get zero(): E {
    return this.R.zero;
  }

  get one(): E {
    return this.R.one;
  }

  add(a: E, b: E): E {
    return this.verify(
      'add',
      [a, b],
      (R) => R.add(a, b),
      (R, sum) => agree(R, R.sub(sum, b), a),
    );
  }

  override sub(a: E, b: E): E {
    return this.verify(
      'sub',
      [a, b],
      (R) => R.sub(a, b),
      (R, difference) => agree(R, R.add(difference, b), a),
    );
  }

  neg(a: E): E {
    return this.verify(
      'neg',
      [a],
      (R) => R.neg(a),
      (R, negative) => agree(R, R.add(negative, a), R.zero),
    );
  }

  mul(a: E, b: E): E {
    const holds = (R: Domain<E>, product: E): boolean => {
      if (R.is('commutative') && !agree(R, R.mul(b, a), product)) return false;
      if (!R.is('ring')) return agree(R, R.mul(product, R.inv(b)), a);
      return agree(R, R.mul(a, R.add(b, R.one)), R.add(product, a));
    };
    return this.verify('mul', [a, b], (R) => R.mul(a, b), holds);
  }

  override div(a: E, b: E): E {
    return this.verify(
      'div',
      [a, b],
      (R) => R.div(a, b),
      (R, q) => agree(R, R.mul(q, b), a),
    );
  }

  override inv(a: E): E {
    return this.verify(
      'inv',
      [a],
      (R) => R.inv(a),
      (R, inverse) => agree(R, R.mul(inverse, a), R.one),
    );
  }

  override pow(a: E, e: IntegerLike): E {
    return this.verify(
      'pow',
      [a],
      (R) => R.pow(a, e),
      (R, power) => agree(R, super.pow(a, e), power),
    );
  }

  equals(a: E, b: E): boolean {
    const equal = this.R.equals(a, b);
    if (equal === this.R.equals(b, a)) return equal;
    throw this.failure('equals', [a, b]);
  }

  private checkedRoot(a: E): E | undefined {
    const root = this.R.sqrt!(a);
    return root === undefined
      ? root
      : this.verify(
          'sqrt',
          [a],
          () => root,
          (R) => agree(R, R.mul(root, root), a),
        );
  }

  private checkedGcd(a: E, b: E): E {
    const dividesBoth = (R: Domain<E>, d: E): boolean =>
      [a, b].every((c) => R.isZero(c) || agree(R, R.mul(R.div(c, d), d), c));
    return this.verify('gcd', [a, b], (R) => R.gcd!(a, b), dividesBoth);
  }

  /** Floats keep no laws, so there only membership is checked. */
  private verify(
    operation: string,
    operands: E[],
    compute: (R: Domain<E>) => E,
    holds: (R: Domain<E>, result: E) => boolean,
  ): E {
    const { R } = this;
    for (const operand of operands) {
      if (!R.contains(operand))
        throw new ChertError(
          'DOMAIN',
          `${operation}: ${describe(operand)} is not an element of ${R.label()}`,
        );
    }
    const result = compute(R);
    if (R.contains(result) && (!(R.is('ring') || R.is('group')) || holds(R, result))) return result;
    throw this.failure(operation, operands);
  }

  private failure(operation: string, operands: E[]): ChertError {
    const shown = operands.map((a) => abbreviated(this.R.format(a))).join(' and ');
    return new ChertError(
      'DOMAIN',
      `${operation}: ${this.R.label()} gave a result that fails its check, for ${shown}`,
    );
  }

  // The rest is passed on.

  contains(value: unknown): value is E {
    return this.R.contains(value);
  }

  override from(value: Input<E>): E {
    return this.R.from(value);
  }

  fromInteger(n: bigint): E {
    return this.R.fromInteger(n);
  }

  override isZero(a: E): boolean {
    return this.R.isZero(a);
  }

  override mayBeZero(a: E): boolean {
    return this.R.mayBeZero(a);
  }

  override characteristic(): bigint {
    return this.R.characteristic();
  }

  override format(a: E): string {
    return this.R.format(a);
  }

  override latex(a: E): string {
    return this.R.latex(a);
  }

  override encode(a: E): Json {
    return this.R.encode(a);
  }

  override decode(data: unknown): E {
    return this.R.decode(data);
  }

  override generators(): ReadonlyMap<string, E> {
    return this.R.generators();
  }

  override variables(): readonly string[] {
    return this.R.variables();
  }

  override hasConstant(name: string): boolean {
    return this.R.hasConstant(name);
  }

  override hasGcds(): boolean {
    return this.R.hasGcds();
  }

  protected override admits(other: Domain<unknown>): boolean {
    return this.R.absorbs(other instanceof Checked ? other.R : other);
  }

  /** Where the domain has a syntax of its own, its evaluator has to do the arithmetic too. */
  override evaluate(syntax: Syntax): E {
    if (this.R.evaluate !== Domain.prototype.evaluate) return this.R.evaluate(syntax);
    return evaluate(syntax, {
      ...algebraOf<E>(this),
      special: (leaf) => coefficientOf(this.R, leaf),
    });
  }

  /** Stored values are the same with and without the checks. */
  toString(): string {
    return this.R.toString();
  }

  protected override property(property: Property): Truth {
    return this.R.is(property);
  }

  protected override sample(rng: Rng): E {
    return this.R.random(rng);
  }
}
