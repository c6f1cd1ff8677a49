// The map a ↦ a^q on polynomials modulo m, over the field of q elements. It fixes the coefficients,
// so it is also composition with x^q: von zur Gathen and Shoup, "Computing Frobenius maps and
// factoring polynomials" (1992).
import { binaryDigits, bitLength } from '../../bits.js';
import { orderOfField } from '../../domain/capabilities.js';
import type { PolyOps } from '../../storage/poly-ops.js';
import { Composer } from '../compose.js';
import { Modulus } from '../modulus.js';

export class Frobenius<E, S> {
  readonly modulus: Modulus<E, S>;
  readonly q: bigint;
  /** x modulo m. */
  readonly x: S;
  /** x^q modulo m. */
  readonly image: S;

  /** `known` is x^q modulo a multiple of m. */
  constructor(
    readonly ops: PolyOps<E, S>,
    m: S,
    known?: S,
  ) {
    this.modulus = new Modulus(ops, m);
    this.q = orderOfField(ops.base);
    this.x = this.modulus.reduce(ops.monomial(1));
    this.image =
      known === undefined ? this.modulus.pow(this.x, this.q) : this.modulus.reduce(known);
  }

  /** The map, by whichever method takes fewer products over this many uses. */
  map(uses: number): (a: S) => S {
    const { modulus, q } = this;
    if (uses * bitLength(q - 1n) <= 2 * Math.sqrt(uses * modulus.degree)) {
      return (a) => modulus.pow(a, q);
    }
    const composer = new Composer(modulus, this.image, uses * modulus.degree);
    return (a) => composer.apply(a);
  }

  /** x^(qᵏ), for k ≥ 1. */
  power(k: number): S {
    return this.double(k, this.ops.zero).power;
  }

  /** a + a^q + … + a^(qᵏ⁻¹), for k ≥ 1. */
  trace(a: S, k: number): S {
    return this.double(k, a).trace;
  }

  /** Composing with x^(qʲ) takes both the power and the trace from j to 2j. */
  private double(k: number, a: S): { power: S; trace: S } {
    const { ops, modulus } = this;
    let [power, trace] = [this.image, a];
    const digits = [...binaryDigits(BigInt(k))].slice(1);
    const values = ops.isZero(a) ? 1 : 2;
    const step = this.map(values * digits.filter(Boolean).length);
    for (const digit of digits) {
      const composer = new Composer(modulus, power, values * modulus.degree);
      [power, trace] = [composer.apply(power), ops.add(trace, composer.apply(trace))];
      if (digit) [power, trace] = [step(power), ops.add(a, step(trace))];
    }
    return { power, trace };
  }
}
