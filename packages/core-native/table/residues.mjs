// Lists and matrices over a finite ring, as native/nmod documents them.
import {
  count,
  elements,
  elementsOut,
  flag,
  GRID,
  grid,
  integer,
  lengthOf,
  listOf,
  optional,
  positive,
  residues,
  ring,
  size,
  words,
  wordsOut,
} from './kinds.mjs';

/** @typedef {import('./kinds.mjs').Kernel} Kernel */

/** @type {(runs: string, more?: Kernel['takes']) => Kernel} From a list to one of the same length. */
const mapping = (runs, more = {}) => ({
  takes: { ring, out: elementsOut, a: elements, ...more },
  gives: lengthOf('out'),
  lengths: ['out.size() == a.size()'],
  runs,
});

/** @type {(runs: string) => Kernel} */
const sum = (runs) => ({
  takes: { ring, out: elementsOut, a: elements, b: elements },
  gives: lengthOf('out'),
  lengths: ['out.size() == std::max(a.size(), b.size())'],
  runs,
});

/** @type {(...arrays: string[]) => string[]} They hold whole items of `limbs` words. */
const items = (...arrays) => ['limbs > 0', ...arrays.map((x) => `${x}.size() % limbs == 0`)];

/** @type {Record<string, Kernel>} */
export default {
  listAdd: sum('nmod::addPadded(ring, out, a, b)'),
  listSub: sum('nmod::subPadded(ring, out, a, b)'),
  listScale: {
    takes: { ring, out: elementsOut, a: elements, c: elements },
    gives: lengthOf('out'),
    lengths: ['out.size() == a.size()', 'c.size() == ring.limbs()'],
    runs: 'ring.scale(out, a, c)',
  },
  listMulEach: {
    takes: { ring, out: elementsOut, a: elements, b: elements },
    gives: lengthOf('out'),
    lengths: ['out.size() == std::min(a.size(), b.size())'],
    runs: 'ring.mulEach(out, a.first(out.size()), b.first(out.size()))',
  },
  listDot: {
    takes: { ring, out: elementsOut, a: elements, b: elements },
    lengths: ['out.size() == ring.limbs()'],
  },
  listPower: {
    about: 'Of one element.',
    takes: { ring, out: elementsOut, a: elements, e: positive },
    lengths: ['out.size() == ring.limbs()', 'a.size() == ring.limbs()'],
    runs: 'nmod::power(ring, out, a, e)',
  },
  listReduce: {
    about: 'Reduces natural numbers of `width` words each.',
    takes: { ring: residues, out: elementsOut, values: words, width: count },
    gives: lengthOf('out'),
    lengths: ['width > 0', 'values.size() == ring.length(out) * width'],
    runs: 'ring.reduce(out, values, width)',
  },
  listInvertEach: mapping('nmod::invertEach(ring, out, a)'),
  listPrefixProducts: mapping('nmod::prefixProducts(ring, out, a)'),
  listScaleByIndex: mapping('nmod::scaleByIndex(ring, out, a, first)', { first: size }),
  listDivideByIndex: mapping('nmod::divideByIndex(ring, out, a, first)', { first: size }),
  listReverse: {
    takes: { out: wordsOut, x: words, limbs: size },
    lengths: items('out', 'x'),
    runs: 'nmod::reverse(out, x, limbs)',
  },
  listCopy: {
    takes: { out: wordsOut, x: words, limbs: size, ...grid },
    lengths: [...items('out', 'x'), 'gridFits(rows, cols, to, toStep, out.size() / limbs)'],
    runs: `nmod::copyGrid(out, x, limbs, ${GRID})`,
  },
  listSelect: {
    takes: { out: wordsOut, x: words, limbs: size, indices: words },
    lengths: [...items('out', 'x'), 'out.size() / limbs == indices.size()'],
    runs: 'nmod::select(out, x, limbs, indices)',
  },
  listSupport: {
    about: 'Returns how many indices it wrote.',
    takes: { indices: wordsOut, x: words, limbs: size },
    gives: size,
    lengths: [...items('x'), 'indices.size() == x.size() / limbs'],
    runs: 'nmod::support(indices, x, limbs)',
  },
  listScatter: {
    takes: { ring, out: elementsOut, a: elements, places: words },
    gives: lengthOf('out'),
    lengths: ['placesFit(places, ring.length(a), ring.length(out))'],
    runs: 'nmod::scatter(ring, out, a, places)',
  },
  trimmedLength: {
    about: 'In words.',
    takes: { x: words },
    gives: size,
    runs: 'trimmed(x).size()',
  },
  logarithmByRho: {
    takes: { ring, g: elements, h: elements, order: integer },
    gives: optional(integer),
    lengths: ['g.size() == ring.limbs()', 'h.size() == ring.limbs()'],
    requires: { 'order > 1 && bitLength(order) <= 64': 'the order must fit a word' },
  },
  conwayPolynomial: {
    about: 'The coefficients from the constant term up, or none if the table lacks them.',
    takes: { p: size, degree: size },
    gives: listOf(size),
    runs: 'fq::conwayPolynomial(p, degree)',
  },

  matrixMul: {
    takes: {
      ring,
      out: elementsOut,
      A: elements,
      B: elements,
      rows: count,
      inner: count,
      cols: count,
    },
    gives: lengthOf('out'),
    lengths: [
      'ring.length(out) == rows * cols',
      'ring.length(A) == rows * inner',
      'ring.length(B) == inner * cols',
    ],
    runs: 'nmod::multiplyMatrices(ring, out, A, B, {rows, inner, cols})',
  },
  matrixEliminate: {
    about: 'The shape is the lengths of `order` and `pivots`. Returns the rank.',
    takes: { ring, out: elementsOut, order: wordsOut, pivots: wordsOut, A: elements },
    gives: size,
    lengths: ['ring.length(A) == Word(order.size()) * pivots.size()', 'out.size() == A.size()'],
    runs: 'nmod::eliminate(ring, out, order, pivots, A, order.size(), pivots.size())',
  },
  matrixSubstitute: {
    takes: {
      ring,
      X: elementsOut,
      T: elements,
      B: elements,
      size: count,
      cols: count,
      isLower: flag,
    },
    gives: lengthOf('X'),
    lengths: [
      'ring.length(T) == size * size',
      'ring.length(B) == size * cols',
      'X.size() == B.size()',
    ],
    runs: 'nmod::substitute(ring, X, T, B, size, isLower)',
  },
};
