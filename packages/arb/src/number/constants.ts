import { native } from '@chert/core-native/kernels';
import { Num } from './num.js';

/** A constant that is kept at the highest precision so far. */
export function cached(compute: (prec: number) => Num): (prec: number) => Num {
  let best: Num | undefined;
  let last: Num | undefined;
  return (prec) => {
    if (last?.prec === prec) return last;
    if (!best || best.prec < prec + 8) best = compute(prec + 32);
    return (last = best.round(prec));
  };
}

export function pi(prec: number): Num {
  return Num.placed(native().ballPi(prec), prec);
}

export function log2(prec: number): Num {
  return Num.placed(native().ballLog2(prec), prec);
}

export function catalan(prec: number): Num {
  return Num.placed(native().ballCatalan(prec), prec);
}

export function euler(prec: number): Num {
  return Num.placed(native().ballEuler(prec), prec);
}

export const e = /* @__PURE__ */ cached((prec) => Num.of(1, prec).exp());

export const sqrtPi = /* @__PURE__ */ cached((prec) => pi(prec).sqrt());

/** B₂ₖ/(2k·(2k − 1)), for 1 ≤ k ≤ 8,192. */
export function stirlingCoefficient(k: number, prec: number): Num {
  return Num.placed(native().ballStirlingCoefficient(prec, k), prec);
}
