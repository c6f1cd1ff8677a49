// What Chert's other packages and the tests build on. This is not public API: it may change in any release.
export { contains, overlaps } from './number/exact.js';
export { Jet } from './number/jet.js';
export { Num } from './number/num.js';
export { METHOD, Terms } from './number/terms.js';
