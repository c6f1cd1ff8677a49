// Fresnel's integrals.
import {
  type Argument,
  type BallSeries,
  type PrecisionOptions,
  type Value,
} from '../driver/call.js';
import { byDerivative, callOrExpand, type Expandable } from '../driver/series.js';
import { cisPi } from '../elementary/powers.js';
import { isLarge } from '../engine/asymptotic.js';
import { pi, sqrtPi } from '../number/constants.js';
import type { Num } from '../number/num.js';
import { fixedTerms } from '../number/terms.js';
import { erfOf } from './error.js';

const sineTerms = /* @__PURE__ */ fixedTerms([0.75], [1.5, 1.75, 1]);
const cosineTerms = /* @__PURE__ */ fixedTerms([0.25], [0.5, 1.25, 1]);

function fresnelOf(z: Num, kind: 'sin' | 'cos'): Num {
  const square = z.square();
  if (!isLarge(square)) {
    const w = square.square().div(-4);
    return kind === 'cos'
      ? cosineTerms().sum(w).value.mul(z)
      : sineTerms().sum(w).value.mul(z).mul(square).div(3);
  }
  // C ± iS = (√π/2)·ω·erf(z/ω), where ω = e^(±iπ/4).
  const half = (omega: Num, turnedSquare: Num): Num =>
    erfOf(z.mul(omega.conj()), turnedSquare).mul(omega).mul(sqrtPi(z.prec)).div(4);
  const omega = cisPi(z.like(0.25));
  const plus = half(omega, square.overI());
  const minus = z.isReal ? plus.conj() : half(omega.conj(), square.timesI());
  return kind === 'cos' ? plus.add(minus) : plus.sub(minus).overI();
}

function fresnel(kind: 'sin' | 'cos'): (isNormalized: boolean) => Expandable {
  return (isNormalized) => ({
    formula(z) {
      if (!isNormalized) return fresnelOf(z, kind);
      const scale = pi(z.prec).div(2).sqrt();
      return fresnelOf(z.mul(scale), kind).div(scale);
    },
    // The first maximum is the largest, and is below 0.98.
    realBound: () => 1,
    series: byDerivative(({ z, scalar }) => {
      const scale = isNormalized ? scalar(pi(z.coeff(0).num.prec).div(2)) : 1;
      const phase = z.mul(z).mul(scale);
      return phase[kind]();
    }),
  });
}

/**
 * ∫₀ᶻ sin t² dt, or with `normalized` the integral of sin(πt²/2).
 *
 * @example
 * fresnelS(1, { normalized: true }); // [0.438259147390355 +/- 2.64e-16]
 */
export function fresnelS<Z extends Argument | BallSeries>(
  z: Z,
  options?: PrecisionOptions & { normalized?: boolean },
): Value<Z> {
  return callOrExpand('fresnelS', fresnel('sin'), [z], options, 'normalized');
}

/**
 * ∫₀ᶻ cos t² dt, or with `normalized` the integral of cos(πt²/2).
 *
 * @example
 * fresnelC(1); // [0.904524237900272 +/- 8.79e-17]
 */
export function fresnelC<Z extends Argument | BallSeries>(
  z: Z,
  options?: PrecisionOptions & { normalized?: boolean },
): Value<Z> {
  return callOrExpand('fresnelC', fresnel('cos'), [z], options, 'normalized');
}
