// The two forms of a list of balls or floats.
import { hasTrait, joinRecords, slabFor, Trait, type Words } from '@chert/core-native/kernels';
import type { Numeric } from '../fields/numeric.js';

/**
 * Balls are packed into words, as native/arb/lists/list.hpp sets out. Floats stay in an array, since each step must
 * round them on its own. So do the balls of a list that varies within an integrand, which are followed one by one.
 */
export type Stored<E> = Words | readonly E[];

export function isPacked<E>(f: Stored<E>): f is Words {
  return !Array.isArray(f);
}

export function packList<E extends Numeric<E>>(items: readonly E[]): Words {
  const isKept = ({ slab, offset }: E): boolean => !hasTrait(slab, offset, Trait.zero);
  const count = items.findLastIndex(isKept) + 1;
  const words = joinRecords(items.filter(isKept), 1 + count);
  const header = slabFor(words).fill(0, 0, 2 * (1 + count));
  header[0] = count;
  for (let i = 0, end = 0; i < count; i++) {
    // A record starts with its length.
    if (isKept(items[i])) end += items[i].slab[items[i].offset];
    header[2 * (1 + i)] = end;
  }
  return words;
}
