// Powers and logarithms. Like all elementary functions here, they take the principal branch, and give a
// real ball wherever the argument is real and so is the value.
import { native } from '@chert/core-native/kernels';
import { bitLength } from '@chert/ring/internal';
import { nearestInteger } from '../number/exact.js';
import { isShort, Num, type Operand } from '../number/num.js';
import { pi } from '../number/constants.js';

/** The longest exponent for repeated squaring. */
const SQUARED_BITS = 4096;
const EXACT_POWER_BITS = 16384;
export const MOST_EXTRA_BITS = 2 ** 17;

/** e^(iπx) for a real x. It is exact at multiples of ½. */
export function cisPi(x: Num): Num {
  // A fraction first loses its whole quarter turns, so that a value near 0 keeps its accuracy.
  if (!x.ratio || x.isExact) return x.apply(native().ballCisPi);
  const quarters = Num.ofRatio(
    x.ratio.parent.fromRatio(x.ratio.mul(2).add(0.5).floor(), 2),
    x.prec,
  );
  return x.sub(quarters).apply(native().ballCisPi).mul(cisPi(quarters));
}

export function expm1(z: Num): Num {
  if (z.isReal) return z.apply(native().ballExpm1);
  // With w = e^(iy/2), e^(iy) − 1 = 2i·w·Im w.
  const w = z.im.div(2).apply(native().ballCis);
  return w.mul(w.im).mul(2).timesI().mul(z.re.exp()).add(expm1(z.re));
}

export function log1p(z: Num): Num {
  if (z.bits >= 0) return z.add(1).log();
  if (z.isReal) return z.apply(native().ballLog1p);
  const excess = z.re.mul(z.re.add(2)).add(z.im.square());
  return excess.apply(native().ballLog1p).div(2).plusI(z.add(1).arg());
}

function integerPower(z: Num, n: bigint): Num {
  if (n === 0n) return z.like(1);
  if (n < 0n) {
    // The power of a wide rectangle may hold 0 although it does not.
    const power = integerPower(z, -n);
    return power.mayBeZero && !z.mayBeZero ? integerPower(z.inv(), -n) : power.inv();
  }
  if (z.ratio && isShort(z.ratio)) {
    const bits = Math.max(bitLength(z.ratio.num), bitLength(z.ratio.den));
    if (bits * Number(n) <= EXACT_POWER_BITS) return Num.ofRatio(z.ratio.pow(n), z.prec);
  }
  const base = z.ratio ? z.at(z.prec + bitLength(n)) : z;
  return Num.placed(native().ballPower(z.prec, base.passed(), n), z.prec);
}

/** For Re e > 0, |zᵉ| ≤ |z|^(Re e)·e^(π·|Im e|). */
function powerNearZero(z: Num, e: Num): Num {
  if (!e.isPositive) return Num.unknown(z.prec);
  if (z.isZero) return z;
  const turn = pi(64).mul(e.im.abs());
  const most = z.abs().end(1).log().mul(e.re).add(turn).exp();
  const isReal = z.isReal && e.isReal && (z.isNonNegative || e.isInteger);
  return isReal && z.isNonNegative ? most.hull(0) : z.like(0).widenBy(most, isReal);
}

export function pow(base: Num, exponent: Operand): Num {
  const e = Num.of(exponent, base.prec);
  const z = Num.of(base, e.prec);
  if (!z.isFinite || !e.isFinite) return Num.unknown(z.prec);
  if (e.isExact && e.isReal && e.bits <= SQUARED_BITS) {
    if (e.isInteger) return integerPower(z, nearestInteger(e));
    // Across the cut, the square root is a rectangle about 0.
    const isAcrossCut = z.side === 0 && z.isNegative;
    if (e.bits < 32 && e.mul(2).isInteger && !isAcrossCut)
      return integerPower(z.sqrt(), nearestInteger(e.mul(2)));
  }
  if (z.mayBeZero) return powerNearZero(z, e);
  if (z.isReal && z.isNegative && e.isReal) return pow(z.neg(), e).mul(cisPi(e));
  const logarithm = z.log().mul(e);
  // The bits before its point are lost to the exponential.
  const extra = Math.min(logarithm.bits, MOST_EXTRA_BITS);
  if (extra <= 8) return logarithm.exp();
  const prec = z.prec + extra;
  return z.at(prec).log().mul(e.at(prec)).exp().round(z.prec);
}
