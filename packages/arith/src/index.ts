export {
  ChertError,
  fractionField,
  matrix,
  matrixSpace,
  polyRing,
  seriesRing,
  vectorSpace,
} from '@chert/ring';
export type { ModularOptions, SequenceOptions, SequenceProgress } from './call.js';
export { bell, bellBits, bellTable } from './combinatorial/bell.js';
export { landau, landauTable } from './combinatorial/landau.js';
export { partitions, partitionsTable } from './combinatorial/partitions.js';
export { dedekindSum, rademacherSum } from './modular-forms/sums.js';
export { sumOfSquares, sumOfSquaresTable } from './modular-forms/squares.js';
export { ramanujanTau, ramanujanTauTable } from './modular-forms/tau.js';
export { divisors, divisorSigma, eulerPhi, moebius } from './multiplicative/divisors.js';
export { bernoulliPolynomial, eulerPolynomial } from './polynomials/appell.js';
export { cyclotomic } from './polynomials/cyclotomic.js';
export { swinnertonDyer } from './polynomials/swinnerton-dyer.js';
export { stirling1, stirling1Unsigned, stirling2 } from './stirling/numbers.js';
export {
  stirling1Matrix,
  stirling1NextRow,
  stirling1UnsignedMatrix,
  stirling1UnsignedNextRow,
  stirling2Matrix,
  stirling2NextRow,
} from './stirling/recurrence.js';
export {
  type RowOptions,
  stirling1Row,
  stirling1UnsignedRow,
  stirling2Row,
} from './stirling/rows.js';
export {
  bernoulli,
  bernoulliBits,
  bernoulliDenominator,
  bernoulliTable,
} from './zeta-values/bernoulli.js';
export { eulerNumber, eulerNumberBits, eulerNumberTable } from './zeta-values/euler.js';
export { harmonic, harmonicTable } from './zeta-values/harmonic.js';
