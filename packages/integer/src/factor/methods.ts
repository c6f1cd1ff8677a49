// The single methods, for those who know what they are looking for.
import { native } from '@chert/core-native/kernels';
import type { IntegerLike } from '@chert/ring';
import { toBigInt, toOptions, toSize } from '@chert/ring/internal/arguments';
import { checkSize } from '@chert/ring/internal/limits';
import { abs } from '../arithmetic/basic.js';
import { STAGE_RATIO } from './schedule.js';

/** A group order is found if its prime powers are at most `b1`, apart from one prime up to `b2`. */
export interface SmoothnessBounds {
  /** The bound of the first stage. */
  b1?: IntegerLike;
  /** The bound of the second stage. The default makes the two stages take about as long. */
  b2?: IntegerLike;
}

const MAX_B1 = 2 ** 36;
const MAX_B2 = 2 ** 44;
const MAX_CURVES = 1 << 24;

function search(
  operation: string,
  n: IntegerLike,
  { b1, b2 }: SmoothnessBounds & { b1: IntegerLike },
  ratio: number,
  run: (odd: bigint, b1: number, b2: number) => bigint,
): bigint | undefined {
  const x = abs(toBigInt(n, operation));
  const first = toSize(b1, operation, 1);
  const second = b2 === undefined ? first * ratio : toSize(b2, operation);
  checkSize(operation, first, MAX_B1, 'numbers in its first stage');
  checkSize(operation, second, MAX_B2, 'numbers in its second stage');
  if (x < 4n) return undefined;
  const divisor = x % 2n === 0n ? 2n : run(x, first, second);
  return divisor === 1n ? undefined : divisor;
}

/**
 * A proper divisor of n by Pollard's p − 1 method, or `undefined`. It finds the primes p for which
 * p − 1 is smooth. `b1` is 100,000 by default.
 *
 * @example
 * pollardPM1(2311n * 1000000007n, { b1: 100, b2: 100 }); // 2311n
 */
export function pollardPM1(n: IntegerLike, options?: SmoothnessBounds): bigint | undefined {
  const { b1 = 100_000, b2 } = toOptions(options, ['b1', 'b2'], 'pollardPM1');
  return search('pollardPM1', n, { b1, b2 }, STAGE_RATIO['p-1'], (...args) =>
    native().pollardPM1(...args),
  );
}

/**
 * A proper divisor of n by Williams' p + 1 method, or `undefined`. It finds a prime p for which
 * p + 1 is smooth if seed² − 4 is not a square modulo p. Without a `seed` it tries four, of which
 * one suits with probability 15/16. `b1` is 100,000 by default.
 *
 * @example
 * williamsPP1(2309n * 1000000007n, { b1: 11, b2: 11 }); // 2309n
 */
export function williamsPP1(
  n: IntegerLike,
  options?: SmoothnessBounds & { seed?: IntegerLike },
): bigint | undefined {
  const { b1 = 100_000, b2, seed } = toOptions(options, ['b1', 'b2', 'seed'], 'williamsPP1');
  const seeds = seed === undefined ? [3n, 4n, 5n, 6n] : [toBigInt(seed, 'williamsPP1')];
  return search('williamsPP1', n, { b1, b2 }, STAGE_RATIO['p+1'], (...args) =>
    seeds.reduce((found, s) => (found === 1n ? native().williamsPP1(...args, s) : found), 1n),
  );
}

/**
 * A proper divisor of n by the elliptic-curve method, or `undefined`. The defaults, `b1` = 11,000
 * and 100 `curves`, suit primes of 20 digits. The same arguments always try the same curves.
 *
 * @example
 * ecm(2n ** 128n + 1n); // 59649589127497217n
 */
export function ecm(
  n: IntegerLike,
  options?: SmoothnessBounds & { curves?: IntegerLike },
): bigint | undefined {
  const { b1 = 11_000, b2, curves = 100 } = toOptions(options, ['b1', 'b2', 'curves'], 'ecm');
  const count = toSize(curves, 'ecm');
  checkSize('ecm', count, MAX_CURVES, 'curves');
  return search('ecm', n, { b1, b2 }, STAGE_RATIO['elliptic curves'], (...args) =>
    native().ecm(...args, 0, count),
  );
}
