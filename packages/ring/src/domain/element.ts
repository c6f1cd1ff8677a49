import { type IntegerLike, toBigInt } from '../arguments.js';
import { renamed } from '../errors.js';
import { poll } from '../limits/scope.js';
import type { Size } from '../limits/size.js';
import { type Common, domainWith } from './coercion.js';
import { Domain, type Input, type Literal, type Member } from './domain.js';
import type { Stored } from './json.js';
import { power } from './power.js';
import { Inspectable } from '../text/inspectable.js';

export type Operation = 'add' | 'sub' | 'mul' | 'div' | 'equals';

/**
 * An immutable value with arithmetic of its own. An operand may be another element, a coefficient
 * (`Scalar`), an integer or a text; one from another domain is coerced if there is a canonical map.
 *
 * @example
 * const x = polyRing(Zmod(7)).gen;
 * x.add(1).pow(2).sub('2x'); // x^2 + 1
 */
export abstract class Element<
  Self extends Element<Self, Scalar>,
  Scalar = never,
> extends Inspectable {
  /** The domain that this belongs to. */
  abstract readonly parent: Domain<Self>;

  // The operations on two elements of the same domain.
  protected abstract sum(other: Self): Self;
  protected abstract difference(other: Self): Self;
  protected abstract product(other: Self): Self;
  protected abstract same(other: Self): boolean;
  protected quotient(other: Self): Self {
    return this.product(other.inv());
  }

  /**
   * The negative.
   *
   * @example
   * Zmod(7).from(2).neg(); // 5
   */
  abstract neg(): Self;

  /**
   * The inverse.
   *
   * @throws `DOMAIN` if this is not a unit.
   * @example
   * Zmod(7).from(3).inv(); // 5
   */
  abstract inv(): Self;

  /**
   * Text that the parent's `parse` reads back.
   *
   * @example
   * polyRing(QQ).parse('(x + 1)/2').toString(); // '1/2*x + 1/2'
   */
  abstract override toString(): string;

  /**
   * The value as LaTeX.
   *
   * @example
   * polyRing(QQ).parse('x^2/2').toLatex(); // '\\frac{1}{2} x^{2}'
   */
  abstract toLatex(): string;

  /**
   * The sum.
   *
   * @throws `MISMATCH` if the operands have no common domain.
   * @example
   * polyRing(ZZ).gen.add(QQ.from('1/2')); // x + 1/2
   */
  add(other: Self | Scalar | Literal): Self;
  add<T extends Member>(other: T): Common<Self, T>;
  add(other: unknown): unknown {
    return this.isSibling(other) ? this.sum(other) : this.coerced('add', other);
  }

  /**
   * The difference.
   *
   * @throws `MISMATCH` if the operands have no common domain.
   * @example
   * QQ.from('1/2').sub(1); // -1/2
   */
  sub(other: Self | Scalar | Literal): Self;
  sub<T extends Member>(other: T): Common<Self, T>;
  sub(other: unknown): unknown {
    return this.isSibling(other) ? this.difference(other) : this.coerced('sub', other);
  }

  /**
   * The product.
   *
   * @throws `MISMATCH` if the operands have no common domain.
   * @example
   * polyRing(ZZ).parse('x + 1').mul('x - 1'); // x^2 - 1
   */
  mul(other: Self | Scalar | Literal): Self;
  mul<T extends Member>(other: T): Common<Self, T>;
  mul(other: unknown): unknown {
    return this.isSibling(other) ? this.product(other) : this.coerced('mul', other);
  }

  /**
   * The exact quotient.
   *
   * @throws `DOMAIN` if the division leaves a remainder, or needs an inverse that does not exist.
   * @example
   * polyRing(ZZ).parse('x^2 - 1').div('x + 1'); // x - 1
   */
  div(other: Self | Scalar | Literal): Self;
  div<T extends Member>(other: T): Common<Self, T>;
  div(other: unknown): unknown {
    try {
      return this.isSibling(other) ? this.quotient(other) : this.coerced('div', other);
    } catch (error) {
      throw renamed(error, 'div');
    }
  }

  /**
   * Whether the two are equal in their common domain.
   *
   * @throws `MISMATCH` if they have none.
   * @example
   * QQ.from('4/2').equals(2); // true
   */
  equals(other: Scalar | Input<Self>): boolean {
    return this.isSibling(other) ? this.same(other) : (this.coerced('equals', other) as boolean);
  }

  /**
   * The e-th power.
   *
   * @throws `DOMAIN` if e is negative and this is not a unit; `LIMIT` if the result is too large.
   * @example
   * QQ.from('2/3').pow(-2); // 9/4
   */
  pow(e: IntegerLike): Self {
    try {
      poll();
      const exponent = toBigInt(e, 'pow');
      if (exponent === 0n) return this.parent.one;
      return exponent < 0n ? this.inv().raised(-exponent) : this.raised(exponent);
    } catch (error) {
      throw renamed(error, 'pow');
    }
  }

  /** The power for e ≥ 1. */
  protected raised(e: bigint): Self {
    return power(this as unknown as Self, e, (a, b) => a.product(b));
  }

  /**
   * Whether this is 0.
   *
   * @example
   * Zmod(7).from(14).isZero(); // true
   */
  isZero(): boolean {
    return this.same(this.parent.zero);
  }

  /**
   * Whether this is 1.
   *
   * @example
   * Zmod(7).from(8).isOne(); // true
   */
  isOne(): boolean {
    return this.same(this.parent.one);
  }

  /**
   * The stored form, which the parent's `fromJSON` loads.
   *
   * @example
   * QQ.from('2/3').toJSON(); // { chert: 1, domain: 'QQ', value: '2/3' }
   */
  toJSON(): Stored {
    return this.parent.serialize(this as unknown as Self);
  }

  /** @internal Adds what this holds to a size. Without it, only the bigints among its fields count. */
  addTo?(size: Size): void;

  /** @internal */
  imageIn?<T>(R: Domain<T>): T;

  /** @internal c times this, where c is a scalar that no common domain could hold. */
  leftMultiple?(c: Member): unknown;

  /** Every operation on two elements begins here, so this is where they are counted. */
  private isSibling(other: unknown): other is Self {
    poll();
    return other instanceof Element && other.parent === this.parent;
  }

  /** Applies an operation after moving both operands to their common domain. */
  protected coerced(operation: Operation, other: unknown): unknown {
    try {
      const multiple =
        operation === 'mul' && other instanceof Element ? other.leftMultiple?.(this) : undefined;
      if (multiple) return multiple;
      const R = domainWith(this.parent, other);
      return R[operation](R.from(this), R.from(other));
    } catch (error) {
      throw renamed(error, operation);
    }
  }
}

/** A domain whose elements are {@link Element}s. Its operations convert what they are given. */
export abstract class ElementDomain<
  E extends Element<E, Scalar>,
  Scalar = never,
> extends Domain<E> {
  contains(value: unknown): value is E {
    return value instanceof Element && value.parent === this;
  }

  add(a: Input<E>, b: Input<E>): E {
    return this.from(a).add(this.from(b));
  }

  override sub(a: Input<E>, b: Input<E>): E {
    return this.from(a).sub(this.from(b));
  }

  mul(a: Input<E>, b: Input<E>): E {
    return this.from(a).mul(this.from(b));
  }

  override div(a: Input<E>, b: Input<E>): E {
    return this.from(a).div(this.from(b));
  }

  neg(a: Input<E>): E {
    return this.from(a).neg();
  }

  override inv(a: Input<E>): E {
    return this.from(a).inv();
  }

  override pow(a: Input<E>, e: IntegerLike): E {
    return this.from(a).pow(e);
  }

  equals(a: Input<E>, b: Input<E>): boolean {
    return this.from(a).equals(this.from(b));
  }

  override isZero(a: Input<E>): boolean {
    return this.from(a).isZero();
  }

  override isOne(a: Input<E>): boolean {
    return this.from(a).isOne();
  }

  override format(a: Input<E>): string {
    return this.from(a).toString();
  }

  override latex(a: Input<E>): string {
    return this.from(a).toLatex();
  }
}
