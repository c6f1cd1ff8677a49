import { cos, sinPi } from '../elementary/trigonometric.js';
import { pi } from '../number/constants.js';
import { nearestInteger } from '../number/exact.js';
import { Jet } from '../number/jet.js';
import { Num } from '../number/num.js';

/** A wider ball is not worth a bound. */
const WIDEST_BITS = 4;

/**
 * The quotient is entire, and so is largest on the border of a rectangle about the ball. If its sides have
 * half-integers as real parts, or imaginary parts of at least ½, then |sin πx| ≥ 1 on them.
 */
function byMaximumPrinciple(x: Num, f: (x: Jet) => Jet): Num {
  if (x.errorBits > WIDEST_BITS || x.bits > 32) return Num.unknown(x.prec);
  const [left, right] = [-1, 1].map((side) => {
    const end = nearestInteger(x.at(64).end(side));
    return x.like(end).add(side / 2);
  });
  const height = x.im.abs().hull(0.5).end(1);
  const [across, upright] = [left.hull(right), height.hull(height.neg())];
  const sides = [
    left.plusI(upright),
    right.plusI(upright),
    across.plusI(height),
    across.plusI(height.neg()),
  ];
  const values = sides.map((side) => f(new Jet(side, x.like(1))).value.abs());
  const largest = values.reduce((a, b) => a.hull(b));
  return x.like(0).widenBy(largest.mul(pi(x.prec)));
}

/**
 * π·f(x)/sin πx, for an entire f that is 0 at every integer.
 *
 * Next to the integer n, f(x)/(x − n) is a mean of f′ along the segment from n to x, and so lies in the slope of f
 * on the hull of the two. The same goes for sin πx.
 */
export function overSinPi(x: Num, f: (x: Jet) => Jet): Num {
  if (!x.looksInteger) return f(new Jet(x)).value.mul(pi(x.prec)).div(sinPi(x));
  if (x.errorBits > -2) return byMaximumPrinciple(x, f);
  if (x.bits > 32) return Num.unknown(x.prec);
  const n = Num.of(nearestInteger(x));
  const segment = x.isInteger ? x : x.hull(n);
  const { value, slope = x.like(0) } = f(new Jet(segment, x.like(1)));
  if (!value.isFinite) return Num.unknown(x.prec);
  const quotient = x.isInteger ? slope : slope.div(cos(segment.sub(n).mul(pi(x.prec))));
  return n.isOdd ? quotient.neg() : quotient;
}
