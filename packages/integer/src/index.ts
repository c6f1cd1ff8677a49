export {
  ChertError,
  fractionField,
  matrix,
  matrixSpace,
  polyRing,
  seriesRing,
  vectorSpace,
} from '@chert/ring';
export { abs, max, min, mul, pow, sign } from './arithmetic/basic.js';
export { bitLength, popCount, testBit } from './arithmetic/bits.js';
export { binomial, factorial, fibonacci } from './arithmetic/combinatorics.js';
export { divmod, mod, type Rounding, shiftRight } from './arithmetic/division.js';
export { gcd, lcm, xgcd } from './arithmetic/gcd.js';
export { crt, jacobi, kronecker, modInv, modPow, modSqrt } from './arithmetic/modular.js';
export { iroot, isqrt, isSquare, perfectPower, valuation } from './arithmetic/roots.js';
export { type Endian, fromBytes, fromLimbs, toBytes, toLimbs } from './conversion/binary.js';
export { formatInteger, parseInteger } from './conversion/text.js';
export type { IntegerRing } from './domains/integers.js';
export type { Rational } from './domains/rational.js';
export type { RationalField } from './domains/rationals.js';
export { rationalReconstruct } from './domains/reconstruct.js';
export { QQ, ZZ } from './domains/standard.js';
export { factor, factorAsync, type FactorOptions, type FactorProgress } from './factor/factor.js';
export { ecm, pollardPM1, type SmoothnessBounds, williamsPP1 } from './factor/methods.js';
export type { Method as FactorMethod } from './factor/schedule.js';
export { lll, type LllOptions } from './lattice/lll.js';
export { hermiteForm } from './lattice/hermite.js';
export { smithForm } from './lattice/smith.js';
export { packBits, unpackBits } from './poly/bits.js';
export { isLucasProbablePrime, isPrime, isStrongProbablePrime } from './primes/primality.js';
export { randomBelow, randomPrime } from './primes/random.js';
export { nextPrime, prevPrime, primes } from './primes/sieve.js';
