// The search for a working precision.
import type { Num } from '../number/num.js';

/** The first try has this many bits more than the goal. */
export const FIRST_GUARD_BITS = 20;

/** Whichever of two enclosures is narrower. */
export function narrower(a: Num | undefined, b: Num): Num {
  if (!a?.isFinite) return b;
  return b.isFinite && b.errorBits <= a.errorBits ? b : a;
}

/** The first value with `goal` accurate bits, or else the narrowest. Its `prec` is that of its attempt. */
export function toAccuracy(
  attempt: (prec: number) => Num,
  goal: number,
  maxPrec: number,
  first = goal + FIRST_GUARD_BITS,
): Num {
  let best: Num | undefined;
  for (let prec = Math.min(first, maxPrec), tries = 0; ; tries++) {
    const value = attempt(prec).at(prec);
    const { accuracy } = value;
    if (accuracy >= goal) return value;
    best = narrower(best, value);
    if (prec >= maxPrec) return best;
    // Once some bits are right, the loss is known. It is not always the same at the next precision.
    const isLossKnown = accuracy > 2 && tries < 8;
    prec = Math.min(isLossKnown ? prec + goal - accuracy + (16 << tries) : 2 * prec + 32, maxPrec);
  }
}
