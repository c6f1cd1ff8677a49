import type { Rng } from '@chert/ring';
import { checkSize, MAX_ELEMENTS, PolyOps } from '@chert/ring/internal';
import { native } from '../settings.js';
import { allocate, halves, part } from '../words.js';
import { Packing, type ResidueDomain } from './packing.js';

type Words = BigUint64Array;

/** Polynomials modulo any n, in packed words. */
export class ResiduePolyOps<E> extends PolyOps<E, Words> {
  override readonly maxLength: number;
  private readonly packing: Packing<E>;
  private readonly n: bigint;
  private readonly limbs: number;

  constructor(base: ResidueDomain<E>) {
    super(base);
    this.packing = new Packing(base);
    this.n = this.packing.n;
    this.limbs = this.packing.limbs;
    this.maxLength = this.packing.capacity;
  }

  pack(coefficients: readonly E[]): Words {
    return this.normalised(this.packing.pack(coefficients));
  }

  unpack(f: Words): E[] {
    checkSize('coeffs', this.length(f), MAX_ELEMENTS, 'elements');
    return this.packing.unpack(f);
  }

  length(f: Words): number {
    return f.length / this.limbs;
  }

  coeff(f: Words, i: number): E {
    return i < this.length(f) ? this.packing.get(f, i) : this.base.zero;
  }

  override convert(values: ArrayLike<unknown>): Words {
    this.checkLength('from', values.length);
    return this.normalised(this.packing.convert(values));
  }

  override random(rng: Rng, length: number): Words {
    const f = this.packing.allocate(length);
    for (let i = 0; i < length; i++) this.packing.set(f, i, this.base.random(rng));
    return this.normalised(f);
  }

  override equals(f: Words, g: Words): boolean {
    if (f.length !== g.length) return false;
    const [a, b] = [halves(f), halves(g)];
    for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
    return true;
  }

  override slice(f: Words, from: number, to: number): Words {
    const end = Math.min(to * this.limbs, f.length);
    return from * this.limbs < end ? this.normalised(f, from * this.limbs, end) : this.zero;
  }

  protected override shiftUp(f: Words, k: number): Words {
    const out = allocate(f.length + k * this.limbs).fill(0n, 0, k * this.limbs);
    out.set(f, k * this.limbs);
    return out;
  }

  override add(f: Words, g: Words): Words {
    const out = allocate(Math.max(f.length, g.length));
    return this.cut(out, native().polyAdd(this.n, out, f, g));
  }

  override sub(f: Words, g: Words): Words {
    const out = allocate(Math.max(f.length, g.length));
    return this.cut(out, native().polySub(this.n, out, f, g));
  }

  override scale(f: Words, c: E): Words {
    const out = allocate(f.length);
    return this.cut(out, native().polyScale(this.n, out, f, this.packing.pack([c])));
  }

  protected override mulWindow(f: Words, g: Words, from: number, to: number): Words {
    const out = this.packing.allocate(to - from);
    return this.cut(out, native().polyMul(this.n, out, f, g, from));
  }

  /** The first `length` coefficients of a kernel's output. */
  private cut(out: Words, length: number): Words {
    return part(out, 0, length * this.limbs);
  }

  /** The coefficients in words [from, to), without their leading zeros. */
  private normalised(words: Words, from = 0, to = words.length): Words {
    let end = to;
    while (end > from && words[end - 1] === 0n) end--;
    return part(words, from, Math.ceil(end / this.limbs) * this.limbs);
  }
}
