// Products of arrays of coefficients over any ring. Factors are never swapped.
import type { Domain } from '../domain/domain.js';
import { poll } from '../limits/scope.js';

/** The length from which saving a product pays for the extra sums. */
export const KARATSUBA_CUTOFF = 24;

/** The coefficients of a·b. Karatsuba's subtractions would spoil inexact coefficients. */
export function multiplyArrays<E>(R: Domain<E>, a: readonly E[], b: readonly E[]): E[] {
  if (a.length === 0 || b.length === 0) return [];
  const short = Math.min(a.length, b.length) < KARATSUBA_CUTOFF;
  return short || R.is('exact') === false ? schoolbook(R, a, b) : karatsuba(R, a, b);
}

function zeros<E>(R: Domain<E>, length: number): E[] {
  return Array.from({ length }, () => R.zero);
}

function addInto<E>(R: Domain<E>, sum: E[], terms: readonly E[], offset: number): E[] {
  for (let i = 0; i < terms.length; i++) sum[offset + i] = R.add(sum[offset + i], terms[i]);
  return sum;
}

function schoolbook<E>(R: Domain<E>, a: readonly E[], b: readonly E[]): E[] {
  const product = zeros(R, a.length + b.length - 1);
  for (let i = 0; i < a.length; i++) {
    poll(b.length);
    if (R.isZero(a[i])) continue;
    for (let j = 0; j < b.length; j++) product[i + j] = R.add(product[i + j], R.mul(a[i], b[j]));
  }
  return product;
}

function karatsuba<E>(R: Domain<E>, a: readonly E[], b: readonly E[]): E[] {
  if (a.length === 0 || b.length === 0) return [];
  if (Math.min(a.length, b.length) < KARATSUBA_CUTOFF) return schoolbook(R, a, b);
  const half = Math.ceil(Math.max(a.length, b.length) / 2);
  const [a0, a1] = [a.slice(0, half), a.slice(half)];
  const [b0, b1] = [b.slice(0, half), b.slice(half)];
  const low = karatsuba(R, a0, b0);
  const product = addInto(R, zeros(R, a.length + b.length - 1), low, 0);
  if (a1.length === 0) return addInto(R, product, karatsuba(R, a0, b1), half);
  if (b1.length === 0) return addInto(R, product, karatsuba(R, a1, b0), half);

  const high = karatsuba(R, a1, b1);
  const sums = karatsuba(R, addInto(R, a0, a1, 0), addInto(R, b0, b1, 0));
  const middle = sums.map((c, i) => R.sub(R.sub(c, low[i]), i < high.length ? high[i] : R.zero));
  addInto(R, product, middle, half);
  return addInto(R, product, high, 2 * half);
}
