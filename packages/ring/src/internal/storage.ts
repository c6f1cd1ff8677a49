// The interface between algorithms and storage. This is not public API.
export { ArrayPolyOps, listOpsOf, polyOpsOf } from '../storage/array-ops.js';
export type { Elimination } from '../storage/elimination.js';
export { growthFrom, LEAST_REHEARSED, rehearse } from '../storage/forecast.js';
export { type Copy, ListOps, type MatrixCutoffs, run } from '../storage/list-ops.js';
export {
  type EuclidRun,
  type Multiplier,
  type PolyAlgorithms,
  type PolyCutoffs,
  PolyOps,
  type SeriesAlgorithms,
} from '../storage/poly-ops.js';
export { type Storage, supplyingStorage } from '../storage/supplied.js';
