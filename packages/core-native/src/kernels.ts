// The kernels and storages that Chert's other packages build on. This is not public API: it may
// change in any release.
export type { Addon, Job, LongKernels, RingArgument } from './addon.js';
export type { BallBindings, Placed } from './balls.js';
export * from './items.js';
export { BinaryPolyOps } from './residues/binary-ops.js';
export { type Cutoffs, cutoffsFor } from './residues/cutoffs.js';
export { Packing, type ResidueDomain, ResiduePacking } from './residues/packing.js';
export { PackedPolyOps } from './residues/poly-ops.js';
export type { LongSequenceKernels } from './sequences.js';
export { native } from './settings.js';
export * from './words.js';
