import type { Num } from '../number/num.js';

/** A function of those of its arguments that are balls. */
export interface Problem {
  readonly isReal: boolean;
  readonly maxPrec: number;
  /** Whether the result only bounds an error, so that some bits of its radius hardly matter. */
  readonly isRough: boolean;
  /** That of one evaluation, where a series has 1. */
  readonly cost: number;
  /** It is not finite if a real function is not real there. */
  valueAt(balls: readonly Num[], prec: number): Num;
  /** The same for the complex function, which is not finite unless that is holomorphic on the balls. */
  continuation(balls: readonly Num[], prec: number): Num;
  /** Whether it is a real function of one ball, and known to be continuous and monotonic on that. */
  isMonotonic(): boolean;
  /** A bound on the absolute value of a real function, if one is known. */
  bound(): number | undefined;
}

/** The bits by which a radius is below both 1 and the midpoint, which are the scales on which functions change. */
export function margin(z: Num): number {
  return z.mayBeZero ? -z.errorBits : Math.min(z.accuracy, -z.errorBits);
}

/** The radius of a disc about the midpoint that holds the ball. */
export function radiusOf(z: Num): Num {
  return z.rad.at(32).abs().end(1);
}
