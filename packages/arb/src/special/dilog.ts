// The dilogarithm. Formulas are from DLMF 25.12.
import { type Argument, call, type PrecisionOptions, type Value } from '../driver/call.js';
import { always, type Definition } from '../driver/definition.js';
import { log1p, pow } from '../elementary/powers.js';
import { pi, stirlingCoefficient } from '../number/constants.js';
import { Num } from '../number/num.js';
import { fixedTerms } from '../number/terms.js';

const terms = /* @__PURE__ */ fixedTerms([1, 1], [2, 2]);

const SERIES_RADIUS = 0.7;

function zetaOfTwo(prec: number): Num {
  return pi(prec).square().div(6);
}

/**
 * Σ Bₙ·uⁿ⁺¹/(n + 1)! with u = −log(1 − z). As |B₂ₖ| ≤ 4·(2k)!/(2π)²ᵏ, the terms from 2k = 2K on add up to
 * at most 2·|u|·(|u|/2π)²ᴷ, for |u| ≤ π.
 */
function byBernoulli(u: Num): Num {
  if (!(u.upper < 3)) return Num.unknown();
  const K = Math.ceil(u.prec / (2 * Math.log2(6.28 / u.upper))) + 1;
  const square = u.square();
  // It is u²ᵏ/(2k − 2)!.
  let factor = square;
  let sum = u.div(-4).add(1);
  stirlingCoefficient(K, 2);
  for (let k = 1; k < K; k++) {
    sum = sum.add(factor.mul(stirlingCoefficient(k, u.prec)).div(2 * k + 1));
    factor = factor.mul(square).div(2 * k * (2 * k - 1));
  }
  return sum.widenBy(pow(u.at(64).abs().div(6.28), 2 * K).mul(2)).mul(u);
}

/** For about |z| ≤ 1 and Re z ≤ ½. */
function reduced(z: Num): Num {
  if (z.upper <= SERIES_RADIUS) return terms().sum(z).value.mul(z);
  const [w, u] = [z.div(z.sub(1)), log1p(z.neg()).neg()];
  return w.upper <= SERIES_RADIUS ? reduced(w).add(u.square().div(2)).neg() : byBernoulli(u);
}

/** For about |z| ≤ 1. */
function inDisc(z: Num): Num {
  if (z.roughRe <= 0.5) return reduced(z);
  const w = z.subFrom(1);
  if (w.mayBeZero && w.upper > 0.5) return Num.unknown();
  // Li₂(z) = π²/6 − log z·log w − Li₂(w). For |w| ≤ ½, |log z| ≤ 2·|w| and |w·log w| ≤ 4·√|w|.
  const product = w.mayBeZero
    ? w.like(0).widenBy(w.abs().sqrt().mul(8), w.isReal && w.isNonNegative)
    : z.log().mul(w.log());
  return zetaOfTwo(z.prec).sub(product).sub(reduced(w));
}

function dilogOf(z: Num): Num {
  if (z.lower <= 1 || z.subFrom(1).upper < 0.5) return inDisc(z);
  return inDisc(z.inv()).add(zetaOfTwo(z.prec)).add(z.neg().log().square().div(2)).neg();
}

/** Below the cut, Li₂(z) = π²/6 − log z·(log(z − 1) + iπ) − Li₂(1 − z). */
function fromBelow(z: Num): Num {
  const product = z.sub(1).log().add(pi(z.prec).timesI()).mul(z.log());
  return zetaOfTwo(z.prec)
    .sub(product)
    .sub(dilogOf(z.subFrom(1)));
}

const DILOG: Definition = {
  formula: dilogOf,
  cuts: (z) => [z.subFrom(1)],
  isMonotonic: always,
  acrossCut: { formula: fromBelow, cuts: (z) => [z.sub(1)] },
};

/**
 * The dilogarithm Li₂(z) = Σ zᵏ/k². On its cut z > 1 it is continuous from below.
 *
 * @example
 * dilog(-1); // [-0.822467033424113 +/- 2.59e-16]
 */
export function dilog<Z extends Argument>(z: Z, options?: PrecisionOptions): Value<Z> {
  return call('dilog', DILOG, [z], options);
}
