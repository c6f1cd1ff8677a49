import { allocate, native, PreparedRing, RingKind } from '@chert/core-native/kernels';
import { packBits } from '@chert/integer';
import type { Residue } from '@chert/nmod';
import type { Poly } from '@chert/ring';
import type { Words } from './arithmetic.js';
import { BINARY_CUTOFFS } from './cutoffs.js';
import { description, PackedArithmetic } from './packed.js';

/** Characteristic 2: the coefficients are bits, multiplied without carries. */
export class BinaryArithmetic extends PackedArithmetic {
  readonly limbs = Math.ceil(this.degree / 64);
  readonly cutoffs = BINARY_CUTOFFS;
  readonly ring: PreparedRing;

  constructor(modulus: Poly<Residue>) {
    super(2n, modulus.degree);
    const [reciprocal] = modulus.parent.one.shift(2 * this.degree).divrem(modulus);
    const tails = [modulus, reciprocal].map((f) =>
      this.fromIndex(packBits(f.truncate(this.degree), 1)),
    );
    this.ring = new PreparedRing(description(RingKind.binary, this.degree, ...tails));
  }

  add(a: Words, b: Words): Words {
    const out = allocate(this.limbs);
    for (let i = 0; i < out.length; i++) out[i] = a[i] ^ b[i];
    return out;
  }

  sub(a: Words, b: Words): Words {
    return this.add(a, b);
  }

  fromIndex(index: bigint): Words {
    const out = allocate(this.limbs);
    if (this.limbs === 1) out[0] = index;
    else native().writeWords(out, 0, this.limbs, index);
    return out;
  }

  toIndex(a: Words): bigint {
    return this.limbs === 1 ? a[0] : native().readWords(a, 0, this.limbs);
  }
}
