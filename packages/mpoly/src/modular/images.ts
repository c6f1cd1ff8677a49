// Polynomials over Z or a finite field, worked out from their images over large finite fields.
import { ZZ } from '@chert/integer';
import { type Image, imagesOf, type Integers, Remainders } from '@chert/integer/internal';
import { Monomials, type Words } from '../sparse/monomials.js';
import { Sparse } from '../sparse/sparse.js';
import type { Attempt } from './attempts.js';
import { Extension } from './extension.js';

type Images = Sparse<unknown>[];

/** A candidate is worth checking once its coefficients leave this many bits unused. */
const SPARE_BITS = 8;

/** The images modulo one prime after another. Later attempts start further on. */
function* modularImages(polys: Images, attempt: Attempt): Generator<Sparse<bigint>[], never> {
  const images = imagesOf(polys.map((f) => f.data as Integers));
  for (let skipped = 0; skipped < attempt.number ** 2; skipped++) images.next();
  while (true) {
    const [image, ...lists] = images.next().value;
    yield polys.map((f, i) => f.withData(lists[i], image));
  }
}

/** The polynomials over one large field. Modulo a prime they may lose terms. */
export function inLargeField<E>(polys: Sparse<E>[], attempt: Attempt): Images {
  if (polys[0].base.isIntegers) return modularImages(polys, attempt).next().value;
  const extension = Extension.of(polys[0].ops, attempt.bits);
  return extension ? polys.map((f) => extension.up(f)) : polys;
}

/** The monomials that occur in any of the images, and their coefficients in each. */
export function remaindersOf(images: Images): { monomials: Monomials; remainders: Remainders } {
  const [monomials, places] = Monomials.concat(images.map((f) => f.monomials)).sorted();
  const remainders = new Remainders();
  let first = 0;
  for (const { ops, data, length } of images) {
    remainders.push(
      ops as Image,
      ops.scatter(data, places.subarray(first, (first += length)), monomials.count) as Words,
    );
  }
  return { monomials, remainders };
}

/** The polynomial with these images and the least coefficients, if they leave bits to spare. */
function chineseRemainder(images: Images): Sparse<bigint> | undefined {
  const { monomials, remainders } = remaindersOf(images);
  const list = remainders.solve();
  return remainders.cover(ZZ.polyOps().bits(list) + SPARE_BITS)
    ? Sparse.pruned(ZZ.polyOps(), monomials, list)
    : undefined;
}

/**
 * Finds polynomials from the images that `compute` gives, or gives up when that does. `accept` must
 * check them. Over Z, each divides a product of the inputs, which bounds its coefficients by Gelfond's
 * inequality.
 */
export function fromImages<E, T>(
  polys: Sparse<E>[],
  attempt: Attempt,
  compute: (images: Images) => Images | undefined,
  accept: (candidates: Sparse<E>[]) => T | undefined,
): T | undefined {
  const acceptAll = (candidates: (Sparse<unknown> | undefined)[] | undefined): T | undefined =>
    candidates?.every(Boolean) ? accept(candidates as Sparse<E>[]) : undefined;
  if (!polys[0].base.isIntegers) {
    const extension = Extension.of(polys[0].ops, attempt.bits);
    if (!extension) return acceptAll(compute(polys));
    return acceptAll(
      compute(polys.map((f) => extension.up(f)))?.map((f) => extension.down(f as Sparse<never>)),
    );
  }

  const sizeOf = (f: Sparse<E>): number =>
    f.degrees.reduce(
      (sum, degree) => sum + Number(degree),
      ZZ.polyOps().bits(f.data as Integers) + Math.log2(f.length),
    );
  const mostPrimes = polys.reduce((sum, f) => sum + sizeOf(f), 0) / 24 + 2;
  const found: Images[] = [];
  for (
    let images = modularImages(polys, attempt), nextTrial = 1;
    found.length < 1.3 * mostPrimes;
  ) {
    const results = compute(images.next().value);
    if (!results) return undefined;
    if (found.push(results) < nextTrial) continue;
    nextTrial = Math.floor(1.2 * found.length) + 1;
    const accepted = acceptAll(
      results.map((_, i) => chineseRemainder(found.map((list) => list[i]))),
    );
    if (accepted !== undefined) return accepted;
  }
  return undefined;
}
