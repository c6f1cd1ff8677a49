// Which p-adic factors make up each true one. The logarithmic derivatives of those add up to a polynomial
// with small coordinates: Belabas, van Hoeij, Klüners and Steel, "Factoring polynomials over global
// fields" (2009). Every true factor passes these tests, so parts that turn out to divide are irreducible.
import { ZZ } from '@chert/integer';
import { Knapsack, LogarithmicDerivatives, subsets } from '@chert/integer/internal';
import { range } from '@chert/ring/internal/matrices';
import type { LocalFactors } from './local.js';

/** Sets of indices of local factors. */
export type Partition = number[][];

/** Past this many subsets, a lattice is faster. */
const MOST_SUBSETS = 1024;
/** A subset is tested on this many coefficients at first. */
const FIRST_TESTS = 4;
/** All the coordinates of a coefficient together leave this many bits for telling subsets apart. */
const FILTER_BITS = 40;
/** Each coordinate leaves this many for a lattice. */
const LATTICE_BITS = 24;

export class Recombination {
  /** The coefficients of the logarithmic derivatives, from the one with the least bound. */
  private readonly order: number[];
  private readonly count: number;
  private knapsack: Knapsack | undefined;
  private tests = FIRST_TESTS;

  /** Bit d of `degrees` is clear if no true factor has the degree d. */
  constructor(
    private readonly local: LocalFactors,
    private readonly degrees: bigint,
  ) {
    const { bounds } = local.F;
    // The leading coefficient is small for every subset.
    this.order = range(0, bounds.length - 1).sort((i, j) => bounds[i] - bounds[j]);
    this.count = local.tree.factors.length;
  }

  /** Ever better guesses, at a rising precision. No part holds more than one true factor's. */
  *partitions(): Generator<Partition, never> {
    const { local, count } = this;
    const { degree } = local.F.field;
    const least = local.F.bounds[this.order[0]];
    for (let bits = least + FILTER_BITS / degree; ; bits = 1.5 * local.ideal.capacity) {
      if (!this.knapsack) {
        local.reach(bits);
        const partition = this.bySubsets();
        this.tests *= 2;
        if (partition) {
          yield partition;
          continue;
        }
        this.knapsack = new Knapsack(ZZ.polyOps(), count);
      }
      local.reach(Math.max(bits, least + LATTICE_BITS + (2 * count) / degree));
      yield* this.byLattice(this.knapsack);
    }
  }

  /** The coefficients whose bounds leave this many bits of the capacity. */
  private usable(spare: number): number[] {
    const { F, ideal } = this.local;
    return this.order.filter((j) => F.bounds[j] + spare <= ideal.capacity);
  }

  /** Takes the smallest subsets that pass, unless there are too many to try. */
  private bySubsets(): Partition | undefined {
    const { F, ideal, tree } = this.local;
    const { image, factors } = tree;
    const derivatives = new LogarithmicDerivatives(tree);
    const tests = this.usable(0)
      .slice(0, this.tests)
      .map((j) => ({ column: derivatives.column(j), bits: ideal.productBits(F.bounds[j]) }));
    const passes = (subset: readonly number[]): boolean => {
      const degree = subset.reduce((sum, i) => sum + image.degree(factors[i]), 0);
      if (((this.degrees >> BigInt(degree)) & 1n) === 0n) return false;
      return tests.every(({ column, bits }) => {
        const sum = subset.reduce((total, i) => image.base.add(total, column[i]), 0n);
        const products = ideal.products(image.pack([sum]), 1);
        return ZZ.polyOps().bits(image.centre(products.data)) <= bits;
      });
    };

    const parts: Partition = [];
    const unused = new Set(range(0, this.count));
    for (let size = 1, tried = 0; 2 * size <= unused.size; size++) {
      for (const subset of subsets([...unused], size)) {
        if (2 * size > unused.size || !subset.every((i) => unused.has(i))) continue;
        if (size > 1 && ++tried > MOST_SUBSETS) return undefined;
        if (!passes(subset)) continue;
        parts.push(subset);
        for (const i of subset) unused.delete(i);
      }
    }
    return [...parts, [...unused]];
  }

  /** Each product of a coefficient with the ideal's weights is a column for van Hoeij's lattice. */
  private *byLattice(knapsack: Knapsack): Generator<Partition> {
    const { F, ideal, tree } = this.local;
    const { image } = tree;
    const derivatives = new LogarithmicDerivatives(tree);
    const known = knapsack.partition();
    if (known) yield known;
    for (const j of this.usable(LATTICE_BITS)) {
      const products = ideal.products(image.pack(derivatives.column(j)), this.count);
      const least = ideal.productBits(F.bounds[j]) - Math.floor(Math.log2(this.count / 4));
      for (const column of products.transpose().toArray()) {
        for (const helpings = knapsack.feed(column, image.modulus, least); !helpings.next().done;) {
          const partition = knapsack.partition();
          if (partition) yield partition;
        }
      }
    }
  }
}
