// The inverse circular and hyperbolic functions. The complex formulas, which have no cancellation, are from
// Kahan, "Branch cuts for complex elementary functions" (1987).
import { native } from '@chert/core-native/kernels';
import { compareEnds } from '../number/exact.js';
import { Num } from '../number/num.js';
import { byEnds, monotone, odd } from './monotone.js';
import { log1p } from './powers.js';

/** The argument of Re x + i·Re y. */
export function atan2(y: Num, x: Num): Num {
  return x.plusI(y).arg();
}

function isWithinOne(z: Num): boolean {
  if (!z.isReal || !z.isFinite) return false;
  return (
    z.bits <= 0 || (compareEnds(z, 1, Num.of(1), 1) <= 0 && compareEnds(z, -1, Num.of(-1), 1) >= 0)
  );
}

/** √(1 − x²). */
function complement(x: Num): Num {
  return x.subFrom(1).mul(x.add(1)).sqrt();
}

const realAsinh = /* @__PURE__ */ odd((x) => {
  const square = x.square();
  return log1p(x.add(square.div(square.add(1).sqrt().add(1))));
});

const realAtanh = /* @__PURE__ */ odd((x) => log1p(x.mul(2).div(x.subFrom(1))).div(2));

function realAcosh(x: Num): Num {
  const t = x.sub(1);
  return log1p(t.add(t.mul(x.add(1)).sqrt()));
}

export function asin(z: Num): Num {
  if (isWithinOne(z)) return byEnds(z, (x) => atan2(x, complement(x)));
  const [s, t] = [z.subFrom(1).sqrt(), z.add(1).sqrt()];
  return atan2(z, s.mul(t)).plusI(asinh(s.conj().mul(t).im));
}

export function acos(z: Num): Num {
  if (isWithinOne(z)) return byEnds(z, (x) => atan2(complement(x), x));
  const [s, t] = [z.subFrom(1).sqrt(), z.add(1).sqrt()];
  return atan2(s, t)
    .mul(2)
    .plusI(asinh(t.conj().mul(s).im));
}

export function atan(z: Num): Num {
  return z.isReal ? z.apply(native().ballAtan) : atanh(z.timesI()).overI();
}

export function asinh(z: Num): Num {
  return z.isReal ? monotone(z, realAsinh) : asin(z.timesI()).overI();
}

export function acosh(z: Num): Num {
  if (z.isReal && z.isFinite && compareEnds(z, -1, Num.of(1), 1) >= 0) return byEnds(z, realAcosh);
  const [s, t] = [z.sub(1).sqrt(), z.add(1).sqrt()];
  return asinh(s.conj().mul(t).re).plusI(atan2(s.im, t).mul(2));
}

export function atanh(z: Num): Num {
  const isMonotonic = isWithinOne(z) && [-1, 1].every((side) => isWithinOne(z.end(side)));
  return isMonotonic ? byEnds(z, realAtanh) : log1p(z).sub(log1p(z.neg())).div(2);
}
