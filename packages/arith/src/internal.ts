// What the tuning tool needs. This is not public API: it may change in any release.
export { cutoffs } from './cutoffs.js';
