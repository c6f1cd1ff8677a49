import type { Domain, Input } from '@chert/ring';
import { bitLength } from '@chert/ring/internal';
import { native } from '../settings.js';
import { allocate, MAX_WORDS, widen } from '../words.js';

/** Z/n as a domain, with the maps between its elements and their least residues. */
export interface ResidueDomain<E> extends Domain<E> {
  readonly modulus: bigint;
  /** The element for a value in [0, n). */
  wrap(value: bigint): E;
  unwrap(element: E): bigint;
}

/** Arrays of residues, each in as many words as the modulus, least significant first. */
export class Packing<E> {
  readonly n: bigint;
  readonly limbs: number;
  /** The most residues in one array. */
  readonly capacity: number;

  constructor(readonly base: ResidueDomain<E>) {
    this.n = base.modulus;
    this.limbs = Math.ceil(bitLength(this.n) / 64);
    this.capacity = Math.floor(MAX_WORDS / this.limbs);
  }

  /** Room for `count` residues, all to be overwritten. */
  allocate(count: number): BigUint64Array {
    return allocate(count * this.limbs);
  }

  get(words: BigUint64Array, i: number): E {
    const { limbs } = this;
    return this.base.wrap(limbs === 1 ? words[i] : native().readWords(words, i * limbs, limbs));
  }

  set(words: BigUint64Array, i: number, element: E): void {
    const { limbs } = this;
    const value = this.base.unwrap(element);
    if (limbs === 1) words[i] = value;
    else native().writeWords(words, i * limbs, limbs, value);
  }

  pack(elements: readonly E[]): BigUint64Array {
    const words = this.allocate(elements.length);
    for (let i = 0; i < elements.length; i++) this.set(words, i, elements[i]);
    return words;
  }

  unpack(words: BigUint64Array): E[] {
    const elements: E[] = [];
    for (let i = 0; i * this.limbs < words.length; i++) elements.push(this.get(words, i));
    return elements;
  }

  /** Reduces a list that a user gave. Arrays of unsigned words never become bigints. */
  convert(values: ArrayLike<unknown>): BigUint64Array {
    const words = this.allocate(values.length);
    if (values instanceof BigUint64Array || values instanceof Uint32Array) {
      native().listReduce(this.n, words, values instanceof Uint32Array ? widen(values) : values, 1);
    } else {
      for (let i = 0; i < values.length; i++)
        this.set(words, i, this.base.from(values[i] as Input<E>));
    }
    return words;
  }
}
