// Lists, polynomials, series and matrices of balls. A kernel allocates the list that it returns.
import {
  ball,
  ballList,
  balls,
  count,
  flag,
  listOf,
  newWords,
  optional,
  precision,
  size,
  tuple,
  words,
} from './kinds.mjs';

/** @typedef {import('./kinds.mjs').Kernel} Kernel */

/** @type {(takes: Kernel['takes'], runs: string, about?: string) => Kernel} */
const listFrom = (takes, runs, about) => ({ about, takes, gives: newWords, runs });

/** @type {(...entries: string[]) => Record<string, string>} */
const room = (...entries) =>
  Object.fromEntries(entries.map((n) => [`${n} < limits::arrayWords`, 'the list is too long']));

const prec = precision;
const one = { prec, a: ballList };
const two = { ...one, b: ballList };
const square = { prec, A: ballList, n: count };

/** @type {(more: Kernel['takes'], runs: string, about: string) => Kernel} */
const series = (more, runs, about) => ({
  ...listFrom({ prec, f: ballList, n: count, ...more }, `arb::pack(${runs})`, about),
  limits: room('n'),
});

/** @type {(name: string, about: string) => Kernel} */
const inverse = (name, about) => ({
  about,
  takes: square,
  gives: optional(newWords),
  lengths: ['n > 0'],
  limits: room('n * n'),
  runs: `packed(${name}(Factors(A, n * n), n, prec))`,
});

/** @type {Record<string, Kernel>} */
export default {
  ballsItem: { takes: { a: ballList, i: size }, gives: ball, runs: 'a[i]' },
  ballsUnpack: { takes: { a: ballList }, gives: balls, runs: 'several(a.values(a.size()))' },
  ballsAreExact: { takes: { a: ballList }, gives: flag, runs: 'isExact(a)' },
  ballsAreAccurate: {
    about: 'Whether the largest radius is negligible beside the largest item.',
    takes: one,
    gives: flag,
    runs: 'isAccurate(a.values(a.size()), prec)',
  },

  ballsSlice: {
    ...listFrom(
      { a: ballList, from: size, to: size, zeros: count },
      'slice(a, from, to, zeros)',
      'So many zeros, and then the items [from, to).',
    ),
    limits: room('zeros'),
  },
  ballsReverse: { ...listFrom({ a: ballList, n: count }, 'reversed(a, n)'), limits: room('n') },
  ballsGather: {
    about: 'As `zzGather`.',
    takes: { count, sources: words, sizes: words, table: words },
    gives: newWords,
    limits: room('count'),
  },

  ballsAdd: listFrom(two, 'add(a, b, prec)'),
  ballsSub: listFrom(two, 'sub(a, b, prec)'),
  ballsMulEach: listFrom(two, 'mulEach(a, b, prec)'),
  ballsScale: listFrom({ ...one, c: ball }, 'scale(a, c, prec)'),
  ballsUnscale: listFrom({ ...one, c: ball }, 'unscale(a, c, prec)'),
  ballsScaleByIndex: listFrom({ ...one, first: size }, 'scaleByIndex(a, first, prec)'),
  ballsDivideByIndex: listFrom({ ...one, first: size }, 'divideByIndex(a, first, prec)'),
  ballsRound: listFrom(one, 'round(a, prec)'),
  ballsDot: { takes: two, gives: ball },

  ballsMul: {
    about: 'The coefficients [from, to) of a product of polynomials.',
    takes: { ...two, from: count, to: count },
    gives: newWords,
    lengths: ['from <= to', 'to < a.size() + b.size()'],
  },
  ballsQuotient: {
    ...listFrom(two, 'arb::pack(quotient(whole(a), whole(b), prec))'),
    lengths: ['a.size() >= b.size()', 'b.size() > 0'],
  },
  ballsEvaluate: {
    takes: { prec, f: ballList, z: ball },
    gives: ball,
    runs: 'arb::Evaluator(whole(f), prec).at(z)',
  },
  ballsEvaluateEach: {
    ...listFrom(
      { prec, f: ballList, points: ballList, n: count },
      'arb::pack(evaluateEach(whole(f), points.values(n), prec))',
    ),
    limits: room('n'),
  },

  ballsDivideSeries: {
    ...listFrom({ ...two, n: count }, 'arb::pack(divideSeries(below(a, n), below(b, n), n, prec))'),
    lengths: ['b.size() > 0', 'n > 0'],
    limits: room('n'),
  },
  ballsSqrtSeries: series({}, 'sqrtSeries(f, n, prec)', 'The constant term is taken to be 1.'),
  ballsInvSqrtSeries: series(
    {},
    'invSqrtSeries(f, n, prec)',
    'The constant term is taken to be 1.',
  ),
  ballsExpSeries: series({}, 'expSeries(f, n, prec)', 'For any constant term.'),
  ballsLogSeries: {
    ...series({ c: ball }, 'logSeries(f, c, n, prec)', 'c + ∫f′/f.'),
    lengths: ['f.size() > 0', 'n > 0'],
  },
  ballsWaveSeries: series(
    { a: ball, b: ball, isHyperbolic: flag },
    'waveSeries(f, a, b, curvature(isHyperbolic), n, prec)',
    'a·cos f + b·sin f. The constant term is taken to be 0.',
  ),
  ballsTanSeries: {
    ...series(
      { t: ball, isHyperbolic: flag },
      'tanSeries(f, t, curvature(isHyperbolic), n, prec)',
      'The tangent, given that of the constant term.',
    ),
    lengths: ['n > 0'],
  },

  ballsMulMatrices: {
    takes: { prec, A: ballList, B: ballList, rows: count, inner: count, cols: count },
    gives: newWords,
    lengths: ['inner > 0'],
    limits: room('rows * inner', 'inner * cols', 'rows * cols'),
    runs: 'multiplyMatrices(A, B, {rows, inner, cols}, prec)',
  },
  ballsEliminate: {
    about: 'There is no result if a pivot cannot be told from 0.',
    takes: { prec, A: ballList, rows: count, cols: count },
    gives: optional(tuple({ order: listOf(size), pivots: listOf(size), packed: newWords })),
    lengths: ['cols > 0'],
    limits: room('rows * cols'),
  },
  ballsSubstitute: {
    takes: { ...square, B: ballList, cols: count, isLower: flag },
    gives: newWords,
    limits: room('n * n', 'n * cols'),
  },
  ballsSolve: {
    about: 'There is no result if A is singular, very wide or ill-conditioned.',
    takes: { ...square, B: ballList, cols: count },
    gives: optional(newWords),
    lengths: ['n > 0'],
    limits: room('n * n', 'n * cols'),
    runs: 'packed(solve(Factors(A, n * n), Factors(B, n * cols), n, cols, prec))',
  },
  ballsDeterminant: {
    about: 'It is not finite if A is very wide or ill-conditioned.',
    takes: square,
    gives: ball,
    lengths: ['n > 0'],
    limits: room('n * n'),
    runs: 'determinant(Factors(A, n * n), n, prec).value_or(Complex::unknown())',
  },
  ballsInvert: inverse('invert', 'There is no result where `ballsSolve` has none.'),
  ballsApproximateInverse: inverse(
    'approximateInverse',
    'An exact matrix near the inverse of the midpoints.',
  ),
  ballsCharpoly: {
    takes: square,
    gives: balls,
    limits: room('n * n'),
    runs: 'several(characteristicPolynomial(Factors(A, n * n), n, prec))',
  },
};
