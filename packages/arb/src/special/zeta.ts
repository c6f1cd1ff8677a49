// Riemann's zeta function, by the Euler–Maclaurin formula: Johansson, "Rigorous high-precision computation of the
// Hurwitz zeta function and its derivatives" (2015).
import { checkSize } from '@chert/ring/internal/limits';
import { type Argument, call, type PrecisionOptions, type Value } from '../driver/call.js';
import type { Definition } from '../driver/definition.js';
import { pow } from '../elementary/powers.js';
import { sinPi } from '../elementary/trigonometric.js';
import { gammaOf, risingProduct } from '../engine/gamma.js';
import { pi, stirlingCoefficient } from '../number/constants.js';
import { Num } from '../number/num.js';

const MOST_POWERS = 2 ** 21;
const MOST_CORRECTIONS = 8192;

/** Σ k⁻ˢ for 1 ≤ k < N. Only the primes need an exponential. */
function powerSum(s: Num, N: number): Num {
  const factors = new Uint32Array(N);
  const powers: Num[] = [];
  const minus = s.neg();
  let sum = s.like(1);
  for (let k = 2; k < N; k++) {
    const p = factors[k];
    const power = p > 0 ? powers[p].mul(powers[k / p]) : pow(s.like(k), minus);
    for (let multiple = k * k; p === 0 && multiple < N; multiple += k) factors[multiple] = k;
    if (2 * k < N) powers[k] = power;
    sum = sum.add(power);
  }
  return sum;
}

/** The powers N and the corrections M that make the remainder negligible, by estimates. */
function sizesFor(s: Num): [N: number, M: number] {
  const [x, y] = [s.roughRe, s.roughIm];
  for (let N = 2; ; N = Math.ceil(1.2 * N)) {
    checkSize('zeta', N * Math.max(s.prec / 256, 1), MOST_POWERS, 'terms in its sum');
    let bits = (1 - x) * Math.log2(N) + 2;
    for (let M = 1; M <= Math.min(3 * N, MOST_CORRECTIONS); M++) {
      bits += Math.log2(
        ((Math.hypot(x + 2 * M - 2, y) + 1) * Math.hypot(x + 2 * M - 1, y)) /
          (2 * Math.PI * N) ** 2,
      );
      if (bits < -s.prec) return [N, M];
    }
  }
}

/**
 * ζ(s) = Σ k⁻ˢ + N¹⁻ˢ/(s − 1) + N⁻ˢ/2 + Σ B₂ₖ/(2k)!·(s)₂ₖ₋₁·N¹⁻ˢ⁻²ᵏ, for k < N and k ≤ M, within
 * 4·|(s)₂ₘ|·N^(1 − σ − 2M)/((2π)²ᴹ·(σ + 2M − 1)).
 */
function byEulerMaclaurin(s: Num): Num {
  const [N, M] = sizesFor(s);
  const last = pow(s.like(N), s.neg());
  let corrections = s.like(N).div(s.sub(1)).add(0.5);
  // It is (s)₂ₖ₋₁·N¹⁻²ᵏ/(2k − 2)!.
  let factor = s.div(N);
  stirlingCoefficient(M, 2);
  for (let k = 1; k <= M; k++) {
    corrections = corrections.add(factor.mul(stirlingCoefficient(k, s.prec)));
    const rising = s.add(2 * k - 1).mul(s.add(2 * k));
    const divisor = s.like(2 * k * (2 * k - 1)).mul(N * N);
    factor = factor.mul(rising).div(divisor);
  }
  // The bound over |N⁻ˢ|. It needs σ + 2M > 1, which holds as σ > −¾.
  const rough = s.at(64);
  const growth = risingProduct(rough, 2 * M).mul(4 * N);
  const decay = pow(pi(64).mul(2 * N), 2 * M).mul(rough.re.add(2 * M - 1));
  const remainder = growth.div(decay);
  return powerSum(s, N).add(corrections.widenBy(remainder, s.isReal).mul(last));
}

export function zetaOf(s: Num): Num {
  if (s.isZero) return s.like(-0.5);
  // For σ > 3, |2⁻ˢ + 3⁻ˢ + …| ≤ 2^−σ·(1 + 2/(σ − 1)) < 2^(1 − σ).
  if (s.re.sub(s.prec + 2).isPositive) return s.like(1).widenBy(Num.ofParts(1n, -s.prec), s.isReal);
  if (s.sub(1).mayBeZero) return Num.unknown();
  if (s.re.add(0.75).isPositive) return byEulerMaclaurin(s);
  if (!s.isNegative) return Num.unknown();
  const sine = sinPi(s.div(2));
  const reflected = s.subFrom(1);
  if (sine.isZero) return sine;
  // ζ(s) = 2·(2π)ˢ⁻¹·sin(πs/2)·Γ(1 − s)·ζ(1 − s).
  const factor = pow(pi(s.prec).mul(2), reflected.neg()).mul(2).mul(sine);
  return factor.mul(gammaOf(reflected)).mul(zetaOf(reflected));
}

/** ζ′ has no real zero right of −2.7. */
const ZETA: Definition = {
  formula: zetaOf,
  isMonotonic: (s) => s.add(2).isPositive && !s.sub(1).mayBeZero,
};

/**
 * Riemann's zeta function. It throws `LIMIT` where |Im s| is past a few million.
 *
 * @example
 * zeta(3, { digits: 20 }); // [1.2020569031595942854 +/- 2.27e-21]
 */
export function zeta<S extends Argument>(s: S, options?: PrecisionOptions): Value<S> {
  return call('zeta', ZETA, [s], options);
}
