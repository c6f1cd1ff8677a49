// Matrices of bigints as plain arrays of rows.
import { createRng } from '@chert/ring';
import { range } from '../../../test/support';

export const rng = createRng(7);
export const signed = (bits) => rng.bits(bits) - rng.bits(bits);
export const drawRows = (rows, cols, bits) =>
  range(rows).map(() => range(cols).map(() => signed(bits)));
export const times = (A, B, cols) =>
  A.map((row) => range(cols).map((j) => row.reduce((sum, a, k) => sum + a * B[k][j], 0n)));
export const ofRank = (rows, cols, rank, bits) =>
  times(drawRows(rows, rank, 2), drawRows(rank, cols, bits), cols);
