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
import { lgammaOf } from '../engine/gamma.js';
import { pi } from '../number/constants.js';
import { Num } from '../number/num.js';

/** The function, or with `order` 1 its derivative in z. */
type Wave = (l: Num, eta: Num, z: Num, order: 0 | 1) => Num;

/** l + 1 ± iη. */
function shifted(l: Num, eta: Num): Num[] {
  const [real, imaginary] = [l.add(1), eta.timesI()];
  return eta.isZero ? [real, real] : [real.add(imaginary), real.sub(imaginary)];
}

/** zˡ⁺¹·e^(iz·side)·K(a, 2l + 2, −2iz·side) for a confluent function K, given K′ in terms of K(a + 1, b + 1). */
function wave(
  l: Num,
  z: Num,
  side: number,
  order: 0 | 1,
  K: (step: number, b: Num, w: Num) => Num,
): Num {
  const turn = z.like(side).timesI();
  const [b, w] = [l.add(1).mul(2), z.mul(turn).mul(-2)];
  const factor = pow(z, l.add(1)).mul(z.mul(turn).exp());
  const value = K(0, b, w);
  if (order === 0) return factor.mul(value);
  return factor.mul(value.mul(l.add(1).div(z).add(turn)).sub(K(1, b.add(1), w).mul(turn).mul(2)));
}

const regular: Wave = (l, eta, z, order) => {
  const [u, v] = shifted(l, eta);
  const scale = lgammaOf(u)
    .add(lgammaOf(v))
    .sub(eta.mul(pi(z.prec)))
    .div(2)
    .exp()
    .mul(pow(z.like(2), l));
  const side = z.roughIm < 0 ? -1 : 1;
  const a = side > 0 ? u : v;
  return wave(l, z, side, order, (step, b, w) =>
    hyp1F1Of(a.add(step), b, w, true).mul(step === 0 ? 1 : a),
  ).mul(scale);
};

/** H⁺ (side 1) for −π/2 < arg z ≤ π, or H⁻ (side −1) for −π < arg z ≤ π/2, by 33.2.7. */
function outgoing(l: Num, eta: Num, z: Num, order: 0 | 1, side: number): Num {
  const [u, v] = shifted(l, eta);
  const [a, other] = side > 0 ? [u, v] : [v, u];
  const phase = l.add(0.5).mul(-side).timesI().add(eta.div(2)).mul(pi(z.prec));
  const scale = lgammaOf(a)
    .sub(lgammaOf(other))
    .div(2)
    .add(phase)
    .exp()
    .mul(pow(z.like(2), l.add(1)));
  return wave(l, z, side, order, (step, b, w) =>
    hypUOf(a.add(step), b, w).mul(step === 0 ? 1 : a.neg()),
  ).mul(scale);
}

/** G = H± ∓ iF. */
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

/** The Taylor coefficients at c, from z²·y″ = (l·(l + 1) + 2η·z − z²)·y. */
function taylor(l: Num, eta: Num, c: Num, y: Num[], count: number): Num[] {
  const potential = [l.mul(l.add(1)).add(eta.mul(2).sub(c).mul(c)), eta.sub(c).mul(2)];
  for (let k = 0; y.length < count; k++) {
    const right = potential[0]
      .sub(k * (k - 1))
      .mul(y[k])
      .add(potential[1].mul(y[k - 1] ?? 0))
      .sub(y[k - 2] ?? 0);
    y.push(right.sub(c.mul(2 * k * (k + 1)).mul(y[k + 1])).div(c.square().mul((k + 1) * (k + 2))));
  }
  return y.slice(0, count);
}

/** At 0, for a natural l, F is a multiple of zˡ⁺¹·Σ Aₖ·zᵏ, with k·(k + 2l + 1)·Aₖ = 2η·Aₖ₋₁ − Aₖ₋₂: DLMF 33.6. */
function taylorAtZero(l: Num, eta: Num, count: number): Num[] {
  const [u, v] = shifted(l, eta);
  const y = Array.from({ length: Math.min((l.safeInteger ?? count) + 1, count) }, () => l.like(0));
  const logarithm = lgammaOf(u)
    .add(lgammaOf(v))
    .sub(eta.mul(pi(l.prec)))
    .div(2)
    .sub(lgammaOf(l.add(1).mul(2)));
  y.push((eta.isReal ? logarithm.re : logarithm).exp().mul(pow(l.like(2), l)));
  for (let k = 1; y.length < count; k++)
    y.push(
      y
        .at(-1)!
        .mul(eta)
        .mul(2)
        .sub(y.at(-2)!)
        .div(
          l
            .mul(2)
            .add(k + 1)
            .mul(k),
        ),
    );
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
