export { ChertError, polyRing } from '@chert/ring';
export { convolve } from './convolve.js';
export type { Residue } from './residue.js';
export { type ResidueRing, Zmod } from './zmod.js';
