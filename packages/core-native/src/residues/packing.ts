import type { Domain, Input } from '@chert/ring';
import { bitLength } from '@chert/ring/internal/arguments';
import { pollAt } from '@chert/ring/internal/limits';
import { PreparedRing } from '../boundary/rings.js';
import { native } from '../settings.js';
import { allocate, MAX_WORDS, widen } from '../words.js';
import { type Cutoffs, cutoffsFor } from './cutoffs.js';

/** How the elements of a finite ring lie in arrays of words, for the kernels. */
export abstract class Packing<E> {
  /** The most elements in one array. */
  readonly capacity: number;

  constructor(
    readonly base: Domain<E>,
    readonly ring: PreparedRing,
    /** The words of one element. */
    readonly limbs: number,
    readonly cutoffs: Cutoffs,
  ) {
    this.capacity = Math.floor(MAX_WORDS / limbs);
  }

  abstract get(words: BigUint64Array, i: number): E;
  abstract set(words: BigUint64Array, i: number, element: E): void;

  /** Room for `count` elements, all to be overwritten. */
  allocate(count: number): BigUint64Array {
    return allocate(count * this.limbs);
  }

  pack(elements: readonly E[]): BigUint64Array {
    const words = this.allocate(elements.length);
    for (let i = 0; i < elements.length; i++) {
      pollAt(i);
      this.set(words, i, elements[i]);
    }
    return words;
  }

  unpack(words: BigUint64Array): E[] {
    const elements: E[] = [];
    for (let i = 0; i * this.limbs < words.length; i++) {
      pollAt(i);
      elements.push(this.get(words, i));
    }
    return elements;
  }

  /** Converts a list that a user gave. */
  convert(values: ArrayLike<unknown>): BigUint64Array {
    const words = this.allocate(values.length);
    for (let i = 0; i < values.length; i++) {
      pollAt(i);
      this.set(words, i, this.base.from(values[i] as Input<E>));
    }
    return words;
  }
}

/** Z/n as a domain, with the maps between its elements and their least residues. */
export interface ResidueDomain<E> extends Domain<E> {
  /** The element for a value in [0, n). */
  wrap(value: bigint): E;
  unwrap(element: E): bigint;
}

/** Residues, each in as many words as the modulus, least significant first. */
export class ResiduePacking<E> extends Packing<E> {
  declare readonly base: ResidueDomain<E>;

  constructor(base: ResidueDomain<E>) {
    const n = base.characteristic();
    super(base, PreparedRing.modulo(n), Math.ceil(bitLength(n) / 64), cutoffsFor(n));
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

  /** Arrays of unsigned words never become bigints. */
  override convert(values: ArrayLike<unknown>): BigUint64Array {
    if (!(values instanceof BigUint64Array || values instanceof Uint32Array))
      return super.convert(values);
    const words = this.allocate(values.length);
    native().listReduce(
      this.ring.index,
      words,
      values instanceof Uint32Array ? widen(values) : values,
      1,
    );
    return words;
  }
}
