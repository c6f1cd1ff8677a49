// U*(a, b, z) = zᵃ·U(a, b, z), by its asymptotic series ₂F₀(a, a − b + 1; ; −1/z).
import { bitLength } from '@chert/ring/internal/arguments';
import { Num } from '../number/num.js';
import { Terms } from '../number/terms.js';

/**
 * Doubles are trusted only to this factor. `upper` and `lower` keep to their sides where a double would overflow or
 * underflow, and an infinite bound fails the tests below.
 */
const SLACK = 1.001;

/** The least term is about e^−|z| at best, and so a smaller z cannot reach the precision. */
export function isLarge(z: Num, prec = z.prec): boolean {
  return z.lower > 0.69 * prec - 16;
}

/**
 * Olver's bound, DLMF 13.7(ii): the remainder after n terms is at most 2α·Cₙ·exp(2α·ρ·C₁/|z|) times term n. With
 * σ = |b − 2a|/|z|, α = 1/(1 − σ) and ρ = |2a² − 2ab + b|/2 + σ·(1 + σ/4)·α². Cₙ is 1 on the right, χ(n) ≤ n + 1 in
 * the middle, and (χ(n) + σν²n)·νⁿ on the left, where σ and 1/|z| gain a factor ν ≤ 1 + 2σ² too.
 *
 * Gives log₂ of that factor as a function of n, rounded upwards, or nothing where z is too small.
 */
function remainderBits(a: Num, b: Num, z: Num): ((n: number) => number) | undefined {
  const r = b.sub(a.mul(2)).upper * SLACK;
  const size = z.lower;
  const isRight = z.isNonNegative && z.re.lower >= r;
  const isMiddle = (z.isNonNegative && size >= r) || (r > 0 && z.im.lower >= r);
  if (!(isRight || isMiddle ? size > r * SLACK : size >= 2 * r)) return undefined;
  const nu = isRight || isMiddle ? 1 : 1 + 2 * (r / size) ** 2 * SLACK;
  const sigma = (nu * r) / size;
  const alpha = SLACK / (1 - sigma);
  const rho = a.sub(b).mul(a).mul(2).add(b).upper / 2 + sigma * (1 + sigma / 4) * alpha * alpha;
  const leading = (n: number): number => (isRight ? 1 : n + 1 + (nu > 1 ? sigma * nu * n : 0));
  // eˣ < 2^(1.45·x), and ν ≤ e^(ν − 1).
  const growth = (2 * alpha * rho * leading(1) * nu * nu) / size;
  return (n) =>
    bitLength(BigInt(Math.floor(2 * alpha * leading(n) + 1))) +
    Math.ceil(1.45 * (growth + (nu - 1) * n));
}

/** To about `prec` bits, or `undefined` if the series does not get there. It holds for −π ≤ arg z ≤ π. */
export function asymptoticU(a: Num, b: Num, z: Num, prec = z.prec): Num | undefined {
  const bits = isLarge(z, prec) && !z.mayBeZero ? remainderBits(a, b, z) : undefined;
  if (!bits || !(bits(0) < 8 * prec + 2000)) return undefined;
  const extra = Math.max(bits(prec) - 16, 0);
  const precise = z.at(prec + extra);
  // Past this, each term is larger than the one before.
  const most = Math.ceil(2 * (z.lower + 2 * a.upper + b.upper)) + 8;
  const found = new Terms([a, a.sub(b).add(1)], [1]).leadingTerms(precise.inv().neg(), most);
  if (!found) return undefined;
  const isReal = a.isReal && b.isReal && z.isReal && z.isPositive;
  return found.sum.widenBy(found.next.shift(bits(found.count)), isReal).at(z.prec);
}
