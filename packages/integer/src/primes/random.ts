import type { IntegerLike, Rng } from '@chert/ring';
import { toBigInt, toSize, wrongKind } from '@chert/ring/internal/arguments';
import { toRng } from '@chert/ring/internal/domains';
import { checkSize } from '@chert/ring/internal/limits';
import { isPrime } from './primality.js';
import { MAX_SEARCH_BITS } from './sieve.js';

/**
 * A uniform integer in [0, n), drawn from `crypto` unless a generator is given.
 *
 * @throws `DOMAIN` unless n is positive.
 * @example
 * randomBelow(10n ** 30n) < 10n ** 30n; // true
 */
export function randomBelow(n: IntegerLike, rng?: Rng): bigint {
  const bound = toBigInt(n, 'randomBelow');
  if (bound <= 0n) throw wrongKind('randomBelow', 'a positive bound', n);
  return toRng(rng, 'randomBelow').below(bound);
}

/**
 * A uniform prime of exactly that many bits, drawn from `crypto` unless a generator is given.
 *
 * @throws `DOMAIN` below 2 bits; `LIMIT` past 2¹⁶.
 * @example
 * bitLength(randomPrime(256)); // 256
 */
export function randomPrime(bits: IntegerLike, rng?: Rng): bigint {
  const size = toSize(bits, 'randomPrime', 2);
  checkSize('randomPrime', size, MAX_SEARCH_BITS, 'bits');
  const source = toRng(rng, 'randomPrime');
  const forced = (1n << BigInt(size - 1)) | (size > 2 ? 1n : 0n);
  // Fresh draws, and not the next prime after one draw, which would favour the ends of long gaps.
  while (true) {
    const candidate = source.bits(size) | forced;
    if (isPrime(candidate)) return candidate;
  }
}
