// The gamma function for other formulas to use. The kernels have Stirling's series for Re z > 0.
import { native } from '@chert/core-native/kernels';
import { pow } from '../elementary/powers.js';
import { expIPi, sinCosPi, sinPi } from '../elementary/trigonometric.js';
import { log2, pi } from '../number/constants.js';
import { Jet } from '../number/jet.js';
import { Num } from '../number/num.js';

/** Past this radius, the mean value theorem gives a better enclosure than the kernels do. */
const WIDE_BITS = -16;
/** A wide ball is moved at most this far to the right by the recurrence of ψ. */
const LONGEST_SHIFT = 32;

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
  return !z.isReal && z.isFinite && z.errorBits > WIDE_BITS;
}

/** log Γ(z) − log Γ(mid z), by the mean value theorem. It is not finite if the ball holds a pole. */
function changeOfLogGamma(z: Num): Num {
  return digammaOf(z).mul(z.sub(z.mid));
}

/** For Re z ≥ 0, |z + k|² ≥ |z|² + k², and so |ψ′(z)| ≤ Σ |z + k|⁻² ≤ 1/|z|² + π/(2·|z|). */
function digammaByMeanValue(z: Num): Num {
  const inverse = z.at(32).abs().inv().end(1);
  const slope = inverse.add(1.6).mul(inverse);
  if (!z.isPositive) return Num.unknown(z.prec);
  return z.mid.apply(native().ballDigamma).widenBy(slope.mul(z.rad.abs()), z.isReal);
}

/** π·cot πz. Far from the real axis it is ±iπ·(1 + 2/(q − 1)), where q = e^(±2πiz) is small. */
function piCotPi(z: Num): Num {
  if (z.im.lower < 0.5) {
    const [sine, cosine] = sinCosPi(z);
    return pi(z.prec).mul(cosine).div(sine);
  }
  const { side } = z;
  const q = expIPi(z.mul(2 * side));
  return q.sub(1).inv().mul(2).add(1).mul(pi(z.prec)).mul(side).timesI();
}

export function gammaOf(z: Num): Num {
  if (isWideRectangle(z)) return gammaOf(z.mid).mul(changeOfLogGamma(z).exp());
  if (!z.isPositive) {
    const reflected = z.subFrom(1);
    return reflected.isPositive
      ? pi(z.prec).div(sinPi(z).mul(gammaOf(reflected)))
      : Num.unknown(z.prec);
  }
  const { ratio, prec } = z;
  if (!ratio) return z.apply(native().ballGammaOfPositive);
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

export function digammaOf(z: Num): Num {
  const isWide = z.isFinite && z.errorBits > WIDE_BITS;
  if (isWide && z.re.upper < LONGEST_SHIFT && !z.sub(2).isPositive) {
    const shift = Math.ceil(z.re.end(-1).subFrom(3).upper);
    const inverses = Array.from({ length: shift }, (_, k) => z.add(k).inv());
    return inverses.reduce((sum, term) => sum.sub(term), digammaByMeanValue(z.add(shift)));
  }
  if (z.isPositive) return isWide ? digammaByMeanValue(z) : z.apply(native().ballDigamma);
  const reflected = z.subFrom(1);
  if (reflected.isPositive) return digammaOf(reflected).sub(piCotPi(z));
  return Num.unknown(z.prec);
}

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
