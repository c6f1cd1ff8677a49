// How large values are, in any domain.
import { bitLength } from '../bits.js';
import { checkSize } from '../limits.js';
import { checkBudget, memoryBudget } from './scope.js';

/** The most memory that one value may take, in any storage. */
export const MAX_VALUE_BYTES = 2 ** 32;

/** What V8 takes for a bigint or a small object besides its contents, and for the pointer to it. */
const HEADER_BYTES = 24;
/** Plain data is followed only this far, as it may hold a cycle. */
const DEEPEST = 4;

/** A domain or a storage: whatever knows how large its values are. */
export interface Measurer<T> {
  measure(value: T, size: Size): void;
}

/** The size of some values, which add themselves to it. What they share with others counts too. */
export class Size {
  /** About the memory that they take. */
  bytes = 0;
  /** The bits of all their integers. Unlike the memory, it shows growth from the very start. */
  digits = 0;
  /** The bits of the largest. */
  height = 0;

  /** A rough size has only its `bytes` right, and takes no pass over a packed array. */
  constructor(readonly isRough = false) {}

  static of<T>(measurer: Measurer<T>, values: readonly T[], isRough = false): Size {
    const size = new Size(isRough);
    for (const value of values) measurer.measure(value, size);
    return size;
  }

  /** Adds an element, a bigint, or plain data that is made of those. */
  add(value: unknown, depth = 0): void {
    if (typeof value === 'bigint') {
      const bits = bitLength(value);
      this.bytes += HEADER_BYTES + bits / 8;
      this.addInteger(bits);
    } else if (typeof value !== 'object' || value === null) {
      this.bytes += 8;
    } else if (ArrayBuffer.isView(value)) {
      this.addBlock(value.byteLength);
    } else {
      this.bytes += HEADER_BYTES;
      if (isMeasurable(value)) value.addTo(this);
      else if (depth < DEEPEST) for (const part of partsOf(value)) this.add(part, depth + 1);
    }
  }

  /** Counts an integer whose memory has been counted. */
  addInteger(bits: number): void {
    this.digits += bits;
    this.height = Math.max(this.height, bits);
  }

  /** Adds memory that holds nothing that can grow, such as residues. */
  addBlock(bytes: number): void {
    this.bytes += bytes;
    this.digits += 8 * bytes;
  }
}

function isMeasurable(value: object): value is { addTo(size: Size): void } {
  return 'parent' in value && 'addTo' in value && typeof value.addTo === 'function';
}

/** An instance of a class may lead anywhere, such as to its domain, so only its integers count. */
function partsOf(value: object): readonly unknown[] {
  if (Array.isArray(value)) return value;
  const parts: unknown[] = Object.values(value);
  return value.constructor === Object ? parts : parts.filter((part) => typeof part === 'bigint');
}

/** Refuses a value of this size before it is made. */
export function checkBytes(operation: string, bytes: number): void {
  checkSize(operation, bytes, MAX_VALUE_BYTES, 'bytes');
}

/**
 * `make`, for items that are all to be kept. Under a budget, it throws once they pass that
 * together. An item that is the same as the one before is held only once.
 */
export function withinBudget<A extends unknown[], T>(
  operation: string,
  measurer: Measurer<T>,
  make: (...args: A) => T,
): (...args: A) => T {
  if (memoryBudget() === Infinity) return make;
  const size = new Size(true);
  let last: T | undefined;
  return (...args) => {
    const item = make(...args);
    if (item !== last) measurer.measure(item, size);
    last = item;
    checkBudget(operation, size.bytes);
    return item;
  };
}
