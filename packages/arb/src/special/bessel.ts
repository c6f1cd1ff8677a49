// Bessel functions. Formulas are from DLMF 10.
import {
  type Argument,
  call,
  callWith,
  type PrecisionOptions,
  type Value,
} from '../driver/call.js';
import { type Definition, lastArgument, negatedLastArgument } from '../driver/definition.js';
import { pow } from '../elementary/powers.js';
import { cosPi, expIPi, sinCosPi } from '../elementary/trigonometric.js';
import { asymptoticU } from '../engine/asymptotic.js';
import { hyp0F1Of, hyp1F1Of, integralU } from '../engine/confluent.js';
import { powJet, rgammaOf } from '../engine/gamma.js';
import { orIntegral } from '../engine/laplace.js';
import { overSinPi } from '../engine/limits.js';
import { regularizedPfq } from '../engine/pfq.js';
import { pi, sqrtPi } from '../number/constants.js';
import type { Jet } from '../number/jet.js';
import { Num } from '../number/num.js';

/** −1 for J, and 1 for I. */
type Sign = 1 | -1;

function firstKind(nu: Num, z: Num, sign: Sign): Num {
  if (nu.isInteger && nu.isNegative)
    return firstKind(nu.neg(), z, sign).mul(sign < 0 ? expIPi(nu) : 1);
  const half = z.div(2);
  const square = half.square();
  const power = pow(half, nu);
  const value = hyp0F1Of(nu.add(1), sign < 0 ? square.neg() : square, true).mul(power);
  if (sign < 0 || value.isFinite || !z.isPositive || !nu.isNonNegative) return value;
  // The series is too long, and that of 10.39.5 has an integral.
  const a = nu.add(0.5);
  return hyp1F1Of(a, a.mul(2), z.mul(2), false)
    .mul(power)
    .mul(z.neg().exp())
    .mul(rgammaOf(nu.add(1)));
}

/** The series of the first kind, as a function of the order. */
function ascending(nu: Jet, z: Num, sign: Sign): Jet {
  const half = z.div(2);
  return regularizedPfq([], [nu.add(1)], half.square().mul(sign)).mul(powJet(half, nu));
}

/** eᶻ·K, where z is large. */
export function asymptoticScaledK(nu: Num, z: Num): Num | undefined {
  const [a, w] = [nu.add(0.5), z.mul(2)];
  return asymptoticU(a, a.mul(2), w)?.mul(sqrtPi(z.prec)).div(w.sqrt());
}

function besselKOf(order: Num, z: Num, isScaled: boolean): Num {
  if (z.mayBeZero) return Num.unknown();
  const nu = order.isNegative ? order.neg() : order;
  const scaled = asymptoticScaledK(nu, z);
  if (scaled) return isScaled ? scaled : scaled.mul(z.neg().exp());
  const series = overSinPi(nu, (nu) => ascending(nu.neg(), z, 1).sub(ascending(nu, z, 1))).div(2);
  const value = orIntegral(series, [nu, z], () => {
    const [a, w] = [nu.add(0.5), z.mul(2)];
    return integralU(a, a.mul(2), w)?.mul(sqrtPi(z.prec)).mul(pow(w, nu)).mul(z.neg().exp());
  });
  return isScaled ? value.mul(z.exp()) : value;
}

/**
 * Y = ±i·J − (2/π)·e^(∓iπν/2)·K(∓iz), by 10.27.8. The upper sign (side 1) holds for −π/2 < arg z ≤ π, and the lower
 * for −π < arg z ≤ π/2.
 */
function asymptoticY(nu: Num, z: Num, side: number): Num | undefined {
  const w = side > 0 ? z.overI() : z.timesI();
  const K = asymptoticScaledK(nu, w)?.mul(w.neg().exp());
  if (!K) return undefined;
  const turn = expIPi(nu.div(-2 * side));
  const rest = K.mul(turn).mul(-2).div(pi(z.prec));
  if (nu.isReal && z.isReal && z.isPositive) return rest.re;
  return firstKind(nu, z, -1).timesI().mul(side).add(rest);
}

function besselYOf(nu: Num, z: Num): Num {
  if (z.mayBeZero) return Num.unknown();
  const side = z.isPositive ? z.side || 1 : z.side;
  const first = asymptoticY(nu, z, side || 1);
  const second = side === 0 ? asymptoticY(nu, z, -1) : first;
  if (first && second) return first === second ? first : first.hull(second);
  const quotient = overSinPi(nu, (nu) => {
    const [sine, cosine] = sinCosPi(nu.value);
    const factor = nu.chain(cosine, () => sine.mul(pi(z.prec)).neg());
    return factor.times(() => ascending(nu, z, -1)).sub(ascending(nu.neg(), z, -1));
  });
  return quotient.div(pi(z.prec));
}

function cutOfFirstKind(nu: Num, z: Num): Num[] {
  return nu.isInteger ? [] : [z];
}

/** A function at z = w·e^(iπ), from a formula in w: 10.11 and 10.34. */
function halfTurned(formula: (nu: Num, w: Num) => Num): Definition {
  return { formula: (nu, z) => formula(nu, z.neg()), cuts: negatedLastArgument };
}

const J: Definition = {
  formula: (nu, z) => firstKind(nu, z, -1),
  cuts: cutOfFirstKind,
  // 10.14.1.
  realBound: (nu) => (nu.isInteger || nu.isNonNegative ? 1 : undefined),
  acrossCut: /* @__PURE__ */ halfTurned((nu, w) => firstKind(nu, w, -1).mul(expIPi(nu))),
};

const Y: Definition = {
  formula: besselYOf,
  cuts: lastArgument,
  acrossCut: /* @__PURE__ */ halfTurned((nu, w) => {
    const jump = firstKind(nu, w, -1).mul(cosPi(nu)).mul(2).timesI();
    return besselYOf(nu, w).mul(expIPi(nu.neg())).add(jump);
  }),
};

function I(isScaled: boolean): Definition {
  const scaled = (value: Num, z: Num): Num => (isScaled ? value.mul(z.neg().exp()) : value);
  return {
    formula: (nu, z) => scaled(firstKind(nu, z, 1), z),
    cuts: cutOfFirstKind,
    acrossCut: halfTurned((nu, w) => scaled(firstKind(nu, w, 1).mul(expIPi(nu)), w.neg())),
  };
}

function K(isScaled: boolean): Definition {
  return {
    formula: (nu, z) => besselKOf(nu, z, isScaled),
    cuts: lastArgument,
    acrossCut: halfTurned((nu, w) => {
      const jump = firstKind(nu, w, 1).mul(pi(w.prec)).overI();
      const value = besselKOf(nu, w, false).mul(expIPi(nu.neg())).add(jump);
      return isScaled ? value.mul(w.neg().exp()) : value;
    }),
  };
}

/**
 * The Bessel function of the first kind, of the order ν.
 *
 * @example
 * besselJ(0, '2.404825557695773'); // [-1.20119500736769e-16 +/- 4.06e-31]
 */
export function besselJ<N extends Argument, Z extends Argument>(
  nu: N,
  z: Z,
  options?: PrecisionOptions,
): Value<N | Z> {
  return call('besselJ', J, [nu, z], options);
}

/**
 * The Bessel function of the second kind.
 *
 * @example
 * besselY(0, 1); // [0.0882569642156770 +/- 5.13e-17]
 */
export function besselY<N extends Argument, Z extends Argument>(
  nu: N,
  z: Z,
  options?: PrecisionOptions,
): Value<N | Z> {
  return call('besselY', Y, [nu, z], options);
}

/**
 * The modified Bessel function of the first kind, or with `scaled` that times e⁻ᶻ.
 *
 * @example
 * besselI(1, 1e6, { scaled: true }); // [0.000398942130798031 +/- 2.52e-19]
 */
export function besselI<N extends Argument, Z extends Argument>(
  nu: N,
  z: Z,
  options?: PrecisionOptions & { scaled?: boolean },
): Value<N | Z> {
  return callWith('besselI', 'scaled', I, [nu, z], options);
}

/**
 * The modified Bessel function of the second kind, or with `scaled` that times eᶻ.
 *
 * @example
 * besselK(2, 50); // [3.54793183885820e-23 +/- 2.45e-38]
 */
export function besselK<N extends Argument, Z extends Argument>(
  nu: N,
  z: Z,
  options?: PrecisionOptions & { scaled?: boolean },
): Value<N | Z> {
  return callWith('besselK', 'scaled', K, [nu, z], options);
}
