// What @chert/mpoly builds on. This is not public API: it may change in any release.
export { type Image, imagesOf, Remainders } from './multimodular/images.js';
export { IntegerPolyOps, type Integers } from './storage/integers.js';
export { type Fractions, RationalPolyOps } from './storage/rationals.js';
