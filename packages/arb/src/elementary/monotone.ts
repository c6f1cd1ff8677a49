import type { Num } from '../number/num.js';

/** Past this radius, the ends of a ball give a better enclosure than a formula does. */
const WIDE_BITS = -12;

/** A function of a real ball, from its values at the ends. They are rounded outwards, and it must be monotonic that far. */
export function byEnds(x: Num, f: (x: Num) => Num): Num {
  return x.isExact || !x.isFinite ? f(x) : f(x.end(-1)).hull(f(x.end(1)));
}

/** The same, but only where the ball is wide. */
export function monotone(x: Num, f: (x: Num) => Num): Num {
  return !x.isExact && (x.errorBits > WIDE_BITS || x.accuracy < -WIDE_BITS) ? byEnds(x, f) : f(x);
}

/** An odd function, from a formula that is accurate on the right. */
export function odd(f: (x: Num) => Num): (x: Num) => Num {
  return (x) => (x.isNegative ? f(x.neg()).neg() : f(x));
}
