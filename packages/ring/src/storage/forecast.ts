import { ChertError } from '../errors.js';
import type { ListOps } from './list-ops.js';

/** Growth is judged only from this many words on, where it has settled. */
const SETTLED_WORDS = 2 ** 18;
/** Four times what one packed array holds, which leaves room for the forecast to be wrong. */
const HOPELESS_WORDS = 2 ** 29;

/**
 * Watches a computation that works by doubling, where coefficients can grow. No bound tells the size of
 * its result beforehand, so it is stopped as soon as its growth so far points far past the limit.
 */
export class Forecast<E, S> {
  private previous = Infinity;

  /** `transient` is a size in words that the computation passes only if it goes on doubling. */
  constructor(
    private readonly ops: ListOps<E, S>,
    private readonly transient = Infinity,
  ) {}

  /**
   * For powers in an algebra of this dimension, where the operands take so many words. Unless they
   * grow exponentially, each coordinate stays within a few times the dimension times that.
   */
  static forPowers<E, S>(ops: ListOps<E, S>, dimension: number, ...operands: S[]): Forecast<E, S> {
    const words = operands.reduce((sum, f) => sum + (ops.words?.(f) ?? 0), 0);
    return new Forecast(ops, 16 * dimension ** 2 * words);
  }

  /** To be called after each doubling, with the number that are still to come. */
  observe(f: S, doublingsLeft: number): void {
    const words = this.ops.words?.(f) ?? 0;
    const ratio = Math.min(words / this.previous, 4);
    const hasSettled =
      this.previous >= SETTLED_WORDS || (this.previous >= this.transient && ratio > 1.75);
    if (hasSettled && words * ratio ** doublingsLeft > HOPELESS_WORDS) {
      throw new ChertError('LIMIT', 'the result is growing towards far more than 1 GiB');
    }
    this.previous = words;
  }

  /** Watches the squarings of a power whose exponent has this many bits. */
  watching<T>(bits: number, mul: (a: T, b: T) => T, dataOf: (a: T) => S): (a: T, b: T) => T {
    let left = bits - 1;
    return (a, b) => {
      if (a === b) this.observe(dataOf(a), left--);
      return mul(a, b);
    };
  }
}
