import { native } from '@chert/core-native/kernels';
import { mul, ZZ } from '@chert/integer';
import { foldBalanced } from '@chert/ring/internal/domains';
import { Dense, range } from '@chert/ring/internal/matrices';
import { Box, cellsFor } from '../sparse/box.js';
import {
  denominatorOf,
  fractionOf,
  hasKernels,
  numeratorOf,
  packedRingOf,
} from '../sparse/content.js';
import { Monomials, type Words } from '../sparse/monomials.js';
import { fieldStorageOf, isOverNumberField } from '../sparse/number-fields.js';
import { Sparse } from '../sparse/sparse.js';
import { KRONECKER_PRODUCTS, KRONECKER_WIDE_PRODUCTS, PRODUCTS_AT_ONCE } from './cutoffs.js';

/** `chunks` uses dense arrays where they pay, and the heap otherwise. */
export type Method = 'heap' | 'chunks' | 'kronecker' | 'generic';

export function multiply<E>(f: Sparse<E>, g: Sparse<E>, forced?: Method): Sparse<E> {
  if (f.isZero() || g.isZero()) return f.isZero() ? f : g;
  if (g.length === 1) return f.scale(g.lead).shift(g.degrees);
  if (f.length === 1) return multiply(g, f);
  if (f.base.isRationals) {
    return fractionOf(
      multiply(numeratorOf(f), numeratorOf(g), forced),
      mul(denominatorOf(f), denominatorOf(g)),
    );
  }
  if (isOverNumberField(f) && !forced) return byCoordinates(f, g);
  const method = forced ?? methodFor(f, g);
  if (method === 'generic') return byRows(f, g);
  return method === 'kronecker' ? byKronecker(f, g) : byKernel(f, g, method === 'chunks');
}

/** For at least one factor. */
export function product<E>(factors: readonly Sparse<E>[]): Sparse<E> {
  return foldBalanced(factors, (f, g) => multiply(f, g));
}

/** How far apart the least and the greatest exponent of each variable are. */
export function spansOf({ monomials }: Sparse<unknown>): bigint[] {
  return monomials.degrees.map((degree, v) => degree - monomials.valuations[v]);
}

function productSpans<E>(f: Sparse<E>, g: Sparse<E>): bigint[] {
  const other = spansOf(g);
  return spansOf(f).map((span, v) => span + other[v]);
}

function methodFor<E>(f: Sparse<E>, g: Sparse<E>): Method {
  if (!hasKernels(f)) return 'generic';
  const cells = cellsFor(productSpans(f, g));
  const productsInCell = (f.length * g.length) / cells;
  if (productsInCell < KRONECKER_WIDE_PRODUCTS || cells > f.ops.maxLength / 4) return 'chunks';
  const bits = (h: Sparse<E>): number => ZZ.polyOps().bits(h.data as Words);
  const isNarrow = f.base.isIntegers
    ? Math.max(bits(f), bits(g)) <= 62
    : typeof packedRingOf(f) === 'bigint' && (f.data as Words).length === f.length;
  return isNarrow && productsInCell < KRONECKER_PRODUCTS ? 'chunks' : 'kronecker';
}

function byKernel<E>(f: Sparse<E>, g: Sparse<E>, chunked: boolean): Sparse<E> {
  const bits = f.monomials.productBits(g.monomials);
  const [a, b] = [f.monomials.withBits(bits), g.monomials.withBits(bits)];
  const args = [
    f.variables,
    bits,
    a.keys,
    f.data as Words,
    b.keys,
    g.data as Words,
    chunked,
  ] as const;
  const ring = packedRingOf(f);
  const [keys, data] =
    ring === undefined ? native().zzSparseMul(...args) : native().sparseMul(ring.index, ...args);
  return new Sparse(f.ops, a.with(keys), data);
}

function byKronecker<E>(f: Sparse<E>, g: Sparse<E>): Sparse<E> {
  const box = new Box(productSpans(f, g));
  const a = box.fill(f.unshift());
  const array = f.ops.mul(a, f === g ? a : box.fill(g.unshift()));
  return box
    .read(f.ops, array)
    .shift(f.monomials.valuations.map((e, v) => e + g.monomials.valuations[v]));
}

/** Over a number field, the generator becomes one more variable of a product over Z. */
function byCoordinates<E>(f: Sparse<E>, g: Sparse<E>): Sparse<E> {
  const storage = fieldStorageOf(f);
  const ops = ZZ.polyOps();
  const own = range(0, f.variables);
  const [a, b] = [f, g].map(({ monomials, data }) => {
    const { rows, den } = storage.coordinatesOf(data);
    const exponents = range(0, rows.cols).flatMap((e) => [...own.map(() => 0n), BigInt(e)]);
    const powers = Monomials.fromExponents(own.length + 1, rows.cols, exponents);
    const all = powers.times(monomials.remap([...own, -1]));
    return { flat: Sparse.collected(ops, all, rows.data), den, degree: rows.cols };
  });
  const flat = multiply(a.flat, b.flat);
  const [monomials, rowOf] = flat.monomials.remap(own).sorted();
  const columnOf = flat.monomials.indices([...own.map(() => 0), 1]);
  const width = 2 * a.degree - 1;
  const places = rowOf.map((row, i) => row * BigInt(width) + columnOf[i]);
  const table = ops.scatter(flat.data as Words, places, monomials.count * width);
  const rows = new Dense(ops, monomials.count, width, table);
  return Sparse.pruned(f.ops, monomials, storage.fromProducts(rows, mul(a.den, b.den)));
}

/** With the domain's own arithmetic: a table of products at a time. */
function byRows<E>(f: Sparse<E>, g: Sparse<E>): Sparse<E> {
  if (g.length > 1 && f.length * g.length > PRODUCTS_AT_ONCE) {
    const half = g.length >> 1;
    return byRows(f, g.slice(0, half)).add(byRows(f, g.slice(half, g.length)));
  }
  const rows = g.ops.unpack(g.data).map((c) => f.ops.scale(f.data, c));
  return Sparse.collected(f.ops, f.monomials.times(g.monomials), f.ops.concat(rows, f.length));
}
