// The sums in the transformation law of Dedekind's eta function.
import { type Precision, type RealBall, RealField } from '@chert/arb';
import { native } from '@chert/core-native/kernels';
import { mod, modInv, QQ, type Rational } from '@chert/integer';
import { ChertError, type IntegerLike } from '@chert/ring';
import { during, toBigInt } from '@chert/ring/internal/arguments';
import { toNatural } from '../multiplicative/factors.js';

/**
 * The Dedekind sum s(h, k) = Σ ((i/k))·((h·i/k)) over 0 < i < k, where ((x)) is the sawtooth.
 *
 * @throws `DOMAIN` unless k is positive.
 * @example
 * dedekindSum(5, 17); // 1/17
 */
export function dedekindSum(h: IntegerLike, k: IntegerLike): Rational {
  const modulus = toNatural(k, 'dedekindSum', 1);
  const ratio = QQ.fromRatio(mod(toBigInt(h, 'dedekindSum'), modulus), modulus);
  if (ratio.isZero()) return ratio;
  // With h/k = [0; a₁, …, aᵣ] and h·h′ ≡ 1, 12s = (h + h′)/k + a₁ − a₂ + … − (3 if r is odd, else 1):
  // Barkan, Hickerson and Knuth (1977).
  const quotients = ratio.continuedFraction().slice(1);
  const alternating = quotients.reduce((sum, a, i) => (i % 2 === 0 ? sum + a : sum - a), 0n);
  const whole = alternating - (quotients.length % 2 === 1 ? 3n : 1n);
  const { num, den } = ratio;
  return QQ.fromRatio(num + modInv(num, den) + whole * den, 12n * den);
}

const MAX_MODULUS = 2 ** 48;
/** Enough for the rounding of a dozen cosines whose angles are within 2⁻⁵⁴ of a zero. */
const GUARD_BITS = 64;

/**
 * The sum Aₖ(n) = Σ exp(πi·(s(h, k) − 2hn/k)) of the series for `partitions`, over the h modulo k that
 * are coprime to it. It is real, and comes as a ball, of 53 bits by default.
 *
 * @throws `DOMAIN` unless k is positive; `LIMIT` past k = 2⁴⁸.
 * @example
 * rademacherSum(3, 0, { digits: 20 }).toString(10); // '[1.969615506 +/- 2.45e-11]'
 */
export function rademacherSum(k: IntegerLike, n: IntegerLike, precision: Precision = 53): RealBall {
  const modulus = toNatural(k, 'rademacherSum', 1);
  const residue = mod(toBigInt(n, 'rademacherSum'), modulus);
  if (modulus > MAX_MODULUS) throw new ChertError('LIMIT', 'rademacherSum: k is at most 2^48');
  return during('rademacherSum', () => {
    const field = RealField(precision);
    if (modulus <= 2n) return field.from(residue === 0n ? 1 : -1);
    const R = RealField(field.prec + GUARD_BITS);
    const [coefficient, angles] = native().rademacherSum(Number(modulus), Number(residue));
    let product = R.from(modulus).div(3).sqrt().mul(coefficient);
    for (const [a, b] of angles) product = product.mul(R.from(QQ.fromRatio(a, b)).cosPi());
    return field.from(product);
  });
}
