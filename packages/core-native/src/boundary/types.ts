// What the kernels' generated types are made of, and what an adapter offers.
import type { WeakTable } from '@chert/ring/internal/domains';
import type { BackgroundKernels, Kernels } from '../generated/kernels.js';
import type { Host } from './host.js';

export type Words = BigUint64Array;

/** An instruction set that the kernels are compiled for. */
export type Isa = 'generic' | 'avx2' | 'avx512ifma';

/** What `PreparedRing` gives. It is good for the call that is being made, and is never kept. */
export type RingIndex = number & { readonly isRingIndex: true };

/**
 * Records of balls, in the arena or in an array of their own. As an argument, a number is an offset
 * in words. As a result, it is how many words were written at the start.
 */
export type Placed = number | Words;

/** A kernel that is running on a thread of its own. */
export interface Job<T> {
  isDone(): boolean;
  /** From 0 to 1, or negative if the kernel cannot tell. */
  progress(): number;
  stop(): void;
  /** Once it is done, returns or throws what the kernel did. */
  result(): T;
}

export type Jobs = {
  readonly [K in keyof BackgroundKernels]: (
    ...args: Parameters<Kernels[K]>
  ) => Job<ReturnType<Kernels[K]>>;
};

export type Connection = readonly [kernels: Kernels, jobs: Jobs, weakTable?: WeakTable];

/** A build of the kernels. */
export interface Adapter {
  readonly abiNumber: number;
  connect(host: Host): Connection;
}
