import { cos, sinPi } from '../elementary/trigonometric.js';
import { pi } from '../number/constants.js';
import { nearestInteger } from '../number/exact.js';
import { Jet } from '../number/jet.js';
import { Num } from '../number/num.js';

/**
 * π·f(x)/sin πx, for an entire f that is 0 at every integer.
 *
 * Next to the integer n, f(x)/(x − n) is a mean of f′ along the segment from n to x, and so lies in the slope of f
 * on the hull of the two. The same goes for sin πx.
 */
export function overSinPi(x: Num, f: (x: Jet) => Jet): Num {
  if (!x.looksInteger) return f(new Jet(x)).value.mul(pi(x.prec)).div(sinPi(x));
  if (x.errorBits > -2 || x.bits > 32) return Num.unknown(x.prec);
  const n = Num.of(nearestInteger(x));
  const segment = x.isInteger ? x : x.hull(n);
  const { slope = x.like(0) } = f(new Jet(segment, x.like(1)));
  const quotient = x.isInteger ? slope : slope.div(cos(segment.sub(n).mul(pi(x.prec))));
  return n.isOdd ? quotient.neg() : quotient;
}
