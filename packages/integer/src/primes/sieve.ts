import { allocate, native } from '@chert/core-native/kernels';
import type { IntegerLike } from '@chert/ring';
import { bitLength, toBigInt } from '@chert/ring/internal/arguments';
import { checkSize } from '@chert/ring/internal/limits';

/** The bits of a prime that is searched for. */
export const MAX_SEARCH_BITS = 1 << 16;

/** Below this, testing each odd number beats setting up a sieve. */
const SIEVE_FROM = 0x10000000000000000n;

const LONGEST_SEGMENT = 1 << 19;

/** A stretch near n that is all but certain to hold a prime: eleven times the mean gap. */
function searchLength(operation: string, n: bigint): number {
  const bits = bitLength(n);
  checkSize(operation, bits, MAX_SEARCH_BITS, 'bits');
  return 8 * bits;
}

/**
 * The least prime above n.
 *
 * @throws `LIMIT` past 2¹⁶ bits.
 * @example
 * nextPrime(10n ** 20n); // 100000000000000000039n
 */
export function nextPrime(n: IntegerLike): bigint {
  const x = toBigInt(n, 'nextPrime');
  if (x < 2n) return 2n;
  const addon = native();
  if (x < SIEVE_FROM) {
    let candidate = (x + 1n) | 1n;
    while (!addon.isPrime(candidate)) candidate += 2n;
    return candidate;
  }
  const length = searchLength('nextPrime', x);
  const offset = allocate(1);
  let start = x + 1n;
  while (addon.findPrimes(offset, start, length) === 0) start += BigInt(length);
  return start + offset[0];
}

/**
 * The greatest prime below n, or `undefined` if n is at most 2.
 *
 * @throws `LIMIT` past 2¹⁶ bits.
 * @example
 * prevPrime(2n ** 64n); // 18446744073709551557n
 */
export function prevPrime(n: IntegerLike): bigint | undefined {
  const x = toBigInt(n, 'prevPrime');
  if (x <= 3n) return x === 3n ? 2n : undefined;
  searchLength('prevPrime', x);
  let candidate = (x - 2n) | 1n;
  while (!native().isPrime(candidate)) candidate -= 2n;
  return candidate;
}

/**
 * The primes p with from ≤ p < below, in order. Without `below` they never end. Memory stays
 * bounded however far they go.
 *
 * @throws `LIMIT` if `from` has more than 2¹⁶ bits.
 * @example
 * [...primes(10, 30)]; // [11n, 13n, 17n, 19n, 23n, 29n]
 */
export function primes(from: IntegerLike = 2, below?: IntegerLike): IterableIterator<bigint> {
  const given = toBigInt(from, 'primes');
  const first = given < 2n ? 2n : given;
  const end = below === undefined || below === Infinity ? undefined : toBigInt(below, 'primes');
  return segments(first, end, searchLength('primes', first));
}

/** Segments grow, so that a caller who wants only a few primes does not wait for many. */
function* segments(first: bigint, end: bigint | undefined, shortest: number): Generator<bigint> {
  const offsets = allocate(first < SIEVE_FROM ? LONGEST_SEGMENT / 8 : 16);
  let start = first;
  for (
    let size = shortest;
    end === undefined || start < end;
    size = Math.min(2 * size, LONGEST_SEGMENT)
  ) {
    const wanted = first < SIEVE_FROM ? size : shortest;
    const length = end === undefined ? wanted : Math.min(wanted, Number(end - start));
    const count = native().findPrimes(offsets, start, length);
    for (let i = 0; i < count; i++) yield start + offsets[i];
    start += count === offsets.length ? offsets[count - 1] + 1n : BigInt(length);
  }
}
