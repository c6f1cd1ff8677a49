import { native } from '@chert/core-native/kernels';
import { formatInteger } from '@chert/integer';
import { Element } from '@chert/ring';
import { during } from '@chert/ring/internal/arguments';
import { poll } from '@chert/ring/internal/limits';
import { isSquare, leastSquareRoot } from './square-roots.js';
import { multiplicativeOrder } from './units.js';
import type { ResidueRing } from './zmod.js';

/**
 * An integer modulo n. Make one with {@link Zmod}.
 *
 * @example
 * const a = Zmod(7).from(3);
 * a.mul(5).add(a.inv()); // 6
 * a.pow(-2).value; // 4n
 */
export class Residue extends Element<Residue> {
  declare readonly parent: ResidueRing;
  /** The representative in [0, n). */
  declare readonly value: bigint;

  /** @internal */
  constructor(parent: ResidueRing, value: bigint) {
    super();
    this.parent = parent;
    this.value = value;
  }

  private with(value: bigint): Residue {
    return new Residue(this.parent, value);
  }

  protected sum(other: Residue): Residue {
    poll();
    const total = this.value + other.value;
    return this.with(total < this.parent.modulus ? total : total - this.parent.modulus);
  }

  protected difference(other: Residue): Residue {
    poll();
    const rest = this.value - other.value;
    return this.with(rest >= 0n ? rest : rest + this.parent.modulus);
  }

  protected product(other: Residue): Residue {
    return this.with(this.parent.products.mul(this.value, other.value));
  }

  protected override raised(e: bigint): Residue {
    return this.with(native().modPow(this.value, e, this.parent.modulus));
  }

  protected same(other: Residue): boolean {
    return this.value === other.value;
  }

  neg(): Residue {
    poll();
    return this.value === 0n ? this : this.with(this.parent.modulus - this.value);
  }

  /**
   * The inverse.
   *
   * @throws `DOMAIN` if there is none, with the divisor that this shares with n as the `factor`.
   */
  inv(): Residue {
    if (this.value === 1n) return this;
    return during('inv', () => this.with(native().modInv(this.value, this.parent.modulus)));
  }

  /**
   * The least square root, or `undefined` if there is none.
   *
   * @throws `LIMIT` if the modulus is composite and cannot be factored in 20 seconds.
   * @example
   * Zmod(7).from(2).sqrt(); // 3
   * Zmod(100).from(24).sqrt(); // 18
   */
  sqrt(): Residue | undefined {
    const root = during('sqrt', () => leastSquareRoot(this));
    return root === undefined ? undefined : this.with(root);
  }

  /**
   * Whether this has a square root.
   *
   * @throws `LIMIT` as `sqrt` does.
   * @example
   * Zmod(7).from(3).isSquare(); // false
   */
  isSquare(): boolean {
    return during('isSquare', () => isSquare(this));
  }

  /**
   * The least e ≥ 1 for which the e-th power is 1.
   *
   * @throws `DOMAIN` if this is not a unit; `LIMIT` if the number of units cannot be factored in 20
   * seconds.
   * @example
   * Zmod(7).from(2).multiplicativeOrder(); // 3n
   */
  multiplicativeOrder(): bigint {
    return during('multiplicativeOrder', () => multiplicativeOrder(this));
  }

  toString(): string {
    return formatInteger(this.value);
  }

  toLatex(): string {
    return this.toString();
  }
}
