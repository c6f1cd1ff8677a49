// The sizes at which the algorithms of @chert/ring change, modulo n. `npm run tune` measures them.
import type { MatrixCutoffs, PolyCutoffs } from '@chert/ring/internal/storage';
import { hasIfma } from '../settings.js';

export interface Cutoffs {
  readonly polys: PolyCutoffs;
  readonly matrices: MatrixCutoffs;
}

const ONE_WORD: Cutoffs = {
  polys: { newton: 256, division: 256, halfGcd: 127, gcd: 1023, treeLeaf: 127 },
  matrices: {
    get strassen() {
      return hasIfma() ? 2048 : 512;
    },
    panel: 64,
  },
};

/** Their dot products run in vectors, which keeps the plain methods ahead for longer. */
const HALF_WORD: Cutoffs = {
  polys: { newton: 512, division: 1024, halfGcd: 127, gcd: 1023, treeLeaf: 127 },
  matrices: { strassen: 2048, panel: 32 },
};

const SEVERAL_WORDS: Cutoffs = {
  polys: { newton: 96, division: 96, halfGcd: 15, gcd: 63, treeLeaf: 7 },
  matrices: { strassen: 512, panel: 8 },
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
  if (n >> 32n === 0n) return HALF_WORD;
  return n >> 64n === 0n ? ONE_WORD : SEVERAL_WORDS;
}
