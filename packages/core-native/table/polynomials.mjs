// Polynomials over a finite ring, as native/nmod documents them.
import {
  choice,
  elements,
  elementsOut,
  int,
  lengthOf,
  positive,
  ring,
  size,
  wordsOut,
} from './kinds.mjs';

const product = { ring, out: elementsOut, a: elements, b: elements, from: size };
const difference = { ring, out: elementsOut, c: elements, a: elements, b: elements };

/** @type {Record<string, import('./kinds.mjs').Kernel>} */
export default {
  polyMul: {
    about: 'The coefficients of a·b from `from` up.',
    takes: product,
    gives: lengthOf('out'),
    runs: 'nmod::multiply(ring, out, a, b, from)',
  },
  polyMulBy: {
    takes: { ...product, method: choice('ProductMethod') },
    gives: lengthOf('out'),
    runs: 'nmod::multiply(ring, out, a, b, from, method)',
  },
  polyMulCached: {
    about: 'If the cache of b is too short, this returns minus the words that it needs.',
    takes: { ...product, cache: wordsOut },
    gives: int,
  },
  polySubMul: {
    takes: difference,
    gives: lengthOf('out'),
    runs: 'nmod::subtractProduct(ring, out, c, a, b, nullptr)',
  },
  polySubMulCached: { takes: { ...difference, cache: wordsOut }, gives: int },
  polyMulMatrices: {
    about: 'Takes four entries of each matrix, of which those past its size are ignored.',
    takes: {
      ring,
      out: elementsOut,
      rows: size,
      inner: size,
      cols: size,
      from: size,
      a0: elements,
      a1: elements,
      a2: elements,
      a3: elements,
      b0: elements,
      b1: elements,
      b2: elements,
      b3: elements,
    },
    lengths: [
      'std::min({rows, inner, cols}) >= 1 && std::max({rows, inner, cols}) <= 2',
      'ring.length(out) % (rows * cols) == 0',
    ],
  },
  polyQuotient: {
    takes: { ring, out: elementsOut, a: elements, b: elements },
    gives: lengthOf('out'),
    lengths: ['!b.empty() && !out.empty()', 'out.size() + b.size() == a.size() + ring.limbs()'],
    runs: 'nmod::longQuotient(ring, out, a, b)',
  },
  polyPowMod: {
    takes: { ring, out: elementsOut, f: elements, e: positive, m: elements },
    gives: lengthOf('out'),
    lengths: ['!out.empty()', 'f.size() <= out.size()', 'out.size() + ring.limbs() == m.size()'],
    runs: 'nmod::powerModulo(ring, out, f, e, m)',
  },
  polyEuclid: {
    takes: {
      ring,
      remainder: elementsOut,
      leads: elementsOut,
      matrix: elementsOut,
      a: elements,
      b: elements,
    },
    gives: lengthOf('remainder'),
    lengths: [
      '!a.empty() && a.size() >= b.size() && remainder.size() == a.size()',
      '!leads.empty() && (matrix.empty() || matrix.size() == 4 * leads.size())',
    ],
    runs: 'nmod::euclid(ring, remainder, leads, matrix, a, b, ring.length(leads) - 1)',
  },
  polyEvaluate: {
    takes: { ring, out: elementsOut, f: elements, points: elements },
    gives: lengthOf('out'),
    lengths: ['out.size() == points.size()'],
    runs: 'nmod::evaluate(ring, out, f, points)',
  },
  polySumFractions: {
    takes: {
      ring,
      numerator: elementsOut,
      denominator: elementsOut,
      points: elements,
      weights: elements,
    },
    gives: lengthOf('numerator'),
    lengths: [
      'denominator.size() == points.size() + ring.limbs()',
      'numerator.size() == weights.size()',
      'weights.empty() || weights.size() == points.size()',
    ],
    runs: 'nmod::sumFractions(ring, numerator, denominator, points, weights)',
  },
};
