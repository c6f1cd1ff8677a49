import { isList, type List, mapList, toList } from '../arguments.js';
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
import { Dense } from './dense.js';
import { isMatrixMarket, MatrixMarket } from './market.js';
import { Matrix } from './matrix.js';
import type { Spaces } from './spaces.js';

/** The rows of a matrix. Each may be a typed array. */
export type Rows<E> = List<List<Input<E>>>;

/** The properties that a space without products cannot have, apart from those that it denies anyway. */
const OF_RINGS: readonly Property[] = [
  'ring',
  'zeroRing',
  'commutative',
  'approximatelyCommutative',
];

/** What a space of `size` entries has in common with its base, whichever way it multiplies. */
export function propertyOfEntries(base: Domain<unknown>, size: number, property: Property): Truth {
  switch (property) {
    case 'zeroRing':
    case 'finite':
    case 'finiteCharacteristic':
    case 'rationalVectorSpace':
    case 'realVectorSpace':
    case 'complexVectorSpace':
    case 'commutative':
    case 'approximatelyCommutative':
      return size === 0 || base.is(property);
    case 'integralDomain':
    case 'ufd':
    case 'field':
    case 'algebraicallyClosed':
      return size === 1 && base.is(property);
    case 'ordered':
    case 'group':
      return false;
    default:
      return base.is(property);
  }
}

/** The domain that {@link matrixSpace} returns. */
export class MatrixSpace<E> extends ElementDomain<Matrix<E>, E> {
  readonly zero: Matrix<E>;
  /** @internal */
  override readonly isSpace: boolean = true;
  /** @internal */
  override readonly tables: Tables = TABLES;
  private readonly ops: ListOps<E, unknown>;

  /** @internal */
  constructor(
    /** The domain of the entries. */
    readonly base: Domain<E>,
    /** The number of rows. */
    readonly rows: number,
    /** The number of columns. */
    readonly cols: number,
    /** @internal */
    readonly spaces: Spaces,
  ) {
    super();
    this.ops = listOpsOf(base);
    this.zero = this.wrap(this.ops.zero);
  }

  /**
   * The identity.
   *
   * @throws `MISMATCH` unless the matrices are square.
   */
  get one(): Matrix<E> {
    return this.scalar(this.base.one);
  }

  /**
   * Converts a list of rows, a text, a matrix of this shape over a related domain, or a scalar.
   *
   * @throws `MISMATCH` for another shape.
   * @example
   * matrixSpace(Zmod(7), 2, 2).from(3); // [[3, 0], [0, 3]]
   */
  override from(value: Input<Matrix<E>> | E | Rows<E>): Matrix<E> {
    if (this.contains(value)) return value;
    if (typeof value === 'string') return this.parse(value);
    if (this.base.contains(value)) return this.scalar(value);
    if (isMember(value) && !this.isAlike(value.parent) && this.base.absorbs(value.parent)) {
      return this.scalar(this.base.from(value));
    }
    if (value instanceof Matrix) return this.fromRows((value as Matrix<E>).toArray(), value.cols);
    if (!isList(value) || isMember(value)) return this.scalar(this.base.from(value));
    return this.fromRows(mapList(value, 'from', (row) => toList(row, 'from')));
  }

  /** @internal `cols` is for a matrix that has no row to tell it. */
  fromRows(rows: readonly ArrayLike<unknown>[], cols = rows[0]?.length ?? this.cols): Matrix<E> {
    const ragged = rows.findIndex((row) => row.length !== cols);
    if (ragged >= 0) {
      throw new ChertError(
        'MISMATCH',
        `from: row ${ragged} has ${rows[ragged].length} entries, and row 0 has ${cols}`,
      );
    }
    if (rows.length !== this.rows || cols !== this.cols) {
      throw new ChertError(
        'MISMATCH',
        `from: expected ${this.rows} × ${this.cols} entries, got ${rows.length} × ${cols}`,
      );
    }
    if (rows.length === 0) return this.zero;
    return this.wrap(
      this.ops.concat(
        rows.map((row) => this.ops.convert(row)),
        cols,
      ),
    );
  }

  override parse(text: string): Matrix<E> {
    if (!isMatrixMarket(text)) return super.parse(text);
    const file = new MatrixMarket(text);
    if (file.rows === this.rows && file.cols === this.cols)
      return this.wrap(file.entries(this.base));
    throw new ChertError(
      'MISMATCH',
      `parse: expected ${this.rows} × ${this.cols} entries, got ${file.rows} × ${file.cols}`,
    );
  }

  fromInteger(n: bigint): Matrix<E> {
    return this.scalar(this.base.fromInteger(n));
  }

  /** @internal Matrices that are not square have no scalars among them, and no products but those by scalars. */
  override mul(a: Input<Matrix<E>>, b: Input<Matrix<E>>): Matrix<E> {
    if (this.rows === this.cols) return super.mul(a, b);
    if (this.contains(a) && this.isScalar(b)) return a.mul(this.base.from(b));
    if (this.contains(b) && this.isScalar(a)) return b.scaledFromLeft(this.base.from(a));
    return super.mul(a, b);
  }

  override characteristic(): bigint {
    return this.rows * this.cols === 0 ? 1n : this.base.characteristic();
  }

  toString(): string {
    return `matrixSpace(${this.base.toString()}, ${this.rows}, ${this.cols})`;
  }

  protected override property(property: Property): Truth {
    const size = this.rows * this.cols;
    if (this.rows !== this.cols && OF_RINGS.includes(property)) return false;
    const commutes = property === 'commutative' || property === 'approximatelyCommutative';
    return commutes && size > 1
      ? this.base.is('zeroRing')
      : propertyOfEntries(this.base, size, property);
  }

  protected override sample(rng: Rng): Matrix<E> {
    return this.wrap(this.ops.random(rng, this.rows * this.cols));
  }

  override generators(): ReadonlyMap<string, Matrix<E>> {
    const names = this.rows === this.cols ? [...this.base.generators()] : [];
    return new Map(names.map(([name, c]) => [name, this.scalar(c)]));
  }

  override encode(A: Matrix<E>): Json {
    return this.from(A)
      .toArray()
      .map((row) => row.map((c) => this.base.encode(c)));
  }

  override decode(data: unknown): Matrix<E> {
    const rows = Array.from(storedList(data), (row) =>
      Array.from(storedList(row), (c) => this.base.decode(c)),
    );
    if (rows.length === this.rows && rows.every((row) => row.length === this.cols))
      return this.fromRows(rows);
    throw malformed(`${this.rows} rows of ${this.cols} entries`, data);
  }

  protected override admits(other: Domain<unknown>): boolean {
    if (this.isAlike(other) && this.base.absorbs(other.base)) return true;
    return this.rows === this.cols && this.base.absorbs(other);
  }

  /** @internal */
  override widen(other: Domain<unknown>): Domain<unknown> | undefined {
    if (!this.isAlike(other) && (other.isSpace || this.rows !== this.cols)) return undefined;
    const inner = this.isAlike(other) ? other.base : other;
    const base = inner.absorbs(this.base) ? inner : widerBase(this.base, inner, []);
    return base && this.spaces.matrixSpace(base, this.rows, this.cols);
  }

  /** @internal */
  override mayBeZero(A: Matrix<E>): boolean {
    return this.ops.unpack(A.dense.data).every((c) => this.base.mayBeZero(c));
  }

  /** @internal */
  override actionOn(variable: string, action: Action): Operator<Matrix<E>> | undefined {
    const act = this.base.actionOn?.(variable, action);
    return act && ((A) => this.wrap(this.ops.pack(this.ops.unpack(A.dense.data).map(act))));
  }

  /** @internal */
  override variables(): readonly string[] {
    return this.base.variables();
  }

  /** @internal */
  override evaluate(syntax: Syntax): Matrix<E> {
    return evaluateWithLists(this, this.base, [this.rows, this.cols], syntax);
  }

  private isScalar(value: unknown): boolean {
    if (this.base.contains(value) || typeof value === 'bigint' || typeof value === 'number')
      return true;
    return isMember(value) && this.base.absorbs(value.parent);
  }

  private isAlike(other: Domain<unknown>): other is MatrixSpace<unknown> {
    return other instanceof MatrixSpace && other.rows === this.rows && other.cols === this.cols;
  }

  private scalar(c: E): Matrix<E> {
    if (this.base.isZero(c)) return this.zero;
    if (this.rows === this.cols) return new Matrix(this, Dense.scalar(this.ops, this.rows, c));
    throw new ChertError('MISMATCH', `from: a scalar is no ${this.rows} × ${this.cols} matrix`);
  }

  private wrap(data: unknown): Matrix<E> {
    return new Matrix(this, new Dense(this.ops, this.rows, this.cols, data));
  }
}
