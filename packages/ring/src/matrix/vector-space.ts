import { isList, type List, toList } from '../arguments.js';
import { widerBase } from '../domain/coercion.js';
import { type Action, type Domain, type Input, isMember, type Operator } from '../domain/domain.js';
import { ElementDomain } from '../domain/element.js';
import { type Json, malformed, storedList } from '../domain/json.js';
import type { Property, Truth } from '../domain/properties.js';
import { ChertError } from '../errors.js';
import type { Rng } from '../random.js';
import { listOpsOf } from '../storage/array-ops.js';
import type { ListOps } from '../storage/list-ops.js';
import type { Tables } from '../text/parser.js';
import type { Syntax } from '../text/syntax.js';
import { TABLES } from '../text/tables.js';
import { evaluateWithLists } from './algebra.js';
import { isMatrixMarket, MatrixMarket } from './market.js';
import { propertyOfEntries } from './space.js';
import type { Spaces } from './spaces.js';
import { Vector } from './vector.js';

/** The domain that {@link vectorSpace} returns. It is a ring, with products entry by entry. */
export class VectorSpace<E> extends ElementDomain<Vector<E>, E> {
  readonly zero: Vector<E>;
  /** @internal */
  override readonly isSpace: boolean = true;
  /** @internal */
  override readonly tables: Tables = TABLES;
  /** @internal */
  readonly ops: ListOps<E, unknown>;

  /** @internal */
  constructor(
    /** The domain of the entries. */
    readonly base: Domain<E>,
    /** The number of entries. */
    readonly dimension: number,
    /** @internal */
    readonly spaces: Spaces,
  ) {
    super();
    this.ops = listOpsOf(base);
    this.zero = new Vector(this, this.ops.zero);
  }

  /** The vector of ones. */
  get one(): Vector<E> {
    return this.constant(this.base.one);
  }

  /**
   * Converts a list, a text, a vector over a related domain, or a scalar for every entry.
   *
   * @throws `MISMATCH` for another length.
   * @example
   * vectorSpace(Zmod(7), 2).from(Uint32Array.of(8, 9)); // [1, 2]
   */
  override from(value: Input<Vector<E>> | E | List<Input<E>>): Vector<E> {
    if (this.contains(value)) return value;
    if (typeof value === 'string') return this.parse(value);
    const isEntry =
      isMember(value) && !this.isAlike(value.parent) && this.base.absorbs(value.parent);
    if (isEntry || !isList(value) || this.base.contains(value))
      return this.constant(this.base.from(value));
    const entries = toList(value, 'from');
    if (entries.length === this.dimension) return new Vector(this, this.ops.convert(entries));
    throw new ChertError(
      'MISMATCH',
      `from: expected ${this.dimension} entries, got ${entries.length}`,
    );
  }

  override parse(text: string): Vector<E> {
    if (!isMatrixMarket(text)) return super.parse(text);
    const file = new MatrixMarket(text);
    const { rows, cols } = file;
    if ((rows === 1 || cols === 1) && rows * cols === this.dimension)
      return new Vector(this, file.entries(this.base));
    throw new ChertError(
      'MISMATCH',
      `parse: expected ${this.dimension} entries, got ${rows} × ${cols}`,
    );
  }

  fromInteger(n: bigint): Vector<E> {
    return this.constant(this.base.fromInteger(n));
  }

  override characteristic(): bigint {
    return this.dimension === 0 ? 1n : this.base.characteristic();
  }

  toString(): string {
    return `vectorSpace(${this.base.toString()}, ${this.dimension})`;
  }

  protected override property(property: Property): Truth {
    return propertyOfEntries(this.base, this.dimension, property);
  }

  protected override sample(rng: Rng): Vector<E> {
    return new Vector(this, this.ops.random(rng, this.dimension));
  }

  override generators(): ReadonlyMap<string, Vector<E>> {
    return new Map([...this.base.generators()].map(([name, c]) => [name, this.constant(c)]));
  }

  override encode(v: Vector<E>): Json {
    return this.from(v)
      .toArray()
      .map((c) => this.base.encode(c));
  }

  override decode(data: unknown): Vector<E> {
    const entries = Array.from(storedList(data), (c) => this.base.decode(c));
    if (entries.length === this.dimension) return new Vector(this, this.ops.pack(entries));
    throw malformed(`${this.dimension} entries`, data);
  }

  protected override admits(other: Domain<unknown>): boolean {
    return (this.isAlike(other) && this.base.absorbs(other.base)) || this.base.absorbs(other);
  }

  /** @internal */
  override widen(other: Domain<unknown>): Domain<unknown> | undefined {
    if (other.isSpace && !this.isAlike(other)) return undefined;
    const inner = this.isAlike(other) ? other.base : other;
    const base = inner.absorbs(this.base) ? inner : widerBase(this.base, inner, []);
    return base && this.spaces.vectorSpace(base, this.dimension);
  }

  /** @internal */
  override mayBeZero(v: Vector<E>): boolean {
    return v.toArray().every((c) => this.base.mayBeZero(c));
  }

  /** @internal */
  override actionOn(variable: string, action: Action): Operator<Vector<E>> | undefined {
    const act = this.base.actionOn?.(variable, action);
    return act && ((v) => this.from(v.toArray().map(act)));
  }

  /** @internal */
  override variables(): readonly string[] {
    return this.base.variables();
  }

  /** @internal */
  override evaluate(syntax: Syntax): Vector<E> {
    return evaluateWithLists(this, this.base, [this.dimension], syntax);
  }

  private isAlike(other: Domain<unknown>): other is VectorSpace<unknown> {
    return other instanceof VectorSpace && other.dimension === this.dimension;
  }

  private constant(c: E): Vector<E> {
    return new Vector(this, this.ops.repeat(c, this.dimension));
  }
}
