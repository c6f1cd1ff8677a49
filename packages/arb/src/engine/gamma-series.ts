// Taylor series of Γ and 1/Γ at any point.
import { stirlingCoefficient } from '../number/constants.js';
import { Num } from '../number/num.js';
import { overLinear, timesLinear, type Truncated, withLogDerivative } from '../number/truncated.js';
import { digammaOf, gammaOf } from './gamma.js';

/** The length of the kernels' table. */
const MOST_STIRLING_TERMS = 8192;
/** A point that is farther to the left is given up. */
const LEFTMOST = -20_000;

/** The real part from which Stirling's series reaches the precision within the table. */
function farRight(prec: number): number {
  return 8 + prec * Math.max(0.5, prec / 2 ** 16);
}

/**
 * ψ(y + ε) for Re y > 1, from log Γ(z) = (z − ½)·log z − z + ½·log 2π + Σ cₖ·z¹⁻²ᵏ.
 *
 * The terms from k on add up to at most |cₖ·z¹⁻²ᵏ|·sec²ᵏ(½·arg z), by DLMF 5.11(ii), and so to at most
 * 2·|cₖ|·(Re z)¹⁻²ᵏ. By Cauchy's estimate on |ε| ≤ 1, that bound at Re y − 1 holds for each of their coefficients.
 */
function digammaSeries(y: Num, length: number): Truncated {
  if (length === 1) return [digammaOf(y)];
  const inverse = y.inv().round(y.prec);
  const inverseSquare = inverse.square();
  const nearest = y.re.sub(1).round(64);
  // Item j is Σ cₖ·y¹⁻²ᵏ·binomial(2k − 1 + j, j + 1).
  const sums = Array.from({ length }, () => y.like(0));
  let power = inverse;
  let decay = nearest.inv();
  let rest = Num.unknown();
  for (let k = 1; k <= MOST_STIRLING_TERMS; k++) {
    const c = stirlingCoefficient(k, y.prec);
    rest = c.round(64).mul(decay).mul(2);
    if (rest.bits < -y.prec || !rest.isFinite || k === MOST_STIRLING_TERMS) break;
    let term = c.mul(power).mul(2 * k - 1);
    for (let j = 1; j < length; j++) {
      term = term.mul(2 * k - 1 + j).div(j + 1);
      sums[j] = sums[j].add(term);
    }
    power = power.mul(inverseSquare);
    decay = decay.div(nearest.square());
  }
  // Coefficient j is (−1/y)ʲ⁺¹·(y/j + ½ + (j + 1)·sums[j]).
  const series = [digammaOf(y)];
  let scale = inverse.neg();
  for (let j = 1; j < length; j++) {
    scale = scale.mul(inverse).neg();
    const bracket = sums[j].mul(j + 1).add(y.div(j).add(0.5));
    series.push(bracket.mul(scale).widenBy(rest.mul(j + 1), y.isReal));
  }
  return series;
}

/** Γ(y + ε) with the exponent 1, or 1/Γ(y + ε) with −1, to at least two terms. */
export function gammaSeries(y: Num, exponent: 1 | -1, length: number): Truncated {
  const shift = Math.max(Math.ceil(farRight(y.prec) - y.roughRe), 0);
  const far = y.add(shift);
  if (!(y.roughRe > LEFTMOST) || !far.sub(1).isPositive)
    return Array.from({ length }, () => Num.unknown());
  const value = exponent > 0 ? gammaOf(far) : gammaOf(far).inv();
  const logDerivative = digammaSeries(far, length - 1).map((c) => c.mul(exponent));
  let series = withLogDerivative(value, logDerivative);
  const stepBack = exponent > 0 ? overLinear : timesLinear;
  for (let k = shift - 1; k >= 0; k--) series = stepBack(series, y.add(k));
  return series;
}
