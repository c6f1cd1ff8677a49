// The characteristic and minimal polynomials of an integer matrix, from their images.
import { log2 } from '@chert/ring/internal/arguments';
import {
  berkowitz,
  characteristicPolynomial,
  Dense,
  minimalPolynomial,
} from '@chert/ring/internal/matrices';
import { imagesOf, multimodular, Remainders } from '../multimodular/images.js';
import type { IntegerMatrix } from '../storage/integers.js';
import { rowBits, total } from './bounds.js';

/** Below this size, a method that never divides is faster than any prime. */
export const LEAST_MODULAR = 8;

/** The coefficients are sums of principal minors, which together are at most ∏(1 + |row|). */
export function charpoly(A: IntegerMatrix): bigint[] {
  if (A.rows < LEAST_MODULAR) return berkowitz(A);
  const bits = total(rowBits(A).map((b) => b + Math.log2(1 + 2 ** -b) + 1e-6));
  const list = multimodular([A.data], bits, (image, data) =>
    image.pack(characteristicPolynomial(new Dense(image, A.rows, A.cols, data))),
  );
  return A.ops.unpack(list);
}

/**
 * Modulo a prime the degree can only be too low. A candidate m of the highest degree seen has
 * m(A) ≡ 0 modulo each of its primes. With ρ bounding the row sums of |A|, the entries of m(A) are at
 * most Σ|mᵢ|·ρⁱ, so m(A) = 0 once the primes exceed that. For the true m it is at most (2ρ)^degree.
 */
export function minpoly(A: IntegerMatrix): bigint[] {
  const rho = Math.max(0, ...rowBits(A)) + Math.log2(A.rows + 1) / 2;
  let [remainders, degree] = [new Remainders(), 0];
  for (const images = imagesOf([A.data]); ;) {
    const [image, data] = images.next().value;
    const m = image.pack(minimalPolynomial(new Dense(image, A.rows, A.cols, data)));
    if (image.degree(m) === A.rows) return charpoly(A);
    if (image.degree(m) < degree) continue;
    if (image.degree(m) > degree) [remainders, degree] = [new Remainders(), image.degree(m)];
    remainders.push(image, m);
    if (!remainders.cover(degree * (rho + 1))) continue;
    const candidate = A.ops.unpack(remainders.solve());
    const largestTerm = Math.max(...candidate.map((c, i) => log2(c) + i * rho));
    if (remainders.cover(largestTerm + Math.log2(degree + 1))) return candidate;
  }
}
