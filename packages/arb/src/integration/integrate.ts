import { toOptions, wrongKind } from '@chert/ring/internal/arguments';
import { narrower } from '../driver/adaptive.js';
import { type Argument, Call, type PrecisionOptions, type Value } from '../driver/call.js';
import type { ComplexBall } from '../fields/ball.js';
import type { Reader } from '../fields/numeric-field.js';
import { tracker } from '../fields/tracker.js';
import { Num } from '../number/num.js';
import { type Integrand, tracked } from './integrand.js';
import { quadratureOf } from './quadrature.js';
import { type Integral, newIntegral, Run } from './run.js';

const GUARD_BITS = 24;
/** An integral that may be 0 is tried at this many precisions. */
const MOST_BLIND_TRIES = 3;

/** The integral, at rising precisions until it has those bits that the call asks for, or gains no more. */
function refined(f: Integrand, ends: readonly Reader[], checked: Call, integral: Integral): Num {
  const goal = checked.prec;
  let best: Num | undefined;
  for (let tries = 1, prec = Math.min(goal + GUARD_BITS, checked.maxPrec), size = 0; ; tries++) {
    const [from, to] = ends.map((reader) => reader(prec));
    if (!from.isFinite || !to.isFinite) return Num.unknown();
    const tolerance = Num.ofParts(1n, size - prec);
    const integrand = tracked(f, integral, prec);
    const { value, isComplete } = quadratureOf(integrand, from, to, prec, tolerance);
    const hasGained = !best || value.errorBits < best.errorBits - 8;
    best = narrower(best, value);
    const isBlind = value.mayBeZero;
    // An outer variable that ranges over a whole piece leaves a radius that no precision takes away.
    const isWide = integral.dependsOnOuter && value.errorBits > size - goal / 2;
    const isLast =
      prec >= checked.maxPrec ||
      !isComplete ||
      !hasGained ||
      isWide ||
      (isBlind && tries >= MOST_BLIND_TRIES);
    if (value.accuracy >= goal || !value.isFinite || isLast) return best;
    size = Math.min(size, value.bits);
    prec = Math.min(
      isBlind ? 2 * prec : prec + Math.max(goal - value.accuracy + size, 0) + GUARD_BITS,
      checked.maxPrec,
    );
  }
}

/** The integrand that gives the same integral from 0 to 1. */
function onUnitInterval(f: Integrand, a: Argument, b: Argument): Integrand {
  return (t, options) => {
    const C = t.parent;
    const length = C.from(b).sub(C.from(a));
    return length.mul(C.from(f(t.mul(length).add(C.from(a)), options)));
  };
}

/** An integral within an integrand. If it varies, its continuation is the integral of the continuation of f. */
function nested(outer: Run, f: Integrand, ends: [Argument, Argument], checked: Call): ComplexBall {
  const hasFixedEnds = !outer.varies(ends);
  const g = hasFixedEnds ? f : onUnitInterval(f, ...ends);
  const readers = hasFixedEnds ? checked.readers : new Call('integrate', [0, 1]).readers;
  const valueOf = (integral: Integral): Num =>
    outer.ordinarily(() => refined(g, readers, checked, integral));
  const along = newIntegral(outer);
  const result = ballOf(valueOf(along), checked);
  if (!along.dependsOnOuter) return result;
  outer.integral.dependsOnOuter = true;
  if (along.isHopeless) outer.refuse();
  const isContinued = outer.isOnEllipse || outer.integral.isContinued;
  return outer.varying(result, isContinued ? valueOf(newIntegral(outer, true)) : undefined);
}

function ballOf(value: Num, checked: Call): ComplexBall {
  checked.isComplex ||= value.isFinite && !value.isReal;
  return checked.result<ComplexBall>(value);
}

/**
 * The integral of f along the straight line from a to b. It finds out by itself where f is not analytic, so f may
 * have branch cuts, take `abs`, `re`, `im` or `conj`, and choose between formulas by comparing balls.
 *
 * The ball is not finite if f is unbounded on the path, or turns its argument into a number, a float or text.
 * It is a real ball if the ends are real and f is proved to be real between them. Either kind has `re`.
 *
 * @throws `DOMAIN` unless f is a function that returns numbers.
 * @example
 * integrate((x) => x.mul(x).neg().exp(), 0, 1); // [0.746824132812427 +/- 6.71e-17]
 * integrate((x) => x.sqrt(), 0, 1, { digits: 10 }); // [0.6666666667 +/- 3.58e-11]
 */
export function integrate<A extends Argument, B extends Argument>(
  f: Integrand,
  a: A,
  b: B,
  options?: PrecisionOptions,
): Value<A | B> | ComplexBall {
  if (typeof f !== 'function') throw wrongKind('integrate', 'a function', f);
  const checked = new Call(
    'integrate',
    [a, b],
    toOptions(options, ['prec', 'digits', 'maxPrec'], 'integrate'),
  );
  if (tracker instanceof Run) return nested(tracker, f, [a, b], checked);
  return ballOf(refined(f, checked.readers, checked, newIntegral()), checked);
}
