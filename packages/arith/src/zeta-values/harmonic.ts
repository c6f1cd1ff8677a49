import { native } from '@chert/core-native/kernels';
import { QQ } from '@chert/integer';
import { Rational } from '@chert/integer/internal';
import type { IntegerLike } from '@chert/ring';
import { toSize } from '@chert/ring/internal/arguments';
import { checkLimits } from '@chert/ring/internal/limits';
import { Call, type SequenceOptions } from '../call.js';

/** Numerator and denominator each have about log₂ lcm(1, …, n) ≈ n·log₂ e bits. */
const BITS_PER_TERM = 3;

/**
 * The harmonic number 1 + 1/2 + … + 1/n.
 *
 * @throws `DOMAIN` if n is negative; `LIMIT` past 2²⁸.
 * @example
 * harmonic(10); // 7381/2520
 */
export function harmonic(n: IntegerLike, options?: SequenceOptions): Rational {
  const call = new Call('harmonic', options);
  const index = toSize(n, call.operation);
  call.checkBits(BITS_PER_TERM * index, BITS_PER_TERM * 2 ** 28);
  return call.perform(() => new Rational(QQ, ...native().harmonic(index)));
}

/**
 * The first n harmonic numbers, from H₀ = 0.
 *
 * @throws `LIMIT` for a table that is too large.
 * @example
 * harmonicTable(4); // [0, 1, 3/2, 11/6]
 */
export function harmonicTable(n: IntegerLike, options?: SequenceOptions): Rational[] {
  const call = new Call('harmonicTable', options);
  const count = toSize(n, call.operation);
  call.checkTable(count, BITS_PER_TERM * count);
  return call.perform(() => {
    const table = count > 0 ? [QQ.zero] : [];
    for (let k = 1; k < count; k++) {
      table.push(table[k - 1].add(new Rational(QQ, 1n, BigInt(k))));
      checkLimits((k / count) ** 2);
    }
    return table;
  });
}
