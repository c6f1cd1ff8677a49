// The kernels and storages that Chert's other packages build on. This is not public API: it may
// change in any release.
export type { Addon, Job, LongKernels } from './addon.js';
export { BinaryPolyOps } from './residues/binary-ops.js';
export { Packing, type ResidueDomain } from './residues/packing.js';
export { ResiduePolyOps } from './residues/poly-ops.js';
export { native } from './settings.js';
export * from './words.js';
