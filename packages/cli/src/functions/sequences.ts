import * as arith from '@chert/arith';
import { polyRing, type Rational } from '@chert/integer';
import type { Poly } from '@chert/ring';

import { asInteger } from '../values.js';
import { define, type Definition, onIntegers } from './definition.js';

function ofIndex(f: (n: bigint) => unknown): Definition {
  return onIntegers('n', (n) => f(n));
}

function ofTwo(parameters: string, f: (a: bigint, b: bigint) => unknown): Definition {
  return onIntegers(parameters, (a, b) => f(a, b));
}

/** The polynomial comes over the calculator's coefficients. */
function polynomial(f: (n: bigint) => Poly<bigint> | Poly<Rational>): Definition {
  return define('n', (n) => polyRing(n.base).from(f(asInteger(n.exact()))));
}

export const SEQUENCE_FUNCTIONS: Readonly<Record<string, Definition>> = {
  harmonic: ofIndex(arith.harmonic),
  bernoulli: ofIndex(arith.bernoulli),
  eulerNumber: ofIndex(arith.eulerNumber),
  bell: ofIndex(arith.bell),
  partitions: ofIndex(arith.partitions),
  landau: ofIndex(arith.landau),
  ramanujanTau: ofIndex(arith.ramanujanTau),
  sumOfSquares: ofTwo('k, n', arith.sumOfSquares),
  stirling1: ofTwo('n, k', arith.stirling1),
  stirling1Unsigned: ofTwo('n, k', arith.stirling1Unsigned),
  stirling2: ofTwo('n, k', arith.stirling2),
  divisors: ofIndex(arith.divisors),
  divisorSigma: onIntegers('n, k?', (n, k) => arith.divisorSigma(n, k)),
  eulerPhi: ofIndex(arith.eulerPhi),
  moebius: ofIndex(arith.moebius),
  dedekindSum: onIntegers('h, k', arith.dedekindSum),
  bernoulliPolynomial: polynomial(arith.bernoulliPolynomial),
  eulerPolynomial: polynomial(arith.eulerPolynomial),
  cyclotomic: polynomial(arith.cyclotomic),
  swinnertonDyer: polynomial(arith.swinnertonDyer),
};
