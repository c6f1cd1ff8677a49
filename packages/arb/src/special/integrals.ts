// The exponential, sine, cosine and logarithmic integrals. Formulas are from DLMF 6.
import {
  type Argument,
  type BallSeries,
  type PrecisionOptions,
  type Value,
} from '../driver/call.js';
import { lastArgument, negatedLastArgument } from '../driver/definition.js';
import { byDerivative, callOrExpand, type Expandable, type Expansion } from '../driver/series.js';
import { asymptoticU } from '../engine/asymptotic.js';
import { euler, pi } from '../number/constants.js';
import { uniqueInteger } from '../number/exact.js';
import { Num } from '../number/num.js';
import { fixedTerms } from '../number/terms.js';

const entireTerms = /* @__PURE__ */ fixedTerms([1], [2, 2]);
const oddTerms = /* @__PURE__ */ fixedTerms([0.5], [1.5, 1.5, 1]);
const evenTerms = /* @__PURE__ */ fixedTerms([1], [2, 2, 1.5]);

/** E₁(z), where z is large. */
function asymptoticE1(z: Num): Num | undefined {
  const one = z.like(1);
  return asymptoticU(one, one, z)?.mul(z.neg().exp()).div(z);
}

/** i times a sum of arguments that is a multiple of π/2 at every point, as exactly as the balls allow. */
function jump(angle: Num, prec: number): Num {
  const quarters = uniqueInteger(angle.div(pi(64)).mul(2));
  return (quarters === undefined ? angle : pi(prec).mul(Number(quarters) / 2)).timesI();
}

function angleOf(z: Num): Num {
  return z.at(64).arg();
}

/** Σ zᵏ/(k·k!), which is Ei z less γ and its logarithm. */
function entirePart(z: Num): Num {
  return entireTerms().sum(z).value.mul(z);
}

/** It is real on both halves of the real axis, where it is the mean of its values on either side. */
function eiOf(z: Num): Num {
  const value = oneSidedEi(z);
  return !z.isReal && z.meetsCut ? value.hull(value.re) : value;
}

/** The same, but a complex ball takes its points on the cut from above. */
function oneSidedEi(z: Num): Num {
  const far = asymptoticE1(z.neg());
  if (far) return z.isReal ? far.re.neg() : jump(angleOf(z).sub(angleOf(z.neg())), z.prec).sub(far);
  return entirePart(z)
    .add(euler(z.prec))
    .add((z.isReal ? z.abs() : z).log());
}

/** −E₁(−z), which is Ei on the negative axis and has no cut there. */
function leftEi(z: Num): Num {
  return asymptoticE1(z.neg())?.neg() ?? entirePart(z).add(euler(z.prec)).add(z.neg().log());
}

function realEi(z: Num): Num {
  return z.isNegative ? leftEi(z) : z.isPositive ? eiOf(z) : Num.unknown();
}

/** E₁ at w and at −w, with w = z for the hyperbolic integrals and iz for the circular ones. */
function farValues(w: Num): [Num, Num] | undefined {
  const first = asymptoticE1(w);
  const second = first && asymptoticE1(w.neg());
  return second && [first, second];
}

/** w²/4, the argument of the series. */
function quarterSquare(z: Num, isCircular: boolean): Num {
  return z.square().div(isCircular ? -4 : 4);
}

/** With the entire function Ein w = E₁(w) + γ + log w, Shi w = (Ein w − Ein(−w))/2. */
function oddIntegral(z: Num, isCircular: boolean): Num {
  const w = isCircular ? z.timesI() : z;
  const far = farValues(w);
  if (!far) return oddTerms().sum(quarterSquare(z, isCircular)).value.mul(z);
  // log w − log(−w).
  const logarithms = jump(angleOf(w).sub(angleOf(w.neg())), z.prec);
  const value = far[0].sub(far[1]).add(logarithms).div(2);
  return isCircular ? value.overI() : value;
}

/** It is γ + log z − (Ein w + Ein(−w))/2. */
function evenIntegral(z: Num, isCircular: boolean): Num {
  const w = isCircular ? z.timesI() : z;
  const far = farValues(w);
  if (far) {
    // log z − (log w + log(−w))/2.
    const meanAngle = angleOf(w).add(angleOf(w.neg())).div(2);
    const logarithms = jump(angleOf(z).sub(meanAngle), z.prec);
    return logarithms.sub(far[0].add(far[1]).div(2));
  }
  const quarter = quarterSquare(z, isCircular);
  return evenTerms().sum(quarter).value.mul(quarter).add(euler(z.prec)).add(z.log());
}

/** f(z)/z for an odd f, which has a limit where the constant term is 0. */
function overArgument(name: 'sin' | 'sinh', z: Expansion): Expansion {
  return z[name]().div(z);
}

function oddDefinition(name: 'sin' | 'sinh'): Expandable {
  return {
    formula: (z) => oddIntegral(z, name === 'sin'),
    isMonotonic: () => name === 'sinh',
    // The largest value is Si(π) = 1.8519….
    realBound: () => (name === 'sin' ? 1.852 : undefined),
    series: byDerivative(({ z }) => overArgument(name, z)),
  };
}

function evenDefinition(name: 'cos' | 'cosh'): Expandable {
  return {
    formula: (z) => evenIntegral(z, name === 'cos'),
    cuts: lastArgument,
    isMonotonic: (x) => name === 'cosh' && x.isPositive,
    acrossCut: {
      formula: (z) => evenIntegral(z.neg(), name === 'cos').add(pi(z.prec).timesI()),
      cuts: negatedLastArgument,
    },
    series: byDerivative(({ z }) => z[name]().div(z)),
  };
}

function exponential(): Expandable {
  return {
    formula: eiOf,
    cuts: lastArgument,
    onRealLine: { formula: realEi, isMonotonic: (x) => !x.mayBeZero },
    series: byDerivative(({ z }) => z.exp().div(z)),
  };
}

function logarithmic(isOffset: boolean): Expandable {
  const through = (ei: (w: Num) => Num) => (z: Num) => {
    if (isOffset && z.is(2)) return z.like(0);
    const value = z.isZero ? z : ei(z.log());
    return isOffset ? value.sub(eiOf(z.like(2).log())) : value;
  };
  return {
    formula: through(eiOf),
    cuts: (z) => [z.sub(1)],
    onRealLine: {
      formula: through(realEi),
      cuts: lastArgument,
      isMonotonic: (x) => !x.sub(1).mayBeZero,
    },
    series: byDerivative(({ z }) => z.log().inv()),
  };
}

/**
 * The exponential integral Ei(z), which is real for every real z but 0.
 *
 * @example
 * expIntegralEi(-1); // [-0.219383934395520 +/- 3.00e-16]
 */
export function expIntegralEi<Z extends Argument | BallSeries>(
  z: Z,
  options?: PrecisionOptions,
): Value<Z> {
  return callOrExpand('expIntegralEi', () => exponential(), [z], options);
}

/**
 * Si(z) = ∫₀ᶻ sin t/t dt.
 *
 * @example
 * sinIntegral('pi'); // [1.85193705198247 +/- 3.84e-15]
 */
export function sinIntegral<Z extends Argument | BallSeries>(
  z: Z,
  options?: PrecisionOptions,
): Value<Z> {
  return callOrExpand('sinIntegral', () => oddDefinition('sin'), [z], options);
}

/**
 * Ci(z) = γ + log z + ∫₀ᶻ (cos t − 1)/t dt.
 *
 * @example
 * cosIntegral(1); // [0.337403922900968 +/- 1.84e-16]
 */
export function cosIntegral<Z extends Argument | BallSeries>(
  z: Z,
  options?: PrecisionOptions,
): Value<Z> {
  return callOrExpand('cosIntegral', () => evenDefinition('cos'), [z], options);
}

/**
 * Shi(z) = ∫₀ᶻ sinh t/t dt.
 *
 * @example
 * sinhIntegral(1); // [1.05725087537573 +/- 1.52e-15]
 */
export function sinhIntegral<Z extends Argument | BallSeries>(
  z: Z,
  options?: PrecisionOptions,
): Value<Z> {
  return callOrExpand('sinhIntegral', () => oddDefinition('sinh'), [z], options);
}

/**
 * Chi(z) = γ + log z + ∫₀ᶻ (cosh t − 1)/t dt.
 *
 * @example
 * coshIntegral(1); // [0.837866940980208 +/- 2.53e-16]
 */
export function coshIntegral<Z extends Argument | BallSeries>(
  z: Z,
  options?: PrecisionOptions,
): Value<Z> {
  return callOrExpand('coshIntegral', () => evenDefinition('cosh'), [z], options);
}

/**
 * The logarithmic integral li(z) = Ei(log z), or with `offset` that less li(2).
 *
 * @example
 * logIntegral(1e9, { offset: true }); // [50849233.9118380 +/- 2.12e-8]
 */
export function logIntegral<Z extends Argument | BallSeries>(
  z: Z,
  options?: PrecisionOptions & { offset?: boolean },
): Value<Z> {
  return callOrExpand('logIntegral', logarithmic, [z], options, 'offset');
}
