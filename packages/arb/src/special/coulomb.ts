// Coulomb wave functions: DLMF 33.2, continued to complex parameters as in Michel, "Precise Coulomb wave functions
// for a wide range of complex l, η and z" (2007).
import {
  type Argument,
  type BallSeries,
  type PrecisionOptions,
  type Value,
} from '../driver/call.js';
import {
  callOrExpand,
  composed,
  type Context,
  type Expandable,
  type Expansion,
} from '../driver/series.js';
import { pow } from '../elementary/powers.js';
import { hyp1F1Of, hypUOf } from '../engine/confluent.js';
import { lgammaOf, rgammaOf } from '../engine/gamma.js';
import { pi } from '../number/constants.js';
import { Num } from '../number/num.js';

/** The function, or with `order` 1 its derivative in z. */
type Wave = (l: Num, eta: Num, z: Num, order: 0 | 1) => Num;

/** l + 1 ± iη. */
function shifted(l: Num, eta: Num): Num[] {
  const [real, imaginary] = [l.add(1), eta.timesI()];
  return eta.isZero ? [real, real] : [real.add(imaginary), real.sub(imaginary)];
}

/** A confluent function K(a, b, w) with a fixed a, or with `order` 1 its derivative in w. */
type Confluent = (order: 0 | 1, b: Num, w: Num) => Num;

/** y = zˡ⁺¹·e^(±iz)·K(2l + 2, ∓2iz), or y′ = zˡ⁺¹·e^(±iz)·(((l + 1)/z ± i)·K ∓ 2i·K′). */
function wave(l: Num, z: Num, side: number, order: 0 | 1, K: Confluent): Num {
  const turn = z.like(side).timesI();
  const b = l.add(1).mul(2);
  const w = z.mul(turn).mul(-2);
  const factor = pow(z, l.add(1)).mul(z.mul(turn).exp());
  const value = K(0, b, w);
  if (order === 0) return factor.mul(value);
  const logDerivative = l.add(1).div(z).add(turn);
  const innerDerivative = K(1, b, w).mul(turn).mul(-2);
  return factor.mul(value.mul(logDerivative).add(innerDerivative));
}

/** Γ(2l + 2)·Cₗ(η) = 2ˡ·exp((log Γ(l + 1 + iη) + log Γ(l + 1 − iη) − πη)/2). */
function normalisation(l: Num, eta: Num): Num {
  const [u, v] = shifted(l, eta);
  const logGammas = lgammaOf(u).add(lgammaOf(v));
  const exponent = logGammas.sub(eta.mul(pi(l.prec))).div(2);
  return exponent.exp().mul(pow(l.like(2), l));
}

/** F = Cₗ(η)·zˡ⁺¹·e^(±iz)·M(l + 1 ± iη, 2l + 2, ∓2iz), with either sign: 33.2.4. */
const regular: Wave = (l, eta, z, order) => {
  const [u, v] = shifted(l, eta);
  const side = z.roughIm < 0 ? -1 : 1;
  const a = side > 0 ? u : v;
  // For the regularized function, M′(a, b, w) = a·M(a + 1, b + 1, w).
  const M: Confluent = (k, b, w) => hyp1F1Of(a.add(k), b.add(k), w, true).mul(k === 0 ? 1 : a);
  return wave(l, z, side, order, M).mul(normalisation(l, eta));
};

/**
 * H⁺ (side 1) for −π/2 < arg z ≤ π, or H⁻ (side −1) for −π < arg z ≤ π/2, where ∓2iz has not passed the cut of U. By
 * 33.2.7, with the Coulomb phase σ,
 *
 *   H± = 2ˡ⁺¹·exp(±iσ + π·(η/2 ∓ i·(l + ½)))·zˡ⁺¹·e^(±iz)·U(l + 1 ± iη, 2l + 2, ∓2iz).
 */
function outgoing(l: Num, eta: Num, z: Num, order: 0 | 1, side: number): Num {
  const [u, v] = shifted(l, eta);
  const [a, other] = side > 0 ? [u, v] : [v, u];
  const phase = lgammaOf(a).sub(lgammaOf(other)).div(2);
  const halfTurns = l.add(0.5).mul(-side).timesI().add(eta.div(2));
  const exponent = phase.add(halfTurns.mul(pi(z.prec)));
  const scale = exponent.exp().mul(pow(z.like(2), l.add(1)));
  // U′(a, b, w) = −a·U(a + 1, b + 1, w).
  const U: Confluent = (k, b, w) => hypUOf(a.add(k), b.add(k), w).mul(k === 0 ? 1 : a.neg());
  return wave(l, z, side, order, U).mul(scale);
}

/** G = H± ∓ iF. A ball on both sides of the negative axis needs each sign for some of its points. */
const irregular: Wave = (l, eta, z, order) => {
  if (z.mayBeZero) return Num.unknown();
  if (l.isReal && eta.isReal && z.isReal && z.isPositive) return outgoing(l, eta, z, order, 1).re;
  const sides = z.side !== 0 ? [z.side] : z.isPositive ? [1] : [1, -1];
  const H = sides.map((side) => outgoing(l, eta, z, order, side));
  if (!H.every((value) => value.isFinite)) return Num.unknown();
  const iF = regular(l, eta, z, order).timesI();
  const values = sides.map((side, k) => H[k].sub(iF.mul(side)));
  return values.reduce((first, second) => first.hull(second));
};

/**
 * The Taylor coefficients at c, given the first two. From z²·y″ = (l·(l + 1) + 2η·z − z²)·y, whose bracket is
 * p₀ + p₁·h − h² at z = c + h,
 *
 *   c²·(k + 1)(k + 2)·yₖ₊₂ = (p₀ − k·(k − 1))·yₖ + p₁·yₖ₋₁ − yₖ₋₂ − 2c·k·(k + 1)·yₖ₊₁.
 */
function taylor(l: Num, eta: Num, c: Num, y: Num[], count: number): Num[] {
  const p0 = l.mul(l.add(1)).add(eta.mul(2).sub(c).mul(c));
  const p1 = eta.sub(c).mul(2);
  for (let k = 0; y.length < count; k++) {
    const current = p0.sub(k * (k - 1)).mul(y[k]);
    const earlier = p1.mul(y[k - 1] ?? 0).sub(y[k - 2] ?? 0);
    const later = c.mul(2 * k * (k + 1)).mul(y[k + 1]);
    const divisor = c.square().mul((k + 1) * (k + 2));
    y.push(current.add(earlier).sub(later).div(divisor));
  }
  return y.slice(0, count);
}

/** At 0, for a natural l, F = zˡ⁺¹·Σ Aₖ·zᵏ, with A₀ = Cₗ(η) and k·(k + 2l + 1)·Aₖ = 2η·Aₖ₋₁ − Aₖ₋₂: DLMF 33.6. */
function taylorAtZero(l: Num, eta: Num, count: number): Num[] {
  const zeros = Math.min((l.safeInteger ?? count) + 1, count);
  const y = Array.from({ length: zeros }, () => l.like(0));
  const b = l.add(1).mul(2);
  const first = normalisation(l, eta).mul(rgammaOf(b));
  y.push(eta.isReal ? first.re : first);
  for (let k = 1; y.length < count; k++) {
    const [second, last] = y.slice(-2);
    const divisor = b.add(k - 1).mul(k);
    y.push(last.mul(eta).mul(2).sub(second).div(divisor));
  }
  return y.slice(0, count);
}

function coulombSeries(context: Context, f: Wave): Expansion {
  const {
    z,
    parameters: [l, eta],
  } = context;
  const c = z.coeff(0).num;
  if (f === regular && c.isZero && l.isInteger && l.isNonNegative)
    return composed(context, taylorAtZero(l, eta, z.precision));
  const start = ([0, 1] as const).map((order) => context.valueOf(coulomb(f, order)));
  return composed(context, taylor(l, eta, c, start, z.precision));
}

function coulomb(f: Wave, order: 0 | 1 = 0): Expandable {
  return {
    formula: (l, eta, z) => f(l, eta, z, order),
    cuts: (l, eta, z) => [...shifted(l, eta), ...(f === regular && l.isInteger ? [] : [z])],
    series: (context) => coulombSeries(context, f),
  };
}

/**
 * The regular Coulomb wave function Fₗ(η, z).
 *
 * @example
 * coulombF(0, 0, 1); // [0.841470984807897 +/- 5.51e-16]
 */
export function coulombF<L extends Argument, H extends Argument, Z extends Argument | BallSeries>(
  l: L,
  eta: H,
  z: Z,
  options?: PrecisionOptions,
): Value<L | H | Z> {
  return callOrExpand('coulombF', () => coulomb(regular), [l, eta, z], options);
}

/**
 * The irregular Coulomb wave function Gₗ(η, z).
 *
 * @example
 * coulombG(2, '1/2', 3); // [1.23659222730783 +/- 7.50e-16]
 */
export function coulombG<L extends Argument, H extends Argument, Z extends Argument | BallSeries>(
  l: L,
  eta: H,
  z: Z,
  options?: PrecisionOptions,
): Value<L | H | Z> {
  return callOrExpand('coulombG', () => coulomb(irregular), [l, eta, z], options);
}
