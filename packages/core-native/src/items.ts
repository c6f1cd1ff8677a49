// Arrays of items that are each `limbs` words long.
import { native } from './settings.js';
import { allocate, part } from './words.js';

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
