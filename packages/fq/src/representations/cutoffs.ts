// The sizes at which the algorithms of @chert/ring change, for each representation. `npm run tune`
// measures them.
import type { Cutoffs } from '@chert/core-native/kernels';

export const ZECH_CUTOFFS: Cutoffs = {
  polys: { newton: 64, division: 128, halfGcd: 63, gcd: 255, treeLeaf: 63 },
  matrices: { strassen: 512, panel: 16 },
};

export const BINARY_CUTOFFS: Cutoffs = {
  polys: { newton: 128, division: 128, halfGcd: 63, gcd: 255, treeLeaf: 63 },
  matrices: { strassen: 128, panel: 16 },
};

export const EXTENSION_CUTOFFS: Cutoffs = {
  polys: { newton: 16, division: 16, halfGcd: 31, gcd: 255, treeLeaf: 7 },
  matrices: { strassen: 512, panel: 16 },
};

/** Up to this degree, products are reduced by a matrix, whose size is the square of the degree. */
export const MOST_FOR_TABLE = 64;

/** The largest field that gets Zech's tables unless asked, and the largest that can. */
export const ZECH_BY_DEFAULT = 2n ** 14n;
export const ZECH_AT_MOST = 2n ** 20n;
