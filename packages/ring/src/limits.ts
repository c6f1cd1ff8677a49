// The limits of docs/limits.md that do not depend on a domain's storage.
import { ChertError } from './errors.js';
import { budgetInForce, checkMemory } from './limits/scope.js';

/** The bits of V8's largest bigint. */
export const MAX_INTEGER_BITS = 2 ** 30;

/** The entries of a JavaScript array of elements. */
export const MAX_ELEMENTS = 2 ** 24;

/** The characters of a printed value: below V8's longest string. */
export const MAX_TEXT_LENGTH = 500_000_000;

/** How deeply brackets, signs and powers may nest in text. */
export const MAX_NESTING = 1000;

/** Refuses a result of `size` units before it is computed. */
export function checkSize(
  operation: string,
  size: number | bigint,
  limit: number,
  units: string,
): void {
  if (size <= limit) {
    budgetInForce()?.check(operation, size, units);
    return;
  }
  const estimate = Number(size);
  const amount = estimate < 1e15 ? Math.ceil(estimate) : 'too many';
  throw new ChertError(
    'LIMIT',
    `${operation}: the result would have ${amount} ${units}; the limit is ${limit}`,
  );
}

/** Refuses an array of so many new elements, each of which is an object or a bigint. */
export function checkElements(operation: string, count: number): void {
  checkSize(operation, count, MAX_ELEMENTS, 'elements');
  checkMemory(operation, 32 * count);
}

/** Refuses an integer of about `bits` bits before it is computed. */
export function checkBits(operation: string, bits: number | bigint): void {
  checkSize(operation, bits, MAX_INTEGER_BITS, 'bits');
  checkMemory(operation, Number(bits) / 8);
}
