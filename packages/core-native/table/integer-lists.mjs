// Lists, polynomials and matrices over Z, and lattices. A kernel allocates the list that it returns.
import {
  bigints,
  choice,
  count,
  double,
  elements,
  elementsOut,
  flag,
  integer,
  integers,
  lengthOf,
  modulus,
  newIntegers,
  optional,
  positive,
  residues,
  size,
  words,
  wordsOut,
} from './kinds.mjs';

/** @typedef {import('./kinds.mjs').Kernel} Kernel */

/** @type {(takes: Kernel['takes'], runs?: string) => Kernel} */
const listFrom = (takes, runs) => ({ takes, gives: newIntegers, runs });

/** @type {(runs: string) => Kernel} */
const quotient = (runs) => ({
  takes: { a: integers, b: integers },
  gives: optional(newIntegers),
  lengths: ['a.size() >= b.size()', '!b[b.size() - 1].isZero()'],
  runs,
});

/** @type {(...entries: string[]) => Record<string, string>} */
const room = (...entries) =>
  Object.fromEntries(entries.map((n) => [`${n} < limits::arrayWords`, 'the matrix is too large']));

const matrix = { A: integers, rows: count, cols: count };
const LATTICE = {
  ...room('rows * cols'),
  'rows <= limits::latticeRows': 'a lattice may have at most 4096 rows',
};
const MODULI = {
  '!moduli.empty() && std::ranges::min(moduli) >= 2': 'the moduli must be at least 2',
};

/** @type {Record<string, Kernel>} */
export default {
  zzUnpack: { takes: { a: integers }, gives: bigints, runs: 'a' },
  zzBits: { takes: { a: integers }, gives: size, runs: 'a.bits()' },
  zzAdd: listFrom({ a: integers, b: integers }, 'zz::add(a, b)'),
  zzSub: listFrom({ a: integers, b: integers }, 'zz::sub(a, b)'),
  zzScale: listFrom({ a: integers, c: integer }, 'zz::scale(a, c)'),
  zzMulEach: listFrom({ a: integers, b: integers }, 'zz::mulEach(a, b)'),
  zzDot: { takes: { a: integers, b: integers }, gives: integer, runs: 'zz::dot(a, b)' },
  zzUnscale: {
    takes: { a: integers, c: integer },
    gives: optional(newIntegers),
    requires: { 'c != 0': 'division by zero' },
    runs: 'zz::unscale(a, c)',
  },
  zzContent: {
    takes: { a: integers, start: integer },
    gives: integer,
    runs: 'zz::content(a, start)',
  },
  zzCentre: listFrom({ a: integers, m: modulus }, 'zz::centre(a, m)'),
  zzScaleByIndex: listFrom({ a: integers, first: count }, 'zz::scaleByIndex(a, first)'),
  zzDenominatorByIndex: {
    takes: { a: integers, first: count },
    gives: integer,
    lengths: ['first >= 1'],
    runs: 'zz::denominatorByIndex(a, first)',
  },
  zzDivideByIndex: {
    takes: { a: integers, first: count, multiple: positive },
    gives: newIntegers,
    lengths: ['first >= 1'],
    runs: 'zz::divideByIndex(a, first, multiple)',
  },
  zzSlice: {
    about: 'Items [from, to), after some zeros.',
    takes: { a: integers, from: size, to: size, zeros: size },
    gives: newIntegers,
    runs: 'zz::shifted(a.slice(from, to), zeros)',
  },
  zzReverse: listFrom({ a: integers, count: size }, 'zz::reversed(a, count)'),
  zzSelect: listFrom({ a: integers, indices: words }, 'zz::select(a, indices)'),
  zzScatter: {
    takes: { a: integers, places: words, count: size },
    gives: newIntegers,
    lengths: ['placesFit(places, a.size(), count)'],
    runs: 'zz::scatter(a, places, count)',
  },
  zzGather: {
    about:
      'The sources follow one another, with these sizes. A copy is eight words of the table: the number of its source, and its grid.',
    takes: { count: size, sources: words, sizes: words, table: words },
    gives: newIntegers,
  },

  zzMul: listFrom(
    { a: integers, b: integers, from: size, to: size, method: choice('ProductMethod') },
    'zz::multiply(a, b, from, to, method)',
  ),
  zzLongQuotient: quotient('zz::longQuotient(a, b)'),
  zzExactQuotient: quotient('zz::exactQuotient(a, b)'),
  zzEvaluate: {
    takes: { f: integers, num: integer, den: integer },
    gives: integer,
    runs: 'zz::evaluate(f, num, den)',
  },
  zzPackBits: {
    takes: { f: integers, slot: size },
    gives: integer,
    lengths: ['isCount(slot / 2)'],
    requires: { 'f.bits() <= slot': 'a coefficient is too large' },
    runs: 'zz::valueAtPowerOfTwo(f, slot)',
  },
  zzUnpackBits: {
    takes: { x: integer, slot: size, isBalanced: flag },
    gives: newIntegers,
    lengths: ['isCount(slot / 2)', 'slot >= (isBalanced ? 2 : 1)'],
  },

  zzToResidues: {
    takes: { ring: residues, out: elementsOut, a: integers },
    gives: lengthOf('out'),
    lengths: ['ring.length(out) == a.size()'],
    runs: 'zz::reduce(ring, out, a)',
  },
  zzFromResidues: listFrom({ ring: residues, a: elements }, 'zz::lift(ring, a)'),
  wordPrimes: { takes: { out: wordsOut }, runs: 'copyPadded(out, zz::wordPrimes(out.size()))' },
  zzToManyResidues: {
    about: 'The whole list modulo each word in turn.',
    takes: { out: wordsOut, a: integers, moduli: words },
    lengths: ['out.size() == Word(a.size()) * moduli.size()'],
    requires: MODULI,
    runs: 'zz::reduceByEach(out, a, moduli)',
  },
  zzFromManyResidues: {
    takes: { residues: words, moduli: words },
    gives: newIntegers,
    requires: MODULI,
    runs: 'zz::combineEach(residues, moduli)',
  },

  zzMulMatrices: {
    takes: { A: integers, B: integers, rows: count, inner: count, cols: count },
    gives: newIntegers,
    limits: room('rows * inner', 'inner * cols', 'rows * cols'),
    runs: 'zz::multiplyMatrices(A, B, {rows, inner, cols})',
  },
  zzDeterminant: {
    takes: { A: integers, size: count },
    gives: integer,
    limits: { 'size <= 64 && size * A.bits() <= limits::integerBits': 'the matrix is too large' },
    runs: 'zz::determinant(A, size)',
  },
  zzSquaredNorms: {
    takes: matrix,
    gives: newIntegers,
    limits: room('rows * cols'),
    runs: 'zz::squaredNorms(A, rows, cols)',
  },
  zzHermiteModulo: {
    takes: { ...matrix, D: positive },
    gives: newIntegers,
    lengths: ['rows >= cols'],
    limits: room('rows * cols'),
    runs: 'zz::hermiteModulo(A, rows, cols, D)',
  },
  zzReduceLattice: {
    about: 'The nonzero rows. With a precision of 0, the first attempt is in doubles.',
    takes: { ...matrix, delta: double, eta: double, precision: size },
    gives: newIntegers,
    requires: {
      'eta >= 0.5 && eta * eta < delta && delta < 1 && precision <= 1 << 16': 'bad parameters',
    },
    limits: LATTICE,
  },
  zzKeepShortVectors: { takes: { ...matrix, bound: integer }, gives: newIntegers, limits: LATTICE },
};
