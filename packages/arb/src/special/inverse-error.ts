// The inverses of erf and erfc, certified by interval Newton steps.
import { type Argument, call, type PrecisionOptions, type Value } from '../driver/call.js';
import { always, type Definition } from '../driver/definition.js';
import {
  approximateZero,
  certifiedZero,
  type Differentiable,
  newtonStep,
} from '../engine/newton.js';
import { sqrtPi } from '../number/constants.js';
import { contains } from '../number/exact.js';
import { Num } from '../number/num.js';
import { erfcOf, erfOf } from './error.js';

const GUESS_BITS = 64;
const MOST_PATH_STEPS = 20_000;

function erfSlope(y: Num): Num {
  return y.square().neg().exp().div(sqrtPi(y.prec)).mul(2);
}

/** The zeros of this are the y with erfc y = x. The logarithm keeps it nearly quadratic, however small x is. */
function logEquation(x: Num): Differentiable {
  return (y) => {
    const value = erfcOf(y);
    return [value.div(x.at(y.prec)).log(), erfSlope(y).div(value).neg()];
  };
}

/** For a real x in (0, 1]. As erfc falls throughout, any zero is the right one. */
function realErfcinv(x: Num): Num {
  const guess = x.at(GUESS_BITS).mid.log().neg().sqrt();
  return certifiedZero(logEquation(x), guess.at(GUESS_BITS + 4 * Math.max(guess.bits, 0)), x.prec);
}

/**
 * The branch through 0, followed along the line from erfc = 1 to erfc = x. Each step finds a ball Y that has
 * exactly one solution for every point of its stretch, and that holds the solution where the stretch starts.
 */
function followed(x: Num): Num {
  const equation =
    (target: Num): Differentiable =>
    (y) => [erfcOf(y).sub(target), erfSlope(y).neg()];
  const pointAt = (left: number): Num => x.add(x.subFrom(1).mul(left));
  let y = x.like(0).at(Math.min(x.prec, 4 * GUESS_BITS));
  // What is left of the way shrinks by a share at each step, until the rest can be taken at once.
  for (let left = 1, share = 1, steps = 0; steps < MOST_PATH_STEPS && share > 2 ** -40; steps++) {
    const next = left * (1 - share);
    const stretch = pointAt(left).hull(pointAt(next)).round(y.prec);
    const reach = stretch.rad.abs().div(erfSlope(y.mid).abs()).mul(4).add(y.rad.abs().mul(2));
    const Y = y.mid
      .add(stretch.mid.sub(pointAt(left)).div(erfSlope(y.mid)).neg())
      .round(y.prec)
      .mid.widenBy(reach.add(Num.ofParts(1n, 32 - y.prec)));
    if (!contains(Y, y) || !newtonStep(equation(stretch), Y)) {
      share /= 2;
      continue;
    }
    const guess = approximateZero(equation(pointAt(next)), Y.mid, y.prec);
    y = certifiedZero(equation(pointAt(next)), guess, next === 0 ? x.prec : y.prec);
    if (!contains(Y, y)) break;
    if (next === 0) return y;
    [left, share] = [next, Math.min(2 * share, 1)];
  }
  return Num.unknown();
}

function erfcinvOf(x: Num): Num {
  if (x.roughRe > 1.5) return erfcinvOf(x.subFrom(2)).neg();
  if (x.subFrom(1).upper < 0.5) return erfinvOf(x.subFrom(1));
  if (x.meetsCut || x.subFrom(2).meetsCut) return Num.unknown();
  return x.isReal && x.subFrom(1).isPositive ? realErfcinv(x) : followed(x);
}

function erfinvOf(x: Num): Num {
  if (x.isZero) return x;
  if (x.upper >= 0.5) return x.roughRe < 0 ? erfinvOf(x.neg()).neg() : erfcinvOf(x.subFrom(1));
  // In |y| < 0.6, Re erf′ > 0, so erf takes each value once, and it takes all those below ½.
  const y = certifiedZero(
    (t) => [erfOf(t).sub(x), erfSlope(t)],
    x.at(GUESS_BITS).mul(0.886),
    x.prec,
  );
  return y.upper < 0.6 ? y : Num.unknown();
}

/**
 * An inverse function is univalent. So by Koebe's growth theorem, if the cuts are at least d from m,
 * |f(x) − f(m)| ≤ |f′(m)|·r/(1 − r/d)² for |x − m| ≤ r < d.
 */
function inverse(atPoint: (x: Num) => Num, cuts: (x: Num) => Num[]): Definition {
  const distanceToCut = (w: Num): Num => (w.isNonNegative ? w : w.im).abs();
  function formula(x: Num): Num {
    if (x.ratio || x.isExact) return atPoint(x);
    const r = x.rad.abs();
    const shares = cuts(x.mid).map((w) => r.div(distanceToCut(w)).subFrom(1));
    if (!shares.every((share) => share.isPositive)) return Num.unknown();
    const y = atPoint(x.mid.at(Math.max(x.prec, GUESS_BITS)));
    const error = r.div(erfSlope(y).abs()).div(shares[0].hull(shares[1]).square());
    return y.widenBy(error, x.isReal);
  }
  return { formula, cuts, isMonotonic: always, cost: () => 24 };
}

const ERFINV = /* @__PURE__ */ inverse(erfinvOf, (x) => [x.add(1), x.subFrom(1)]);
const ERFCINV = /* @__PURE__ */ inverse(erfcinvOf, (x) => [x, x.subFrom(2)]);

/**
 * The y with erf y = x, on the branch through 0. It is not finite for a real x outside (−1, 1).
 *
 * @example
 * erfinv('0.95'); // [1.38590382434968 +/- 2.16e-15]
 */
export function erfinv<X extends Argument>(x: X, options?: PrecisionOptions): Value<X> {
  return call('erfinv', ERFINV, [x], options);
}

/**
 * erfinv(1 − x), which stays accurate for tiny x.
 *
 * @example
 * erfcinv('1e-1000'); // [47.9389464042645 +/- 1.66e-14]
 */
export function erfcinv<X extends Argument>(x: X, options?: PrecisionOptions): Value<X> {
  return call('erfcinv', ERFCINV, [x], options);
}
