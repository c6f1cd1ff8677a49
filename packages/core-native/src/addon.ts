// The functions of the addon, as native/bindings defines them. Each checks its arguments and throws
// ChertError. An output array may not overlap any other argument.
import type { BallBindings } from './bindings/balls.js';
import type { BinaryBindings } from './bindings/binary.js';
import type { IntegerListBindings } from './bindings/integer-lists.js';
import type { IntegerBindings } from './bindings/integers.js';
import type { Jobs } from './bindings/jobs.js';
import type { LongKernels, PrimeBindings } from './bindings/primes.js';
import type { ResidueBindings } from './bindings/residues.js';
import type { LongSequenceKernels, SequenceBindings } from './bindings/sequences.js';
import type { SettingsBindings } from './bindings/settings.js';
import type { SparseBindings } from './bindings/sparse.js';

/** Raised whenever a binding changes. native/bindings/addon.cpp has the same number. */
export const ABI_VERSION = 4;

export interface Addon
  extends
    SettingsBindings,
    IntegerBindings,
    PrimeBindings,
    LongKernels,
    ResidueBindings,
    BinaryBindings,
    IntegerListBindings,
    SparseBindings,
    BallBindings,
    SequenceBindings,
    LongSequenceKernels {
  readonly jobs: Jobs<LongKernels & LongSequenceKernels>;
}
