// What the tuning of cutoffs needs. This is not public API: it may change in any release.
export { multiply } from './arithmetic/multiply.js';
export { MPoly } from './mpoly.js';
