// Lists of integers modulo other numbers, on the packed storage that @chert/nmod also uses.
import {
  allocate,
  MAX_WORDS,
  native,
  padded,
  type ResidueDomain,
  PackedPolyOps,
  ResiduePacking,
} from '@chert/core-native/kernels';
import { Domain, type Property, type Rng, type Truth } from '@chert/ring';
import { checkSize } from '@chert/ring/internal/limits';
import { polyOpsOf } from '@chert/ring/internal/storage';
import { mul } from '../arithmetic/basic.js';
import { mod } from '../arithmetic/division.js';
import type { Integers } from '../storage/integers.js';

export type Words = BigUint64Array;

/** Each prime of {@link imagesOf} exceeds 2 to this power. */
export const PRIME_BITS = 49;
const MOST_PRIMES = 1 << 22;

const PROPERTIES: Readonly<Partial<Record<Property, boolean>>> = {
  finite: true,
  finiteCharacteristic: true,
  commutative: true,
  approximatelyCommutative: true,
  exact: true,
  zeroRing: false,
};

/** Z/n, with plain bigints for its elements. */
class Residues extends Domain<bigint> implements ResidueDomain<bigint> {
  readonly zero = 0n;
  readonly one = 1n;

  constructor(
    readonly modulus: bigint,
    private readonly isPrime: boolean,
  ) {
    super();
  }

  contains(value: unknown): value is bigint {
    return typeof value === 'bigint' && value >= 0n && value < this.modulus;
  }

  fromInteger(n: bigint): bigint {
    return mod(n, this.modulus);
  }

  add(a: bigint, b: bigint): bigint {
    return (a + b) % this.modulus;
  }

  neg(a: bigint): bigint {
    return a === 0n ? a : this.modulus - a;
  }

  mul(a: bigint, b: bigint): bigint {
    return mod(mul(a, b), this.modulus);
  }

  override inv(a: bigint): bigint {
    return a === 1n ? a : native().modInv(a, this.modulus);
  }

  equals(a: bigint, b: bigint): boolean {
    return a === b;
  }

  override characteristic(): bigint {
    return this.modulus;
  }

  override cardinality(): bigint {
    return this.modulus;
  }

  wrap(value: bigint): bigint {
    return value;
  }

  unwrap(element: bigint): bigint {
    return element;
  }

  override polyOps(): Image {
    return new Image(new ResiduePacking(this));
  }

  toString(): string {
    return `Zmod(${this.modulus})`;
  }

  protected override property(property: Property): Truth {
    return property === 'field' ? this.isPrime : PROPERTIES[property];
  }

  protected override sample(rng: Rng): bigint {
    return rng.below(this.modulus);
  }
}

/** Polynomials and matrices modulo one number, with the maps from and to integers. */
export class Image extends PackedPolyOps<bigint> {
  declare readonly base: Residues;

  static modulo(n: bigint, isPrime: boolean): Image {
    return polyOpsOf(new Residues(n, isPrime)) as Image;
  }

  get modulus(): bigint {
    return this.base.modulus;
  }

  reduce(list: Integers): Words {
    const out = allocate(Number(list[0]) * this.limbs);
    return this.cut(out, native().zzToResidues(this.ring.index, out, list));
  }

  /** The least natural numbers. */
  lift(f: Words): Integers {
    return native().zzFromResidues(this.ring.index, f);
  }

  /** The integers of least size. */
  centre(f: Words): Integers {
    return native().zzCentre(this.lift(f), this.modulus);
  }

  /** The least natural numbers of another image, reduced here. */
  adopt(f: Words, source: Image): Words {
    const out = allocate(source.length(f) * this.limbs);
    return this.cut(out, native().listReduce(this.ring.index, out, f, source.limbs));
  }
}

const KEPT_IMAGES = 512;
const kept: Image[] = [];

/**
 * The lists modulo one word-size prime after another, without end. The first primes, enough for
 * about `bits` bits, share one remainder tree.
 */
export function* imagesOf(
  lists: readonly Integers[],
  bits = 0,
): Generator<[Image, ...Words[]], never> {
  checkSize('multimodular', bits / PRIME_BITS, MOST_PRIMES, 'primes');
  const items = lists.reduce((sum, list) => sum + Number(list[0]), 1);
  const limbs = lists.reduce((sum, list) => sum + list.length, 0) / items;
  const largestBatch = Math.max(Math.floor(MAX_WORDS / 8 / items), 1);
  for (let done = 0; ;) {
    const batch = Math.min(Math.max(Math.ceil(bits / PRIME_BITS) - done, done, 1), largestBatch);
    const all = allocate(done + batch);
    native().wordPrimes(all);
    const primes = all.subarray(done);
    // Only long integers repay a tree.
    const residues =
      limbs > 100 && batch > 100 ? lists.map((list) => reduceMany(list, primes)) : undefined;
    for (let i = 0; i < batch; i++, done++) {
      const image = kept[done] ?? Image.modulo(primes[i], true);
      if (done < KEPT_IMAGES) kept[done] = image;
      const reduced = (list: Integers, k: number): Words => {
        const count = Number(list[0]);
        return residues ? image.slice(residues[k], i * count, (i + 1) * count) : image.reduce(list);
      };
      yield [image, ...lists.map(reduced)];
    }
  }
}

function reduceMany(list: Integers, primes: Words): Words {
  const out = allocate(Number(list[0]) * primes.length);
  native().zzToManyResidues(out, list, primes);
  return out;
}

/** The images of one list modulo several primes, which determine it once they are enough. */
export class Remainders {
  private readonly primes: bigint[] = [];
  private readonly images: Words[] = [];
  /** The product of the primes exceeds 2 to this power. */
  bits = 0;

  get count(): number {
    return this.primes.length;
  }

  push(image: Image, residues: Words): void {
    this.primes.push(image.modulus);
    this.images.push(residues);
    this.bits += Math.log2(Number(image.modulus)) - 1e-6;
  }

  /** Whether they determine integers below 2^bits in size. */
  cover(bits: number): boolean {
    return this.count > 0 && this.bits >= bits + 1;
  }

  /** The integers of least size with these images. */
  solve(): Integers {
    const length = this.images.reduce((most, image) => Math.max(most, image.length), 0);
    const all = allocate(length * this.count);
    this.images.forEach((image, i) => all.set(padded(image, length), i * length));
    return native().zzFromManyResidues(all, BigUint64Array.from(this.primes));
  }
}

/**
 * The list of integers below 2^bits in size whose images `compute` gives. It returns `undefined` for
 * a prime that it cannot use.
 */
export function multimodular(
  lists: readonly Integers[],
  bits: number,
  compute: (image: Image, ...reduced: Words[]) => Words | undefined,
): Integers {
  const remainders = new Remainders();
  for (const images = imagesOf(lists, bits + 1); !remainders.cover(bits);) {
    const [image, ...reduced] = images.next().value;
    const result = compute(image, ...reduced);
    if (result) remainders.push(image, result);
  }
  return remainders.solve();
}
