import { mul, polyRing, QQ, type Rational } from '@chert/integer';
import type { IntegerLike, Poly } from '@chert/ring';
import { toSize } from '@chert/ring/internal/arguments';
import { Call, type SequenceOptions } from '../call.js';
import { bernoulliBits, bernoulliNumbers } from '../zeta-values/bernoulli.js';

/** Σ weight(k)·C(n, k)·Bₖ·xⁿ⁻ᵏ. */
function bernoulliSum(call: Call, n: number, weight: (k: bigint) => bigint): Poly<Rational> {
  // The binomials and the common denominator add less than 3n bits.
  call.checkTable(n / 2, bernoulliBits(n) + 3 * n);
  let choices = 1n;
  const terms = bernoulliNumbers(call, n + 1).map(({ num, den }, k) => {
    if (k > 0) choices = (choices * BigInt(n - k + 1)) / BigInt(k);
    return QQ.fromRatio(mul(mul(num, choices), weight(BigInt(k))), den);
  });
  return polyRing(QQ).from(terms.reverse());
}

/**
 * The Bernoulli polynomial Bₙ(x), over `QQ`.
 *
 * @throws `DOMAIN` if n is negative; `LIMIT` for a polynomial that is too large.
 * @example
 * String(bernoulliPolynomial(3)); // 'x^3 - 3/2*x^2 + 1/2*x'
 */
export function bernoulliPolynomial(n: IntegerLike, options?: SequenceOptions): Poly<Rational> {
  const call = new Call('bernoulliPolynomial', options);
  const degree = toSize(n, call.operation);
  return call.perform(() => bernoulliSum(call, degree, () => 1n));
}

/**
 * The Euler polynomial Eₙ(x), over `QQ`.
 *
 * @throws `DOMAIN` if n is negative; `LIMIT` for a polynomial that is too large.
 * @example
 * String(eulerPolynomial(3)); // 'x^3 - 3/2*x^2 + 1/4'
 */
export function eulerPolynomial(n: IntegerLike, options?: SequenceOptions): Poly<Rational> {
  const call = new Call('eulerPolynomial', options);
  const m = toSize(n, call.operation) + 1;
  // m·Eₘ₋₁(x) = 2·Bₘ(x) − 2ᵐ⁺¹·Bₘ(x/2): DLMF 24.4.22.
  return call.perform(() => bernoulliSum(call, m, (k) => 2n - (2n << k)).div(m));
}
