// What the kernels take.

export type Words = BigUint64Array;

/** A finite ring: the n of Z/n, or a field as native/fq/description.hpp sets it out. */
export type RingArgument = bigint | Words;

/** The numbers of a `Copy`, in their order. */
export type Grid = [
  rows: number,
  cols: number,
  from: number,
  rowStep: number,
  colStep: number,
  to: number,
  toStep: number,
];
