// Polynomials in x and y over a finite field, with a row of coefficients for each power of y.
import {
  allocate,
  joined,
  native,
  padded,
  type PackedPolyOps,
  widen,
} from '@chert/core-native/kernels';
import { Dense, divideSeries, echelon, nullspaceOf, range, run } from '@chert/ring/internal';
import { stacked, type Table } from '../modular/vandermonde.js';
import type { Words } from '../sparse/monomials.js';
import type { Data, Ops } from '../sparse/sparse.js';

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

/** The matrix that puts y + a for y. */
export function shiftMatrix<E>(ops: Ops<E>, a: E, size: number): Table<E> {
  ops.checkLength('dense', size * size);
  const [powers, linear] = [[ops.one], ops.pack([a, ops.base.one])];
  while (powers.length < size) powers.push(ops.mul(powers.at(-1), linear));
  return stacked(ops, powers, size).transpose();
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
  const lead = F.colRange(cols - 1).data;
  const degrees = firsts.map((f) => ops.degree(f));
  for (let extra = extraRows; extra <= 4 * cols * height + extraRows; extra *= 4) {
    const rows = height + extra;
    const mul = (f: Data, g: Data): Data => ops.mulLow(f, g, rows * cols);
    const spreadLead = ops.spread(lead, cols);
    const monic = F.rowRange(0, rows).with(
      mul(F.data, ops.spread(divideSeries(ops, ops.one, lead, rows), cols)),
    );
    const lifted = lift(
      monic,
      firsts,
      firsts.map(() => ops.one),
      degrees,
    )?.map((f) => f.block(0, 0, rows, cols));
    if (!lifted) return undefined;

    const before = [spreadLead];
    for (const f of lifted.slice(0, -1)) before.push(mul(before.at(-1), f.data));
    const conditions: Data[] = [];
    for (let i = lifted.length - 1, after = ops.one; i >= 0; after = mul(after, lifted[i--].data)) {
      conditions[i] = ops.mulMiddle(
        mul(before[i], after),
        derivativeInX(lifted[i]),
        height * cols,
        rows * cols,
      );
    }
    const groups = partitionOf(
      nullspaceOf(echelon(stacked(ops, conditions, extra * cols).transpose())),
    );
    const factors = groups?.map((group) =>
      monic.with(group.reduce((f, i) => mul(f, lifted[i].data), spreadLead)),
    );
    if (factors?.every((f) => degreeInY(f) < height)) return factors;
  }
  return undefined;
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
