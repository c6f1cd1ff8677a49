// What Chert's other packages and the tests build on. This is not public API: it may change in any release.
export { cisPi, pow } from './elementary/powers.js';
export { asymptoticU } from './engine/asymptotic.js';
export { isHopeless, isHopelessConfluent } from './engine/forecast.js';
export { quadrature } from './integration/quadrature.js';
export { pi } from './number/constants.js';
export { contains, nearestInteger, overlaps, toDouble, uniqueInteger } from './number/exact.js';
export { Jet } from './number/jet.js';
export { Num } from './number/num.js';
export { Terms } from './number/terms.js';
