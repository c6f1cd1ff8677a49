import {
  allocate,
  native,
  padded,
  PreparedRing,
  ResiduePacking,
  RingKind,
} from '@chert/core-native/kernels';
import { toLimbs } from '@chert/integer';
import type { Residue, ResidueRing } from '@chert/nmod';
import type { Poly } from '@chert/ring';
import { joinDigits, splitDigits, type Words } from './arithmetic.js';
import { EXTENSION_CUTOFFS, MOST_FOR_TABLE } from './cutoffs.js';
import { description, PackedArithmetic } from './packed.js';

/** The coefficients are packed residues modulo p. */
export class ExtensionArithmetic extends PackedArithmetic {
  readonly limbs: number;
  readonly cutoffs = EXTENSION_CUTOFFS;
  readonly ring: PreparedRing;
  private readonly residues: ResiduePacking<Residue>;

  constructor(modulus: Poly<Residue>) {
    super(modulus.parent.characteristic(), modulus.degree);
    const { degree, p } = this;
    this.residues = new ResiduePacking(modulus.parent.base as ResidueRing);
    this.limbs = degree * this.residues.limbs;

    const power = (e: number): Poly<Residue> => modulus.parent.one.shift(e);
    const element = (f: Poly<Residue>): Words => padded(this.residues.pack(f.coeffs()), this.limbs);
    const rows = degree <= MOST_FOR_TABLE ? degree - 1 : 0;
    const table = Array.from({ length: rows }, (_, i) => element(power(degree + i).rem(modulus)));
    const reciprocal = element(power(2 * degree - 1).divrem(modulus)[0]);
    this.ring = new PreparedRing(
      description(
        RingKind.extension,
        degree,
        this.residues.limbs,
        toLimbs(p),
        this.residues.pack(modulus.coeffs()),
        reciprocal,
        ...table,
      ),
    );
  }

  add(a: Words, b: Words): Words {
    const out = allocate(this.limbs);
    native().listAdd(this.residues.ring.index, out, a, b);
    return out;
  }

  sub(a: Words, b: Words): Words {
    const out = allocate(this.limbs);
    native().listSub(this.residues.ring.index, out, a, b);
    return out;
  }

  override fromDigits(digits: readonly bigint[]): Words {
    const { residues } = this;
    return padded(residues.pack(digits.map((digit) => residues.base.wrap(digit))), this.limbs);
  }

  override constantTerm(a: Words): bigint {
    return this.residues.get(a, 0).value;
  }

  override toDigits(a: Words): bigint[] {
    return this.residues.unpack(a).map((c) => c.value);
  }

  fromIndex(index: bigint): Words {
    return this.fromDigits(index < this.p ? [index] : splitDigits(index, this.p, this.degree));
  }

  toIndex(a: Words): bigint {
    return joinDigits(this.toDigits(a), this.p);
  }
}
