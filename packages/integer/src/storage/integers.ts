import {
  allocate,
  equalWords,
  gatherArguments,
  halves,
  MAX_WORDS,
  native,
  ProductMethod,
  supportOf,
} from '@chert/core-native/kernels';
import { ChertError, type Domain } from '@chert/ring';
import { bitLength, log2 } from '@chert/ring/internal/arguments';
import { checkElements, pollAt, type Size } from '@chert/ring/internal/limits';
import type { Dense, MatrixAlgorithms } from '@chert/ring/internal/matrices';
import { quotientByHalves } from '@chert/ring/internal/polynomials';
import { type Copy, type PolyAlgorithms, PolyOps } from '@chert/ring/internal/storage';

/** A list in the format of core-native's zz/list.hpp: its count, a head for each item, and limbs. */
export type Integers = BigUint64Array;
export type IntegerMatrix = Dense<bigint, Integers>;

/** The storage of a matrix, with what only that of integers can do. */
export function opsOf(A: IntegerMatrix): IntegerPolyOps {
  return A.ops as IntegerPolyOps;
}

const SMALL = 1n << 62n;
/** From this length of quotient and divisor, division works by halves. */
const DIVISION_BY_HALVES = 48;

function isSmall(x: bigint): boolean {
  return -SMALL < x && x < SMALL;
}

function exact(quotient: Integers | undefined): Integers {
  if (quotient) return quotient;
  throw new ChertError('DOMAIN', 'div: the quotient is not integral');
}

/** Polynomials, vectors and matrices over the integers. */
export class IntegerPolyOps extends PolyOps<bigint, Integers> {
  override readonly maxLength: number = MAX_WORDS / 2;
  override readonly polyAlgorithms: PolyAlgorithms<bigint, Integers>;

  constructor(
    base: Domain<bigint>,
    polyAlgorithmsFor: (ops: IntegerPolyOps) => PolyAlgorithms<bigint, Integers>,
    override readonly matrixAlgorithms: MatrixAlgorithms<bigint, Integers>,
  ) {
    super(base);
    this.polyAlgorithms = polyAlgorithmsFor(this);
    this.cutoffs = { ...this.cutoffs, newton: 64 };
  }

  pack(items: readonly bigint[]): Integers {
    const count = items.findLastIndex((x) => x !== 0n) + 1;
    const sizes: number[] = [];
    for (let i = 0; i < count; i++)
      if (!isSmall(items[i])) sizes.push(Math.ceil(bitLength(items[i]) / 64));
    const list = allocate(sizes.reduce((sum, size) => sum + size, 1 + count));
    list[0] = BigInt(count);
    for (let i = 0, next = 0, offset = 0; i < count; i++) {
      pollAt(i);
      const x = items[i];
      if (isSmall(x)) {
        list[1 + i] = x << 1n;
        continue;
      }
      const size = sizes[next++];
      list[1 + i] = (BigInt(offset) << 33n) | BigInt(4 * size + (x < 0n ? 3 : 1));
      native().writeWords(list, 1 + count + offset, size, x < 0n ? -x : x);
      offset += size;
    }
    return list;
  }

  unpack(f: Integers): bigint[] {
    checkElements('coeffs', this.length(f));
    return native().zzUnpack(f);
  }

  length(f: Integers): number {
    return Number(f[0]);
  }

  coeff(f: Integers, i: number): bigint {
    const count = this.length(f);
    if (i >= count) return 0n;
    const head = f[1 + i];
    if ((head & 1n) === 0n) return BigInt.asIntN(64, head) >> 1n;
    const size = Number((head >> 2n) & 0x7fffffffn);
    const magnitude = native().readWords(f, 1 + count + Number(head >> 33n), size);
    return head & 2n ? -magnitude : magnitude;
  }

  override measure(f: Integers, size: Size): void {
    size.bytes += f.byteLength;
    if (size.isRough) return;
    const [view, count] = [halves(f), this.length(f)];
    for (let i = 1; i <= count; i++) {
      const [low, high] = [view[2 * i], view[2 * i + 1] | 0];
      if (low % 2 === 0) {
        size.addInteger(Math.log2(Math.abs(high * 2 ** 32 + low) + 1));
        continue;
      }
      const limbs = (low >>> 2) + (high & 1) * 2 ** 30;
      const top = 2 * (count + (high >>> 1) + limbs);
      size.addInteger(64 * (limbs - 1) + Math.log2(view[top + 1] * 2 ** 32 + view[top] + 1));
    }
  }

  /** The bits of the largest item. */
  bits(f: Integers): number {
    return native().zzBits(f);
  }

  /** An upper bound on log₂ of the Euclidean norm. */
  normBits(f: Integers): number {
    return log2(this.dot(f, f) + 1n) / 2 + 1e-6;
  }

  /** The gcd of `start` and all the items. */
  content(f: Integers, start = 0n): bigint {
    return native().zzContent(f, start);
  }

  /** The items modulo m, with the least sizes. */
  centre(f: Integers, m: bigint): Integers {
    return native().zzCentre(f, m);
  }

  override equals(f: Integers, g: Integers): boolean {
    return equalWords(f, g);
  }

  override slice(f: Integers, from: number, to: number): Integers {
    const end = Math.min(to, this.length(f));
    return from < end ? native().zzSlice(f, from, end, 0) : this.zero;
  }

  protected override shiftUp(f: Integers, k: number): Integers {
    return native().zzSlice(f, 0, this.length(f), k);
  }

  override reverse(f: Integers, n: number): Integers {
    return native().zzReverse(f, n);
  }

  override add(f: Integers, g: Integers): Integers {
    return native().zzAdd(f, g);
  }

  override sub(f: Integers, g: Integers): Integers {
    return native().zzSub(f, g);
  }

  override scale(f: Integers, c: bigint): Integers {
    return c === 1n ? f : native().zzScale(f, c);
  }

  override unscale(f: Integers, c: bigint): Integers {
    return exact(this.tryUnscale(f, c));
  }

  override tryUnscale(f: Integers, c: bigint): Integers | undefined {
    return c === 1n ? f : native().zzUnscale(f, c);
  }

  override mulEach(f: Integers, g: Integers): Integers {
    return native().zzMulEach(f, g);
  }

  override dot(f: Integers, g: Integers): bigint {
    return native().zzDot(f, g);
  }

  override scaleByIndex(f: Integers, first: number): Integers {
    return native().zzScaleByIndex(f, first);
  }

  override divideByIndex(f: Integers, first: number): Integers {
    const integral = native().zzDenominatorByIndex(f, first) === 1n;
    return exact(integral ? native().zzDivideByIndex(f, first, 1n) : undefined);
  }

  override select(f: Integers, indices: BigUint64Array): Integers {
    return native().zzSelect(f, indices);
  }

  override scatter(f: Integers, places: BigUint64Array, length: number): Integers {
    return native().zzScatter(f, places, length);
  }

  override support(f: Integers): BigUint64Array {
    return supportOf(f.subarray(1, 1 + this.length(f)), 1);
  }

  override gather(length: number, copies: readonly Copy<Integers>[]): Integers {
    return native().zzGather(length, ...gatherArguments(copies));
  }

  override mulMatrices(
    A: Integers,
    B: Integers,
    rows: number,
    inner: number,
    cols: number,
  ): Integers {
    return native().zzMulMatrices(A, B, rows, inner, cols);
  }

  protected override mulWindow(f: Integers, g: Integers, from: number, to: number): Integers {
    return native().zzMul(f, g, from, to, ProductMethod.fastest);
  }

  /** Newton's method would need 1/g, whose coefficients can be far larger than the quotient's. */
  override longQuotient(f: Integers, g: Integers): Integers {
    const count = this.length(f) - this.degree(g);
    if (count <= 0) return this.zero;
    if (Math.min(count, this.length(g)) < DIVISION_BY_HALVES)
      return exact(native().zzLongQuotient(f, g));
    return quotientByHalves(this, f, g);
  }

  override evaluateEach(f: Integers, points: Integers, count: number): Integers {
    return this.packEach(this.unpackPadded(points, count), (x) => native().zzEvaluate(f, x, 1n));
  }
}
