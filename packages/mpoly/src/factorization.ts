// Factors as users get them: normalised in the ring's order, sorted, and with their unit.
import { Factorization } from '@chert/ring/internal/domains';
import type { Power } from '@chert/ring/internal/polynomials';
import { product } from './arithmetic/multiply.js';
import type { MPoly } from './mpoly.js';
import { unit } from './sparse/content.js';
import type { Sparse } from './sparse/sparse.js';
import { compareTerms } from './terms.js';

export function factorizationOf<E, V extends string>(
  f: MPoly<E, V>,
  parts: readonly Power<Sparse<E>>[],
): Factorization<MPoly<E, V>, E> {
  const factors = parts.map(([g, e]): Power<MPoly<E, V>> => [f.with(g).primitivePart(), e]);
  factors.sort(
    ([g], [h]) => Number(g.totalDegree() - h.totalDegree()) || compareTerms(g.arranged, h.arranged),
  );
  return new Factorization(unit(f.sparse, f.lead), factors);
}

/** For each multiplicity, the product of the parts that have it. */
export function byMultiplicity<E>(parts: readonly Power<Sparse<E>>[]): Power<Sparse<E>>[] {
  const productFor = (e: number): Sparse<E> =>
    product(parts.filter((part) => part[1] === e).map(([g]) => g));
  return [...new Set(parts.map(([, e]) => e))].map((e) => [productFor(e), e]);
}
