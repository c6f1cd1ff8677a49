import { type IntegerLike, toSize } from '../arguments.js';
import { requireInverses } from '../domain/capabilities.js';
import { type Common, commonDomain, domainWith } from '../domain/coercion.js';
import type { Domain, Literal, Member } from '../domain/domain.js';
import { Element, type Operation } from '../domain/element.js';
import { ChertError, during } from '../errors.js';
import { checkSize, MAX_ELEMENTS } from '../limits.js';
import type { Size } from '../limits/size.js';
import { Poly } from '../poly/poly.js';
import { defaultPolyRing } from '../poly/ring.js';
import { formatList, latexMatrix } from '../text/print.js';
import { algorithmsOf, type MatrixAlgorithms } from './algorithms.js';
import { type Dense, range } from './dense.js';
import { expandEchelon, nullspaceOf } from './echelon.js';
import { decompose, unpackFactors } from './lu.js';
import { matrixPower } from './power.js';
import type { MatrixSpace } from './space.js';
import { Vector } from './vector.js';
import { invertFromTheLeft } from './noncommutative.js';

/** The entries of a matrix that `console.log` shows in full. */
const SHOWN_ENTRIES = 400;

/**
 * A matrix with entries of type `E`. Make one with {@link matrix}. A scalar operand of `add` or
 * `sub` stands for that multiple of the identity.
 *
 * Modulo a composite, `rank`, `rref`, `nullspace`, `minpoly` and `lu` throw `DOMAIN` if they meet a
 * column in which no candidate for the pivot is a unit.
 *
 * @example
 * const A = matrix(Zmod(7), [[1, 2], [3, 4]]);
 * A.pow(2).sub(A.mul(5)); // [[2, 0], [0, 2]]
 */
export class Matrix<E> extends Element<Matrix<E>, E> {
  declare readonly parent: MatrixSpace<E>;
  /** @internal */
  declare readonly dense: Dense<E, unknown>;

  /** @internal */
  constructor(parent: MatrixSpace<E>, dense: Dense<E, unknown>) {
    super();
    this.parent = parent;
    this.dense = dense;
  }

  private with(dense: Dense<E, unknown>): Matrix<E> {
    return new Matrix(this.parent, dense);
  }

  /** A result of any shape, over any base. */
  private reshaped(dense: Dense<E, unknown>): Matrix<E> {
    return this.parent.spaces.toMatrix(dense);
  }

  /** The number of rows. */
  get rows(): number {
    return this.dense.rows;
  }

  /** The number of columns. */
  get cols(): number {
    return this.dense.cols;
  }

  /**
   * The entry in row i and column j, counted from 0.
   *
   * @throws `DOMAIN` if that lies outside the matrix.
   * @example
   * matrix(Zmod(7), [[1, 2], [3, 4]]).get(1, 0); // 3
   */
  get(i: IntegerLike, j: IntegerLike): E {
    const [row, col] = [toSize(i, 'get'), toSize(j, 'get')];
    if (row < this.rows && col < this.cols) return this.dense.get(row, col);
    throw new ChertError('DOMAIN', `get: (${row}, ${col}) lies outside a ${this.shape} matrix`);
  }

  /**
   * The rows, as arrays of entries.
   *
   * @example
   * matrix(Zmod(7), [[1, 2], [3, 4]]).toArray()[1]; // [3, 4]
   */
  toArray(): E[][] {
    checkSize('toArray', this.rows * this.cols, MAX_ELEMENTS, 'elements');
    return this.dense.toArray();
  }

  /**
   * The product by a matrix, a column vector or a scalar.
   *
   * @throws `MISMATCH` if the shapes do not fit, or the entries have no common domain.
   * @example
   * const A = matrix(Zmod(7), [[1, 2], [3, 4]]);
   * A.mul(vectorSpace(Zmod(7), 2).from([1, 1])); // [3, 0]
   */
  override mul(other: Matrix<E> | E | Literal): Matrix<E>;
  override mul<T extends Member>(other: T): Common<Matrix<E>, T>;
  override mul(other: unknown): unknown {
    if (!(other instanceof Vector) || this.parent.base.contains(other))
      return super.mul(other as E);
    return this.mul((other as Vector<E>).toColumn()).toVector();
  }

  /**
   * The transpose.
   *
   * @example
   * matrix(Zmod(7), [[1, 2]]).transpose(); // [[1], [2]]
   */
  transpose(): Matrix<E> {
    return this.reshaped(this.dense.transpose());
  }

  /**
   * The sum of the diagonal.
   *
   * @throws `MISMATCH` unless the matrix is square.
   * @example
   * matrix(Zmod(7), [[1, 2], [3, 4]]).trace(); // 5
   */
  trace(): E {
    const { base } = this.parent;
    return this.onSquare('trace', (A) =>
      range(0, A.rows).reduce((sum, i) => base.add(sum, A.get(i, i)), base.zero),
    );
  }

  /**
   * The determinant, over any commutative ring.
   *
   * @throws `MISMATCH` unless the matrix is square.
   * @example
   * matrix(Zmod(10), [[2, 5], [5, 2]]).det(); // 9
   */
  det(): E {
    return this.onSquare('det', (A) => this.algorithms.determinant(A));
  }

  /**
   * The characteristic polynomial det(x − A), over any commutative ring.
   *
   * @throws `MISMATCH` unless the matrix is square.
   * @example
   * matrix(Zmod(7), [[1, 2], [3, 4]]).charpoly(); // x^2 + 2*x + 5
   */
  charpoly(): Poly<E> {
    return this.polynomial(this.onSquare('charpoly', (A) => this.algorithms.charpoly(A)));
  }

  /**
   * The monic polynomial of least degree that vanishes at this matrix.
   *
   * @throws `MISMATCH` unless the matrix is square.
   * @example
   * matrix(Zmod(7), [[3, 0], [0, 3]]).minpoly(); // x + 4
   */
  minpoly(): Poly<E> {
    return this.polynomial(this.onSquare('minpoly', (A) => this.algorithms.minpoly(A)));
  }

  /**
   * The number of independent rows.
   *
   * @example
   * matrix(Zmod(7), [[1, 2], [2, 4]]).rank(); // 1
   */
  rank(): number {
    return during('rank', () => this.algorithms.rank(this.dense));
  }

  /**
   * The reduced row echelon form. Over `ZZ` it is that over `QQ`, times its least common denominator.
   *
   * @example
   * matrix(Zmod(7), [[2, 4], [1, 2]]).rref(); // [[1, 2], [0, 0]]
   */
  rref(): Matrix<E> {
    return this.with(
      during('rref', () => expandEchelon(this.algorithms.echelon(this.dense), this.rows)),
    );
  }

  /**
   * A matrix whose columns are a basis of the solutions of A·x = 0. Over `ZZ` they are integral, and a
   * basis over `QQ`.
   *
   * @example
   * matrix(Zmod(7), [[1, 2], [2, 4]]).nullspace(); // [[5], [1]]
   */
  nullspace(): Matrix<E> {
    const { rows, cols, dense } = this;
    dense.ops.checkLength('nullspace', Math.max(cols - rows, 0) * cols);
    return this.reshaped(
      during('nullspace', () => nullspaceOf(this.algorithms.echelon(this.dense))),
    );
  }

  /**
   * P·A = L·U, where P is a permutation, L is lower triangular, and U is in echelon form with pivots
   * 1. The rank is the number of rows of U.
   *
   * @throws `UNABLE` unless the entries lie in a field or in Z/n.
   * @example
   * matrix(Zmod(7), [[2, 4], [1, 3]]).lu(); // [[[1, 0], [0, 1]], [[2, 0], [1, 1]], [[1, 2], [0, 1]]]
   */
  lu(): [P: Matrix<E>, L: Matrix<E>, U: Matrix<E>] {
    return during('lu', () => {
      requireInverses(this.parent.base);
      const [P, L, U] = unpackFactors(decompose(this.dense)).map((A) => this.reshaped(A));
      return [P, L, U];
    });
  }

  /**
   * One X with A·X = B, or `undefined` if there is none. Over `ZZ`, X is integral.
   *
   * @throws `MISMATCH` if B has another number of rows; `DOMAIN` if an inversion fails modulo a
   * composite.
   * @example
   * matrix(Zmod(7), [[1, 2], [3, 4]]).solve(matrix(Zmod(7), [[5], [6]])); // [[3], [1]]
   */
  solve(B: Matrix<E> | Matrix<bigint>): Matrix<E> | undefined;
  solve(B: Vector<E> | Vector<bigint>): Vector<E> | undefined;
  solve(B: unknown): Matrix<E> | Vector<E> | undefined {
    if (B instanceof Vector) return this.solve((B as Vector<E>).toColumn())?.toVector();
    return during('solve', () => {
      if (!(B instanceof Matrix))
        throw new ChertError('DOMAIN', 'the right-hand side must be a matrix or a vector');
      const other = B as Matrix<E>;
      const [A, C] = this.alongside(other, other.rows === this.rows);
      const X = algorithmsOf(A.ops).solve(A, C);
      return X && this.reshaped(X);
    });
  }

  inv(): Matrix<E> {
    const commutes = this.parent.base.is('approximatelyCommutative');
    return this.with(
      this.onSquare('inv', (A) => (commutes ? this.algorithms.invert(A) : invertFromTheLeft(A))),
    );
  }

  neg(): Matrix<E> {
    return this.with(this.dense.neg());
  }

  override pow(e: IntegerLike): Matrix<E> {
    return this.onSquare('pow', () => super.pow(e));
  }

  override isZero(): boolean {
    return this.dense.isZero();
  }

  override isOne(): boolean {
    return this.rows === this.cols && super.isOne();
  }

  protected sum(B: Matrix<E>): Matrix<E> {
    return this.with(this.dense.add(B.dense));
  }

  protected difference(B: Matrix<E>): Matrix<E> {
    return this.with(this.dense.sub(B.dense));
  }

  protected product(B: Matrix<E>): Matrix<E> {
    const [left, right] = during('mul', () => this.alongside(B, B.rows === this.cols));
    return this.reshaped(left.mul(right));
  }

  protected override raised(e: bigint): Matrix<E> {
    return this.with(matrixPower(this.dense, e));
  }

  protected same(B: Matrix<E>): boolean {
    return this.dense.ops.equals(this.dense.data, B.dense.data);
  }

  /** Products may leave the space, and a scalar need not become a matrix. */
  protected override coerced(operation: Operation, other: unknown): unknown {
    const { base } = this.parent;
    const isMatrix = other instanceof Matrix && !base.contains(other);
    if (operation === 'equals' && isMatrix && other.shape !== this.shape) return false;
    if (operation !== 'mul' && operation !== 'div') return super.coerced(operation, other);
    return during(operation, () => {
      const multiple = operation === 'mul' && isMatrix ? other.leftMultiple(this) : undefined;
      if (multiple) return multiple;
      if (isMatrix)
        return this.product(
          operation === 'mul' ? (other as Matrix<E>) : (other as Matrix<E>).inv(),
        );
      const A = this.over(domainWith(base, other) as Domain<E>);
      const c = A.ops.base.from(other as E);
      return this.reshaped(operation === 'mul' ? A.scale(c) : A.with(A.ops.unscale(A.data, c)));
    });
  }

  /** @internal Only square matrices have scalars among them. */
  override leftMultiple(c: Member): Matrix<E> | undefined {
    const { base } = this.parent;
    if (this.rows === this.cols || c.parent.absorbs(this.parent)) return undefined;
    if (c.parent.isSpace && !base.contains(c)) return undefined;
    const wider = this.reshaped(this.over(domainWith(base, c) as Domain<E>));
    return wider.scaledFromLeft(wider.parent.base.from(c));
  }

  /** @internal c times each entry, with which it need not commute. */
  scaledFromLeft(c: E): Matrix<E> {
    const { ops, data } = this.dense;
    if (ops.base.is('approximatelyCommutative')) return this.with(this.dense.scale(c));
    return this.with(this.dense.with(ops.pack(ops.unpack(data).map((a) => ops.base.mul(c, a)))));
  }

  toString(): string {
    const { base } = this.parent;
    return formatList(this.toArray().map((row) => formatList(row.map((c) => base.format(c)))));
  }

  toLatex(): string {
    return latexMatrix(this.toArray().map((row) => row.map((c) => this.parent.base.latex(c))));
  }

  /** @internal */
  override inspected(): string {
    if (Math.max(this.rows, 1) * Math.max(this.cols, 1) <= SHOWN_ENTRIES) return this.toString();
    const corner = this.reshaped(
      this.dense.block(0, 0, Math.min(this.rows, 8), Math.min(this.cols, 8)),
    );
    return `${this.shape} matrix that starts ${corner.toString()}`;
  }

  private get shape(): string {
    return `${this.rows} × ${this.cols}`;
  }

  private toVector(): Vector<E> {
    return this.parent.spaces.toVector(this.dense);
  }

  private over(base: Domain<E>): Dense<E, unknown> {
    return base === this.parent.base
      ? this.dense
      : this.parent.spaces.matrixSpace(base, this.rows, this.cols).from(this).dense;
  }

  /** Both matrices over their common domain, provided that their shapes fit. */
  private alongside(B: Matrix<E>, fits: boolean): [Dense<E, unknown>, Dense<E, unknown>] {
    if (!fits)
      throw new ChertError('MISMATCH', `a ${this.shape} and a ${B.shape} matrix do not fit`);
    const base = commonDomain(this.parent.base, B.parent.base) as Domain<E>;
    return [this.over(base), B.over(base)];
  }

  private onSquare<T>(operation: string, algorithm: (A: Dense<E, unknown>) => T): T {
    if (this.rows === this.cols) return during(operation, () => algorithm(this.dense));
    throw new ChertError('MISMATCH', `${operation}: a ${this.shape} matrix is not square`);
  }

  private get algorithms(): MatrixAlgorithms<E, unknown> {
    return algorithmsOf(this.dense.ops);
  }

  private polynomial(coefficients: readonly E[]): Poly<E> {
    const R = defaultPolyRing(this.parent.base);
    return new Poly(R, R.ops.pack(coefficients));
  }

  /** @internal */
  override addTo(size: Size): void {
    this.dense.ops.measure(this.dense.data, size);
  }
}
