import { native } from '@chert/core-native/kernels';
import { pow, ZZ } from '@chert/integer';
import type { Integers } from '@chert/integer/internal';
import { ChertError, type IntegerLike } from '@chert/ring';
import { toSize } from '@chert/ring/internal/arguments';
import { checkLimits, MAX_ELEMENTS } from '@chert/ring/internal/limits';
import { Call, type SequenceOptions } from '../call.js';
import { cutoffs } from '../cutoffs.js';
import { type Factors, multiplicative, toNatural } from '../multiplicative/factors.js';
import { smoothFactors } from '../multiplicative/smooth.js';

/** Π (1 − xᵏ)¹² to `count` terms. Its square is Σ τ(n + 1)·xⁿ. */
function twelfthPower(count: number): Integers {
  const sixth = native().eulerProductToTheSixth(count);
  return ZZ.polyOps().mulLow(sixth, sixth, count);
}

function firstValues(count: number): bigint[] {
  const ops = ZZ.polyOps();
  const root = twelfthPower(count);
  checkLimits(0.3);
  const table = ops.unpack(ops.mulLow(root, root, Math.max(count - 1, 0)));
  if (count > 0) table.unshift(0n);
  while (table.length < count) table.push(0n);
  return table;
}

let kept: bigint[] | undefined;

/** τ at each of the primes. */
function atPrimes(factors: Factors): (p: bigint) => bigint {
  const largest = Number(factors.at(-1)?.[0] ?? 0);
  const small = (kept ??= firstValues(cutoffs.keptTau));
  if (largest < small.length) return (p) => small[Number(p)];
  const ops = ZZ.polyOps();
  const root = twelfthPower(largest);
  return (p) => ops.dot(root, ops.reverse(root, Number(p)));
}

/**
 * Ramanujan's τ(n): the coefficient of qⁿ in q·Π (1 − qᵏ)²⁴. Its cost depends on the largest prime
 * factor of n.
 *
 * @throws `DOMAIN` if n is negative; `LIMIT` if it has a prime factor past 2²⁴.
 * @example
 * ramanujanTau(10); // -115920n
 */
export function ramanujanTau(n: IntegerLike, options?: SequenceOptions): bigint {
  const call = new Call('ramanujanTau', options);
  const index = toNatural(n, call.operation);
  return call.perform(() => {
    if (index === 0n) return 0n;
    const factors = smoothFactors(index, MAX_ELEMENTS);
    if (!factors) throw new ChertError('LIMIT', 'ramanujanTau: n has a prime factor past 2^24');
    const tau = atPrimes(factors);
    return multiplicative(factors, (p, e) => atPower(tau(p), pow(p, 11), e));
  });
}

/** τ(pᵉ) is term e + 1 of the Lucas sequence U with P = τ(p) and Q = p¹¹, so it can be doubled. */
function atPower(P: bigint, Q: bigint, e: number): bigint {
  let [u, next] = [0n, 1n];
  for (const digit of e.toString(2)) {
    [u, next] = [ZZ.mul(u, 2n * next - P * u), ZZ.mul(next, next) - Q * ZZ.mul(u, u)];
    if (digit === '1') [u, next] = [next, P * next - Q * u];
  }
  return next;
}

/**
 * τ(0), …, τ(n − 1), where τ(0) = 0.
 *
 * @throws `LIMIT` past 2²⁴ entries.
 * @example
 * ramanujanTauTable(5); // [0n, 1n, -24n, 252n, -1472n]
 */
export function ramanujanTauTable(n: IntegerLike, options?: SequenceOptions): bigint[] {
  const call = new Call('ramanujanTauTable', options);
  const count = toSize(n, call.operation);
  // |τ(n)| ≤ d(n)·n^(11/2) ≤ 2n⁶ (Deligne).
  call.checkTable(count, 1 + 6 * Math.log2(count));
  return call.perform(() => firstValues(count));
}
