// The incomplete gamma and beta functions. Formulas are from DLMF 8.
import {
  type Argument,
  type BallSeries,
  call,
  type PrecisionOptions,
  type RegularizedOptions,
  type Value,
} from '../driver/call.js';
import { continuedAcross, type Definition } from '../driver/definition.js';
import {
  byDerivative,
  callOrExpand,
  type Context,
  type Expandable,
  type Expansion,
  seriesPower,
} from '../driver/series.js';
import { pow } from '../elementary/powers.js';
import { expIPi } from '../elementary/trigonometric.js';
import { asymptoticU } from '../engine/asymptotic.js';
import { hyp1F1Of, integralU, kummerSeries } from '../engine/confluent.js';
import { gammaOf, powJet, rgammaJet, rgammaOf } from '../engine/gamma.js';
import { hyp2F1Of } from '../engine/gauss.js';
import { orIntegral } from '../engine/laplace.js';
import { overSinPi } from '../engine/limits.js';
import { pfq } from '../engine/pfq.js';
import { pi } from '../number/constants.js';
import { Num } from '../number/num.js';

/** γ(s, z)/zˢ, perhaps over Γ(s). */
function lowerShape(s: Num, z: Num, isRegularized: boolean): Num {
  if (s.isNonPositiveInteger && isRegularized) return pow(z, s.neg());
  const shape = hyp1F1Of(z.like(1), s.add(1), z, isRegularized).mul(z.neg().exp());
  return isRegularized ? shape : shape.div(s);
}

function gammaLowerOf(s: Num, z: Num, isRegularized: boolean): Num {
  if (s.isNonPositiveInteger && isRegularized) return z.like(1);
  // Past the peak of the integrand, the rest is the smaller part.
  const rest = z.roughRe > s.upper ? asymptoticUpper(s, z) : undefined;
  if (rest && !s.mayBeZero && s.isPositive)
    return isRegularized ? rest.mul(rgammaOf(s)).subFrom(1) : gammaOf(s).sub(rest);
  return lowerShape(s, z, isRegularized).mul(pow(z, s));
}

function asymptoticUpper(s: Num, z: Num): Num | undefined {
  const a = s.subFrom(1);
  return asymptoticU(a, a, z)?.mul(pow(z, a.neg())).mul(z.neg().exp());
}

/** Γ(s) − γ(s, z). */
function seriesUpper(s: Num, z: Num): Num {
  if (s.isPositive || !s.looksInteger)
    return gammaOf(s).sub(lowerShape(s, z, false).mul(pow(z, s)));
  // Γ(s) = π/(Γ(1 − s)·sin πs).
  return overSinPi(s, (t) => {
    const share = kummerSeries(t, t.add(1), z.neg()).mul(powJet(z, t));
    return share.subFrom(1).mul(rgammaJet(t.subFrom(1)));
  });
}

function gammaUpperOf(s: Num, z: Num): Num {
  if (z.isZero) return s.isPositive ? gammaOf(s) : Num.unknown();
  const asymptotic = asymptoticUpper(s, z);
  if (asymptotic) return asymptotic;
  return orIntegral(seriesUpper(s, z), [s, z], () =>
    integralU(z.like(1), s.add(1), z)?.mul(pow(z, s)).mul(z.neg().exp()),
  );
}

/** For positive a and b, and a real z in (0, 1). Below the mean, the terms of 8.17.8 only fall. */
function betaByPositiveSeries(a: Num, b: Num, z: Num): Num {
  const below = (p: Num, q: Num, x: Num): Num => {
    const series =
      x.upper < 0.99 || p.roughRe > 100 ? pfq([p.add(q), 1], [p.add(1)], x).value : Num.unknown();
    const shape = series.isFinite ? series : hyp2F1Of(p.add(q), x.like(1), p.add(1), x, false);
    return shape
      .mul(pow(x, p))
      .mul(pow(x.subFrom(1), q))
      .div(p);
  };
  if (z.roughRe * (a.roughRe + b.roughRe + 2) < a.roughRe + 1) return below(a, b, z);
  return gammaOf(a)
    .mul(gammaOf(b))
    .mul(rgammaOf(a.add(b)))
    .sub(below(b, a, z.subFrom(1)));
}

function betaLowerOf(a: Num, b: Num, z: Num, isRegularized: boolean): Num {
  if (isRegularized && z.is(1) && b.isPositive) return z;
  if ([a, b, z, z.subFrom(1)].every((x) => x.isReal && x.isPositive)) {
    const value = betaByPositiveSeries(a, b, z);
    return isRegularized ? value.mul(inverseBeta(a, b)) : value;
  }
  const value = hyp2F1Of(a, b.subFrom(1), a.add(1), z, isRegularized).mul(pow(z, a));
  return isRegularized ? value.mul(gammaOf(a.add(b))).mul(rgammaOf(b)) : value.div(a);
}

function inverseBeta(a: Num, b: Num): Num {
  return gammaOf(a.add(b)).mul(rgammaOf(a)).mul(rgammaOf(b));
}

/** zˢ⁻¹·e⁻ᶻ, perhaps over Γ(s). */
function gammaDensity(context: Context, isRegularized: boolean): Expansion {
  const { z, parameters, scalar } = context;
  const density = seriesPower(context, z, parameters[0].sub(1)).mul(z.neg().exp());
  return isRegularized ? density.mul(scalar(rgammaOf(parameters[0]))) : density;
}

/** Γ(s, z·e^(2πi)) = e^(2πis)·Γ(s, z) − 2πi·e^(πis)/Γ(1 − s), by 8.2.10. */
function upperTurned(value: Num, s: Num, isRegularized: boolean): Num {
  const jump = expIPi(s)
    .mul(rgammaOf(s.subFrom(1)))
    .mul(pi(s.prec))
    .mul(2)
    .timesI();
  return value.mul(expIPi(s.mul(2))).sub(isRegularized ? jump.mul(rgammaOf(s)) : jump);
}

function upper(isRegularized: boolean): Expandable {
  function formula(s: Num, z: Num): Num {
    if (!isRegularized) return gammaUpperOf(s, z);
    return s.isNonPositiveInteger ? z.like(0) : gammaUpperOf(s, z).mul(rgammaOf(s));
  }
  return {
    formula,
    acrossCut: continuedAcross(formula, (value, s) => upperTurned(value, s, isRegularized)),
    cuts: (s, z) => (s.isInteger && (s.isPositive || isRegularized) ? [] : [z]),
    series: byDerivative((context) => gammaDensity(context, isRegularized).neg()),
  };
}

function lower(isRegularized: boolean): Expandable {
  const formula = (s: Num, z: Num): Num => gammaLowerOf(s, z, isRegularized);
  return {
    formula,
    acrossCut: continuedAcross(formula, (value, s) => value.mul(expIPi(s.mul(2)))),
    cuts: (s, z) => (s.isInteger ? [] : [z]),
    series: byDerivative((context) => gammaDensity(context, isRegularized)),
  };
}

function beta(isRegularized: boolean): Expandable {
  return {
    formula: (a, b, z) => betaLowerOf(a, b, z, isRegularized),
    cuts: (a, b, z) => [
      ...(a.isInteger ? [] : [z]),
      ...(b.isInteger && b.isPositive ? [] : [z.subFrom(1)]),
    ],
    series: byDerivative((context) => {
      const {
        z,
        parameters: [a, b],
        scalar,
      } = context;
      const density = seriesPower(context, z, a.sub(1)).mul(
        seriesPower(context, z.neg().add(1), b.sub(1)),
      );
      return isRegularized ? density.mul(scalar(inverseBeta(a, b))) : density;
    }),
  };
}

function expIntegralOf(s: Num, z: Num): Num {
  if (z.isZero) return s.sub(1).isPositive ? s.sub(1).inv() : Num.unknown();
  return gammaUpperOf(s.subFrom(1), z).mul(pow(z, s.sub(1)));
}

/** Below the axis, Eₛ(z·e^(2πi)) = Eₛ(z) − 2πi·(−z)ˢ⁻¹/Γ(s). */
function expIntegralTurned(value: Num, s: Num, z: Num): Num {
  const jump = pow(z.neg(), s.sub(1)).mul(rgammaOf(s)).mul(pi(z.prec)).mul(2).timesI();
  return value.sub(jump);
}

const EXPONENTIAL_INTEGRAL: Definition = {
  formula: expIntegralOf,
  acrossCut: /* @__PURE__ */ continuedAcross(expIntegralOf, expIntegralTurned),
  cuts: (s, z) => (s.isNonPositiveInteger ? [] : [z]),
};

/**
 * The upper incomplete gamma function: the integral of tˢ⁻¹·e⁻ᵗ from z to ∞.
 *
 * @example
 * gammaUpper(1000, 1100, { regularized: true }); // [0.00105932325392998 +/- 2.77e-18]
 */
export function gammaUpper<S extends Argument, Z extends Argument | BallSeries>(
  s: S,
  z: Z,
  options?: RegularizedOptions,
): Value<S | Z> {
  return callOrExpand('gammaUpper', upper, [s, z], options, 'regularized');
}

/**
 * The lower incomplete gamma function Γ(s) − Γ(s, z).
 *
 * @example
 * gammaLower('1/2', 2); // [1.69180673294520 +/- 1.88e-15]
 */
export function gammaLower<S extends Argument, Z extends Argument | BallSeries>(
  s: S,
  z: Z,
  options?: RegularizedOptions,
): Value<S | Z> {
  return callOrExpand('gammaLower', lower, [s, z], options, 'regularized');
}

/**
 * The incomplete beta function: the integral of tᵃ⁻¹·(1 − t)ᵇ⁻¹ from 0 to z.
 *
 * @example
 * betaLower(2, 3, '0.3', { regularized: true }); // [0.348300000000000 +/- 2.93e-17]
 */
export function betaLower<A extends Argument, B extends Argument, Z extends Argument | BallSeries>(
  a: A,
  b: B,
  z: Z,
  options?: RegularizedOptions,
): Value<A | B | Z> {
  return callOrExpand('betaLower', beta, [a, b, z], options, 'regularized');
}

/**
 * The generalized exponential integral Eₛ(z) = zˢ⁻¹·Γ(1 − s, z).
 *
 * @example
 * expIntegralE(1, 1); // [0.219383934395520 +/- 3.00e-16]
 */
export function expIntegralE<S extends Argument, Z extends Argument>(
  s: S,
  z: Z,
  options?: PrecisionOptions,
): Value<S | Z> {
  return call('expIntegralE', EXPONENTIAL_INTEGRAL, [s, z], options);
}
