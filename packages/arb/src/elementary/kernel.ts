// The elementary functions are kernels, which see only the ball of a number and not its fraction.
import { type Kernels, native } from '@chert/core-native/kernels';
import { bitLength } from '@chert/ring/internal/arguments';
import { Num } from '../number/num.js';

type UnaryName = {
  [Name in keyof Kernels]: Kernels[Name] extends Kernels['ballNeg'] ? Name : never;
}[keyof Kernels];

/**
 * The same number, with a ball that is narrow enough to stand in for its fraction p/q. The radius is about
 * 2^−(prec + extra)/q, and the fraction is at least 1/2q from any other multiple of ½. So a kernel may take away
 * 1, or whole quarter turns, and keep its accuracy.
 */
export function sharpened(z: Num, extra = 0): Num {
  return z.ratio && !z.isExact ? z.at(z.prec + extra + bitLength(z.ratio.num)) : z;
}

/** The function that a kernel computes. */
export function ofKernel(name: UnaryName): (z: Num) => Num {
  return (z) => Num.placed(native()[name](z.prec, sharpened(z).passed()), z.prec);
}
