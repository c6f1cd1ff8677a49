// Polynomials as dense arrays, which is Kronecker's substitution.
import { checkSize } from '@chert/ring/internal/limits';
import { Monomials } from './monomials.js';
import { type Data, type Ops, Sparse } from './sparse.js';

/** The cells of an array that holds every monomial up to these degrees. It may be `Infinity`. */
export function cellsFor(degrees: readonly bigint[]): number {
  return degrees.reduce((cells, degree) => cells * (Number(degree) + 1), 1);
}

/** An array with a side for each variable. The last varies fastest, so places fall as monomials do. */
export class Box {
  readonly sizes: readonly number[];
  readonly strides: readonly number[];
  readonly cells: number;

  constructor(degrees: readonly bigint[]) {
    this.cells = cellsFor(degrees);
    checkSize('dense', this.cells, 2 ** 27, 'coefficients in dense form');
    this.sizes = degrees.map((degree) => Number(degree) + 1);
    let stride = this.cells;
    this.strides = this.sizes.map((size) => (stride /= size));
  }

  /** The polynomial must fit. */
  fill<E>(f: Sparse<E>): Data {
    if (f.isZero()) return f.data;
    const places = f.monomials.indices(this.strides);
    return f.ops.scatter(f.data, places, Number(places[0]) + 1);
  }

  read<E>(ops: Ops<E>, array: Data): Sparse<E> {
    const places = ops.support(array).reverse();
    return new Sparse(
      ops,
      Monomials.atIndices(places, this.strides, this.sizes),
      ops.select(array, places),
    );
  }
}
