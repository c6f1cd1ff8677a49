// Single balls, and the series that give them.
import {
  ball,
  balls,
  choice,
  double,
  flag,
  integer,
  integers,
  positive,
  precision,
  record,
  size,
  tuple,
  words,
} from './kinds.mjs';

/** @typedef {import('./kinds.mjs').Kernel} Kernel */

/** @type {(runs: string) => Kernel} */
const constant = (runs) => ({ takes: { prec: precision }, gives: ball, runs });
/** @type {(runs: string) => Kernel} */
const unary = (runs) => ({ takes: { prec: precision, z: ball }, gives: ball, runs });
/** @type {(f: string) => Kernel} It is not finite unless z is real. */
const ofReal = (f) => unary(`z.isReal() ? Complex(${f}(z.re, prec)) : Complex::unknown()`);
/** @type {(runs: string) => Kernel} */
const binary = (runs) => ({ takes: { prec: precision, a: ball, b: ball }, gives: ball, runs });
/** @type {(f: string) => Kernel} Everyday real operands are not even decoded. */
const arithmetic = (f) => ({
  takes: { prec: precision, a: record, b: record },
  gives: ball,
  runs: `onRecords(a, b, [&](const auto& x, const auto& y) { return ${f}(x, y, prec); })`,
  shortcut: `inArena<arb::${f}>`,
});
/** @type {(about: string, runs: string) => Kernel} */
const measure = (about, runs) => ({ about, takes: { z: ball }, gives: double, runs });

/** `parameters` has the step, and then a value and a slope for each upper and each lower parameter. */
const series = { prec: precision, parameters: words, uppers: size, z: ball };
const TERMS = { 'n <= limits::seriesTerms': 'there are too many terms' };

/** @type {Record<string, Kernel>} */
export default {
  ballAdd: arithmetic('add'),
  ballSub: arithmetic('sub'),
  ballMul: arithmetic('mul'),
  ballDiv: binary('div(a, b, prec)'),
  ballJoin: binary('Complex(a.re, b.re)'),
  ballWiden: binary('Complex(a.re.widened(b.re), a.im.widened(b.im))'),
  ballHull: binary('Complex(hull(a.re, b.re, prec), hull(a.im, b.im, prec))'),

  ballNeg: unary('-z'),
  ballConj: unary('conjugate(z)'),
  ballTimesI: unary('Complex(-z.im, z.re)'),
  ballRe: unary('z.re'),
  ballIm: unary('z.im'),
  ballMid: unary('z.mid()'),
  ballRad: unary('Complex(z.re.rad(), z.im.rad())'),
  ballLowerEnd: unary('z.isFinite() ? endOf(z.re, -1, prec) : z.re'),
  ballUpperEnd: unary('z.isFinite() ? endOf(z.re, 1, prec) : z.re'),
  ballNearest: unary('Complex(nearestTo(z.re, prec), nearestTo(z.im, prec))'),
  ballRound: unary('round(z, prec)'),
  ballAbs: unary('abs(z, prec)'),
  ballArg: unary('arg(z, prec)'),
  ballSquare: unary('square(z, prec)'),
  ballSqrt: unary('sqrt(z, prec)'),
  ballExp: unary('exp(z, prec)'),
  ballLog: unary('log(z, prec)'),
  ballLogGamma: unary('logGamma(z, prec)'),
  ballCisPi: ofReal('cisPi'),

  ballPi: constant('arb::pi(prec)'),
  ballLog2: constant('arb::log2(prec)'),
  ballCatalan: constant('arb::catalan(prec)'),
  ballStirlingCoefficient: {
    about: 'B₂ₖ/(2k·(2k − 1)).',
    takes: { prec: precision, k: size },
    gives: ball,
    limits: { 'k >= 1 && k <= arb::stirlingTerms': 'the table of Bernoulli numbers is too short' },
    runs: 'arb::stirlingCoefficient(k, prec)',
  },

  ballFromDouble: { takes: { x: double }, gives: ball, runs: 'Ball::fromDouble(x)' },
  ballFromParts: {
    takes: { mantissa: integer, exponent: integer },
    gives: ball,
    runs: 'ldexp(Ball(mantissa), arb::Exponent(exponent))',
  },
  ballFromRatio: {
    takes: { prec: precision, num: integer, den: positive },
    gives: ball,
    runs: 'arb::ratio(num, den, prec)',
  },
  ballParts: {
    about: 'The real midpoint as an odd mantissa, or 0, and an exponent of 2.',
    takes: { z: ball },
    gives: tuple({ mantissa: integer, exponent: integer }),
    runs: 'partsOf(z.re)',
  },

  ballPower: {
    takes: { prec: precision, z: ball, e: positive },
    gives: ball,
    limits: { 'bitLength(e) <= 4096': 'the exponent is too long for repeated squaring' },
    runs: 'power(z, e, prec)',
  },
  ballRising: {
    takes: { prec: precision, z: ball, n: size },
    gives: ball,
    limits: { 'n <= limits::seriesTerms': 'there are too many factors' },
    runs: 'rising(z, n, prec)',
  },

  ballEstimateRe: measure('Close to the real part of the midpoint.', 'z.re.approximate()'),
  ballEstimateIm: measure('Close to its imaginary part.', 'z.im.approximate()'),
  ballUpper: measure('At least |z| throughout.', 'z.upper().toDouble()'),
  ballLower: measure('At most |z| throughout.', 'arb::doubleBelow(z.lower())'),
  ballBits: measure('|z| is below 2 to this power throughout.', 'arb::bitsAbove(z.upper())'),
  ballErrorBits: measure('The radius is below 2 to this power.', 'arb::bitsAbove(z.error())'),
  ballAccuracy: measure('About log₂(|mid|/radius).', 'accurateBits(z)'),
  ballContainsInteger: {
    takes: { z: ball },
    gives: flag,
    runs: 'containsZero(z.im) && containsInteger(z.re)',
  },

  ballSeries: {
    about:
      'The sum and its slope. For `smallest`: the sum, a ball around 0 that holds the next term, and the count of terms.',
    takes: {
      ...series,
      divisor: ball,
      stop: choice('SeriesStop'),
      n: size,
      method: choice('SeriesMethod'),
    },
    gives: balls,
    limits: TERMS,
    runs: 'arb::sumSeries(seriesOf(parameters, uppers, z, divisor), stop, n, prec, method)',
  },
  ballUndividedTerms: {
    about:
      'The value and the slope of the sum of n terms, and of the next, each times the denominators.',
    takes: { ...series, n: size },
    gives: balls,
    lengths: ['n >= 1'],
    limits: TERMS,
  },

  ballHorner: {
    about: 'The values of a polynomial over Z at some records.',
    takes: { prec: precision, f: integers, points: words },
    gives: balls,
  },
};
