// What Chert's other packages build on. This is not public API: it may change in any release.
export { divideExactly } from './arithmetic/division.js';
export { ResidueProducts } from './arithmetic/residues.js';
export { readDecimal } from './conversion/text.js';
export { nearestDouble } from './domains/doubles.js';
export { lightQQ } from './domains/rationals.js';
export { Rational } from './domains/rational.js';
export { Image, imagesOf, multimodular, PRIME_BITS, Remainders } from './multimodular/images.js';
export { boundsFromSizes, LogarithmicDerivatives } from './poly/factor/derivatives.js';
export { FactorTree } from './poly/factor/hensel.js';
export { fewestFactors } from './poly/factor/local.js';
export { Knapsack } from './poly/factor/van-hoeij.js';
export { subsets } from './poly/factor/zassenhaus.js';
export { type IntegerMatrix, IntegerPolyOps, type Integers } from './storage/integers.js';
export { commonDenominator, type Fractions, RationalPolyOps } from './storage/rationals.js';

// For the tests of each method on its own.
export * from './cutoffs.js';
export { Lifting } from './poly/factor/hensel.js';
export { localFactors } from './poly/factor/local.js';
export { MOST_FOR_TRIAL } from './poly/factor/split.js';
export { recombineByLattice } from './poly/factor/van-hoeij.js';
export { recombineByTrial } from './poly/factor/zassenhaus.js';
