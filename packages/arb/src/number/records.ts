// The words that hold balls. Kernels write short results into a slab, as a view of it costs a tenth
// as much to make as an array.
import { Buffer } from 'node:buffer';
import type { Placed } from '@chert/core-native/kernels';

export type Words = BigUint64Array;

const SLAB_WORDS = 2048;
const RESERVED_WORDS = 256;

function freshSlab(): ArrayBufferLike {
  return Buffer.allocUnsafeSlow(8 * SLAB_WORDS).buffer;
}

let buffer = /* @__PURE__ */ freshSlab();

/** Where the next kernel may write. */
export let slab: Words = /* @__PURE__ */ new BigUint64Array(buffer);
export let offset = 0;

/** The result that a kernel has just placed. */
export function take(placed: Placed): Words {
  if (typeof placed !== 'number') return placed;
  const words = new BigUint64Array(buffer, 8 * offset, placed);
  offset += placed;
  if (offset > SLAB_WORDS - RESERVED_WORDS) {
    buffer = freshSlab();
    slab = new BigUint64Array(buffer);
    offset = 0;
  }
  return words;
}

/** The records of a list. */
export function split(list: Words): Words[] {
  const records: Words[] = [];
  for (let at = 0; at < list.length; at += records.at(-1)!.length) {
    const length = Number(list[at]);
    records.push(length === list.length ? list : list.subarray(at, at + length));
  }
  return records;
}
