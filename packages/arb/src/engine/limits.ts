import { cos, sinPi } from '../elementary/trigonometric.js';
import { pi } from '../number/constants.js';
import { nearestInteger } from '../number/exact.js';
import { Jet } from '../number/jet.js';
import { Num } from '../number/num.js';

/**
 * π·f(x)/sin πx, for an entire f that is 0 at every integer.
 *
 * In a ball that holds the integer n, f(x)/(x − n) is a mean of f′ along the way from n to x, and so lies in the
 * slope of f on the ball. The same goes for sin πx.
 */
export function overSinPi(x: Num, f: (x: Jet) => Jet): Num {
  if (!x.mayBeInteger) return f(new Jet(x)).value.mul(pi(x.prec)).div(sinPi(x));
  if (x.errorBits > -2 || x.bits > 32) return Num.unknown(x.prec);
  const n = nearestInteger(x);
  const { slope = x.like(0) } = f(new Jet(x, x.like(1)));
  const ratio = x.isExact ? slope : slope.div(cos(x.sub(Num.of(n)).mul(pi(x.prec))));
  return n % 2n === 0n ? ratio : ratio.neg();
}
