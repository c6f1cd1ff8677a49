// Ferrers's forms of the Legendre functions, whose cuts run from ±1 outwards. Formulas are from DLMF 14.3.
import type { IntegerLike } from '@chert/ring';
import { during, toBigInt, toSize, wrongKind } from '@chert/ring/internal';
import { toAccuracy } from '../driver/adaptive.js';
import { type Argument, Call, call, type PrecisionOptions, type Value } from '../driver/call.js';
import type { Definition } from '../driver/definition.js';
import { pow } from '../elementary/powers.js';
import { expIPi, sinCosPi } from '../elementary/trigonometric.js';
import { gammaOf, rgammaOf, risingOf } from '../engine/gamma.js';
import { hyp2F1Of } from '../engine/gauss.js';
import { legendreNode, legendrePolynomial } from '../engine/legendre.js';
import { gaussCost } from '../engine/recurrence.js';
import type { RealBall } from '../fields/ball.js';
import { pi } from '../number/constants.js';
import type { Num } from '../number/num.js';

/** From this degree, the asymptotic series of Pₙ is tried. */
const LARGE_DEGREE = 200;
/** That series loses little on a real ball, so values off the real line count this many times their cost. */
const ASYMPTOTIC_WEIGHT = 12;

/** (1 + z)ᵖ·(1 − z)^q. */
function weight(z: Num, p: Num, q: Num): Num {
  return pow(z.add(1), p).mul(pow(z.subFrom(1), q));
}

/** The degrees n and −n − 1 give the same P. This is the one on the right. */
function naturalDegree(n: Num): Num {
  return n.roughRe < -0.5 ? n.neg().sub(1) : n;
}

/** Whether P is 0 everywhere, as it is a multiple of derivative m of a polynomial of a lower degree. */
function vanishes(n: Num, m: Num): boolean {
  return n.isInteger && m.isInteger && m.sub(naturalDegree(n)).isPositive;
}

function legendrePOf(degree: Num, m: Num, z: Num): Num {
  if (vanishes(degree, m)) return z.like(0);
  const n = naturalDegree(degree);
  if (m.isZero && n.isInteger && n.roughRe >= LARGE_DEGREE && z.isReal && z.upper < 1)
    return legendrePolynomial(n, z);
  const w = z.subFrom(1).div(2);
  if (!m.isInteger)
    return hyp2F1Of(n.neg(), n.add(1), m.subFrom(1), w, true).mul(weight(z, m.div(2), m.div(-2)));
  // With the order −|m| and Euler's transformation, nothing is infinite at ±1. 14.9.3 changes the sign.
  const k = m.abs();
  const scale = m.isPositive ? risingOf(n.sub(k).add(1), k.mul(2)).mul(expIPi(k)) : z.like(1);
  if (scale.isZero) return scale;
  const series = hyp2F1Of(k.sub(n), k.add(n).add(1), k.add(1), w, true);
  return series
    .mul(scale)
    .mul(weight(z, k.div(2), k.div(2)))
    .mul(pow(z.like(2), k.neg()));
}

/**
 * 14.3.12, in an even and an odd part. With s = (n + m)/2, d = (n − m)/2 and the regularized F,
 *
 *   Q = π·2ᵐ⁻¹·(1 − z²)^(−m/2)·(z·cos πs·G₁ − sin πs·G₀),
 *   Gⱼ = Γ(s + (1 + j)/2)/Γ(d + 1 − j/2)·F(j/2 − s, d + (1 + j)/2, j + ½, z²).
 */
function legendreQOf(n: Num, m: Num, z: Num): Num {
  const [s, d] = [n.add(m).div(2), n.sub(m).div(2)];
  const [sine, cosine] = sinCosPi(s);
  const part = (j: 0 | 1, factor: Num): Num => {
    const gammas = gammaOf(s.add((1 + j) / 2)).mul(rgammaOf(d.add(1 - j / 2)));
    const scale = factor.mul(gammas);
    if (scale.isZero) return scale;
    const [a, b, c] = [s.subFrom(j / 2), d.add((1 + j) / 2), z.like(j + 0.5)];
    return hyp2F1Of(a, b, c, z.square(), true).mul(scale);
  };
  const sum = part(1, cosine.mul(z)).sub(part(0, sine));
  const constant = pi(z.prec).mul(pow(z.like(2), m.sub(1)));
  return sum.mul(constant).mul(weight(z, m.div(-2), m.div(-2)));
}

function legendreCost(n: Num, m: Num, z: Num): number {
  const cost = gaussCost(n.neg(), n.add(1), z.subFrom(1).div(2));
  const hasAsymptoticSeries = cost > 1 && m.isZero && z.isReal && z.upper < 1;
  return hasAsymptoticSeries ? ASYMPTOTIC_WEIGHT * cost : cost;
}

const P: Definition = {
  formula: legendrePOf,
  cost: legendreCost,
  cuts(n, m, z) {
    if (vanishes(n, m)) return [];
    if (!m.isEven) return [z.add(1), z.subFrom(1)];
    const isPolynomial = n.isInteger && naturalDegree(n).add(m).isNonNegative;
    return isPolynomial ? [] : [z.add(1)];
  },
};

const Q: Definition = { formula: legendreQOf, cuts: (_n, _m, z) => [z.add(1), z.subFrom(1)] };

/**
 * The Ferrers function of the first kind, of the degree n and the order m. With m = 0 it is
 * Legendre's polynomial.
 *
 * @example
 * legendreP(10 ** 6, 0, '0.3'); // [-0.000545061867777823 +/- 5.08e-19]
 */
export function legendreP<N extends Argument, M extends Argument, Z extends Argument>(
  n: N,
  m: M,
  z: Z,
  options?: PrecisionOptions,
): Value<N | M | Z> {
  return call('legendreP', P, [n, m, z], options);
}

/**
 * The Ferrers function of the second kind, of the degree n and the order m.
 *
 * @example
 * legendreQ(0, 0, '1/2'); // [0.549306144334055 +/- 1.65e-16]
 */
export function legendreQ<N extends Argument, M extends Argument, Z extends Argument>(
  n: N,
  m: M,
  z: Z,
  options?: PrecisionOptions,
): Value<N | M | Z> {
  return call('legendreQ', Q, [n, m, z], options);
}

/**
 * Root k of Legendre's polynomial Pₙ, counted from 0 down from the largest, and its weight in Gauss's rule on [−1, 1].
 *
 * @throws `DOMAIN` unless 0 ≤ k < n.
 * @example
 * legendreRoot(3, 0, { digits: 8 }); // [[0.77459667 +/- 2.16e-9], [0.55555556 +/- 4.97e-9]]
 */
export function legendreRoot(
  n: IntegerLike,
  k: IntegerLike,
  options?: PrecisionOptions,
): [root: RealBall, weight: RealBall] {
  toSize(k, 'legendreRoot');
  const [degree, index] = [n, k].map((x) => toBigInt(x, 'legendreRoot'));
  if (index >= degree) throw wrongKind('legendreRoot', 'an index below the degree', k);
  const checked = new Call('legendreRoot', [], options);
  let node: Num[] = [];
  const attempt = (prec: number): Num =>
    (node = legendreNode(degree, index, prec)).reduce((a, b) => (a.accuracy < b.accuracy ? a : b));
  during('legendreRoot', () => toAccuracy(attempt, checked.prec + 1, checked.maxPrec));
  return [checked.result<bigint>(node[0]), checked.result<bigint>(node[1])];
}
