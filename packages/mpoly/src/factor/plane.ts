// Factors in two variables over a finite field, from one lifting at a good value of y.
import type { Rng } from '@chert/ring';
import { Dense, range } from '@chert/ring/internal/matrices';
import { polyFactor, polyGcd, quotient } from '@chert/ring/internal/polynomials';
import { product } from '../arithmetic/multiply.js';
import { type Attempt, randomUnits } from '../modular/attempts.js';
import { stacked, type Table } from '../modular/vandermonde.js';
import { Box } from '../sparse/box.js';
import { primitivePart } from '../sparse/content.js';
import type { Ops, Sparse } from '../sparse/sparse.js';
import { FIRST_ROWS, mergeEarly, recombine, shiftMatrix } from './bivariate.js';
import { Polygon } from './polygon.js';
import { imageAt } from './sieve.js';

/** The values of y that are tried for a short lifting. */
const POINTS_TRIED = 4;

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

function tableOf<E>(f: Sparse<E>): Table<E> {
  const [cols, rows] = f.degrees.map((degree) => Number(degree) + 1);
  return new Dense(f.ops, cols, rows, new Box(f.degrees).fill(f)).transpose();
}

/**
 * Whether the shortest lifting at one point shows that just one factor involves x. It can do so only where the
 * polygon is low, and then costs little more than the factors at that point do. No variable may divide f.
 */
export function mergesAtOnce<E>(f: Sparse<E>, rng: Rng): boolean {
  const { ops, base } = f;
  const ceilings = Polygon.of(f)?.ceilings();
  const isLow = ceilings?.slice(1, -1).some((top) => 2 * top < FIRST_ROWS);
  if (!isLow || f.degrees[1] < 2 * FIRST_ROWS) return false;
  for (const a of randomUnits(base, POINTS_TRIED, rng, true)) {
    const image = imageAt(f, [undefined, a]);
    if (image === undefined) continue;
    const local = polyFactor(ops, image).factors.map(([g]) => g);
    const table = tableOf(f);
    const F = shiftMatrix(ops, a, table.rows, FIRST_ROWS).mul(table);
    return mergeEarly(F, local, ceilings!, FIRST_ROWS).length === 1;
  }
  return false;
}

/** For a monic f, each of whose factors involves x. At y = a it keeps its degree and is square-free. */
export function splitInPlane<E>(f: Sparse<E>, a: E, attempt: Attempt): Sparse<E>[] | undefined {
  const { ops, base } = f;
  const table = tableOf(f);
  const { rows } = table;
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
