// How single balls reach the kernels and come back. JavaScript holds a ball as a slab and an offset,
// and sees its record as 32-bit halves of words: the first is its length in words, and the second its
// traits. To copy a short record through the arena costs less than to make and pass a view of it.
import type { Trait } from '../generated/constants.js';
import { allocate, claim, slabWithRoom } from '../words.js';
import type { Placed, Words } from './types.js';

export type Slab = Int32Array;

/** Each of two operands has this many words of the arena. */
const OPERAND_WORDS = 128;

export const arena: Slab = /* @__PURE__ */ new Int32Array(2 * 2 * OPERAND_WORDS);

function copyWords(to: Slab, at: number, from: Slab, offset: number, words: number): void {
  for (let i = 0; i < 2 * words; i += 2) {
    to[at + i] = from[offset + i];
    to[at + i + 1] = from[offset + i + 1];
  }
}

export function hasTrait(slab: Slab, offset: number, trait: Trait): boolean {
  return (slab[offset + 1] & trait) !== 0;
}

/** The record at this offset, as an array. */
function recordAt(slab: Slab, offset: number): Words {
  return new BigUint64Array(slab.buffer, slab.byteOffset + 4 * offset, slab[offset]);
}

/** Makes a record the first (0) or the second (1) ball of the call that comes next. */
export function pass(slab: Slab, offset: number, position: 0 | 1): Placed {
  const words = slab[offset];
  if (words > OPERAND_WORDS) return recordAt(slab, offset);
  copyWords(arena, 2 * OPERAND_WORDS * position, slab, offset, words);
  return OPERAND_WORDS * position;
}

/** The slab that is to hold a kernel's result. `keep` must follow at once. */
export function slabFor(result: Placed): Slab {
  if (typeof result === 'number') return slabWithRoom(result);
  return new Int32Array(result.buffer, result.byteOffset, 2 * result.length);
}

/** Moves the result to that slab, and returns its offset. */
export function keep(result: Placed, slab: Slab): number {
  if (typeof result !== 'number') return 0;
  const offset = 2 * claim(result);
  copyWords(slab, offset, arena, 0, result);
  return offset;
}

/** Maps each record of a result that has several. */
export function keepEach<T>(result: Placed, make: (slab: Slab, offset: number) => T): T[] {
  const slab = slabFor(result);
  const first = keep(result, slab);
  const end = first + 2 * (typeof result === 'number' ? result : result.length);
  const all: T[] = [];
  for (let offset = first; offset < end; offset += 2 * slab[offset]) all.push(make(slab, offset));
  return all;
}

/** Records one after another, for a kernel that takes a list of them. The caller fills the `spare` words before them. */
export function joinRecords(balls: readonly { slab: Slab; offset: number }[], spare = 0): Words {
  const words = allocate(balls.reduce((sum, { slab, offset }) => sum + slab[offset], spare));
  const target = slabFor(words);
  let at = 2 * spare;
  for (const { slab, offset } of balls) {
    const length = slab[offset];
    if (length <= OPERAND_WORDS) copyWords(target, at, slab, offset, length);
    else target.set(slab.subarray(offset, offset + 2 * length), at);
    at += 2 * length;
  }
  return words;
}
