// Polynomials and matrices over GF(2), packed in bits, as native/binary documents them.
import { bitsOf, count, GRID, grid, size, words, wordsOut } from './kinds.mjs';

/** @type {Record<string, import('./kinds.mjs').Kernel>} */
export default {
  bitsLength: { takes: { x: words }, gives: size, runs: 'bitLength(x)' },
  bitsAdd: {
    takes: { out: wordsOut, a: words, b: words },
    gives: bitsOf('out'),
    lengths: ['out.size() == std::max(a.size(), b.size())'],
  },
  bitsCopy: {
    about: 'Adds to `out`.',
    takes: { out: wordsOut, x: words, ...grid },
    lengths: ['gridFits(rows, cols, to, toStep, Word(64) * out.size())'],
    runs: `binary::addGrid(out, x, ${GRID})`,
  },
  bitsFromWords: {
    takes: { out: wordsOut, words },
    gives: bitsOf('out'),
    lengths: ['out.size() == wordsFor(words.size())'],
    runs: 'binary::lowestBits(out, words)',
  },
  bitsToWords: { takes: { words: wordsOut, x: words }, runs: 'binary::oneBitToAWord(words, x)' },
  bitsReverse: {
    takes: { out: wordsOut, x: words, count: size },
    gives: bitsOf('out'),
    lengths: ['out.size() == wordsFor(count)'],
    runs: 'binary::reverse(out, x, count)',
  },
  bitsMul: {
    takes: { out: wordsOut, a: words, b: words, from: size, count: size },
    gives: bitsOf('out'),
    lengths: ['out.size() == wordsFor(count)'],
    runs: 'binary::multiplyWindow(out, a, b, from, count)',
  },
  bitsQuotient: {
    takes: { out: wordsOut, a: words, b: words },
    gives: bitsOf('out'),
    lengths: ['bitLength(b) > 0', 'Word(64) * out.size() + bitLength(b) > bitLength(a)'],
    runs: 'binary::longQuotient(out, a, b)',
  },
  bitsEuclid: {
    takes: {
      remainder: wordsOut,
      leads: wordsOut,
      matrix: wordsOut,
      a: words,
      b: words,
      drop: size,
    },
    gives: bitsOf('remainder'),
    lengths: [
      'bitLength(a) > 0 && bitLength(a) >= bitLength(b) && remainder.size() == a.size()',
      'leads.size() == wordsFor(drop + 1)',
      'matrix.empty() || matrix.size() == 4 * leads.size()',
    ],
    runs: 'binary::euclid(remainder, leads, matrix, a, b, drop)',
  },
  bitsMulMatrices: {
    takes: { out: wordsOut, A: words, B: words, rows: count, inner: count, cols: count },
    gives: bitsOf('out'),
    lengths: [
      'isCount(rows * inner) && isCount(inner * cols)',
      'out.size() == (rows * cols + 63) / 64',
    ],
  },
};
