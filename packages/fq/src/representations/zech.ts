import { allocate, halves, native, PreparedRing, RingKind } from '@chert/core-native/kernels';
import { Arithmetic, type Words } from './arithmetic.js';
import { ZECH_CUTOFFS } from './cutoffs.js';
import { description, type PackedArithmetic } from './packed.js';

/**
 * An element is 0 for zero, or k + 1 for the k-th power of a generator. Products add these logarithms,
 * and sums look up Zech's: a + b = a·(1 + b/a).
 */
export class ZechArithmetic extends Arithmetic<number> {
  readonly limbs = 1;
  readonly cutoffs = ZECH_CUTOFFS;
  readonly ring: PreparedRing;
  private readonly units: number;
  private readonly indices: Uint32Array;
  private readonly elements: Uint32Array;
  private readonly successors: Uint32Array;
  private readonly minusOne: number;

  /** `inner` is the same field with coefficients, in which the generator is given. */
  constructor(inner: PackedArithmetic, generator: Words) {
    super(inner.p, inner.degree);
    const p = Number(this.p);
    const order = p ** this.degree;
    const room = 2 ** Math.ceil(Math.log2(order));
    this.units = order - 1;
    this.ring = new PreparedRing(
      description(
        RingKind.zech,
        p,
        this.degree,
        order,
        new BigUint64Array(1.5 * room),
        inner.ring.description,
      ),
    );
    const table = (i: number): Uint32Array =>
      halves(this.ring.description.subarray(4)).subarray(i * room, (i + 1) * room);
    [this.indices, this.elements, this.successors] = [table(0), table(1), table(2)];

    const digits = halves(powersOf(inner, generator, this.units));
    for (let a = 1; a < order; a++) {
      let index = 0;
      for (let i = a * inner.limbs - 1; i >= (a - 1) * inner.limbs; i--)
        index = index * p + digits[2 * i];
      this.indices[a] = index;
      this.elements[index] = a;
    }
    for (let a = 0; a < order; a++) {
      const index = this.indices[a];
      this.successors[a] = this.elements[index % p === p - 1 ? index + 1 - p : index + 1];
    }
    this.minusOne = this.elements[p - 1];
  }

  add(a: number, b: number): number {
    if (a === 0 || b === 0) return a + b;
    return this.mul(a, this.successors[b >= a ? b - a + 1 : b + this.units - a + 1]);
  }

  sub(a: number, b: number): number {
    return this.add(a, this.mul(b, this.minusOne));
  }

  mul(a: number, b: number): number {
    if (a === 0 || b === 0) return 0;
    return a + b - 1 > this.units ? a + b - 1 - this.units : a + b - 1;
  }

  inv(a: number): number {
    return a === 1 ? 1 : this.units + 2 - a;
  }

  pow(a: number, e: bigint): number {
    return a === 0 ? 0 : (((a - 1) * Number(e % BigInt(this.units))) % this.units) + 1;
  }

  equals(a: number, b: number): boolean {
    return a === b;
  }

  read(words: Words, i: number): number {
    return Number(words[i]);
  }

  write(words: Words, i: number, a: number): void {
    words[i] = BigInt(a);
  }

  fromIndex(index: bigint): number {
    return this.elements[Number(index)];
  }

  toIndex(a: number): bigint {
    return BigInt(this.indices[a]);
  }
}

/** g⁰, …, gᶜᵒᵘⁿᵗ⁻¹, one after another. Each pass scales what is known by the next power. */
function powersOf(field: PackedArithmetic, g: Words, count: number): Words {
  const { limbs, ring } = field;
  const powers = allocate(count * limbs);
  powers.set(field.fromIndex(1n));
  for (let known = 1, factor = g; known < count; known *= 2, factor = field.mul(factor, factor)) {
    const next = powers.subarray(known * limbs, 2 * known * limbs);
    native().listScale(ring.index, next, powers.subarray(0, next.length), factor);
  }
  return powers;
}
