import type { Rng } from '@chert/ring';
import { checkElements } from '@chert/ring/internal/limits';
import {
  type Copy,
  type Elimination,
  type EuclidRun,
  type Multiplier,
  PolyOps,
} from '@chert/ring/internal/storage';
import type { PreparedRing } from '../boundary/rings.js';
import type { Words } from '../boundary/types.js';
import { selectItems, supportOf } from '../items.js';
import { native } from '../settings.js';
import { allocate, equalWords, halves, NO_WORDS, padded, part } from '../words.js';
import type { Packing } from './packing.js';

/** Lists and polynomials over a finite ring, in packed words. */
export class PackedPolyOps<E> extends PolyOps<E, Words> {
  override readonly maxLength: number;
  protected readonly ring: PreparedRing;
  protected readonly limbs: number;

  constructor(readonly packing: Packing<E>) {
    super(packing.base);
    ({ ring: this.ring, limbs: this.limbs, capacity: this.maxLength } = packing);
    ({ polys: this.cutoffs, matrices: this.matrixCutoffs } = packing.cutoffs);
  }

  pack(coefficients: readonly E[]): Words {
    return this.normalised(this.packing.pack(coefficients));
  }

  unpack(f: Words): E[] {
    checkElements('coeffs', this.length(f));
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
    return equalWords(f, g);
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
    return this.cut(out, native().listAdd(this.ring.index, out, f, g));
  }

  override sub(f: Words, g: Words): Words {
    const out = allocate(Math.max(f.length, g.length));
    return this.cut(out, native().listSub(this.ring.index, out, f, g));
  }

  override scale(f: Words, c: E): Words {
    const out = allocate(f.length);
    return this.cut(out, native().listScale(this.ring.index, out, f, this.packing.pack([c])));
  }

  override valuation(f: Words): number {
    let i = 0;
    while (f[i] === 0n) i++;
    return Math.floor(i / this.limbs);
  }

  override reverse(f: Words, n: number): Words {
    const out = this.packing.allocate(n);
    native().listReverse(out, f, this.limbs);
    return this.normalised(out);
  }

  override gather(length: number, copies: readonly Copy<Words>[]): Words {
    const out = this.packing.allocate(length);
    if (copies.reduce((sum, { rows, cols }) => sum + rows * cols, 0) !== length) out.fill(0n);
    for (const { source, rows, cols, from, rowStep, colStep, to, toStep } of copies) {
      if (rows <= 0 || cols <= 0) continue;
      native().listCopy(out, source, this.limbs, rows, cols, from, rowStep, colStep, to, toStep);
    }
    return this.normalised(out);
  }

  override select(f: Words, indices: Words): Words {
    return this.normalised(selectItems(f, this.limbs, indices));
  }

  override scatter(f: Words, places: Words, length: number): Words {
    const out = this.packing.allocate(length);
    return this.cut(out, native().listScatter(this.ring.index, out, f, places));
  }

  override support(f: Words): Words {
    return supportOf(f, this.limbs);
  }

  override mulEach(f: Words, g: Words): Words {
    const out = allocate(Math.min(f.length, g.length));
    return this.cut(out, native().listMulEach(this.ring.index, out, f, g));
  }

  override dot(f: Words, g: Words): E {
    const out = this.packing.allocate(1);
    native().listDot(this.ring.index, out, f, g);
    return this.packing.get(out, 0);
  }

  override invertEach(f: Words, n: number): Words {
    const out = this.packing.allocate(n);
    return this.cut(out, native().listInvertEach(this.ring.index, out, this.padded(f, n)));
  }

  override prefixProducts(f: Words): Words {
    const out = allocate(f.length);
    return this.cut(out, native().listPrefixProducts(this.ring.index, out, f));
  }

  override scaleByIndex(f: Words, first: number): Words {
    const out = allocate(f.length);
    return this.cut(out, native().listScaleByIndex(this.ring.index, out, f, first));
  }

  override divideByIndex(f: Words, first: number): Words {
    const out = allocate(f.length);
    return this.cut(out, native().listDivideByIndex(this.ring.index, out, f, first));
  }

  override mulMatrices(A: Words, B: Words, rows: number, inner: number, cols: number): Words {
    const out = this.packing.allocate(rows * cols);
    const [a, b] = [this.padded(A, rows * inner), this.padded(B, inner * cols)];
    return this.cut(out, native().matrixMul(this.ring.index, out, a, b, rows, inner, cols));
  }

  override eliminate(A: Words, rows: number, cols: number): Elimination<Words> {
    const [out, order, pivots] = [
      this.packing.allocate(rows * cols),
      allocate(rows),
      allocate(cols),
    ];
    const rank = native().matrixEliminate(
      this.ring.index,
      out,
      order,
      pivots,
      this.padded(A, rows * cols),
    );
    return {
      order: toNumbers(order, rows),
      pivots: toNumbers(pivots, rank),
      packed: this.normalised(out),
    };
  }

  override substitute(T: Words, B: Words, size: number, cols: number, triangle: 'L' | 'U'): Words {
    const out = this.packing.allocate(size * cols);
    const [t, b] = [this.padded(T, size * size), this.padded(B, size * cols)];
    return this.cut(
      out,
      native().matrixSubstitute(this.ring.index, out, t, b, size, cols, triangle === 'L'),
    );
  }

  protected override mulWindow(f: Words, g: Words, from: number, to: number): Words {
    const out = this.packing.allocate(to - from);
    return this.cut(out, native().polyMul(this.ring.index, out, f, g, from));
  }

  override subMul(c: Words, f: Words, g: Words, n: number): Words {
    const out = this.packing.allocate(n);
    return this.cut(out, native().polySubMul(this.ring.index, out, c, f, g));
  }

  override multiplier(g: Words): Multiplier<Words> {
    let cache = NO_WORDS;
    const withCache = (count: number, kernel: (out: Words, memory: Words) => number): Words => {
      const out = this.packing.allocate(count);
      // While a kernel has the cache, an onProgress that multiplies by g too must not find it.
      let memory = cache;
      cache = NO_WORDS;
      let length = kernel(out, memory);
      if (length < 0) {
        memory = allocate(-length).fill(0n, 0, 1);
        length = kernel(out, memory);
      }
      cache = memory;
      return this.cut(out, length);
    };
    return {
      mulMiddle: (f, from, to) => {
        const count = this.windowEnd(f, g, from, to) - from;
        if (count <= 0) return this.zero;
        return withCache(count, (out, memory) =>
          native().polyMulCached(this.ring.index, out, f, g, from, memory),
        );
      },
      subMul: (c, f, n) =>
        withCache(n, (out, memory) =>
          native().polySubMulCached(this.ring.index, out, c, f, g, memory),
        ),
    };
  }

  override mulPolyMatrices(
    A: readonly Words[],
    B: readonly Words[],
    inner: number,
    from = 0,
    to = Infinity,
  ): Words[] {
    const [rows, cols] = [A.length / inner, B.length / inner];
    const longest = (M: readonly Words[]): Words =>
      M.reduce((f, g) => (f.length < g.length ? g : f));
    const count = Math.max(this.windowEnd(longest(A), longest(B), from, to) - from, 0);
    if (rows * cols * count > this.maxLength) return super.mulPolyMatrices(A, B, inner, from, to);
    const out = this.packing.allocate(rows * cols * count);
    native().polyMulMatrices(this.ring.index, out, rows, inner, cols, from, ...four(A), ...four(B));
    return this.split(out, rows * cols);
  }

  override longQuotient(f: Words, g: Words): Words {
    const out = allocate(f.length - g.length + this.limbs);
    return this.cut(out, native().polyQuotient(this.ring.index, out, f, g));
  }

  override shortPowMod(f: Words, e: bigint, m: Words): Words {
    const out = allocate(m.length - this.limbs);
    return this.cut(out, native().polyPowMod(this.ring.index, out, f, e, m));
  }

  override euclid(a: Words, b: Words, drop: number, withMatrix: boolean): EuclidRun<Words> {
    const [out, leads] = [allocate(a.length), this.packing.allocate(drop + 1)];
    const entries = allocate(withMatrix ? 4 * leads.length : 0);
    const remainder = this.cut(
      out,
      native().polyEuclid(this.ring.index, out, leads, entries, a, b),
    );
    const [s, t, u, v] = this.split(entries, 4);
    return {
      remainder,
      leads: this.normalised(leads),
      matrix: withMatrix ? [s, t, u, v] : undefined,
    };
  }

  override evaluateEach(f: Words, points: Words, count: number): Words {
    const out = this.packing.allocate(count);
    return this.cut(
      out,
      native().polyEvaluate(this.ring.index, out, f, this.padded(points, count)),
    );
  }

  override sumFractions(points: Words, weights: Words, count: number): [Words, Words] {
    const w = this.isZero(weights) ? weights : this.padded(weights, count);
    const [out, denominator] = [allocate(w.length), this.packing.allocate(count + 1)];
    const length = native().polySumFractions(
      this.ring.index,
      out,
      denominator,
      this.padded(points, count),
      w,
    );
    return [this.cut(out, length), this.normalised(denominator)];
  }

  private padded(f: Words, length: number): Words {
    return padded(f, length * this.limbs);
  }

  /** The first `length` coefficients of a kernel's output. */
  protected cut(out: Words, length: number): Words {
    return part(out, 0, length * this.limbs);
  }

  /** A kernel's output as `count` lists of equal room. */
  private split(out: Words, count: number): Words[] {
    const size = out.length / count;
    const lists: Words[] = [];
    for (let i = 0; i < count; i++) lists.push(this.normalised(out, i * size, (i + 1) * size));
    return lists;
  }

  /** The coefficients in words [from, to), without their leading zeros. */
  private normalised(words: Words, from = 0, to = words.length): Words {
    let end = to;
    for (const last = Math.max(from, to - SCANNED_WORDS); end > last && words[end - 1] === 0n;)
      end--;
    if (end === to - SCANNED_WORDS) end = from + native().trimmedLength(words.subarray(from, end));
    return part(words, from, Math.ceil(end / this.limbs) * this.limbs);
  }
}

/** More leading zeros than this are counted by a kernel. */
const SCANNED_WORDS = 16;

function four(entries: readonly Words[]): [Words, Words, Words, Words] {
  const [a = NO_WORDS, b = NO_WORDS, c = NO_WORDS, d = NO_WORDS] = entries;
  return [a, b, c, d];
}

function toNumbers(words: Words, count: number): number[] {
  const view = halves(words);
  return Array.from({ length: count }, (_, i) => view[2 * i]);
}
