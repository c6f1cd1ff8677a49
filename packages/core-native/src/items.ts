// Moving the items of packed arrays.
import type { Copy } from '@chert/ring/internal/storage';
import type { Words } from './boundary/types.js';
import { native } from './settings.js';
import { allocate, joined, part, widen } from './words.js';

export function selectItems(
  items: BigUint64Array,
  limbs: number,
  indices: BigUint64Array,
): BigUint64Array {
  const out = allocate(indices.length * limbs);
  native().listSelect(out, items, limbs, indices);
  return out;
}

/** The indices of the items that are not 0. */
export function supportOf(items: BigUint64Array, limbs: number): BigUint64Array {
  const indices = allocate(items.length / limbs);
  return part(indices, 0, native().listSupport(indices, items, limbs));
}

/** Copies between lists whose items vary in length, as a kernel that gathers them takes them. */
export function gatherArguments(
  copies: readonly Copy<Words>[],
): [sources: Words, sizes: Words, table: Words] {
  const numbers = new Map<Words, number>();
  const table: number[] = [];
  for (const { source, rows, cols, from, rowStep, colStep, to, toStep } of copies) {
    if (rows <= 0 || cols <= 0) continue;
    if (!numbers.has(source)) numbers.set(source, numbers.size);
    table.push(numbers.get(source)!, rows, cols, from, rowStep, colStep, to, toStep);
  }
  const sources = [...numbers.keys()];
  const sizes = sources.map((source) => source.length);
  return [sources.length === 1 ? sources[0] : joined(sources), widen(sizes), widen(table)];
}
