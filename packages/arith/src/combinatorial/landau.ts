import { native } from '@chert/core-native/kernels';
import type { IntegerLike } from '@chert/ring';
import { toSize } from '@chert/ring/internal/arguments';
import { Call, type SequenceOptions } from '../call.js';

/** g(n) for from ≤ n < to. All the earlier values are needed for it. */
function landauRun(call: Call, from: number, to: number): bigint[] {
  // log g(n) ≤ 1.0532·√(n·log n): Massias (1984).
  call.checkTable(to, 1.0532 * Math.sqrt(to * Math.log(to)) * Math.LOG2E);
  return call.perform(() => native().landauRun(from, to));
}

/**
 * Landau's function g(n): the largest order of a permutation of n things.
 *
 * @throws `DOMAIN` if n is negative; `LIMIT` past about 800,000.
 * @example
 * landau(52); // 180180n
 */
export function landau(n: IntegerLike, options?: SequenceOptions): bigint {
  const index = toSize(n, 'landau');
  return landauRun(new Call('landau', options), index, index + 1)[0];
}

/**
 * g(0), …, g(n − 1).
 *
 * @throws `LIMIT` past about 800,000.
 * @example
 * landauTable(8); // [1n, 1n, 2n, 3n, 4n, 6n, 6n, 12n]
 */
export function landauTable(n: IntegerLike, options?: SequenceOptions): bigint[] {
  return landauRun(new Call('landauTable', options), 0, toSize(n, 'landauTable'));
}
