// Sparse polynomials, as native/mpoly documents them. Keys have n fields of `bits` bits.
import {
  count,
  elements,
  elementsOut,
  flag,
  integers,
  listOf,
  newIntegers,
  newWords,
  optional,
  ring,
  size,
  tuple,
  words,
  wordsOut,
} from './kinds.mjs';

const layout = { n: size, bits: size };
const integerTerms = tuple({ keys: newWords, coefficients: newIntegers });
const ringTerms = tuple({ keys: newWords, coefficients: newWords });
const division = { lengths: words, bound: words, isWhole: flag };

/** @type {(...arrays: string[]) => string} */
const areKeys = (...arrays) => `areKeys(n, bits, {${arrays.join(', ')}})`;
/** @type {(keys: string) => string} */
const countOf = (keys) => `layoutOf(n, bits).count(${keys})`;

/** @type {Record<string, import('./kinds.mjs').Kernel>} */
export default {
  keysUnpack: {
    takes: { ...layout, keys: words },
    gives: newIntegers,
    lengths: [areKeys('keys')],
    runs: 'mpoly::unpackKeys({n, bits}, keys)',
  },
  keysPack: {
    takes: { ...layout, keys: wordsOut, exponents: integers },
    lengths: [areKeys('keys')],
    runs: 'mpoly::packKeys({n, bits}, keys, exponents)',
  },
  keysRanges: {
    takes: { ...layout, keys: words },
    gives: newIntegers,
    lengths: [areKeys('keys'), '!keys.empty()'],
    runs: 'mpoly::degreeRanges({n, bits}, keys)',
  },
  keysRemap: {
    takes: { ...layout, keys: words, out: wordsOut, newBits: size, sources: words },
    lengths: [
      areKeys('keys'),
      'areKeys(sources.size(), newBits, {out})',
      `layoutOf(sources.size(), newBits).count(out) == ${countOf('keys')}`,
    ],
    runs: 'mpoly::remapKeys({sources.size(), newBits}, out, {n, bits}, keys, sources)',
  },
  keysShift: {
    takes: { ...layout, out: wordsOut, a: words, b: words, subtracts: flag },
    lengths: [areKeys('a', 'b'), `out.size() == Word(a.size()) * ${countOf('b')}`],
    runs: 'mpoly::shiftKeys(layoutOf(n, bits).words(), out, a, b, subtracts)',
  },
  keysToIndices: {
    takes: { ...layout, indices: wordsOut, keys: words, weights: words },
    lengths: [areKeys('keys'), 'weights.size() == n', `indices.size() == ${countOf('keys')}`],
    runs: 'mpoly::keysToIndices({n, bits}, indices, keys, weights)',
  },
  keysFromIndices: {
    takes: { ...layout, keys: wordsOut, indices: words, strides: words, sizes: words },
    lengths: [
      areKeys('keys'),
      `indices.size() == ${countOf('keys')}`,
      'strides.size() == n && std::ranges::count(strides, 0) == 0',
      'sizes.size() == n && std::ranges::count(sizes, 0) == 0',
    ],
    runs: 'mpoly::keysFromIndices({n, bits}, keys, indices, strides, sizes)',
  },
  keysSort: {
    takes: { ...layout, distinct: wordsOut, places: wordsOut, keys: words },
    gives: size,
    lengths: [
      areKeys('keys'),
      'distinct.size() == keys.size()',
      `places.size() == ${countOf('keys')}`,
    ],
    runs: 'mpoly::sortKeys(layoutOf(n, bits).words(), distinct, places, keys)',
  },
  zzSparseMul: {
    takes: { ...layout, keysA: words, a: integers, keysB: words, b: integers, isChunked: flag },
    gives: integerTerms,
    lengths: [
      areKeys('keysA', 'keysB'),
      'areTerms(layoutOf(n, bits), keysA, a.size())',
      'areTerms(layoutOf(n, bits), keysB, b.size())',
    ],
    runs: 'asTuple(mpoly::multiply({n, bits}, keysA, a, keysB, b, isChunked))',
  },
  sparseMul: {
    takes: {
      ring,
      ...layout,
      keysA: words,
      a: elements,
      keysB: words,
      b: elements,
      isChunked: flag,
    },
    gives: ringTerms,
    lengths: [
      areKeys('keysA', 'keysB'),
      'areTerms(layoutOf(n, bits), keysA, ring.length(a))',
      'areTerms(layoutOf(n, bits), keysB, ring.length(b))',
    ],
    runs: 'asTuple(mpoly::multiply(ring, {n, bits}, keysA, a, keysB, b, isChunked))',
  },
  zzSparseDivide: {
    takes: { ...layout, keys: words, coefficients: integers, ...division },
    gives: optional(listOf(integerTerms)),
    lengths: [
      areKeys('keys'),
      'isDivision(layoutOf(n, bits), keys, coefficients.size(), lengths, bound)',
    ],
    requires: { 'hasNoZero(coefficients)': 'a term is 0' },
    runs: 'asTuples(mpoly::divide({{n, bits}, keys, lengths, bound, isWhole}, coefficients))',
  },
  sparseDivide: {
    takes: { ring, ...layout, keys: words, coefficients: elements, ...division },
    gives: optional(listOf(ringTerms)),
    lengths: [
      areKeys('keys'),
      'isDivision(layoutOf(n, bits), keys, ring.length(coefficients), lengths, bound)',
    ],
    runs: 'asTuples(mpoly::divide(ring, {{n, bits}, keys, lengths, bound, isWhole}, coefficients))',
  },
  liftFactors: {
    takes: {
      ring,
      out: elementsOut,
      F: elements,
      factors: elements,
      leads: elements,
      degrees: words,
      rows: count,
    },
    gives: flag,
    lengths: [
      'rows >= 1 && areDegrees(degrees)',
      'ring.length(factors) == sumOf(degrees) + degrees.size()',
      'ring.length(F) == rows * (sumOf(degrees) + 1)',
      'ring.length(leads) == rows * degrees.size()',
      'out.size() == rows * factors.size()',
    ],
    runs: 'mpoly::liftFactors(ring, out, F, factors, leads, degrees, rows)',
  },
};
