// The circular and the hyperbolic functions.
import { native } from '@chert/core-native/kernels';
import { pi } from '../number/constants.js';
import type { Num } from '../number/num.js';
import { monotone, odd } from './monotone.js';
import { cisPi, expm1, MOST_EXTRA_BITS } from './powers.js';

const realSinh = /* @__PURE__ */ odd((x) => {
  const t = expm1(x);
  return x.bits > 0 ? t.add(1).sub(x.neg().exp()).div(2) : t.add(t.div(t.add(1))).div(2);
});

/** cosh x = 1 + 2·sinh²(x/2). */
function realCosh(x: Num): Num {
  return realSinh(x.div(2)).square().mul(2).add(1);
}

const rightTanh = /* @__PURE__ */ odd((z) => {
  const t = expm1(z.mul(-2));
  return t.div(t.add(2)).neg();
});

/** The sine and the cosine of x + iy, given e^(ix). */
function fromTurn(turn: Num, y: Num): [sin: Num, cos: Num] {
  const [sine, cosine] = [turn.im, turn.re];
  const [s, c] = [sinh(y), cosh(y)];
  return [sine.mul(c).plusI(cosine.mul(s)), cosine.mul(c).plusI(sine.mul(s).neg())];
}

export function sinCos(z: Num): [sin: Num, cos: Num] {
  const turn = z.re.apply(native().ballCis);
  return z.isReal ? [turn.im, turn.re] : fromTurn(turn, z.im);
}

export function sinCosPi(z: Num): [sin: Num, cos: Num] {
  const turn = cisPi(z.re);
  if (z.isReal) return [turn.im, turn.re];
  const y = z.im;
  return fromTurn(turn, y.mul(pi(z.prec + Math.min(Math.max(y.bits, 0), 2 ** 16))));
}

export function sin(z: Num): Num {
  return sinCos(z)[0];
}

export function cos(z: Num): Num {
  return sinCos(z)[1];
}

export function sinPi(z: Num): Num {
  return sinCosPi(z)[0];
}

export function cosPi(z: Num): Num {
  return sinCosPi(z)[1];
}

/** e^(iπz). */
export function expIPi(z: Num): Num {
  return z.isReal ? cisPi(z) : cisPi(z.re).mul(z.im.mul(pi(z.prec)).neg().exp());
}

export function tan(z: Num): Num {
  if (!z.isReal) return tanh(z.timesI()).overI();
  const [sine, cosine] = sinCos(z);
  const ratio = sine.div(cosine);
  if (!ratio.isFinite || ratio.accuracy > 12) return ratio;
  // Its ends must keep their places within a period, and not be rounded across a pole.
  const long = z.at(z.prec + Math.min(Math.max(z.bits, 0), MOST_EXTRA_BITS) + 32);
  if (cos(long.end(-1).hull(long.end(1))).mayBeZero) return ratio;
  return monotone(long, (x) => sin(x).div(cos(x))).round(z.prec);
}

export function sinh(z: Num): Num {
  return z.isReal ? monotone(z, realSinh) : sin(z.timesI()).overI();
}

export function cosh(z: Num): Num {
  return z.isReal
    ? monotone(z.isNonNegative ? z : z.isNegative ? z.neg() : z.abs(), realCosh)
    : cos(z.timesI());
}

export function tanh(z: Num): Num {
  if (z.isReal) return monotone(z, rightTanh);
  if (z.re.lower > 1) return rightTanh(z);
  const [sine, cosine] = sinCos(z.timesI());
  return sine.div(cosine).overI();
}
