// What number fields, the calculator, the tests and the tuning of cutoffs need. This is not public API: it may change in any release.
export { multiply } from './arithmetic/multiply.js';
export { toDense } from './dense.js';
export { gcd } from './gcd/gcd.js';
export type { NumberFieldStorage, Recovery, Reduction } from './sparse/number-fields.js';
export { MPoly } from './mpoly.js';
