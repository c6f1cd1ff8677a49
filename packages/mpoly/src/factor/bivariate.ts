// Polynomials in x and y over a finite field, with a row of coefficients for each power of y.
import {
  allocate,
  joined,
  native,
  padded,
  type PackedPolyOps,
  widen,
} from '@chert/core-native/kernels';
import { Dense, echelon, nullspaceOf, range } from '@chert/ring/internal/matrices';
import { divideSeries } from '@chert/ring/internal/polynomials';
import { run } from '@chert/ring/internal/storage';
import { stacked, type Table } from '../modular/vandermonde.js';
import type { Words } from '../sparse/monomials.js';
import type { Data, Ops } from '../sparse/sparse.js';

/** The precision of the first of the short liftings. */
export const FIRST_ROWS = 12;

/**
 * The factors of F modulo y^rows that have these first rows, up to constants, and these leads in x.
 * It is `undefined` unless the first rows are coprime and have the given degrees.
 */
export function lift<E>(
  F: Table<E>,
  firsts: readonly Data[],
  leads: readonly Data[],
  degrees: readonly number[],
): Table<E>[] | undefined {
  const { packing } = F.ops as PackedPolyOps<E>;
  const { rows } = F;
  const words = (list: Data, count: number): Words => padded(list as Words, count * packing.limbs);
  const factors = joined(firsts.map((f, i) => words(f, degrees[i] + 1)));
  const out = allocate(rows * factors.length);
  const allLeads = joined(leads.map((lead) => words(lead, rows)));
  if (
    !native().liftFactors(
      packing.ring.index,
      out,
      words(F.data, rows * F.cols),
      factors,
      allLeads,
      widen(degrees),
      rows,
    )
  )
    return undefined;
  let from = 0;
  return degrees.map(
    (degree) =>
      new Dense(F.ops, rows, degree + 1, F.ops.slice(out, from, (from += rows * (degree + 1)))),
  );
}

/** The matrix that puts y + a for y, or just its first rows. */
export function shiftMatrix<E>(ops: Ops<E>, a: E, size: number, rows = size): Table<E> {
  ops.checkLength('dense', size * rows);
  const [powers, linear] = [[ops.one], ops.pack([a, ops.base.one])];
  while (powers.length < size) powers.push(ops.mulLow(powers.at(-1), linear, rows));
  return stacked(ops, powers, rows).transpose();
}

export function degreeInY<E>(F: Table<E>): number {
  return Math.ceil(F.ops.length(F.data) / F.cols) - 1;
}

/**
 * The irreducible factors of F, each times the rest of the lead of F, given the factors of its first row,
 * which is square-free. Where luck is bad it may be `undefined`, or wrong with too many factors.
 *
 * For a true factor g, F·g′/g has no higher degree in y than F. That is a linear condition on which lifted
 * factors make up g, and at a precision of 2·deg x·deg y it has no other solutions: Belabas, van Hoeij,
 * Klüners and Steel, "Factoring polynomials over global fields" (2009). Far less nearly always does.
 */
export function recombine<E>(
  F: Table<E>,
  firsts: readonly Data[],
  extraRows: number,
): Table<E>[] | undefined {
  const ops = F.ops as Ops<E>;
  const { cols } = F;
  const height = degreeInY(F) + 1;
  for (let extra = extraRows; extra <= 4 * cols * height + extraRows; extra *= 4) {
    const lifted = Lifted.of(F, firsts, height + extra);
    if (!lifted) return undefined;
    const conditions = stacked(ops, lifted.derivatives(height), extra * cols);
    const groups = partitionOf(nullspaceOf(echelon(conditions.transpose())));
    if (groups?.length === 1) return [F];
    const factors = groups?.map((group) => lifted.product(group));
    if (factors?.every((f) => degreeInY(f) < height)) return factors;
  }
  return undefined;
}

/**
 * Multiplies together factors of the first row that a short lifting shows to lie in one true factor.
 *
 * For a true factor g, the terms of x·F·g′/g lie within the Newton polygon of F. So the coefficient of xⁱ in
 * F·g′/g has a degree of at most `ceilings[i + 1]`, which still holds after a shift of y. Where the polygon
 * is low, that gives conditions long before the lifting reaches the degree of F.
 */
export function mergeEarly<E>(
  F: Table<E>,
  firsts: Data[],
  ceilings: readonly number[],
  mostRows = F.rows / 2,
): Data[] {
  const ops = F.ops as Ops<E>;
  const { cols } = F;
  for (let rows = FIRST_ROWS; firsts.length > 1 && rows <= mostRows; rows *= 4) {
    const outside = ceilings
      .slice(1)
      .flatMap((top, i) => range(Math.min(top + 1, rows), rows).map((j) => j * cols + i));
    const lifted = outside.length > 0 && Lifted.of(F, firsts, rows);
    if (!lifted) continue;
    const places = widen(outside);
    const conditions = lifted.derivatives(0).map((list) => ops.select(list, places));
    const solutions = nullspaceOf(echelon(stacked(ops, conditions, outside.length).transpose()));
    // Factors that agree in every solution are in the same true factors.
    const merged = new Map<string, Data>();
    for (const [i, row] of solutions.toArray().entries()) {
      const key = row.map((c) => ops.base.format(c)).join();
      merged.set(key, ops.mul(merged.get(key) ?? ops.one, firsts[i]));
    }
    firsts = [...merged.values()];
  }
  return firsts;
}

/** The factors of F modulo y^rows that are monic in x. */
class Lifted<E> {
  private constructor(
    private readonly factors: readonly Table<E>[],
    /** The lead of F in x, as a table of the same shape. */
    private readonly lead: Table<E>,
  ) {}

  static of<E>(F: Table<E>, firsts: readonly Data[], rows: number): Lifted<E> | undefined {
    const ops = F.ops as Ops<E>;
    const { cols } = F;
    const low = F.rowRange(0, rows);
    const lead = low.colRange(cols - 1).data;
    const inverse = ops.spread(divideSeries(ops, ops.one, lead, rows), cols);
    const factors = lift(
      low.with(ops.mulLow(low.data, inverse, rows * cols)),
      firsts,
      firsts.map(() => ops.one),
      firsts.map((f) => ops.degree(f)),
    )?.map((f) => f.block(0, 0, rows, cols));
    return factors && new Lifted(factors, low.with(ops.spread(lead, cols)));
  }

  /** The lead of F times some of the factors. */
  product(indices: readonly number[]): Table<E> {
    const { lead, factors } = this;
    return lead.with(indices.reduce((f, i) => this.mul(f, factors[i].data), lead.data));
  }

  /** F·g′/g for each factor g, from this row on. */
  derivatives(from: number): Data[] {
    const { factors } = this;
    const { rows, cols } = this.lead;
    const ops = this.lead.ops as Ops<E>;
    const before = [this.lead.data];
    for (const f of factors.slice(0, -1)) before.push(this.mul(before.at(-1), f.data));
    const lists: Data[] = [];
    for (let i = factors.length - 1, after = ops.one; i >= 0; i--) {
      const others = this.mul(before[i], after);
      lists[i] = ops.mulMiddle(others, derivativeInX(factors[i]), from * cols, rows * cols);
      if (i > 0) after = this.mul(after, factors[i].data);
    }
    return lists;
  }

  private mul(f: Data, g: Data): Data {
    const { ops, rows, cols } = this.lead;
    return (ops as Ops<E>).mulLow(f, g, rows * cols);
  }
}

function derivativeInX<E>(f: Table<E>): Data {
  const { ops, rows, cols } = f;
  const weights = ops.scaleByIndex(ops.repeat(ops.base.one, cols), 0);
  const table = f.gathered(rows, cols, [{ ...run(weights, 0, cols, 0), rows, toStep: cols }]);
  return ops.shift(ops.mulEach(f.data, table.data), -1);
}

/** The rows in which each column is 1, if each row is 1 in one column and 0 in the others. */
function partitionOf<E>(basis: Table<E>): number[][] | undefined {
  const { base } = basis.ops;
  const groups = range(0, basis.cols).map((): number[] => []);
  for (const [i, row] of basis.toArray().entries()) {
    const column = row.findIndex((c) => base.isOne(c));
    if (column < 0 || row.some((c, j) => j !== column && !base.isZero(c))) return undefined;
    groups[column].push(i);
  }
  return groups;
}
