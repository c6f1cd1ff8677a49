import { factor, isqrt, isSquare, ZZ } from '@chert/integer';
import type { Integers } from '@chert/integer/internal';
import type { IntegerLike } from '@chert/ring';
import { log2, toSize } from '@chert/ring/internal/arguments';
import { checkLimits } from '@chert/ring/internal/limits';
import { truncatedPower } from '@chert/ring/internal/polynomials';
import { Call, type SequenceOptions } from '../call.js';
import { geometricSum, multiplicative, toNatural } from '../multiplicative/factors.js';

/** The character modulo 4. */
function chi(p: bigint): bigint {
  return p === 2n ? 0n : 2n - (p % 4n);
}

/** rₖ(n) for even k ≤ 8, from Jacobi's sums over divisors: Hardy and Wright, §§16.9 and 20.11–13. */
function byJacobi(k: bigint, n: bigint): bigint {
  if (n === 0n || k === 0n) return n === 0n ? 1n : 0n;
  const { factors } = factor(n);
  const over = (local: (p: bigint, e: number) => bigint): bigint => multiplicative(factors, local);
  switch (k) {
    case 2n:
      return 4n * over((p, e) => geometricSum(chi(p), 1n, e));
    case 4n:
      return 8n * over((p, e) => (p === 2n ? 3n : geometricSum(p, 1n, e)));
    case 6n:
      return (
        16n * over((p, e) => geometricSum(p * p, chi(p), e)) -
        4n * over((p, e) => geometricSum(chi(p) * p * p, 1n, e))
      );
    default:
      return 16n * over((p, e) => geometricSum(p ** 3n, 1n, e) - (p === 2n ? 2n : 0n));
  }
}

/** rₖ(n) for odd k ≤ 9, as the sum of rₖ₋₁(n − j²) over all integers j. */
function byLastSquare(call: Call, k: bigint, n: bigint): bigint {
  if (k === 1n && n > 0n) return isSquare(n) ? 2n : 0n;
  // Three squares that add up to a multiple of 4 are all even, and they never add up to 7 modulo 8.
  while (k === 3n && n > 0n && n % 4n === 0n) n /= 4n;
  if (k === 3n && n % 8n === 7n) return 0n;
  const last = isqrt(n);
  call.checkTable(Number(last), 1);
  let sum = 0n;
  for (let j = 1n; j <= last; j++) {
    sum += byJacobi(k - 1n, n - j * j);
    checkLimits(Number(j) / Number(last));
  }
  return 2n * sum + byJacobi(k - 1n, n);
}

/** (Σ x^(j²))ᵏ to `count` terms. */
function thetaPower(call: Call, k: bigint, count: number): Integers {
  // Each of the k integers is at most √n in size, and a sum is a walk of at most n steps.
  const bits = Math.min(Number(k) * Math.log2(2 * Math.sqrt(count) + 1), count * log2(2n * k + 1n));
  call.checkTable(count, bits);
  const ops = ZZ.polyOps();
  if (count <= 1) return ops.truncate(ops.one, count);
  const length = Math.ceil(Math.sqrt(count));
  const squares = BigUint64Array.from({ length }, (_, j) => BigInt(j * j));
  const theta = ops.sub(ops.scatter(ops.repeat(2n, length), squares, count), ops.one);
  return truncatedPower(ops, theta, k, count);
}

/**
 * rₖ(n): the number of ways to write n as a sum of k squares of integers, counting signs and order.
 * For even k ≤ 8, n may be as large as can be factored.
 *
 * @throws `DOMAIN` if k or n is negative; `LIMIT` past n = 2⁴⁸ for odd k ≤ 9, and where the table would
 * be too large for k ≥ 10.
 * @example
 * sumOfSquares(2, 25); // 12n
 * sumOfSquares(4, 10n ** 20n); // 2861022949218744n
 */
export function sumOfSquares(k: IntegerLike, n: IntegerLike, options?: SequenceOptions): bigint {
  const call = new Call('sumOfSquares', options);
  const [squares, sum] = [toNatural(k, call.operation), toNatural(n, call.operation)];
  return call.perform(() => {
    if (squares >= 10n) {
      return ZZ.polyOps().coeff(thetaPower(call, squares, Number(sum) + 1), Number(sum));
    }
    return squares % 2n === 0n ? byJacobi(squares, sum) : byLastSquare(call, squares, sum);
  });
}

/**
 * rₖ(0), …, rₖ(n − 1).
 *
 * @throws `LIMIT` for a table that is too large.
 * @example
 * sumOfSquaresTable(2, 6); // [1n, 4n, 4n, 0n, 4n, 8n]
 */
export function sumOfSquaresTable(
  k: IntegerLike,
  n: IntegerLike,
  options?: SequenceOptions,
): bigint[] {
  const call = new Call('sumOfSquaresTable', options);
  const [squares, count] = [toNatural(k, call.operation), toSize(n, call.operation)];
  return call.perform(() => ZZ.polyOps().unpackPadded(thetaPower(call, squares, count), count));
}
