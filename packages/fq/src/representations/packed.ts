import { allocate, native, part, type RingKind } from '@chert/core-native/kernels';
import { Arithmetic, type Words } from './arithmetic.js';

/** The words that core-native's fq/description.hpp sets out. */
export function description(kind: RingKind, ...parts: readonly (bigint | number | Words)[]): Words {
  const arrays = [kind, ...parts].map((x) =>
    x instanceof BigUint64Array ? x : BigUint64Array.of(BigInt(x)),
  );
  const words = new BigUint64Array(arrays.reduce((sum, array) => sum + array.length, 0));
  let offset = 0;
  for (const array of arrays) {
    words.set(array, offset);
    offset += array.length;
  }
  return words;
}

/** An element is the very words that the kernels work on. */
export abstract class PackedArithmetic extends Arithmetic<Words> {
  mul(a: Words, b: Words): Words {
    const out = allocate(this.limbs);
    native().listMulEach(this.ring.index, out, a, b);
    return out;
  }

  inv(a: Words): Words {
    const out = allocate(this.limbs);
    native().listInvertEach(this.ring.index, out, a);
    return out;
  }

  pow(a: Words, e: bigint): Words {
    const out = allocate(this.limbs);
    native().listPower(this.ring.index, out, a, e);
    return out;
  }

  equals(a: Words, b: Words): boolean {
    for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
    return true;
  }

  read(words: Words, i: number): Words {
    return part(words, i * this.limbs, (i + 1) * this.limbs);
  }

  write(words: Words, i: number, a: Words): void {
    words.set(a, i * this.limbs);
  }
}
