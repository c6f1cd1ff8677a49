import { ZZ } from '@chert/integer';
import type { Integers } from '@chert/integer/internal';
import type { IntegerLike } from '@chert/ring';
import { toSize } from '@chert/ring/internal/arguments';
import { power } from '@chert/ring/internal/domains';
import { checkLimits } from '@chert/ring/internal/limits';
import { Call, type SequenceOptions } from '../call.js';
import { bellBits } from '../combinatorial/bell.js';
import { cutoffs } from '../cutoffs.js';
import { bitsAbove, exponential, log2Factorial, naturals } from '../factorials.js';
import { keptRow, type Kind, nextRow } from './recurrence.js';

export interface RowOptions extends SequenceOptions {
  /** How many entries to give, from k = 0. By default it is n + 1: the whole row. */
  length?: IntegerLike;
}

/** The linear factors in a leaf of the product tree. */
const LEAF = 12;

/** x(x + 1)⋯(x + n − 1) modulo x^length, by a product tree. */
export function risingFactorial(call: Call, n: number, length: number): Integers {
  const ops = ZZ.polyOps();
  const product = (from: number, to: number): Integers => {
    if (to - from > LEAF) {
      const middle = Math.floor((from + to) / 2);
      return ops.mulLow(product(from, middle), product(middle, to), length);
    }
    checkLimits(from / n);
    let row = [1n];
    for (let j = from; j < to; j++) {
      row = nextRow('cycles', row, BigInt(j), Math.min(row.length + 1, length));
    }
    return ops.pack(row);
  };
  return product(0, n);
}

/** Σ S(n, k)·xᵏ = e⁻ˣ·Σ jⁿ·xʲ/j!, for n ≥ 1: one product modulo each prime. */
function touchardPolynomial(call: Call, n: number, length: number, bits: number): Integers {
  return call.multimodular([], bits, (image) => {
    const exp = exponential(image, length);
    const powers = power(naturals(image, length), BigInt(n), (f, g) => image.mulEach(f, g));
    const signs = image.prefixProducts(image.repeat(image.modulus - 1n, length));
    return image.neg(image.mulLow(image.mulEach(exp, powers), image.mulEach(exp, signs), length));
  });
}

function rowOf(
  kind: Kind,
  index: IntegerLike,
  options: RowOptions | undefined,
  name: string,
): bigint[] {
  const call = new Call(name, options, 'length');
  const n = toSize(index, name);
  const length = toSize(options?.length ?? n + 1, name);
  const filled = Math.min(length, n + 1);
  const bits =
    kind === 'subsets'
      ? Math.min(bellBits(n), bitsAbove(n * Math.log2(Math.max(filled - 1, 1))))
      : bitsAbove(log2Factorial(n));
  call.checkTable(length, 1);
  if (filled > 1) call.checkTable(filled, bits);

  const entries = (): readonly bigint[] => {
    if (n < cutoffs.keptStirlingRows) return keptRow(kind, n);
    if (filled <= 1) return [];
    if (kind === 'subsets') return ZZ.polyOps().unpack(touchardPolynomial(call, n, filled, bits));
    const row = ZZ.polyOps().unpack(risingFactorial(call, n, filled));
    return kind === 'cycles' ? row : row.map((c, k) => ((n - k) % 2 === 0 ? c : -c));
  };
  const row = call.perform(entries);
  return Array.from({ length }, (_, k) => row[k] ?? 0n);
}

/**
 * s(n, 0), …, s(n, n): the coefficients of x(x − 1)⋯(x − n + 1).
 *
 * @throws `DOMAIN` if n is negative; `LIMIT` for a row that is too large.
 * @example
 * stirling1Row(4); // [0n, -6n, 11n, -6n, 1n]
 */
export function stirling1Row(n: IntegerLike, options?: RowOptions): bigint[] {
  return rowOf('signed', n, options, 'stirling1Row');
}

/**
 * The same as {@link stirling1Row}, without the signs.
 *
 * @example
 * stirling1UnsignedRow(4); // [0n, 6n, 11n, 6n, 1n]
 */
export function stirling1UnsignedRow(n: IntegerLike, options?: RowOptions): bigint[] {
  return rowOf('cycles', n, options, 'stirling1UnsignedRow');
}

/**
 * S(n, 0), …, S(n, n).
 *
 * @throws `DOMAIN` if n is negative; `LIMIT` for a row that is too large.
 * @example
 * stirling2Row(4); // [0n, 1n, 7n, 6n, 1n]
 * stirling2Row(20, { length: 3 }); // [0n, 1n, 524287n]
 */
export function stirling2Row(n: IntegerLike, options?: RowOptions): bigint[] {
  return rowOf('subsets', n, options, 'stirling2Row');
}
