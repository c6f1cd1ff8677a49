import { crt, lcm, max, mod, valuation } from '@chert/integer';
import { ChertError, type Input } from '@chert/ring';
import { contrasted, during, wrongKind } from '@chert/ring/internal/arguments';
import { productOf } from './groups/orders.js';
import { type Logarithm, pohligHellman, type PrimeLogarithms } from './groups/pohlig-hellman.js';
import { inPrimeOrder } from './groups/prime-order.js';
import { Residue } from './residue.js';
import { type Component, componentsOf } from './units.js';
import { Zmod } from './zmod.js';

/**
 * The least e ≥ 0 with baseᵉ = a, or `undefined` if there is none. The modulus may be composite.
 *
 * @throws `LIMIT` if the order of the base has a prime factor of more than 64 bits (56 for a modulus
 * past 2⁶⁴), or cannot be factored in 20 seconds; `MISMATCH` for residues of different moduli.
 * @example
 * discreteLog(7, Zmod(17).from(3)); // 11n
 * discreteLog(3, Zmod(7).from(2)); // undefined
 */
export function discreteLog(a: Input<Residue>, base: Residue): bigint | undefined;
export function discreteLog(a: Residue, base: Input<Residue>): bigint | undefined;
export function discreteLog(a: Input<Residue>, base: Input<Residue>): bigint | undefined {
  return during('discreteLog', () => {
    const g = a instanceof Residue && !(base instanceof Residue) ? a.parent.from(base) : base;
    return new DiscreteLogTable(toResidue(g), false).log(a);
  });
}

/**
 * Prepares for many logarithms to one base. {@link discreteLog} says what it may throw.
 *
 * @example
 * const table = discreteLogTable(Zmod(17).from(3));
 * [1, 9, 7].map((a) => table.log(a)); // [0n, 2n, 11n]
 */
export function discreteLogTable(base: Residue): DiscreteLogTable {
  return during('discreteLogTable', () => new DiscreteLogTable(toResidue(base), true));
}

function toResidue(base: unknown): Residue {
  if (base instanceof Residue) return base;
  throw wrongKind('discreteLog', 'a residue such as Zmod(7).from(3) as the base', base);
}

/** What {@link discreteLogTable} returns. */
export class DiscreteLogTable {
  /** The components in which the base is a unit, with its order there. */
  readonly #periodic: { part: Component; period: bigint; log: Logarithm<Residue> }[] = [];
  /** Those in which its powers reach 0. */
  readonly #nilpotent: Component[] = [];

  /** @internal */
  constructor(
    /** The base of the logarithms. */
    readonly base: Residue,
    forMany: boolean,
  ) {
    for (const part of componentsOf(base.parent)) {
      if (base.value % part.p === 0n) {
        this.#nilpotent.push(part);
        continue;
      }
      const order = part.orderOf(base.value);
      const log = pohligHellman(
        part.ring,
        part.ring.fromInteger(base.value),
        order,
        primeLogarithms(part, forMany),
      );
      this.#periodic.push({ part, period: productOf(order), log });
    }
  }

  /**
   * The least e ≥ 0 with baseᵉ = a, or `undefined` if there is none.
   *
   * @example
   * discreteLogTable(Zmod(100).from(2)).log(24); // 10n
   */
  log(a: Input<Residue>): bigint | undefined {
    return during('log', () => {
      const R = this.base.parent;
      if (a instanceof Residue && a.parent !== R) {
        const [own, other] = contrasted(R, a.parent);
        throw new ChertError('MISMATCH', `the base is in ${own}, not ${other}`);
      }
      const target = R.from(a);
      const e = this.#candidate(target.value);
      return e !== undefined && this.base.pow(e).equals(target) ? e : undefined;
    });
  }

  /** The logarithm, if there is one. */
  #candidate(a: bigint): bigint | undefined {
    let least = 0n;
    for (const { p, k, ring } of this.#nilpotent) {
      const [step, reached] = [this.base.value, a].map((x) =>
        x % ring.modulus === 0n ? k : valuation(x, p),
      );
      const e = BigInt(Math.ceil(reached / step));
      if (reached < k) return e;
      least = max(least, e);
    }
    const residues = this.#periodic.map(({ part, log }) => log(part.ring.fromInteger(a)));
    const periods = this.#periodic.map(({ period }) => period);
    const e = residues.includes(undefined) ? undefined : crt(residues as bigint[], periods);
    return e === undefined ? undefined : least + mod(e - least, lcm(...periods));
  }
}

function primeLogarithms({ p, ring }: Component, forMany: boolean): PrimeLogarithms<Residue> {
  const field = Zmod(p);
  return (base, order) => {
    if (order !== p) {
      // Roots of 1 whose orders are prime to p stay distinct modulo p.
      const log = inPrimeOrder(
        field.listOps().packing,
        field.from(base),
        order,
        (a) => a.value,
        forMany,
      );
      return (a) => log(field.from(a));
    }
    // The p-th roots of 1 are 1 + t·pᵏ⁻¹, and multiplying them adds the t. Modulo 2ᵏ there are two more.
    if (p === 2n) return (a) => (a.equals(base) ? 1n : undefined);
    const slope = (a: Residue): Residue => field.fromInteger((a.value - 1n) / (ring.modulus / p));
    return (a) => slope(a).div(slope(base)).value;
  };
}
