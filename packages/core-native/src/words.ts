// Memory for the results of kernels. It belongs to JavaScript, so the collector sees its size.
import { Buffer } from 'node:buffer';
import { ChertError } from '@chert/ring';
import { checkMemory, checkSize } from '@chert/ring/internal/limits';
import { MAX_ARRAY_WORDS } from './generated/constants.js';

export const MAX_WORDS = MAX_ARRAY_WORDS;

// A small typed array costs ten times as much to make as a view, so small results are cut from a
// shared slab. One live result keeps its whole slab, so slabs are small too.
const SLAB_WORDS = 4096;
const LARGEST_SLICE = SLAB_WORDS / 8;

let buffer: ArrayBufferLike;
let slab: Int32Array;
let used = SLAB_WORDS;

function uninitialised(words: number): ArrayBufferLike {
  try {
    return Buffer.allocUnsafeSlow(8 * words).buffer;
  } catch (cause) {
    throw new ChertError('LIMIT', `allocate: no memory for ${8 * words} bytes`, { cause });
  }
}

/** The slab, in halves of words, from which the next `claim` of so many words is cut. */
export function slabWithRoom(words: number): Int32Array {
  if (used + words >= SLAB_WORDS) {
    buffer = uninitialised(SLAB_WORDS);
    slab = new Int32Array(buffer);
    used = 0;
  }
  return slab;
}

/** Takes words of the slab, which has room for them, and returns their offset. */
export function claim(words: number): number {
  used += words;
  return used - words;
}

/** Words with arbitrary contents, all to be overwritten. Never hand them to a user. */
export function allocate(words: number): BigUint64Array {
  if (words === 0) return NO_WORDS;
  if (words <= LARGEST_SLICE) {
    slabWithRoom(words);
    return new BigUint64Array(buffer, 8 * claim(words), words);
  }
  checkSize('allocate', words, MAX_WORDS, 'words');
  checkMemory('allocate', 8 * words, 'buffer');
  return new BigUint64Array(uninitialised(words));
}

export const NO_WORDS: BigUint64Array = /* @__PURE__ */ new BigUint64Array(0);

/** The array, made up to `length` words with zeros. */
export function padded(words: BigUint64Array, length: number): BigUint64Array {
  if (words.length === length) return words;
  const out = allocate(length).fill(0n, words.length);
  out.set(words);
  return out;
}

export function equalWords(a: BigUint64Array, b: BigUint64Array): boolean {
  const bytes = (x: BigUint64Array): Uint8Array =>
    new Uint8Array(x.buffer, x.byteOffset, x.byteLength);
  return a.length === b.length && Buffer.compare(bytes(a), bytes(b)) === 0;
}

/** Words [from, to) of an array. A small part is copied, so that it does not keep the whole alive. */
export function part(words: BigUint64Array, from: number, to: number): BigUint64Array {
  if (to - from === words.length) return words;
  const view = words.subarray(from, to);
  if (words.length <= SLAB_WORDS || 4 * view.length >= words.length) return view;
  const copy = allocate(view.length);
  copy.set(view);
  return copy;
}

/** The same memory as 32-bit halves, low half first. They are numbers, and so cheaper to handle. */
export function halves(words: BigUint64Array): Uint32Array {
  return new Uint32Array(words.buffer, words.byteOffset, 2 * words.length);
}

/** Widens 32-bit values to words. */
export function widen(values: ArrayLike<number>): BigUint64Array {
  const words = allocate(values.length);
  const view = halves(words);
  for (let i = 0; i < values.length; i++) {
    view[2 * i] = values[i];
    view[2 * i + 1] = 0;
  }
  return words;
}

export function joined(arrays: readonly BigUint64Array[]): BigUint64Array {
  const all = allocate(arrays.reduce((sum, array) => sum + array.length, 0));
  let offset = 0;
  for (const array of arrays) {
    all.set(array, offset);
    offset += array.length;
  }
  return all;
}
