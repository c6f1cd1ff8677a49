import { native } from '@chert/core-native/kernels';
import { log2 } from '@chert/ring/internal/arguments';
import type { IntegerMatrix } from '../storage/integers.js';

/** Upper bounds on log₂ of the Euclidean norm of each row, which are at least 0. */
export function rowBits({ ops, data, rows, cols }: IntegerMatrix): number[] {
  const squares = ops.unpackPadded(native().zzSquaredNorms(data, rows, cols), rows);
  return squares.map((square) => (square === 0n ? 0 : log2(square) / 2 + 1e-6));
}

export function total(bits: readonly number[]): number {
  return bits.reduce((a, b) => a + b, 0);
}

/** Hadamard's bound on a determinant, in bits. */
export function determinantBits(A: IntegerMatrix): number {
  return Math.min(total(rowBits(A)), total(rowBits(A.transpose())));
}
