// The gamma function for other formulas to use.
import { native } from '@chert/core-native/kernels';
import { ofKernel } from '../elementary/kernel.js';
import { pow } from '../elementary/powers.js';
import { expIPi, sinCosPi, sinPi } from '../elementary/trigonometric.js';
import { log2, pi } from '../number/constants.js';
import { Jet } from '../number/jet.js';
import { Num } from '../number/num.js';

/** A product of more factors than this is slower than Stirling's series. */
function mostFactors(prec: number): number {
  return 64 + prec / 2;
}

/** z·(z + 1)⋯(z + n − 1). */
export function risingProduct(z: Num, n: number): Num {
  return Num.placed(native().ballRising(z.prec, z.passed(), n), z.prec);
}

/** The kernels multiply rectangles, which turn and grow until a wide one says nothing. */
function isWideRectangle(z: Num): boolean {
  return !z.isReal && native().ballIsWideRectangle(z.passed());
}

/** log Γ(z) − log Γ(mid z). It is not finite if the ball holds a pole. */
function changeOfLogGamma(z: Num): Num {
  return z.apply(native().ballChangeOfLogGamma);
}

export function gammaOf(z: Num): Num {
  const { ratio, prec } = z;
  if (!ratio) return z.apply(native().ballGamma);
  // A fraction is reflected here, where 1 − z is exact.
  if (ratio.num <= 0n) return pi(prec).div(sinPi(z).mul(gammaOf(z.subFrom(1))));
  return Num.placed(native().ballGammaOfFraction(prec, z.passed(), ratio.num, ratio.den), prec);
}

/** 1/Γ(z), which is entire. */
export function rgammaOf(z: Num): Num {
  if (z.isNonPositiveInteger) return z.like(0);
  if (z.isPositive && isWideRectangle(z))
    return changeOfLogGamma(z).neg().exp().div(gammaOf(z.mid));
  if (z.isPositive) return gammaOf(z).inv();
  const reflected = z.subFrom(1);
  if (reflected.isPositive) return sinPi(z).mul(gammaOf(reflected)).div(pi(z.prec));
  const shift = Math.ceil(z.re.upper) + 1;
  return shift < 1000 ? rgammaOf(z.add(shift)).mul(risingProduct(z, shift)) : Num.unknown(z.prec);
}

/** For Im z ≥ 0: sin πz = (i/2)·e^(−iπz)·(1 − e^(2πiz)), and the last factor stays off the cut. */
function logGammaAbove(z: Num): Num {
  const logSine = z
    .subFrom(0.5)
    .mul(pi(z.prec))
    .timesI()
    .sub(log2(z.prec))
    .add(expIPi(z.mul(2)).subFrom(1).log());
  return pi(z.prec).log().sub(logSine).sub(z.subFrom(1).apply(native().ballLogGamma));
}

/** The branch that is continuous off (−∞, 0], and from above on it. */
export function lgammaOf(z: Num): Num {
  if (isWideRectangle(z) && !z.meetsCut) return lgammaOf(z.mid).add(changeOfLogGamma(z));
  if (z.isPositive) return z.is(1) || z.is(2) ? z.like(0) : z.apply(native().ballLogGamma);
  if (!z.subFrom(1).isPositive) return Num.unknown(z.prec);
  const below = (): Num => logGammaAbove(z.conj()).conj();
  return z.side > 0 ? logGammaAbove(z) : z.side < 0 ? below() : logGammaAbove(z).hull(below());
}

export const digammaOf = /* @__PURE__ */ ofKernel('ballDigamma');

/** Γ(x + n)/Γ(x), and its limit where both have poles. */
export function risingOf(x: Num, n: Num): Num {
  if (n.isInteger) {
    if (n.isNegative) return risingOf(x.add(n), n.neg()).inv();
    if (n.upper < 4 * mostFactors(x.prec)) return risingProduct(x, n.safeInteger!);
    const mirrored = x.add(n).subFrom(1);
    if (mirrored.isPositive && !x.isPositive) return risingOf(mirrored, n).mul(expIPi(n));
  }
  return gammaOf(x.add(n)).mul(rgammaOf(x));
}

export function rgammaJet(z: Jet): Jet {
  const { value: x, slope } = z;
  if (!slope) return new Jet(rgammaOf(x));
  if (x.roughRe > 0.5) {
    const value = rgammaOf(x);
    return z.chain(value, () => value.mul(digammaOf(x)).neg());
  }
  const [sine, cosine] = sinCosPi(x);
  const reflected = x.subFrom(1);
  const [factor, ratio] = [gammaOf(reflected), sine.div(pi(x.prec))];
  return z.chain(factor.mul(ratio), () => factor.mul(cosine.sub(ratio.mul(digammaOf(reflected)))));
}

/** zᵉ. */
export function powJet(z: Num, e: Jet): Jet {
  const value = pow(z, e.value);
  return e.chain(value, () => (value.isZero ? value : value.mul(z.log())));
}
