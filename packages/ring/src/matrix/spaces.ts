// The makers of matrices and vectors. Each kind leads to the other, so every space is handed both makers.
import { type IntegerLike, mapList, toList, toSize } from '../arguments.js';
import { toDomain } from '../domain/coercion.js';
import type { Domain } from '../domain/domain.js';
import { constructionOver } from '../domain/intern.js';
import { during } from '../errors.js';
import { checkSize, MAX_ELEMENTS } from '../limits.js';
import { listOpsOf } from '../storage/array-ops.js';
import { parseTemplate } from '../text/parser.js';
import { vocabularyOf } from '../text/read.js';
import { TABLES } from '../text/tables.js';
import type { Dense } from './dense.js';
import { isMatrixMarket, MatrixMarket } from './market.js';
import { Matrix } from './matrix.js';
import { shapeOf } from './shape.js';
import { MatrixSpace, type Rows } from './space.js';
import { Vector } from './vector.js';
import { VectorSpace } from './vector-space.js';

const SPACES = { matrixSpace, vectorSpace, toMatrix, toVector };

export type Spaces = typeof SPACES;

/**
 * The matrix with these rows.
 *
 * @throws `MISMATCH` if the rows differ in length.
 * @example
 * matrix(Zmod(7), [[1, -1], ['1/2', 10]]); // [[1, 6], [4, 3]]
 */
export function matrix<E>(base: Domain<E>, rows: Rows<NoInfer<E>>): Matrix<E>;
/**
 * The matrix in a text, whose shape the text gives: as Chert, GP, Mathematica, fplll or NTL prints
 * it, or a Matrix Market file.
 *
 * @throws `PARSE` with the `position` of the fault; `MISMATCH` if the rows differ in length.
 * @example
 * matrix(ZZ, '[[7 2] [3 -5]]').det(); // -41n
 * matrix(QQ, '[1, 2; 3, 4]~'); // [[1, 3], [2, 4]]
 */
export function matrix<E>(base: Domain<E>, text: string): Matrix<E>;
export function matrix<E>(base: Domain<E>, rows: Rows<NoInfer<E>> | string): Matrix<E> {
  return during('matrix', () => {
    if (typeof rows === 'string') return matrixIn(toDomain(base, 'matrix'), rows);
    const lists = mapList(rows, 'matrix', (row) => toList(row, 'matrix')) as ArrayLike<E>[];
    return matrixSpace(base, lists.length, lists[0]?.length ?? 0).fromRows(lists);
  });
}

function matrixIn<E>(base: Domain<E>, text: string): Matrix<E> {
  if (isMatrixMarket(text)) {
    const { rows, cols } = new MatrixMarket(text);
    return matrixSpace(base, rows, cols).parse(text);
  }
  const syntax = parseTemplate([text], [], { ...vocabularyOf(base), tables: TABLES });
  return matrixSpace(base, ...shapeOf(syntax)).evaluate(syntax);
}

/**
 * The matrices of one shape. Square ones form a ring.
 *
 * @example
 * matrixSpace(Zmod(7), 2, 2).one; // [[1, 0], [0, 1]]
 * matrixSpace(Zmod(7), 1, 2).parse('3 * [[1, 2]]'); // [[3, 6]]
 */
export function matrixSpace<E>(
  base: Domain<E>,
  rows: IntegerLike,
  cols: IntegerLike = rows,
): MatrixSpace<E> {
  const [r, c] = [toSize(rows, 'matrixSpace'), toSize(cols, 'matrixSpace')];
  checkSize('matrixSpace', Math.max(r, c), MAX_ELEMENTS, 'rows or columns');
  listOpsOf(toDomain(base, 'matrixSpace')).checkLength('matrixSpace', r * c);
  return constructionOver(base, `matrix ${r} ${c}`, () => new MatrixSpace(base, r, c, SPACES));
}

/**
 * The vectors of n entries.
 *
 * @example
 * vectorSpace(Zmod(7), 3).parse('2 * [1, 2, 1/2]'); // [2, 4, 1]
 */
export function vectorSpace<E>(base: Domain<E>, n: IntegerLike): VectorSpace<E> {
  const dimension = toSize(n, 'vectorSpace');
  listOpsOf(toDomain(base, 'vectorSpace')).checkLength('vectorSpace', dimension);
  return constructionOver(
    base,
    `vector ${dimension}`,
    () => new VectorSpace(base, dimension, SPACES),
  );
}

/** Wraps a result in the space of its shape. */
export function toMatrix<E>(dense: Dense<E, unknown>): Matrix<E> {
  return new Matrix(matrixSpace(dense.ops.base, dense.rows, dense.cols), dense);
}

/** The same for a column that stands for a vector. */
export function toVector<E>(column: Dense<E, unknown>): Vector<E> {
  return new Vector(vectorSpace(column.ops.base, column.rows), column.data);
}
