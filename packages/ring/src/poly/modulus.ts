import { power, powerByWindows } from '../domain/power.js';
import { Size } from '../limits/size.js';
import { type Growth, growthOfPowers, watchingPower } from '../storage/forecast.js';
import type { PolyOps } from '../storage/poly-ops.js';
import { Divisor } from './division.js';

const WIDEST_WINDOW = 6;

/** Arithmetic modulo one polynomial. Operands are reduced unless it says otherwise. */
export class Modulus<E, S> extends Divisor<E, S> {
  /** For any f. */
  reduce(f: S): S {
    return this.divrem(f)[1];
  }

  mul(f: S, g: S): S {
    return this.ops.shortMulMod?.(f, g, this.g) ?? this.reduce(this.ops.mul(f, g));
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
    if (ops.shortPowMod && degree > 0 && 2 * degree < ops.cutoffs.division)
      return ops.shortPowMod(f, e, this.g);
    const mul = (a: S, b: S): S => this.mul(a, b);
    if (ops.canGrow) return power(f, e, watchingPower(this.growthOfPower(f), e, mul));
    return powerByWindows(f, e, mul, ops.length(f) <= 2 ? 1 : WIDEST_WINDOW);
  }

  /** A power may also be large only because the modulus is. */
  private growthOfPower(f: S): Growth<S> {
    const { ops, degree, g } = this;
    const growth = growthOfPowers(ops, ops.base, degree, [f, g]);
    const isTransient = (power: S, size: Size, steps: number): boolean =>
      growth.isTransient!(power, size, steps) || size.digits < 4 * Size.of(ops, [g]).digits;
    return { ...growth, isTransient };
  }

  /** f⁰, …, fᶜᵒᵘⁿᵗ⁻¹. */
  powers(f: S, count: number): S[] {
    const timesF = this.times(f);
    const powers = count === 0 ? [] : [this.reduce(this.ops.one)];
    while (powers.length < count) powers.push(timesF(powers.at(-1)!));
    return powers;
  }
}

const prepared = /* @__PURE__ */ new WeakMap<object, object>();

/** A polynomial that serves as a modulus keeps its reciprocal and transforms for as long as it lives. */
export function modulusOf<E, S>(ops: PolyOps<E, S>, m: S): Modulus<E, S> {
  let modulus = prepared.get(m as object) as Modulus<E, S> | undefined;
  if (modulus?.ops !== ops) prepared.set(m as object, (modulus = new Modulus(ops, m)));
  return modulus;
}
