// Lists of monomials, packed into keys as core-native's mpoly/keys.hpp describes.
import {
  allocate,
  equalWords,
  joined,
  native,
  part,
  selectItems,
  widen,
} from '@chert/core-native/kernels';
import { max, ZZ } from '@chert/integer';
import type { Integers } from '@chert/integer/internal';
import { bitLength } from '@chert/ring/internal/arguments';
import { checkSize } from '@chert/ring/internal/limits';
import { range } from '@chert/ring/internal/matrices';

export type Words = BigUint64Array;

/** The words of the keys of one polynomial. */
export const MAX_KEY_WORDS = 2 ** 26;
const MAX_EXPONENT_BITS = 2 ** 24;

/** The widest field that takes no more words than one for this degree and its guard bit. */
export function bitsFor(variables: number, degree: bigint): number {
  const needed = Math.max(bitLength(degree), 1) + 1;
  checkSize('exponent', needed - 1, MAX_EXPONENT_BITS, 'bits in an exponent');
  return variables === 0 ? 64 : Math.floor((64 * wordsFor(variables, needed)) / variables);
}

export function wordsFor(variables: number, bits: number): number {
  return Math.max(Math.ceil((variables * bits) / 64), 1);
}

export function largest(numbers: readonly bigint[]): bigint {
  return numbers.reduce((a, b) => max(a, b), 0n);
}

export class Monomials {
  #ranges: readonly [bigint[], bigint[]] | undefined;

  constructor(
    readonly variables: number,
    readonly bits: number,
    readonly keys: Words,
  ) {}

  /** Room for the keys, all to be overwritten. */
  private static blank(variables: number, bits: number, count: number): Monomials {
    const words = count * wordsFor(variables, bits);
    checkSize('terms', words, MAX_KEY_WORDS, 'words of exponents');
    return new Monomials(variables, bits, allocate(words));
  }

  /** From the exponents of one monomial after another. */
  private static packed(variables: number, count: number, exponents: Integers): Monomials {
    const degree = (1n << BigInt(ZZ.polyOps().bits(exponents))) - 1n;
    const list = Monomials.blank(variables, bitsFor(variables, degree), count);
    native().keysPack(variables, list.bits, list.keys, exponents);
    return list;
  }

  static fromExponents(variables: number, count: number, exponents: readonly bigint[]): Monomials {
    return Monomials.packed(variables, count, ZZ.polyOps().pack(exponents));
  }

  static single(exponents: readonly bigint[]): Monomials {
    return Monomials.fromExponents(exponents.length, 1, exponents);
  }

  /** The monomials at these places of an array. */
  static atIndices(
    indices: Words,
    strides: readonly number[],
    sizes: readonly number[],
  ): Monomials {
    const bits = bitsFor(sizes.length, BigInt(Math.max(1, ...sizes) - 1));
    const list = Monomials.blank(sizes.length, bits, indices.length);
    native().keysFromIndices(sizes.length, bits, list.keys, indices, widen(strides), widen(sizes));
    return list;
  }

  /** At least one list after another. */
  static concat(lists: readonly Monomials[], leastBits = 0): Monomials {
    const bits = lists.reduce((most, list) => Math.max(most, list.bits), leastBits);
    const all = joined(lists.map((list) => list.withBits(bits).keys));
    return new Monomials(lists[0].variables, bits, all);
  }

  get words(): number {
    return wordsFor(this.variables, this.bits);
  }

  get count(): number {
    return this.keys.length / this.words;
  }

  /** The greatest exponent of each variable, or −1 if there are no monomials. */
  get degrees(): readonly bigint[] {
    return this.ranges[0];
  }

  /** The least exponent of each variable. */
  get valuations(): readonly bigint[] {
    return this.ranges[1];
  }

  private get ranges(): readonly [bigint[], bigint[]] {
    if (this.#ranges) return this.#ranges;
    const n = this.variables;
    const all =
      this.count === 0
        ? Array<bigint>(2 * n).fill(-1n)
        : ZZ.polyOps().unpackPadded(native().keysRanges(n, this.bits, this.keys), 2 * n);
    return (this.#ranges = [all.slice(0, n), all.slice(n)]);
  }

  /** The exponents of one monomial after another. */
  exponents(): Integers {
    return native().keysUnpack(this.variables, this.bits, this.keys);
  }

  /** The exponents of each monomial. */
  toArrays(): bigint[][] {
    const n = this.variables;
    const all = ZZ.polyOps().unpackPadded(this.exponents(), n * this.count);
    return range(0, this.count).map((i) => all.slice(i * n, (i + 1) * n));
  }

  /** A key as one number, which compares as the monomial does. */
  keyAt(i: number): bigint {
    return this.words === 1
      ? this.keys[i]
      : native().readWords(this.keys, i * this.words, this.words);
  }

  equals(other: Monomials): boolean {
    const bits = Math.max(this.bits, other.bits);
    return (
      this.count === other.count && equalWords(this.withBits(bits).keys, other.withBits(bits).keys)
    );
  }

  slice(from: number, to: number): Monomials {
    return this.with(part(this.keys, from * this.words, to * this.words));
  }

  select(indices: Words): Monomials {
    return this.with(selectItems(this.keys, this.words, indices));
  }

  /** The exponents must fit. */
  withBits(bits: number): Monomials {
    return bits === this.bits ? this : this.remap(range(0, this.variables), bits);
  }

  /** Variable j of the result is variable sources[j], or is absent if that is −1. */
  remap(sources: readonly number[], bits = this.bits): Monomials {
    const list = Monomials.blank(sources.length, bits, this.count);
    native().keysRemap(this.variables, this.bits, this.keys, list.keys, bits, widen(sources));
    return list;
  }

  /** The product of each of these with each of the others. These vary fastest. */
  times(other: Monomials): Monomials {
    return this.shifted(other, this.productBits(other), false);
  }

  /** Each of these over one monomial, which divides them. */
  over(divisor: Monomials): Monomials {
    return this.shifted(divisor, this.bits, true);
  }

  productBits(other: Monomials): number {
    return bitsFor(this.variables, largest(this.degrees.map((d, v) => d + other.degrees[v])));
  }

  /** Σ exponent·weight for each monomial, which must fit a word. */
  indices(weights: readonly number[]): Words {
    const indices = allocate(this.count);
    native().keysToIndices(weights.length, this.bits, indices, this.keys, widen(weights));
    return indices;
  }

  /** Monomials whose exponents are the rows of these times a matrix of zeros and ones. */
  transformed(columns: number, entry: (v: number, j: number) => boolean): Monomials {
    const [integers, n] = [ZZ.polyOps(), this.variables];
    const matrix = range(0, n * columns).map((k) =>
      BigInt(entry(Math.floor(k / columns), k % columns)),
    );
    const product = integers.mulMatrices(
      this.exponents(),
      integers.pack(matrix),
      this.count,
      n,
      columns,
    );
    return Monomials.packed(columns, this.count, product);
  }

  mapExponents(map: (exponent: bigint, v: number) => bigint): Monomials {
    const [integers, n] = [ZZ.polyOps(), this.variables];
    const all = integers.unpackPadded(this.exponents(), n * this.count);
    return Monomials.fromExponents(
      n,
      this.count,
      all.map((e, i) => map(e, i % n)),
    );
  }

  /** The distinct monomials, falling, and the place of each of these among them. */
  sorted(): [distinct: Monomials, places: Words] {
    const [keys, places] = [allocate(this.keys.length), allocate(this.count)];
    const count = native().keysSort(this.variables, this.bits, keys, places, this.keys);
    return [this.with(keys).slice(0, count), places];
  }

  with(keys: Words): Monomials {
    return new Monomials(this.variables, this.bits, keys);
  }

  private shifted(other: Monomials, bits: number, subtracts: boolean): Monomials {
    const list = Monomials.blank(this.variables, bits, this.count * other.count);
    const [a, b] = [this.withBits(bits), other.withBits(bits)];
    native().keysShift(this.variables, bits, list.keys, a.keys, b.keys, subtracts);
    return list;
  }
}
