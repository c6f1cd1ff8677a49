// Primes and factors. Each search gives a proper divisor or 1.
import { flag, integer, listOf, odd, optional, positive, size, word, wordsOut } from './kinds.mjs';

const search = { gives: integer, background: true };

/** @type {Record<string, import('./kinds.mjs').Kernel>} */
export default {
  isPrime: { takes: { n: integer }, gives: flag, background: true },
  isStrongProbablePrime: {
    takes: { n: odd, base: integer },
    gives: flag,
    runs: 'primes::isStrongProbablePrime(n, base)',
  },
  isLucasProbablePrime: {
    takes: { n: odd, strong: flag },
    gives: flag,
    runs: 'primes::isLucasProbablePrime(n, strong)',
  },
  findPrimes: {
    about:
      'Writes p − start for the primes in [start, start + length) that fit, and returns how many.',
    takes: { out: wordsOut, start: integer, length: size },
    gives: size,
    requires: {
      'start >= 0 && length <= 1 << 24': 'expected a natural number and a length of at most 2^24',
    },
    limits: { 'bitLength(start) <= limits::primeBits': 'the number has more than 2^20 bits' },
    runs: 'primes::findPrimes(out, start, length)',
  },
  modSqrt: { about: 'For a prime p.', takes: { a: integer, p: integer }, gives: optional(integer) },
  factorWord: {
    about: 'Ascending, with repeats.',
    takes: { n: positive },
    gives: listOf(integer),
    requires: { 'bitLength(n) <= 64': 'expected a number below 2^64' },
  },
  removeSmallFactors: {
    about: 'The cofactor, then each prime and its exponent.',
    takes: { n: positive, bound: size },
    gives: listOf(integer),
    background: true,
  },
  rho: { ...search, takes: { n: odd, steps: size }, runs: 'factor::rho(n, steps)' },
  pollardPM1: {
    ...search,
    takes: { n: odd, b1: word, b2: word },
    runs: 'factor::pollardPMinus1(n, b1, b2)',
  },
  williamsPP1: {
    ...search,
    takes: { n: odd, b1: word, b2: word, seed: integer },
    runs: 'factor::williamsPPlus1(n, b1, b2, seed)',
  },
  ecm: {
    ...search,
    takes: { n: odd, b1: word, b2: word, firstCurve: size, curves: size },
    runs: 'factor::ellipticCurves(n, b1, b2, firstCurve, curves)',
  },
  quadraticSieve: { ...search, takes: { n: integer }, runs: 'factor::quadraticSieve(n)' },
  tryQuadraticSieve: {
    about: 'For tuning: sieves with the parameters scaled by these percentages, and returns them.',
    takes: {
      n: integer,
      primes: size,
      length: size,
      largeMultiplier: size,
      leastSieved: size,
      slack: size,
    },
    gives: listOf(integer),
    requires: { 'bitLength(n) >= 100': 'expected a number of at least 100 bits' },
  },
};
