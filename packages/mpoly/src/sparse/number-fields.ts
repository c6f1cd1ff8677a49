// What this package needs of a number field, which lies in a package above it.
import type { Image, IntegerMatrix, Integers } from '@chert/integer/internal';
import type { Words } from './monomials.js';
import type { Data, Sparse } from './sparse.js';

/** Lists of coefficients, each up to a constant, in a prime field. The first item of each is not 0 there. */
export interface Reduction {
  readonly image: Image;
  readonly lists: readonly Words[];
  /** The image of a constant that makes each monic factor of the first polynomial fit to be recovered. */
  readonly scale: bigint;
}

/** The way back from residues modulo the product of several primes. */
export interface Recovery<R extends Reduction> {
  include(reduction: R): void;
  /** The elements with these residues, once the primes are enough. Until then it may be anything. */
  recover(residues: Integers, count: number): Data;
}

/** What the storage of a number field provides. */
export interface NumberFieldStorage<R extends Reduction = Reduction> {
  /** At one large prime after another. */
  reductions(lists: readonly Data[]): Generator<R, never>;
  recovery(): Recovery<R>;
  /** The coefficients of the powers of the generator, over one denominator, with a row for each item. */
  coordinatesOf(list: Data): { rows: IntegerMatrix; den: bigint };
  /** The list for such rows, where the powers go as high as in a product of two. */
  fromProducts(rows: IntegerMatrix, den: bigint): Data;
}

export function isOverNumberField(f: Sparse<unknown>): boolean {
  return 'reductions' in f.ops;
}

/** For a polynomial over a number field. */
export function fieldStorageOf(f: Sparse<unknown>): NumberFieldStorage {
  return f.ops as unknown as NumberFieldStorage;
}
