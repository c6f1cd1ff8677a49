// Recombination in polynomial time: Hart, van Hoeij and Novocin, "Practical polynomial factoring in
// polynomial time" (2011).
//
// A true factor is a vector of zeros and ones over the r local factors. We keep a lattice that holds
// all of these as short vectors. Each coefficient of the logarithmic derivatives adds a column that is
// small on them, and reduction then sheds the directions that no short vector can use.
import { native } from '@chert/core-native/kernels';
import { bitLength } from '@chert/ring/internal/arguments';
import { Dense, range } from '@chert/ring/internal/matrices';
import { randomColumn } from '../../matrix/determinant.js';
import type { IntegerMatrix, IntegerPolyOps, Integers } from '../../storage/integers.js';
import { exactQuotient } from '../gcd.js';
import { coefficientBounds, LogarithmicDerivatives } from './derivatives.js';
import { type Lifting } from './hensel.js';

/** A helping of a column is this many bits longer than the basis. So few keep the reduction in words. */
const FRESH_BITS = 40;
/** A column tells nothing unless an entry is this many bits larger than a true factor's can be. */
const USEFUL_BITS = 6;

export class Knapsack {
  private basis: IntegerMatrix;
  /** The first r columns are this multiple of the vector. */
  private readonly weight: bigint;
  /** A true factor's entry in any later column is at most this. */
  private readonly noise: bigint;

  constructor(
    private readonly ops: IntegerPolyOps,
    private readonly r: number,
  ) {
    this.noise = BigInt(r + 1);
    this.weight = BigInt(Math.ceil(r / 2));
    this.basis = Dense.scalar(ops, r, this.weight);
  }

  /**
   * Adds a column of residues modulo m, of which at least `least` low bits are rounded away. Its top
   * bits go in first, and more follow for as long as they tell something. It yields after each helping.
   *
   * A true factor's sum is k·m plus at most r/4·2^least, with |k| ≤ r/2 + 1 for centred residues.
   * Rounding adds at most r/2 + |k|/2, which makes less than r + 1 in all.
   */
  *feed(residues: readonly bigint[], m: bigint, least: number): Generator<void> {
    const { ops } = this;
    const centred = residues.map((x) => (2n * x > m ? x - m : x));
    const rounded = (x: bigint, dropped: number): bigint => ((x >> BigInt(dropped - 1)) + 1n) >> 1n;
    const sums = (dropped: number): Integers => {
      const column = new Dense(ops, this.r, 1, ops.pack(centred.map((x) => rounded(x, dropped))));
      return ops.unscale(this.basis.colRange(0, this.r).mul(column).data, this.weight);
    };

    let dropped = Math.max(bitLength(m) - ops.bits(this.basis.data) - FRESH_BITS, least);
    const first = ops.centre(sums(dropped), rounded(m, dropped));
    if (!this.isNews(first)) return;
    const modulusRow = [
      new Dense(ops, 1, this.basis.cols, ops.zero),
      Dense.scalar(ops, 1, rounded(m, dropped)),
    ];
    yield this.reduce(
      Dense.assemble([modulusRow, [this.basis, new Dense(ops, this.basis.rows, 1, first)]]),
    );

    while (dropped > least) {
      const last = this.basis.colRange(this.basis.cols - 1);
      const multiples = ops.unscale(ops.sub(sums(dropped), last.data), rounded(m, dropped));
      dropped = Math.max(dropped - FRESH_BITS, least);
      const finer = ops.sub(sums(dropped), ops.scale(multiples, rounded(m, dropped)));
      if (!this.isNews(finer)) return;
      yield this.reduce(
        Dense.assemble([[this.basis.colRange(0, this.basis.cols - 1), last.with(finer)]]),
      );
    }
  }

  private isNews(column: Integers): boolean {
    const { ops } = this;
    return ops.bits(column) >= ops.bits(this.basis.data) + USEFUL_BITS;
  }

  private reduce({ ops, data, rows, cols }: IntegerMatrix): void {
    const bound = this.weight ** 2n * BigInt(this.r) + this.noise ** 2n * BigInt(cols - this.r);
    const kept = native().zzKeepShortVectors(data, rows, cols, bound);
    this.basis = new Dense(ops, Math.ceil(ops.length(kept) / cols), cols, kept);
  }

  /**
   * The local factors that the basis does not tell apart, if there are no more classes than rows.
   * Every true factor is made of whole classes.
   */
  partition(): number[][] | undefined {
    const { ops } = this;
    const { rows } = this.basis;
    // One random sum of the rows usually shows that there are too many.
    const signatures = new Dense(ops, 1, rows, randomColumn(ops, rows, 0).data)
      .mul(this.basis)
      .colRange(0, this.r);
    if (new Set(signatures.toArray()[0]).size > rows) return undefined;
    const classes = new Map<string, number[]>();
    for (const [i, column] of this.basis.colRange(0, this.r).transpose().toArray().entries()) {
      classes.set(column.join(), [...(classes.get(column.join()) ?? []), i]);
    }
    return classes.size <= rows ? [...classes.values()] : undefined;
  }
}

/** The factors that the classes stand for, if they all divide f. The largest is what remains. */
function tryPartition(lifting: Lifting, classes: number[][] | undefined): Integers[] | undefined {
  if (!classes) return undefined;
  const { ops, image, factors } = lifting;
  const degreeOf = (indices: number[]): number =>
    indices.reduce((sum, i) => sum + image.degree(factors[i]), 0);
  const found: Integers[] = [];
  let rest: Integers | undefined = lifting.f;
  for (const indices of classes.sort((a, b) => degreeOf(a) - degreeOf(b)).slice(0, -1)) {
    found.push(lifting.candidate(indices));
    rest = exactQuotient(ops, rest, found.at(-1)!);
    if (!rest || ops.degree(found.at(-1)!) !== degreeOf(indices)) return undefined;
  }
  return [...found, rest];
}

export function recombineByLattice(lifting: Lifting): Integers[] {
  const { ops } = lifting;
  const r = lifting.factors.length;
  const knapsack = new Knapsack(ops, r);
  const bounds = coefficientBounds(ops, lifting.f);
  const columns = range(0, bounds.length).sort((i, j) => bounds[i] - bounds[j]);

  for (let bits = bounds[columns[0]] + FRESH_BITS + 2 * r; ; bits *= 2) {
    lifting.reach(bits);
    const m = lifting.image.modulus;
    const derivatives = new LogarithmicDerivatives(lifting);
    let found = tryPartition(lifting, knapsack.partition());
    for (const j of columns) {
      const least = Math.max(bounds[j] - Math.floor(Math.log2(r / 4)), 1);
      if (found || bitLength(m) - least < FRESH_BITS) break;
      const helpings = knapsack.feed(derivatives.column(j), m, least);
      while (!found && !helpings.next().done) found = tryPartition(lifting, knapsack.partition());
    }
    if (found) return found;
  }
}
