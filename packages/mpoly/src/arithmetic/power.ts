import { MAX_WORDS } from '@chert/core-native/kernels';
import { abs, divmod, pow } from '@chert/integer';
import { ChertError } from '@chert/ring';
import { log2 } from '@chert/ring/internal/arguments';
import {
  checkBits,
  checkSize,
  MAX_ELEMENTS,
  MAX_VALUE_BYTES,
  Size,
} from '@chert/ring/internal/limits';
import { nilpotencyBound } from '@chert/ring/internal/polynomials';
import { growthFrom, LEAST_REHEARSED, rehearse } from '@chert/ring/internal/storage';
import { cellsFor } from '../sparse/box.js';
import { denominatorOf, fractionOf, hasKernels, isOverZ, numeratorOf } from '../sparse/content.js';
import { bitsFor, largest, MAX_KEY_WORDS, wordsFor } from '../sparse/monomials.js';
import type { Sparse } from '../sparse/sparse.js';
import { totalDegrees } from '../sparse/variables.js';
import { KRONECKER_PRODUCTS } from './cutoffs.js';
import { SPARSE_SIZES } from './growth.js';
import { multiply, product, spansOf } from './multiply.js';

/** The monomials of degree at most d in n variables. */
function simplex(n: number, d: number): number {
  let count = 1;
  for (let i = 1; i <= Math.min(n, d) && count < Infinity; i++) count *= (Math.max(n, d) + i) / i;
  return count;
}

/** A bound on the terms of fᵉ, from the terms, the degrees and the total degrees of f. */
function termBound(f: Sparse<unknown>): (e: number) => number {
  const spans = spansOf(f)
    .map(Number)
    .filter((span) => span > 0);
  const { degrees, valuations } = totalDegrees(f.unshift());
  const [top, layers] = [Number(degrees[0]), Number(degrees[0] - valuations[0])];
  return (e) =>
    Math.min(
      simplex(f.length - 1, e),
      spans.reduce((cells, span) => cells * (span * e + 1), 1),
      simplex(spans.length, top * e),
      simplex(spans.length - 1, top * e) * (layers * e + 1),
    );
}

function checkTerms(f: Sparse<unknown>, e: bigint, terms: number): void {
  const words = wordsFor(f.variables, bitsFor(f.variables, largest(f.degrees) * e));
  const room = Math.min(MAX_KEY_WORDS / words, hasKernels(f) ? f.ops.maxLength : MAX_ELEMENTS);
  checkSize('pow', terms, Math.floor(room), 'terms');
  if (!isOverZ(f)) return;
  // A coefficient has up to e·log₂ Σ|fᵢ| bits, and they average more than half of that.
  const bits = Number(e) * log2(f.ops.unpack(f.data).reduce((sum, c) => sum + abs(c), 0n));
  checkBits('pow', bits);
  checkSize('pow', (terms * bits) / 128, MAX_WORDS, 'words');
}

/** From this power on, the height of the coefficients is in proportion to the exponent. */
const TELLING_POWER = 16;

/**
 * Sizes the given power of a trial. In a domain of characteristic 0, the binomial coefficients make heights grow
 * steadily. As over Z, the coefficients average about half of the largest.
 */
function checkHeights(trial: Sparse<unknown>, exponent: number, terms: number): void {
  const { base } = trial;
  if (!base.is('integralDomain') || base.is('finiteCharacteristic') !== false) return;
  const height = Size.of(SPARSE_SIZES, [trial]).height * exponent;
  checkSize('pow', (terms * height) / 16, MAX_VALUE_BYTES, 'bytes');
}

/** fᵉ for e ≥ 1. */
export function power<E>(f: Sparse<E>, e: bigint): Sparse<E> {
  const { base } = f;
  if (f.isZero() || e === 1n) return f;
  if (f.length === 1) return f.constant(base.pow(f.lead, e)).shift(f.degrees.map((d) => d * e));
  if (e === 2n) return multiply(f, f);
  if (base.isRationals) return fractionOf(power(numeratorOf(f), e), pow(denominatorOf(f), e));
  const bound = termBound(f);
  if (base.is('finite') && base.is('field') && e >= base.characteristic())
    return byDigits(f, e, bound);
  checkTerms(f, e, bound(Number(e)));
  if (!hasKernels(f) && f.ops.canGrow && e >= LEAST_REHEARSED) {
    const size = Size.of(SPARSE_SIZES, [f]);
    const growth = growthFrom<Sparse<E>>(SPARSE_SIZES, base, 2, () => size);
    const variables = f.used.length - 1;
    rehearse({ ...growth, variables }, Number(e), size.bytes, (k) => {
      const trial = byProducts(f, k, bound);
      if (k >= TELLING_POWER) checkHeights(trial, Number(e) / k, bound(Number(e)));
      return trial;
    });
  }
  return byProducts(f, Number(e), bound);
}

/** Squaring wins where powers fill in quickly. Otherwise it is cheaper to multiply by f each time. */
function byProducts<E>(f: Sparse<E>, e: number, bound: (e: number) => number): Sparse<E> {
  if (e === 1) return f;
  const half = Math.floor(e / 2);
  let result = byProducts(f, half, bound);
  const cells = cellsFor(spansOf(result).map((span) => 2n * span));
  const bySquaring = Math.min(
    result.length ** 2,
    hasKernels(f) ? KRONECKER_PRODUCTS * cells : Infinity,
  );
  // Each product also writes out its terms, which costs as much as several multiplications.
  const isSquared = bySquaring < half * (f.length + 20) * bound(1.5 * half);
  if (isSquared) result = multiply(result, result);
  for (let k = isSquared ? 2 * half : half; k < e; k++) result = multiply(result, f);
  return result;
}

/** In characteristic p, the p-th power is taken term by term. */
function byDigits<E>(f: Sparse<E>, e: bigint, bound: (e: number) => number): Sparse<E> {
  const p = f.base.characteristic();
  const digits: [digit: number, place: bigint][] = [];
  let terms = 1;
  for (let [rest, place] = [e, 1n]; rest > 0n; place *= p) {
    const [next, digit] = divmod(rest, p);
    if (digit > 0n) digits.push([Number(digit), place]);
    terms *= bound(Number(digit));
    rest = next;
  }
  checkTerms(f, e, Math.min(terms, bound(Number(e))));
  return product(
    digits.map(([digit, place]) => {
      const g = byProducts(f, digit, bound).mapCoefficients(f.ops, (c) => f.base.pow(c, place));
      return g.withMonomials(g.monomials.mapExponents((exponent) => exponent * place));
    }),
  );
}

/** 1/f. A unit is c·(1 − h) with h nilpotent, and then 1/f = (1 + h)(1 + h²)(1 + h⁴)⋯/c. */
export function inverse<E>(f: Sparse<E>): Sparse<E> {
  const { base, ops, length } = f;
  if (f.isConstant()) return f.constant(base.inv(f.lead));
  const index = nilpotencyBound(base);
  if (index === undefined && !base.is('integralDomain')) {
    throw new ChertError(
      'UNABLE',
      `inv: cannot tell the units among polynomials over ${base.label()}`,
    );
  }
  const [tail, last] = [f.slice(0, length - 1), f.slice(length - 1, length)];
  const isNilpotent = (c: E): boolean => index !== undefined && base.isZero(base.pow(c, index));
  if (!last.isConstant() || !ops.unpack(tail.data).every(isNilpotent)) {
    throw new ChertError('DOMAIN', 'inv: a polynomial of positive degree has no inverse');
  }
  let result = inverse(last);
  for (let h = multiply(tail, result).neg(); !h.isZero(); h = multiply(h, h))
    result = result.add(multiply(result, h));
  return result;
}
