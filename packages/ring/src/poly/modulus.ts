import { power } from '../domain/power.js';
import { Divisor } from './division.js';

const WIDEST_WINDOW = 6;

/** Arithmetic modulo one polynomial. Operands are reduced unless it says otherwise. */
export class Modulus<E, S> extends Divisor<E, S> {
  /** For any f. */
  reduce(f: S): S {
    return this.divrem(f)[1];
  }

  mul(f: S, g: S): S {
    return this.reduce(this.ops.mul(f, g));
  }

  /** The map f ↦ f·g, which transforms g only once. */
  times(g: S): (f: S) => S {
    const byG = this.ops.multiplier(g);
    return (f) => this.reduce(byG.mulMiddle(f, 0, Infinity));
  }

  /** fᵉ for e ≥ 0. Products by a short f, such as x, cost too little to be worth a table. */
  pow(f: S, e: bigint): S {
    if (e === 0n) return this.reduce(this.ops.one);
    const { ops, degree } = this;
    if (ops.shortPowMod && degree > 0 && 2 * degree < ops.cutoffs.newton)
      return ops.shortPowMod(f, e, this.g);
    return power(f, e, (a, b) => this.mul(a, b), this.ops.length(f) <= 2 ? 1 : WIDEST_WINDOW);
  }

  /** f⁰, …, fᶜᵒᵘⁿᵗ⁻¹. */
  powers(f: S, count: number): S[] {
    const timesF = this.times(f);
    const powers = count === 0 ? [] : [this.reduce(this.ops.one)];
    while (powers.length < count) powers.push(timesF(powers.at(-1)!));
    return powers;
  }
}
