import * as integer from '@chert/integer';
import { checkSize } from '@chert/ring/internal/limits';
import { describeStep } from '../progress.js';
import { asInteger, asList, asRational } from '../values.js';
import { type Argument, define, type Definition, onIntegers } from './definition.js';

const MAX_LISTED_RANGE = 10 ** 8;

function integers(list: Argument): bigint[] {
  return asList(list.exact()).map(asInteger);
}

export const INTEGER_FUNCTIONS: Readonly<Record<string, Definition>> = {
  continuedFraction: define('q', (q) => asRational(q.exact()).continuedFraction()),
  sign: onIntegers('n', integer.sign),
  min: onIntegers('a, …', integer.min),
  max: onIntegers('a, …', integer.max),
  mod: onIntegers('a, m', integer.mod),
  divmod: onIntegers('a, b', (a, b) => integer.divmod(a, b)),
  gcd: onIntegers('a, …', integer.gcd),
  lcm: onIntegers('a, …', integer.lcm),
  xgcd: onIntegers('a, b', integer.xgcd),
  isqrt: onIntegers('n', integer.isqrt),
  iroot: onIntegers('n, k', integer.iroot),
  isSquare: onIntegers('n', integer.isSquare),
  perfectPower: onIntegers('n', integer.perfectPower),
  valuation: onIntegers('n, p', integer.valuation),
  bitLength: onIntegers('n', integer.bitLength),
  popCount: onIntegers('n', integer.popCount),
  factorial: onIntegers('n', integer.factorial),
  binomial: onIntegers('n, k', integer.binomial),
  fibonacci: onIntegers('n', integer.fibonacci),
  modPow: onIntegers('a, e, m', integer.modPow),
  modInv: onIntegers('a, m', integer.modInv),
  modSqrt: onIntegers('a, p', integer.modSqrt),
  jacobi: onIntegers('a, n', integer.jacobi),
  kronecker: onIntegers('a, n', integer.kronecker),
  crt: define('[residues], [moduli]', (rs, ms) => integer.crt(integers(rs), integers(ms))),
  rationalReconstruct: onIntegers('a, m', integer.rationalReconstruct),
  isPrime: onIntegers('n', integer.isPrime),
  nextPrime: onIntegers('n', integer.nextPrime),
  prevPrime: onIntegers('n', integer.prevPrime),
  randomPrime: onIntegers('bits', (bits) => integer.randomPrime(bits)),
  primes: onIntegers('from, below', (from, below) => {
    checkSize('primes', below - integer.max(from, 0), MAX_LISTED_RANGE, 'candidates');
    return [...integer.primes(from, below)];
  }),
  factor: onIntegers('n', (n) =>
    integer.factor(n, {
      onProgress: ({ method, bits }) => describeStep(`${method}, ${bits} bits`),
    }),
  ),
};
