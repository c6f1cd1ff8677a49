// The error function and its kin.
import {
  type Argument,
  type BallSeries,
  type PrecisionOptions,
  type Value,
} from '../driver/call.js';
import { always } from '../driver/definition.js';
import {
  byDerivative,
  callOrExpand,
  type Context,
  type Expandable,
  type Expansion,
} from '../driver/series.js';
import { asymptoticU } from '../engine/asymptotic.js';
import { sqrtPi } from '../number/constants.js';
import { Num } from '../number/num.js';
import { fixedTerms } from '../number/terms.js';

const alternating = /* @__PURE__ */ fixedTerms([0.5], [1.5, 1]);
const positive = /* @__PURE__ */ fixedTerms([], [1.5]);

/** Up to this Re z², the alternating series loses less than an exponential costs. */
const SMALL_SQUARE = 4;
/** A smaller z² is too small for the asymptotic series at any precision. */
const LEAST_ASYMPTOTIC = 16;

/** DLMF 7.6.1 and 7.6.2. */
function bySeries(z: Num, square: Num): Num {
  const minus = square.neg();
  const sum =
    square.roughRe < SMALL_SQUARE
      ? alternating().sum(minus).value
      : positive().sum(square).value.mul(minus.exp());
  return sum.mul(z).div(sqrtPi(z.prec)).mul(2);
}

/** e^(−z²)·U*(½, ½, z²)/(z·√π), which is erfc z on the right and erfc z − 2 on the left, to this many bits. */
function tail(z: Num, square: Num, prec: number): Num | undefined {
  if (square.upper < LEAST_ASYMPTOTIC) return undefined;
  const half = z.like(0.5);
  return asymptoticU(half, half, square, Math.ceil(prec))
    ?.mul(square.neg().exp())
    .div(z.mul(sqrtPi(z.prec)));
}

/** The sign of Re z, as a ball. On the imaginary axis, it is that of the side on which the tail is continuous. */
function signOf(z: Num): Num {
  return z.isPositive ? z.like(1) : z.isNegative ? z.like(-1) : z.like(0).widen(1);
}

/** A caller may know the square better than the ball does. */
export function erfOf(z: Num, square = z.square()): Num {
  if (z.isZero) return z;
  const rest = tail(z, square, Math.max(z.prec - 1.44 * Math.max(square.roughRe, 0), 16));
  return rest ? signOf(z).sub(rest) : bySeries(z, square);
}

export function erfcOf(z: Num): Num {
  if (z.isNegative) return erfOf(z.neg()).add(1);
  const square = z.square();
  const rest = tail(z, square, z.prec);
  if (rest) return signOf(z).subFrom(1).add(rest);
  // The difference from 1 is about e^(−z²).
  const wider = z.at(z.prec + Math.ceil(1.44 * Math.min(Math.max(square.roughRe, 0), z.prec)));
  return bySeries(wider, wider.square()).subFrom(1).round(z.prec);
}

/** ±(2/√π)·e^(±z²). */
function gaussian(outer: number, inner: number): (context: Context) => Expansion {
  return ({ z, scalar }) => {
    const root = sqrtPi(z.coeff(0).num.prec);
    const scale = root.inv().mul(2 * outer);
    return z.mul(z).mul(inner).exp().mul(scalar(scale));
  };
}

const ERF: Expandable = {
  formula: (z) => erfOf(z),
  isMonotonic: always,
  series: /* @__PURE__ */ byDerivative(/* @__PURE__ */ gaussian(1, -1)),
};
const ERFC: Expandable = {
  formula: erfcOf,
  isMonotonic: always,
  series: /* @__PURE__ */ byDerivative(/* @__PURE__ */ gaussian(-1, -1)),
};
const ERFI: Expandable = {
  formula: (z) => erfOf(z.timesI()).overI(),
  isMonotonic: always,
  series: /* @__PURE__ */ byDerivative(/* @__PURE__ */ gaussian(1, 1)),
};

/**
 * The error function (2/√π)·∫₀ᶻ exp(−t²) dt.
 *
 * @example
 * erf(1); // [0.842700792949715 +/- 1.62e-16]
 */
export function erf<Z extends Argument | BallSeries>(z: Z, options?: PrecisionOptions): Value<Z> {
  return callOrExpand('erf', () => ERF, [z], options);
}

/**
 * 1 − erf z, which stays accurate for large z.
 *
 * @example
 * erfc(100); // [6.40596142492173e-4346 +/- 2.36e-4361]
 */
export function erfc<Z extends Argument | BallSeries>(z: Z, options?: PrecisionOptions): Value<Z> {
  return callOrExpand('erfc', () => ERFC, [z], options);
}

/**
 * The imaginary error function −i·erf(iz).
 *
 * @example
 * erfi(1); // [1.65042575879754 +/- 2.95e-15]
 */
export function erfi<Z extends Argument | BallSeries>(z: Z, options?: PrecisionOptions): Value<Z> {
  return callOrExpand('erfi', () => ERFI, [z], options);
}
