// The kernels and storages that Chert's other packages build on. This is not public API: it may
// change in any release.
export {
  hasTrait,
  joinRecords,
  keep,
  keepEach,
  pass,
  type Slab,
  slabFor,
} from './boundary/records.js';
export { PreparedRing } from './boundary/rings.js';
export type { Job, Placed, Words } from './boundary/types.js';
export * from './generated/constants.js';
export type { BackgroundKernels, Kernels } from './generated/kernels.js';
export * from './items.js';
export { BinaryPolyOps } from './residues/binary-ops.js';
export { type Cutoffs, cutoffsFor } from './residues/cutoffs.js';
export { Packing, type ResidueDomain, ResiduePacking } from './residues/packing.js';
export { PackedPolyOps } from './residues/poly-ops.js';
export { hasIfma, jobs, native } from './settings.js';
export {
  allocate,
  equalWords,
  halves,
  joined,
  MAX_WORDS,
  NO_WORDS,
  padded,
  part,
  widen,
} from './words.js';
