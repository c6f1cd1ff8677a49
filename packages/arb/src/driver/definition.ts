import type { Num } from '../number/num.js';

/** A special function, as the driver sees it. */
export interface Definition {
  /** An enclosure at the precision of the arguments. It may lose any number of bits. */
  formula(this: void, ...args: Num[]): Num;
  /**
   * Wherever none of these numbers lies on (−∞, 0], the function is meromorphic in the arguments that are
   * not exact. Wherever none is negative, it is real for real arguments.
   */
  cuts?(...args: Num[]): Num[];
  /** Whether a function of one argument is continuous and monotonic on a real ball at which it is real. */
  isMonotonic?(x: Num): boolean;
  /** A bound on the absolute value for real arguments within these balls, if one is known. */
  realBound?(...args: Num[]): number | undefined;
  /** About how many series one evaluation takes, if that is many. Wide balls are then divided less. */
  cost?(...args: Num[]): number;
  /** A function that agrees on the real line, and is meromorphic near more of it. */
  readonly onRealLine?: Definition;
  /** One that agrees where the last argument is real and off its own cuts, which leave out this function's. */
  readonly acrossCut?: Definition;
}

/** The cut of a function that has its last argument under a logarithm. */
export function lastArgument(...args: Num[]): Num[] {
  return args.slice(-1);
}

/** The cut of a function that is continued across the negative axis of its last argument. */
export function negatedLastArgument(...args: Num[]): Num[] {
  return [args.at(-1)!.neg()];
}

/** The `isMonotonic` of a function that is so wherever it is real. */
export function always(): boolean {
  return true;
}

/**
 * The continuation of a formula across the cut along which `w` is negative. The formula is continuous where
 * Im w ≥ 0, and `beyond` gives the continuation where Im w < 0, from the formula's value there.
 */
export function continuedAcross(
  formula: Definition['formula'],
  beyond: (value: Num, ...args: Num[]) => Num,
  w = (z: Num): Num => z,
): Definition {
  return {
    formula(...args) {
      const [value, { side }] = [formula(...args), w(args.at(-1)!)];
      if (side > 0) return value;
      return side < 0 ? beyond(value, ...args) : value.hull(beyond(value, ...args));
    },
    cuts: (...args) => [w(args.at(-1)!).neg()],
  };
}

export function isRealAt(f: Definition, args: readonly Num[]): boolean {
  return !f.cuts || f.cuts(...args).every((w) => !w.meetsCut || (w.isReal && w.isNonNegative));
}

export function isMeromorphicOn(f: Definition, args: readonly Num[]): boolean {
  return !f.cuts || f.cuts(...args).every((w) => !w.meetsCut);
}

/** The same for balls about a path. A holomorphic function that is real on them is constant, and crosses no cut. */
export function isMeromorphicAround(f: Definition, args: readonly Num[]): boolean {
  return !f.cuts || f.cuts(...args).every((w) => !w.meetsCut || w.isReal);
}
