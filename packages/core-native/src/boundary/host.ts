// What the kernels need of JavaScript.
import { ChertError, type ErrorCode } from '@chert/ring';
import { checkLimits, checkMemory } from '@chert/ring/internal/limits';
import { allocate } from '../words.js';
import { arena } from './records.js';
import type { Words } from './types.js';

export interface Host {
  /** Memory that both sides see, through which short balls pass. */
  readonly arena: Words;
  /** Called about once a millisecond of work. It throws to stop the kernel. */
  look(fraction: number): void;
  /** Throws a kernel's error. `factor` is 0 unless an inversion met a divisor of the modulus. */
  fail(code: ErrorCode, message: string, factor: bigint): never;
  /** Room for a result whose size only the kernel knows. */
  allocate(words: number): Words;
  /** Throws if there is no room for a bigint or a text of this size. */
  expect(bytes: number): void;
  list(...items: unknown[]): unknown[];
  push(this: unknown[], ...items: unknown[]): number;
}

export function host(): Host {
  return {
    arena: new BigUint64Array(arena.buffer),
    look: (fraction) => checkLimits(fraction < 0 ? undefined : fraction),
    fail(code, message, factor) {
      throw new ChertError(code, message, factor === 0n ? {} : { factor });
    },
    allocate,
    expect: (bytes) => checkMemory('allocate', bytes),
    list: (...items) => items,
    push: Array.prototype.push,
  };
}
