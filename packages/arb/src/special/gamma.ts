// The gamma function and its kin.
import type { IntegerLike } from '@chert/ring';
import { toBigInt, toSize, wrongKind } from '@chert/ring/internal/arguments';
import { foldBalanced } from '@chert/ring/internal/domains';
import { checkSize } from '@chert/ring/internal/limits';
import {
  type Argument,
  type BallSeries,
  call,
  type PrecisionOptions,
  type Value,
} from '../driver/call.js';
import { type Definition, lastArgument, negatedLastArgument } from '../driver/definition.js';
import { callOrExpand, type Context, type Expandable, type Expansion } from '../driver/series.js';
import { sinPi } from '../elementary/trigonometric.js';
import { digammaOf, gammaOf, lgammaOf, rgammaOf, risingOf } from '../engine/gamma.js';
import type { RealBall } from '../fields/ball.js';
import { pi } from '../number/constants.js';
import { nearestInteger } from '../number/exact.js';
import { Num } from '../number/num.js';

/** Just above (n, n + 1), for n < 0, it is log π − log sin π(z − n) − log Γ(1 − z) + iπn. */
function lgammaFromAbove(z: Num): Num {
  const n = z.like(nearestInteger(z.mid.sub(0.5)));
  const sine = sinPi(z.sub(n));
  if (sine.meetsCut || !z.sub(n).isPositive || !n.add(1).sub(z).isPositive) return Num.unknown();
  const real = pi(z.prec)
    .log()
    .sub(sine.log())
    .sub(lgammaOf(z.subFrom(1)));
  return real.add(pi(z.prec).mul(n).timesI());
}

/** On the positive axis, Γ has its only turning point at 1.4616…. */
function isBesideMinimum(x: Num): boolean {
  return x.sub(1.462).isPositive || (x.isPositive && x.sub(1.461).isNegative);
}

const GAMMA: Definition = { formula: gammaOf, isMonotonic: isBesideMinimum };
const RGAMMA: Definition = { formula: rgammaOf, isMonotonic: isBesideMinimum };
const LGAMMA: Definition = {
  formula: lgammaOf,
  cuts: lastArgument,
  isMonotonic: isBesideMinimum,
  acrossCut: { formula: lgammaFromAbove, cuts: negatedLastArgument },
};
const DIGAMMA: Definition = {
  formula: digammaOf,
  isMonotonic: (x) => x.isPositive || !x.mayBeInteger,
};

const MOST_SERIES_FACTORS = 2 ** 20;

function risingSeries({ z, parameters: [n], scalar }: Context): Expansion {
  if (!n.isInteger || n.isNegative)
    throw wrongKind('rising', 'a natural n for a series', scalar(n).toString());
  checkSize('rising', n.roughRe, MOST_SERIES_FACTORS, 'factors');
  const factors = Array.from({ length: n.safeInteger! }, (_, k) => z.add(k));
  return foldBalanced([z.parent.one, ...factors], (f, g) => f.mul(g));
}

const RISING: Expandable = { formula: (n, x) => risingOf(x, n), series: risingSeries };

const CENTRAL_BINOMIAL: Definition = {
  formula: (n) => gammaOf(n.mul(2).add(1)).div(gammaOf(n.add(1)).square()),
};

/**
 * The gamma function Γ(z).
 *
 * @example
 * gamma('1/3', { digits: 30 }); // [2.67893853470774763365569294097 +/- 4.81e-30]
 */
export function gamma<Z extends Argument>(z: Z, options?: PrecisionOptions): Value<Z> {
  return call('gamma', GAMMA, [z], options);
}

/**
 * 1/Γ(z), which is 0 at the poles.
 *
 * @example
 * rgamma(-3); // 0
 */
export function rgamma<Z extends Argument>(z: Z, options?: PrecisionOptions): Value<Z> {
  return call('rgamma', RGAMMA, [z], options);
}

/**
 * The logarithm of Γ(z) that is continuous off the negative axis. It is real only for z > 0.
 *
 * @example
 * lgamma('1e100'); // [2.29258509299405e+102 +/- 4.69e+87]
 */
export function lgamma<Z extends Argument>(z: Z, options?: PrecisionOptions): Value<Z> {
  return call('lgamma', LGAMMA, [z], options);
}

/**
 * ψ(z) = Γ′(z)/Γ(z).
 *
 * @example
 * digamma(1); // [-0.577215664901533 +/- 1.90e-16]
 */
export function digamma<Z extends Argument>(z: Z, options?: PrecisionOptions): Value<Z> {
  return call('digamma', DIGAMMA, [z], options);
}

/**
 * The rising factorial x·(x + 1)⋯(x + n − 1), or Γ(x + n)/Γ(x) for any n.
 *
 * @throws `DOMAIN` if x is a series and n is not a natural number.
 * @example
 * rising('1/2', 3); // 1.875
 */
export function rising<X extends Argument | BallSeries, N extends Argument>(
  x: X,
  n: N,
  options?: PrecisionOptions,
): Value<X | N> {
  return callOrExpand('rising', () => RISING, [n, x], options);
}

/**
 * The binomial coefficient of 2n over n.
 *
 * @throws `DOMAIN` unless n is a natural number.
 * @example
 * centralBinomial(10 ** 9); // [3.79653540266870e+602059986 +/- 7.12e+602059970]
 */
export function centralBinomial(n: IntegerLike, options?: PrecisionOptions): RealBall {
  toSize(n, 'centralBinomial');
  return call<bigint>(
    'centralBinomial',
    CENTRAL_BINOMIAL,
    [toBigInt(n, 'centralBinomial')],
    options,
  );
}
