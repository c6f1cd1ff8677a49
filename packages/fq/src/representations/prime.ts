import { cutoffsFor, native, PreparedRing } from '@chert/core-native/kernels';
import { bitLength } from '@chert/integer';
import { ResidueProducts } from '@chert/integer/internal';
import { Arithmetic, type Words } from './arithmetic.js';

/** A field of degree 1: an element is its residue. */
export class PrimeArithmetic extends Arithmetic<bigint> {
  readonly ring = PreparedRing.modulo(this.p);
  readonly limbs = Math.ceil(bitLength(this.p) / 64);
  readonly cutoffs = cutoffsFor(this.p);
  readonly #products = new ResidueProducts(this.p);

  add(a: bigint, b: bigint): bigint {
    return this.sub(a, this.p - b);
  }

  sub(a: bigint, b: bigint): bigint {
    return a >= b ? a - b : a - b + this.p;
  }

  mul(a: bigint, b: bigint): bigint {
    return this.#products.mul(a, b);
  }

  inv(a: bigint): bigint {
    return native().modInv(a, this.p);
  }

  pow(a: bigint, e: bigint): bigint {
    return native().modPow(a, e, this.p);
  }

  equals(a: bigint, b: bigint): boolean {
    return a === b;
  }

  read(words: Words, i: number): bigint {
    return this.limbs === 1 ? words[i] : native().readWords(words, i * this.limbs, this.limbs);
  }

  write(words: Words, i: number, a: bigint): void {
    if (this.limbs === 1) words[i] = a;
    else native().writeWords(words, i * this.limbs, this.limbs, a);
  }

  fromIndex(index: bigint): bigint {
    return index;
  }

  toIndex(a: bigint): bigint {
    return a;
  }
}
