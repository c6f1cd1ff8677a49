// Limits on size, time and memory, and polling. This is not public API.
export {
  checkBits,
  checkElements,
  checkSize,
  MAX_ELEMENTS,
  MAX_INTEGER_BITS,
  MAX_NESTING,
} from '../limits.js';
export * from '../limits/scope.js';
export { checkBytes, MAX_VALUE_BYTES, type Measurer, Size } from '../limits/size.js';
export { checkedLimits } from '../limits/with-limits.js';
