import type { Num } from '../number/num.js';

/** A special function, as the driver sees it. */
export interface Definition {
  /** An enclosure at the precision of the arguments. It may lose any number of bits. */
  formula(...args: Num[]): Num;
  /**
   * Wherever none of these numbers lies on (−∞, 0], the function is meromorphic in the arguments that are
   * not exact. Wherever none is negative, it is real for real arguments.
   */
  cuts?(...args: Num[]): Num[];
  /** A function that agrees on the real line, and is meromorphic near more of it. */
  readonly onRealLine?: Definition;
}

/** The cut of a function that has its last argument under a logarithm. */
export function lastArgument(...args: Num[]): Num[] {
  return args.slice(-1);
}

export function isRealAt(f: Definition, args: readonly Num[]): boolean {
  return !f.cuts || f.cuts(...args).every((w) => !w.meetsCut || (w.isReal && w.isNonNegative));
}

export function isMeromorphicOn(f: Definition, args: readonly Num[]): boolean {
  return !f.cuts || f.cuts(...args).every((w) => !w.meetsCut);
}
