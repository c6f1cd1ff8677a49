import type { Rng } from '@chert/ring';
import { type Copy, type EuclidRun, PolyOps, run } from '@chert/ring/internal/storage';
import { native } from '../settings.js';
import { allocate, equalWords, halves, MAX_WORDS, part } from '../words.js';
import { BINARY_CUTOFFS } from './cutoffs.js';
import type { PackedPolyOps } from './poly-ops.js';

type Words = BigUint64Array;

/** `length` coefficients, 64 to a word. The bits past them are zero. */
export interface Bits {
  readonly words: Words;
  readonly length: number;
}

function allocateBits(count: number): Words {
  return allocate(Math.ceil(count / 64));
}

function cut(out: Words, length = native().bitsLength(out)): Bits {
  return { words: part(out, 0, Math.ceil(length / 64)), length };
}

/**
 * Polynomials modulo 2, packed in bits. The operations that gain nothing from that go through the
 * storage with a word for each coefficient.
 */
export class BinaryPolyOps<E> extends PolyOps<E, Bits> {
  override readonly maxLength: number = MAX_WORDS;

  constructor(private readonly unpacked: PackedPolyOps<E>) {
    super(unpacked.base);
    this.cutoffs = BINARY_CUTOFFS;
  }

  private fromWords(words: Words): Bits {
    const out = allocateBits(words.length);
    return cut(out, native().bitsFromWords(out, words));
  }

  private toWords(f: Bits): Words {
    const words = allocate(f.length);
    native().bitsToWords(words, f.words);
    return words;
  }

  pack(coefficients: readonly E[]): Bits {
    return this.fromWords(this.unpacked.pack(coefficients));
  }

  unpack(f: Bits): E[] {
    return this.unpacked.unpack(this.toWords(f));
  }

  length(f: Bits): number {
    return f.length;
  }

  coeff(f: Bits, i: number): E {
    const isSet = i < f.length && ((f.words[i >>> 6] >> BigInt(i & 63)) & 1n) === 1n;
    return isSet ? this.base.one : this.base.zero;
  }

  override convert(values: ArrayLike<unknown>): Bits {
    return this.fromWords(this.unpacked.convert(values));
  }

  override random(rng: Rng, length: number): Bits {
    const words = allocateBits(length);
    for (let i = 0; i < words.length; i++) words[i] = rng.bits(Math.min(64, length - 64 * i));
    return cut(words);
  }

  override equals(f: Bits, g: Bits): boolean {
    return equalWords(f.words, g.words);
  }

  override valuation(f: Bits): number {
    const view = halves(f.words);
    const i = view.findIndex((half) => half !== 0);
    return 32 * i + 31 - Math.clz32(view[i] & -view[i]);
  }

  override gather(length: number, copies: readonly Copy<Bits>[]): Bits {
    const out = allocateBits(length).fill(0n);
    for (const { source, rows, cols, from, rowStep, colStep, to, toStep } of copies) {
      if (rows <= 0 || cols <= 0) continue;
      native().bitsCopy(out, source.words, rows, cols, from, rowStep, colStep, to, toStep);
    }
    return cut(out);
  }

  override slice(f: Bits, from: number, to: number): Bits {
    const count = Math.min(to, f.length) - from;
    return count > 0 ? this.gather(count, [run(f, from, count, 0)]) : this.zero;
  }

  protected override shiftUp(f: Bits, k: number): Bits {
    return this.gather(f.length + k, [run(f, 0, f.length, k)]);
  }

  override reverse(f: Bits, n: number): Bits {
    const out = allocateBits(n);
    return cut(out, native().bitsReverse(out, f.words, n));
  }

  override add(f: Bits, g: Bits): Bits {
    const out = allocateBits(Math.max(f.length, g.length));
    return cut(out, native().bitsAdd(out, f.words, g.words));
  }

  override sub(f: Bits, g: Bits): Bits {
    return this.add(f, g);
  }

  override neg(f: Bits): Bits {
    return f;
  }

  override scale(f: Bits, c: E): Bits {
    return this.base.isZero(c) ? this.zero : f;
  }

  override scaleByIndex(f: Bits, first: number): Bits {
    const mask = first % 2 === 0 ? 0xaaaaaaaa : 0x55555555;
    const out = allocateBits(f.length);
    const [source, target] = [halves(f.words), halves(out)];
    for (let i = 0; i < source.length; i++) target[i] = source[i] & mask;
    return cut(out);
  }

  override divideByIndex(f: Bits, first: number): Bits {
    return this.fromWords(this.unpacked.divideByIndex(this.toWords(f), first));
  }

  override mulMatrices(A: Bits, B: Bits, rows: number, inner: number, cols: number): Bits {
    const out = allocateBits(rows * cols);
    return cut(out, native().bitsMulMatrices(out, A.words, B.words, rows, inner, cols));
  }

  protected override mulWindow(f: Bits, g: Bits, from: number, to: number): Bits {
    const out = allocateBits(to - from);
    return cut(out, native().bitsMul(out, f.words, g.words, from, to - from));
  }

  override longQuotient(f: Bits, g: Bits): Bits {
    const out = allocateBits(f.length - g.length + 1);
    return cut(out, native().bitsQuotient(out, f.words, g.words));
  }

  override euclid(a: Bits, b: Bits, drop: number, withMatrix: boolean): EuclidRun<Bits> {
    const [out, leads] = [allocateBits(a.length), allocateBits(drop + 1)];
    const size = withMatrix ? leads.length : 0;
    const entries = allocate(4 * size);
    const remainder = cut(out, native().bitsEuclid(out, leads, entries, a.words, b.words, drop));
    const entry = (i: number): Bits => cut(entries.subarray(i * size, (i + 1) * size));
    return {
      remainder,
      leads: cut(leads),
      matrix: withMatrix ? [entry(0), entry(1), entry(2), entry(3)] : undefined,
    };
  }

  /** The value at 0 is the constant term, and that at 1 the parity of all the bits. */
  override evaluateEach(f: Bits, points: Bits, count: number): Bits {
    let parity = halves(f.words).reduce((a, b) => a ^ b, 0);
    for (let shift = 16; shift > 0; shift >>= 1) parity ^= parity >>> shift;
    const atZero = this.coeff(f, 0);
    const constant = this.repeat(atZero, count);
    return this.base.isZero(atZero) === (parity % 2 === 0) ? constant : this.add(constant, points);
  }

  override sumFractions(points: Bits, weights: Bits, count: number): [Bits, Bits] {
    const [numerator, denominator] = this.unpacked.sumFractions(
      this.toWords(points),
      this.toWords(weights),
      count,
    );
    return [this.fromWords(numerator), this.fromWords(denominator)];
  }
}
