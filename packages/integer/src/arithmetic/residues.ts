// Products modulo one number, each by the cheapest way for its size.
import { native, PreparedRing } from '@chert/core-native/kernels';
import { poll } from '@chert/ring/internal/limits';
import { NATIVE_RESIDUE, PLAIN_RESIDUE } from '../cutoffs.js';
import { mul } from './basic.js';
import { mod } from './division.js';

/** Multiplies residues in [0, n). */
export class ResidueProducts {
  readonly #isShort: boolean;
  readonly #isLong: boolean;
  #ring: PreparedRing | undefined;

  constructor(private readonly n: bigint) {
    this.#isShort = n < NATIVE_RESIDUE;
    this.#isLong = n >= PLAIN_RESIDUE;
  }

  mul(a: bigint, b: bigint): bigint {
    poll();
    if (this.#isShort) return (a * b) % this.n;
    if (this.#isLong) return mod(mul(a, b), this.n);
    this.#ring ??= PreparedRing.modulo(this.n);
    return native().residueProduct(this.#ring.index, a, b);
  }
}
