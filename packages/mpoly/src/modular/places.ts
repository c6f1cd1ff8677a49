// Polynomials over a number field, worked out from their images at prime ideals of degree 1.
import { fieldStorageOf } from '../sparse/number-fields.js';
import { Sparse } from '../sparse/sparse.js';
import type { Attempt } from './attempts.js';
import { remaindersOf } from './images.js';

/**
 * Finds monic divisors of the first polynomial from the monic images that `compute` gives, or gives up when
 * that does. `accept` must check them.
 */
export function fromPlaces<E, T>(
  polys: readonly Sparse<E>[],
  attempt: Attempt,
  compute: (images: Sparse<bigint>[]) => Sparse<bigint>[] | undefined,
  accept: (candidates: Sparse<E>[]) => T | undefined,
): T | undefined {
  const { ops } = polys[0];
  const storage = fieldStorageOf(polys[0]);
  const reductions = storage.reductions(polys.map((f) => f.data));
  for (let skipped = 0; skipped < attempt.number ** 2; skipped++) reductions.next();
  const recovery = storage.recovery();
  const recover = (images: Sparse<bigint>[]): Sparse<E> | undefined => {
    const { monomials, remainders } = remaindersOf(images);
    const data = recovery.recover(remainders.solve(), monomials.count);
    if (data === undefined) return undefined;
    const multiple = Sparse.pruned(ops, monomials, data);
    return multiple.unscale(multiple.lead);
  };

  const found: Sparse<bigint>[][] = [];
  for (let nextTrial = 1; ;) {
    const reduction = reductions.next().value;
    const results = compute(polys.map((f, i) => f.withData(reduction.lists[i], reduction.image)));
    // Leading monomials that differ show that one of the places is unlucky.
    const agrees = (g: Sparse<bigint>, i: number): boolean =>
      g.monomials.slice(0, 1).equals(found[0][i].monomials.slice(0, 1));
    if (!results || (found.length > 0 && !results.every(agrees))) return undefined;
    recovery.include(reduction);
    if (found.push(results.map((g) => g.scale(reduction.scale))) < nextTrial) continue;
    nextTrial = Math.floor(1.2 * found.length) + 1;
    const candidates = results.map((_, i) => recover(found.map((list) => list[i])));
    const accepted = candidates.every((g) => g !== undefined) ? accept(candidates) : undefined;
    if (accepted !== undefined) return accepted;
  }
}
