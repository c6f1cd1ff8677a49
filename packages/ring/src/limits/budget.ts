// The `memoryBytes` of `withLimits`. Only that makes a budget, so other programs carry no way to measure values.
import { ChertError } from '../errors.js';
import { Size } from './size.js';

/** The least memory of a unit, for those that are counted. */
const BYTES_OF: Readonly<Record<string, number | undefined>> = {
  bits: 1 / 8,
  bytes: 1,
  characters: 1,
  points: 4,
  words: 8,
  entries: 8,
  elements: 8,
  divisors: 32,
};

export class Budget {
  constructor(readonly bytes: number) {}

  /** Refuses a result that has come to so many units, or is about to. */
  check(operation: string, size: number | bigint, units = 'bytes'): void {
    const bytes = Number(size) * (BYTES_OF[units] ?? 0);
    if (bytes <= this.bytes) return;
    const needed = `${Math.ceil(bytes)} bytes are needed`;
    throw new ChertError('LIMIT', `${operation}: ${needed}; memoryBytes is ${this.bytes}`);
  }

  /** About the memory that a value takes. */
  measure(value: unknown): number {
    const size = new Size(true);
    size.add(value);
    return size.bytes;
  }
}
