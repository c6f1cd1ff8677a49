/** The sizes at which the algorithms change, as `npm run tune sequences` measures them. */
export const cutoffs = {
  /** The least length of a table of Bernoulli numbers that is found modulo primes: an estimate, for IFMA. Without it, 4 times that. */
  modularBernoulliTable: 24_000,
  /** The least length of a table of Bell numbers that is. */
  modularBellTable: 600,
  /** The rows of each triangle of Stirling numbers that are kept. */
  keptStirlingRows: 100,
  /** The greatest k for which S(n, k) is summed over the integers. */
  stirlingDirectSum: 50,
  /** The values of Ramanujan's function that are kept. */
  keptTau: 1024,
};
