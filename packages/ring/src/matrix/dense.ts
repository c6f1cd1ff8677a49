import { type Copy, type ListOps, run } from '../storage/list-ops.js';

export function range(from: number, to: number): number[] {
  return Array.from({ length: to - from }, (_, i) => from + i);
}

/** The runs of consecutive numbers in a list, as [where in the list, first number, count]. */
function runsOf(indices: readonly number[]): [at: number, first: number, count: number][] {
  const runs: [number, number, number][] = [];
  for (const [at, index] of indices.entries()) {
    if (at > 0 && index === indices[at - 1] + 1) runs.at(-1)![2]++;
    else runs.push([at, index, 1]);
  }
  return runs;
}

/** A matrix as the algorithms see it: a list in some storage, row by row. Shapes are not checked. */
export class Dense<E, S> {
  constructor(
    readonly ops: ListOps<E, S>,
    readonly rows: number,
    readonly cols: number,
    readonly data: S,
  ) {}

  /** c on the diagonal. */
  static scalar<E, S>(ops: ListOps<E, S>, size: number, c: E = ops.base.one): Dense<E, S> {
    return new Dense(ops, size, size, ops.spread(ops.repeat(c, size), size + 1));
  }

  /** The matrix with these rows of blocks. */
  static assemble<E, S>(blocks: readonly (readonly Dense<E, S>[])[]): Dense<E, S> {
    const cols = blocks[0].reduce((sum, block) => sum + block.cols, 0);
    const copies: Copy<S>[] = [];
    let top = 0;
    for (const row of blocks) {
      let left = 0;
      for (const block of row) {
        copies.push({
          ...block.part(0, 0, block.rows, block.cols),
          to: top * cols + left,
          toStep: cols,
        });
        left += block.cols;
      }
      top += row[0].rows;
    }
    return blocks[0][0].gathered(top, cols, copies);
  }

  /** A matrix of the same shape. */
  with(data: S): Dense<E, S> {
    return new Dense(this.ops, this.rows, this.cols, data);
  }

  gathered(rows: number, cols: number, copies: readonly Copy<S>[]): Dense<E, S> {
    this.ops.checkLength('matrix', rows * cols);
    return new Dense(this.ops, rows, cols, this.ops.gather(rows * cols, copies));
  }

  /** A copy of a block, as far as it lies within this matrix, to a matrix of its own. */
  private part(top: number, left: number, rows: number, cols: number): Copy<S> {
    const width = Math.min(cols, this.cols - left);
    const copy = run(this.data, top * this.cols + left, width, 0);
    return { ...copy, rows: Math.min(rows, this.rows - top), rowStep: this.cols, toStep: cols };
  }

  get(i: number, j: number): E {
    return this.ops.coeff(this.data, i * this.cols + j);
  }

  toArray(): E[][] {
    const entries = this.ops.unpackPadded(this.data, this.rows * this.cols);
    return range(0, this.rows).map((i) => entries.slice(i * this.cols, (i + 1) * this.cols));
  }

  isZero(): boolean {
    return this.ops.isZero(this.data);
  }

  /** A block, with zeros where it reaches past the edge. */
  block(top: number, left: number, rows: number, cols: number): Dense<E, S> {
    if (left > 0 || cols !== this.cols)
      return this.gathered(rows, cols, [this.part(top, left, rows, cols)]);
    return new Dense(
      this.ops,
      rows,
      cols,
      this.ops.slice(this.data, top * cols, (top + rows) * cols),
    );
  }

  rowRange(from: number, to = this.rows): Dense<E, S> {
    return this.block(from, 0, to - from, this.cols);
  }

  colRange(from: number, to = this.cols): Dense<E, S> {
    return this.block(0, from, this.rows, to - from);
  }

  selectRows(indices: readonly number[]): Dense<E, S> {
    const { cols, data } = this;
    const runs = runsOf(indices);
    if (runs.length === 1) return this.rowRange(indices[0], indices[0] + indices.length);
    const copies = runs.map(([at, first, count]) =>
      run(data, first * cols, count * cols, at * cols),
    );
    return this.gathered(indices.length, cols, copies);
  }

  selectCols(indices: readonly number[]): Dense<E, S> {
    const runs = runsOf(indices);
    if (runs.length === 1) return this.colRange(indices[0], indices[0] + indices.length);
    const copies = runs.map(([to, first, count]) => ({
      ...this.part(0, first, this.rows, count),
      to,
      toStep: indices.length,
    }));
    return this.gathered(this.rows, indices.length, copies);
  }

  transpose(): Dense<E, S> {
    const { rows, cols } = this;
    if (rows === 1 || cols === 1) return new Dense(this.ops, cols, rows, this.data);
    const copy = {
      ...run(this.data, 0, rows, 0),
      rows: cols,
      rowStep: 1,
      colStep: cols,
      toStep: rows,
    };
    return this.gathered(cols, rows, [copy]);
  }

  add(B: Dense<E, S>): Dense<E, S> {
    return this.with(this.ops.add(this.data, B.data));
  }

  sub(B: Dense<E, S>): Dense<E, S> {
    return this.with(this.ops.sub(this.data, B.data));
  }

  neg(): Dense<E, S> {
    return this.with(this.ops.neg(this.data));
  }

  scale(c: E): Dense<E, S> {
    return this.with(this.ops.scale(this.data, c));
  }

  mul(B: Dense<E, S>): Dense<E, S> {
    const { ops, rows, cols: inner } = this;
    ops.checkLength('mul', rows * B.cols);
    if (this.isZero() || B.isZero()) return new Dense(ops, rows, B.cols, ops.zero);
    if (Math.min(rows, inner, B.cols) >= ops.matrixCutoffs.strassen) return strassen(this, B);
    return new Dense(ops, rows, B.cols, ops.mulMatrices(this.data, B.data, rows, inner, B.cols));
  }

  /** The four quarters, row by row. An odd side is padded with zeros. */
  quarters(): Dense<E, S>[] {
    const [rows, cols] = [Math.ceil(this.rows / 2), Math.ceil(this.cols / 2)];
    return [0, rows].flatMap((top) => [0, cols].map((left) => this.block(top, left, rows, cols)));
  }
}

/** Winograd's form of Strassen's method: seven products and fifteen sums. */
function strassen<E, S>(A: Dense<E, S>, B: Dense<E, S>): Dense<E, S> {
  const [a11, a12, a21, a22] = A.quarters();
  const [b11, b12, b21, b22] = B.quarters();
  const s1 = a21.add(a22);
  const s2 = s1.sub(a11);
  const t1 = b12.sub(b11);
  const t2 = b22.sub(t1);

  const p1 = a11.mul(b11);
  const p5 = s1.mul(t1);
  const u2 = p1.add(s2.mul(t2));
  const u3 = u2.add(a11.sub(a21).mul(b22.sub(b12)));
  const c11 = p1.add(a12.mul(b21));
  const c12 = u2.add(p5).add(a12.sub(s2).mul(b22));
  const c21 = u3.sub(a22.mul(t2.sub(b21)));
  const c22 = u3.add(p5);
  return Dense.assemble([
    [c11, c12],
    [c21, c22],
  ]).block(0, 0, A.rows, B.cols);
}
