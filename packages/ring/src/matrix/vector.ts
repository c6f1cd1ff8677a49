import { contrasted, type IntegerLike, type List, toSize } from '../arguments.js';
import type { Input } from '../domain/domain.js';
import { Element, type Operation } from '../domain/element.js';
import { ChertError, during } from '../errors.js';
import type { Size } from '../limits/size.js';
import type { ListOps } from '../storage/list-ops.js';
import { abridged, formatList, latexMatrix } from '../text/print.js';
import { Dense } from './dense.js';
import type { Matrix } from './matrix.js';
import type { VectorSpace } from './vector-space.js';

/**
 * A vector with entries of type `E`. Make one with {@link vectorSpace}. `mul`, `div`, `inv` and
 * `pow` work entry by entry, and a scalar operand stands for a constant vector.
 *
 * @example
 * const v = vectorSpace(Zmod(7), 3).from([1, 2, 3]);
 * v.mul(v).add(1); // [2, 5, 3]
 */
export class Vector<E> extends Element<Vector<E>, E> {
  declare readonly parent: VectorSpace<E>;
  /** @internal The entries, in the storage of the parent's `ops`. */
  declare readonly data: unknown;

  /** @internal */
  constructor(parent: VectorSpace<E>, data: unknown) {
    super();
    this.parent = parent;
    this.data = data;
  }

  private get ops(): ListOps<E, unknown> {
    return this.parent.ops;
  }

  private with(data: unknown): Vector<E> {
    return new Vector(this.parent, data);
  }

  /** The number of entries. */
  get length(): number {
    return this.parent.dimension;
  }

  /**
   * Entry i, counted from 0.
   *
   * @throws `DOMAIN` if there is no such entry.
   * @example
   * vectorSpace(Zmod(7), 3).from([1, 2, 3]).get(2); // 3
   */
  get(i: IntegerLike): E {
    const index = toSize(i, 'get');
    if (index < this.length) return this.ops.coeff(this.data, index);
    throw new ChertError('DOMAIN', `get: ${index} lies outside a vector of length ${this.length}`);
  }

  /**
   * The entries.
   *
   * @example
   * vectorSpace(Zmod(7), 2).zero.toArray(); // [0, 0]
   */
  toArray(): E[] {
    return during('toArray', () => this.ops.unpackPadded(this.data, this.length));
  }

  /** Iterates over the entries, so that a vector serves wherever a list does. */
  *[Symbol.iterator](): Iterator<E> {
    for (let i = 0; i < this.length; i++) yield this.ops.coeff(this.data, i);
  }

  /**
   * The matrix with this as its only column.
   *
   * @example
   * vectorSpace(Zmod(7), 2).one.toColumn(); // [[1], [1]]
   */
  toColumn(): Matrix<E> {
    return this.parent.spaces.toMatrix(new Dense(this.ops, this.length, 1, this.data));
  }

  /**
   * The product by a scalar.
   *
   * @example
   * vectorSpace(Zmod(7), 2).from([1, 2]).scale(4); // [4, 1]
   */
  scale(c: Input<E>): Vector<E> {
    return during('scale', () => this.with(this.ops.scale(this.data, this.parent.base.from(c))));
  }

  /**
   * This plus v·c.
   *
   * @throws `MISMATCH` if v has another length.
   * @example
   * vectorSpace(Zmod(7), 2).from([1, 2]).addMul([1, 1], 3); // [4, 5]
   */
  addMul(v: Vector<E> | List<Input<E>>, c: Input<E>): Vector<E> {
    return during('addMul', () => this.sum(this.sibling(v).scale(c)));
  }

  /**
   * The sum of the products of corresponding entries.
   *
   * @throws `MISMATCH` if v has another length.
   * @example
   * vectorSpace(Zmod(100), 3).from([1, 2, 3]).dot([4, 5, 6]); // 32
   */
  dot(v: Vector<E> | List<Input<E>>): E {
    return during('dot', () => this.ops.dot(this.data, this.sibling(v).data));
  }

  /**
   * The entries in reverse order.
   *
   * @example
   * vectorSpace(Zmod(7), 3).from([1, 2, 0]).reverse(); // [0, 2, 1]
   */
  reverse(): Vector<E> {
    return this.with(this.ops.reverse(this.data, this.length));
  }

  neg(): Vector<E> {
    return this.with(this.ops.neg(this.data));
  }

  inv(): Vector<E> {
    return during('inv', () => this.with(this.ops.invertEach(this.data, this.length)));
  }

  override isZero(): boolean {
    return this.ops.isZero(this.data);
  }

  protected sum(v: Vector<E>): Vector<E> {
    return this.with(this.ops.add(this.data, v.data));
  }

  protected difference(v: Vector<E>): Vector<E> {
    return this.with(this.ops.sub(this.data, v.data));
  }

  protected product(v: Vector<E>): Vector<E> {
    return this.with(this.ops.mulEach(this.data, v.data));
  }

  /** Where entries can grow, their own `pow` knows how far. */
  protected override raised(e: bigint): Vector<E> {
    const { base } = this.parent;
    if (base.is('finite')) return super.raised(e);
    return this.with(this.ops.pack(this.toArray().map((a) => base.pow(a, e))));
  }

  protected override quotient(v: Vector<E>): Vector<E> {
    const { base } = this.parent;
    if (base.is('finite')) return super.quotient(v);
    return this.with(this.ops.pack(this.toArray().map((a, i) => base.div(a, v.get(i)))));
  }

  protected same(v: Vector<E>): boolean {
    return this.ops.equals(this.data, v.data);
  }

  protected override coerced(operation: Operation, other: unknown): unknown {
    const differs =
      operation === 'equals' && other instanceof Vector && other.length !== this.length;
    return !differs && super.coerced(operation, other);
  }

  toString(): string {
    return formatList(this.toArray().map((c) => this.parent.base.format(c)));
  }

  toLatex(): string {
    return latexMatrix(this.toArray().map((c) => [this.parent.base.latex(c)]));
  }

  /** @internal */
  override inspected(): string {
    return formatList(abridged(this.formatted()));
  }

  private *formatted(): Generator<string> {
    for (const c of this) yield this.parent.base.format(c);
  }

  /** Another vector as one of this space, which must take it without loss. */
  private sibling(v: Vector<E> | List<Input<E>>): Vector<E> {
    if (!(v instanceof Vector) || this.parent.absorbs(v.parent)) return this.parent.from(v);
    const [own, other] = contrasted(this.parent, v.parent);
    throw new ChertError('MISMATCH', `expected an element of ${own}, not of ${other}`);
  }

  /** @internal */
  override addTo(size: Size): void {
    this.ops.measure(this.data, size);
  }
}
