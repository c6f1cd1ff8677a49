export {
  berlekampMassey,
  ChertError,
  fractionField,
  matrix,
  matrixSpace,
  polyRing,
  seriesRing,
  vectorSpace,
} from '@chert/ring';
export { packBits, unpackBits } from '@chert/integer';
export { convolve } from './convolve.js';
export { discreteLog, type DiscreteLogTable, discreteLogTable } from './logarithm.js';
export type { Residue } from './residue.js';
export { type ResidueRing, Zmod } from './zmod.js';
