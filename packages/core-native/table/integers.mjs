// Single integers.
import {
  flag,
  fraction,
  int,
  integer,
  listOf,
  modulus,
  optional,
  positive,
  size,
  string,
  text,
  tuple,
  words,
  wordsOut,
} from './kinds.mjs';

/** @type {(bits: string) => Record<string, string>} A result is sized before it is computed. */
const bitsOfResult = (bits) => ({
  [`${bits} <= limits::integerBits`]: 'the result would have more than 2^30 bits',
});

const BASE = { 'base >= 2 && base <= 36': 'the base must be from 2 to 36' };
const RANGE = { 'from + count <= words.size()': 'the range is outside the array' };

/** @type {Record<string, import('./kinds.mjs').Kernel>} */
export default {
  mul: {
    takes: { a: integer, b: integer },
    gives: integer,
    limits: bitsOfResult('double(bitLength(a)) + bitLength(b) - 1'),
    runs: 'integer::multiply(a, b)',
  },
  mulLimbsByGmp: {
    about: 'One method, whatever the size: for tuning.',
    takes: { out: wordsOut, a: words, b: words },
    lengths: ['!a.empty() && !b.empty() && out.size() == a.size() + b.size()'],
    limits: bitsOfResult('64.0 * out.size()'),
    runs: 'integer::multiplyByGmp(out, a, b)',
  },
  mulLimbsByTransform: {
    about: 'The other method.',
    takes: { out: wordsOut, a: words, b: words },
    lengths: ['!a.empty() && !b.empty() && out.size() == a.size() + b.size()'],
    limits: bitsOfResult('64.0 * out.size()'),
    runs: 'integer::multiplyByTransform(out, a, b)',
  },
  divide: {
    about: 'Rounds towards zero.',
    takes: { a: integer, b: integer },
    gives: tuple({ quotient: integer, remainder: integer }),
    requires: { 'b != 0': 'division by zero' },
  },
  pow: {
    takes: { a: integer, e: size },
    gives: integer,
    limits: bitsOfResult('std::max(log2Of(a), 1.0) * e'),
    runs: 'integer::power(a, e)',
  },
  iroot: {
    takes: { n: integer, k: size },
    gives: integer,
    requires: { 'k > 0 && (n >= 0 || k % 2 == 1)': 'a negative number has no even root' },
    runs: 'integer::root(n, k)',
  },
  isSquare: { takes: { n: integer }, gives: flag, runs: 'integer::isSquare(n)' },
  perfectPower: {
    about: 'The exponent may be 1.',
    takes: { n: integer },
    gives: tuple({ base: integer, exponent: integer }),
    requires: { 'bitLength(n) >= 2': '0, 1 and -1 have no largest exponent' },
    background: true,
  },
  removeFactor: {
    takes: { n: integer, p: integer },
    gives: tuple({ rest: integer, count: integer }),
    requires: { 'n != 0 && p > 1': 'expected a non-zero number and a factor above 1' },
    background: true,
  },
  popCount: { about: 'Of |n|.', takes: { n: integer }, gives: size },
  factorial: {
    takes: { n: size },
    gives: integer,
    limits: bitsOfResult('bitsOfFactorial(n)'),
    runs: 'integer::factorial(n)',
  },
  binomial: {
    takes: { n: integer, k: size },
    gives: integer,
    requires: { 'n >= 2 * integerFrom(k)': 'k must be at most n/2' },
    limits: bitsOfResult('bitsOfBinomial(n, k)'),
    runs: 'integer::binomial(n, k)',
  },
  fibonacci: {
    takes: { n: size },
    gives: integer,
    limits: bitsOfResult('n * std::log2(std::numbers::phi)'),
    runs: 'integer::fibonacci(n)',
  },
  gcd: { takes: { a: integer, b: integer }, gives: integer, runs: 'integer::gcd(a, b)' },
  xgcd: { takes: { a: integer, b: integer }, gives: tuple({ g: integer, s: integer, t: integer }) },
  modInv: { takes: { a: integer, m: modulus }, gives: integer, runs: 'integer::inverse(a, m)' },
  modPow: {
    takes: { a: integer, e: integer, m: modulus },
    gives: integer,
    limits: {
      'Word(bitLength(e)) * bitLength(m) <= limits::poweringWork':
        'the bits of the exponent times those of the modulus exceed 2^40',
    },
  },
  kronecker: { takes: { a: integer, b: integer }, gives: int, runs: 'integer::kronecker(a, b)' },
  continuedFraction: {
    takes: { a: integer, b: positive },
    gives: listOf(integer),
    requires: { 'a >= b': 'expected a fraction of at least 1' },
    limits: { 'bitLength(b) <= 1 << 24': 'the denominator has more than 2^24 bits' },
    runs: 'integer::continuedFraction(a, b)',
  },
  reconstruct: { takes: { a: integer, m: modulus }, gives: optional(fraction) },
  format: {
    takes: { n: integer, base: size },
    gives: string,
    requires: BASE,
    limits: {
      'mpz_sizeinbase(n.get_mpz_t(), base) <= limits::textLength':
        'the text would have more than 500,000,000 digits',
    },
    runs: 'integer::format(n, base)',
  },
  parse: {
    about: 'Digits alone, with no sign.',
    takes: { digits: text, base: size },
    gives: integer,
    requires: BASE,
    limits: bitsOfResult('digits.size() * std::log2(base)'),
    runs: 'integer::parse(digits, base)',
  },
  writeWords: {
    about: 'Writes x to `count` words, least significant first.',
    takes: { words: wordsOut, from: size, count: size, x: integer },
    requires: { ...RANGE, 'x >= 0 && limbsOf(x).size() <= count': 'the number does not fit' },
    runs: 'copyPadded(words.subspan(from, count), limbsOf(x))',
  },
  readWords: {
    takes: { words, from: size, count: size },
    gives: { ts: 'bigint', cpp: 'zz::Entry' },
    requires: RANGE,
    runs: 'zz::Entry(trimmed(words.subspan(from, count)), false)',
  },
};
