// Powers and logarithms. Like all elementary functions here, they take the principal branch, and give a
// real ball wherever the argument is real and so is the value.
import { native } from '@chert/core-native/kernels';
import { bitLength } from '@chert/ring/internal/arguments';
import { Num, type Operand } from '../number/num.js';
import { ofKernel, sharpened } from './kernel.js';

const EXACT_POWER_BITS = 16384;
const MOST_EXTRA_BITS = 2 ** 17;

/** e^(iπx) for a real x. It is exact at multiples of ½. */
export const cisPi = /* @__PURE__ */ ofKernel('ballCisPi');

export const expm1 = /* @__PURE__ */ ofKernel('ballExpm1');
export const log1p = /* @__PURE__ */ ofKernel('ballLog1p');

export function pow(base: Num, exponent: Operand): Num {
  const e = Num.of(exponent, base.prec);
  const z = Num.of(base, e.prec);
  const { ratio, prec } = z;
  const n = ratio && !z.isZero ? e.safeInteger : undefined;
  if (ratio && n !== undefined) {
    const bits = Math.max(bitLength(ratio.num), bitLength(ratio.den));
    if (bits * Math.abs(n) <= EXACT_POWER_BITS) return Num.ofRatio(ratio.pow(n), prec);
  }
  // The power magnifies the rounding of a fraction by |e| or by |e·log z|, and |log z| is below about |z.bits| + 4.
  const lost = Math.max(e.bits, 0) + Math.ceil(Math.log2(Math.abs(z.bits) + 4));
  const extra = Math.min(lost, MOST_EXTRA_BITS);
  const [a, b] = [sharpened(z, extra), sharpened(e, extra)];
  return Num.placed(native().ballPow(prec, a.passed(0), b.passed(1)), prec);
}
