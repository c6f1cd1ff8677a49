// Factors in two variables over a finite field, from one lifting at a good value of y.
import { Dense, polyFactor, polyGcd, quotient, range } from '@chert/ring/internal';
import { product } from '../arithmetic/multiply.js';
import type { Attempt } from '../modular/attempts.js';
import { stacked, type Table } from '../modular/vandermonde.js';
import { Box } from '../sparse/box.js';
import { primitivePart } from '../sparse/content.js';
import type { Ops, Sparse } from '../sparse/sparse.js';
import { mergeEarly, recombine, shiftMatrix } from './bivariate.js';
import { Polygon } from './polygon.js';

/** The map that puts y + a for y in tables with this many rows. */
function shifter<E>(ops: Ops<E>, a: E, rows: number): (g: Table<E>) => Table<E> {
  if (ops.base.isZero(a)) return (g) => g;
  const matrix = shiftMatrix(ops, a, rows);
  return (g) => matrix.mul(g);
}

/** g over the gcd of its coefficients in x. */
function withoutContent<E>(g: Table<E>): Sparse<E> {
  const ops = g.ops as Ops<E>;
  const columns = range(0, g.cols).map((k) => g.colRange(k, k + 1).data);
  const content = columns.reduceRight((d, column) =>
    ops.degree(d) === 0 ? d : polyGcd(ops, d, column),
  );
  const quotients = columns.map((column) => quotient(ops, column, content));
  const box = new Box([BigInt(g.cols - 1), BigInt(g.rows - 1)]);
  return primitivePart(box.read(ops, stacked(ops, quotients, g.rows).data));
}

/** For a monic f, each of whose factors involves x. At y = a it keeps its degree and is square-free. */
export function splitInPlane<E>(f: Sparse<E>, a: E, attempt: Attempt): Sparse<E>[] | undefined {
  const { ops, base } = f;
  const [cols, rows] = f.degrees.map((degree) => Number(degree) + 1);
  const table = new Dense(ops, cols, rows, new Box(f.degrees).fill(f)).transpose();
  const F = shifter(ops, a, rows)(table);
  const local = polyFactor(ops, F.rowRange(0, 1).data).factors.map(([g]) => g);
  const ceilings = Polygon.of(f)?.ceilings();
  const firsts = ceilings ? mergeEarly(F, local, ceilings) : local;
  const multiples = firsts.length === 1 ? [F] : recombine(F, firsts, 2 + attempt.number);
  if (!multiples || multiples.length === 1) return multiples && [f];

  const back = shifter(ops, base.neg(a), rows);
  const factors = multiples.map((g) => withoutContent(back(g.rowRange(0, rows))));
  return product(factors).equals(f) ? factors : undefined;
}
