// What the tests and the tuning of cutoffs need. This is not public API: it may change in any release.
export { cutoffs } from './cutoffs.js';
