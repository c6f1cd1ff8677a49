// Single Stirling numbers.
import { native } from '@chert/core-native/kernels';
import { binomial, factorial, mul, pow, ZZ } from '@chert/integer';
import { divideExactly } from '@chert/integer/internal';
import type { IntegerLike } from '@chert/ring';
import { checkLimits } from '@chert/ring/internal/limits';
import { divideSeries, expOfIntegral } from '@chert/ring/internal/polynomials';
import { Call, MAX_TABLE_BITS, type SequenceOptions } from '../call.js';
import { cutoffs } from '../cutoffs.js';
import { exponential } from '../factorials.js';
import { toNatural } from '../multiplicative/factors.js';
import { keptRow, type Kind } from './recurrence.js';
import { risingFactorial } from './rows.js';
import { cycleBits, subsetBits } from './sizes.js';

/** What a term of a power of a series costs, in terms of the sum for S(n, k). */
const SERIES_STEPS = 64;

/**
 * m(m − 1)⋯(m − d + 1) times the coefficient of xᵈ in ((eˣ − 1)/x)ᵗ, which is an integer below 2^bits
 * in size. Its cost depends little on m and t.
 */
function fromSeries(call: Call, m: bigint, t: bigint, d: number, bits: number): bigint {
  call.checkTable(d, 64);
  call.checkSteps(SERIES_STEPS * d, bits);
  const ops = ZZ.polyOps();
  const constants = ops.pack([t, mul(binomial(m, d), factorial(d))]);
  const value = call.multimodular([constants], bits, (image, reduced) => {
    const f = image.shift(exponential(image, d + 2), -1);
    const slope = image.scale(
      divideSeries(image, image.derivative(f), f, d),
      image.coeff(reduced, 0),
    );
    const term = image.slice(expOfIntegral(image, slope, d + 1), d, d + 1);
    return image.scale(term, image.coeff(reduced, 1));
  });
  return ops.coeff(value, 0);
}

/** c(n, k) for 0 < k < n. */
function cycles(call: Call, n: bigint, k: bigint): bigint {
  const bits = cycleBits(n, k);
  call.checkBits(bits);
  const d = Number(n - k);
  if (k <= d && Number(k) * bits <= MAX_TABLE_BITS / 4) {
    return ZZ.polyOps().coeff(risingFactorial(call, Number(n), Number(k) + 1), Number(k));
  }
  // s(n, k) is C(n − 1, d) times a Bernoulli number of order n: DLMF 24.16.4 and 26.8.
  const signed = fromSeries(call, n - 1n, -n, d, bits);
  return d % 2 === 0 ? signed : -signed;
}

/** S(n, k) for 0 < k < n. */
function subsets(call: Call, n: bigint, k: bigint): bigint {
  if (k === 1n) return 1n;
  const bits = subsetBits(n, k);
  call.checkBits(bits);
  if (k <= cutoffs.stirlingDirectSum) return countSurjections(call, n, k);
  const d = Number(n - k);
  if (SERIES_STEPS * d < k) return fromSeries(call, n, k, d, bits);
  call.checkTable(Number(k), 64);
  call.checkSteps(Number(k), bits);
  return native().stirling2(Number(n), Number(k), bits);
}

/** Σ (−1)ᵏ⁻ʲ·C(k, j)·jⁿ/k!. */
function countSurjections(call: Call, n: bigint, k: bigint): bigint {
  let sum = 0n;
  for (let j = 1n, choices = k; j <= k; j++) {
    sum = choices * pow(j, n) - sum;
    choices = (choices * (k - j)) / (j + 1n);
    checkLimits(Number(j) / Number(k));
  }
  return divideExactly(sum, factorial(k));
}

function stirling(kind: Kind, top: IntegerLike, bottom: IntegerLike, call: Call): bigint {
  const [n, k] = [toNatural(top, call.operation), toNatural(bottom, call.operation)];
  return call.perform(() => {
    if (k >= n || k === 0n) return k === n ? 1n : 0n;
    if (n < cutoffs.keptStirlingRows) return keptRow(kind, Number(n))[Number(k)];
    if (kind === 'subsets') return subsets(call, n, k);
    const count = cycles(call, n, k);
    return kind === 'signed' && (n - k) % 2n === 1n ? -count : count;
  });
}

/**
 * The Stirling number of the first kind s(n, k): the coefficient of xᵏ in x(x − 1)⋯(x − n + 1).
 *
 * @throws `DOMAIN` if n or k is negative; `LIMIT` past 2³⁰ bits.
 * @example
 * stirling1(10, 3); // -1172700n
 */
export function stirling1(n: IntegerLike, k: IntegerLike, options?: SequenceOptions): bigint {
  return stirling('signed', n, k, new Call('stirling1', options));
}

/**
 * |s(n, k)|: the number of permutations of n things with k cycles.
 *
 * @throws `DOMAIN` if n or k is negative; `LIMIT` past 2³⁰ bits.
 * @example
 * stirling1Unsigned(10, 3); // 1172700n
 */
export function stirling1Unsigned(
  n: IntegerLike,
  k: IntegerLike,
  options?: SequenceOptions,
): bigint {
  return stirling('cycles', n, k, new Call('stirling1Unsigned', options));
}

/**
 * The Stirling number of the second kind S(n, k): the number of partitions of n things into k sets.
 *
 * @throws `DOMAIN` if n or k is negative; `LIMIT` past 2³⁰ bits.
 * @example
 * stirling2(10, 3); // 9330n
 * stirling2(1e9, 1e9 - 1); // 499999999500000000n
 */
export function stirling2(n: IntegerLike, k: IntegerLike, options?: SequenceOptions): bigint {
  return stirling('subsets', n, k, new Call('stirling2', options));
}
