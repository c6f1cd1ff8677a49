// The kernels and storages that Chert's other packages build on. This is not public API: it may
// change in any release.
export type { Addon } from './addon.js';
export type { RingArgument } from './bindings/arguments.js';
export type { BallBindings, Placed } from './bindings/balls.js';
export type { Job } from './bindings/jobs.js';
export type { LongKernels } from './bindings/primes.js';
export type { LongSequenceKernels } from './bindings/sequences.js';
export * from './items.js';
export { BinaryPolyOps } from './residues/binary-ops.js';
export { type Cutoffs, cutoffsFor } from './residues/cutoffs.js';
export { Packing, type ResidueDomain, ResiduePacking } from './residues/packing.js';
export { PackedPolyOps } from './residues/poly-ops.js';
export { hasIfma, native } from './settings.js';
export * from './words.js';
