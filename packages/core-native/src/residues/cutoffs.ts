// The sizes at which the algorithms of @chert/ring change, modulo n. `npm run tune` measures them.
import type { MatrixCutoffs, PolyCutoffs } from '@chert/ring/internal';

export interface Cutoffs {
  readonly polys: PolyCutoffs;
  readonly matrices: MatrixCutoffs;
}

const ONE_WORD: Cutoffs = {
  polys: { newton: 256, division: 256, halfGcd: 127, gcd: 1023, treeLeaf: 127 },
  matrices: { strassen: 2048, panel: 64 },
};

const SEVERAL_WORDS: Cutoffs = {
  polys: { newton: 64, division: 64, halfGcd: 15, gcd: 63, treeLeaf: 7 },
  matrices: { strassen: 128, panel: 8 },
};

/** For polynomials modulo 2, packed in bits. */
export const BINARY_CUTOFFS: PolyCutoffs = {
  newton: 2048,
  division: 2048,
  halfGcd: 511,
  gcd: 8191,
  treeLeaf: 511,
};

export function cutoffsFor(n: bigint): Cutoffs {
  return n >> 64n === 0n ? ONE_WORD : SEVERAL_WORDS;
}
