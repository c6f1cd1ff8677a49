import { ComplexField } from '@chert/arb';
import { createRng, matrix, polyRing } from '@chert/ring';
import { describe, expect, it } from 'vitest';
import { codeOf, range } from '../../../test/support';
import {
  ExactComplex,
  ExactComplexAlgebraic,
  ExactComplexExtended,
  ExactReal,
  QQbar,
} from '../dist/index.js';

describe('identities', () => {
  const IDENTITIES = [
    ['sqrt(5 + 2*sqrt(6))', 'sqrt(2) + sqrt(3)'],
    ['(2^(1/3) - 1)^(1/3)', '(1/9)^(1/3) - (2/9)^(1/3) + (4/9)^(1/3)'],
    ['cos(pi/7) - cos(2pi/7) + cos(3pi/7)', '1/2'],
    [
      '16*cos(2pi/17)',
      '-1 + sqrt(17) + sqrt(34 - 2sqrt(17)) + 2sqrt(17 + 3sqrt(17) - sqrt(34 - 2sqrt(17)) - 2sqrt(34 + 2sqrt(17)))',
    ],
    ['rootOf(x^5 - x - 1, 1.2)^5', 'rootOf(x^5 - x - 1, 1.2) + 1'],
    ['12*atan(1/18) + 8*atan(1/57) - 5*atan(1/239)', 'pi/4'],
    ['atan(sqrt(2) - 1)', 'pi/8'],
    ['asin(1/2) + acos(-1)', '7pi/6'],
    ['log(sqrt(2) + sqrt(3))/log(5 + 2sqrt(6))', '1/2'],
    ['log(pi^2 - 1)', 'log(pi - 1) + log(pi + 1)'],
    ['log(-1 - i) + log(-1 - 2i)', 'log(-1 + 3i) - 2pi*i'],
    ['log(exp(10i))', '10i - 4pi*i'],
    ['log(2*exp(1/pi) + 2*exp(2/pi))', 'log(2) + 1/pi + log(1 + exp(1/pi))'],
    ['exp(1/2)*exp(1/3)', 'exp(1/6)^5'],
    ['exp(1/(pi + 1))*exp(pi/(pi + 1))', 'e'],
    ['exp(sqrt(5 + 2sqrt(6)))', 'exp(sqrt(2))*exp(sqrt(3))'],
    ['sin(1)^2 + cos(1)^2', '1'],
    ['sin(3/2)', '3sin(1/2) - 4sin(1/2)^3'],
    ['tan(atan(pi))', 'pi'],
    ['sin(asin(1/3))', '1/3'],
    ['2^sqrt(2)*3^sqrt(2)', '6^sqrt(2)'],
    ['(sqrt(2)^sqrt(2))^sqrt(2)', '2'],
    ['i^i', 'exp(-pi/2)'],
    ['sqrt(pi^2 - 8pi + 16)', '4 - pi'],
    ['sqrt(pi + 1)*sqrt(pi - 1)', 'sqrt(pi^2 - 1)'],
    ['sqrt(1/(1 + i*pi))', '1/sqrt(1 + i*pi)'],
    ['sqrt(-e)', 'i*exp(1/2)'],
    ['abs(exp(i) + 1)', '2cos(1/2)'],
    ['re(log(3 + 4i)) + arg(-2)', 'log(5) + pi'],
  ];

  it.each(IDENTITIES)('%s = %s is proved, and fails 10⁻⁴⁰⁰ away', (left, right) => {
    const [a, b] = [left, right].map((text) => ExactComplex.parse(text));
    expect([a.equals(b), a.equals(b.add('1e-400')), a.equals(b.mul('1 + 1e-400i'))]).toEqual([
      true,
      false,
      false,
    ]);
    expect(ExactComplex.parse(String(a)).equals(b)).toBe(true);
  });
});

describe('near-equalities', () => {
  it.each([
    ['exp(1e-300)', '1 + 1e-300', 1],
    ['log(1 + 1e-300)', '1e-300', -1],
    ['sqrt(10^600 + 1)', '10^300 + 1/(2*10^300)', -1],
    ['((1 + sqrt(5))/2)^2000 + ((1 - sqrt(5))/2)^2000', '((1 + sqrt(5))/2)^2000', 1],
    ['log(2^1000 + 1)', '1000*log(2)', 1],
    ['atan(10^300)', 'pi/2', -1],
    ['exp(1 + exp(-1000))', 'e', 1],
    ['sin(1e-200)', '1e-200', -1],
  ])('%s against %s', (left, right, order) => {
    expect([ExactReal.parse(left).equals(right), ExactReal.parse(left).cmp(right)]).toEqual([
      false,
      order,
    ]);
  });

  it('that no precision here can tell are UNABLE, and never equal', () => {
    expect(codeOf(() => ExactReal.parse('exp(exp(-10^9))').equals(1))).toBe('UNABLE');
    expect(codeOf(() => ExactReal.parse('1/(exp(exp(-10^9)) - 1)'))).toBe('UNABLE');
  });
});

describe('random expressions', () => {
  const rng = createRng(21);
  const pick = (items) => items[rng.below(items.length)];
  const draw = (depth) =>
    depth === 0
      ? pick(['2', '-3', '1/2', 'pi', '(1 + 2i)', '(-1 - i/3)', '-5/7'])
      : pick([
          () => `${pick(['sqrt', 'exp', 'log', 'sin', 'atan', 'conj', 'abs'])}(${draw(depth - 1)})`,
          () => `(${draw(depth - 1)} ${pick('+-*/')} (${draw(depth - 1)}))`,
          () => `(${draw(depth - 1)})^(${pick(['2', '1/3', '-1/2', 'i'])})`,
        ])();

  it.each(range(120).map((k) => draw(1 + (k % 3))))('%s lies in its ball', (text) => {
    const ball = ComplexField(200).parse(text);
    if (!ball.isFinite()) return expect(codeOf(() => ExactComplex.parse(text))).toBe('DOMAIN');
    const z = ExactComplex.parse(text);
    expect(z.toBall(150).overlaps(ball)).toBe(true);
    expect(ExactComplex.parse(String(z)).toBall(150).overlaps(ball)).toBe(true);
  });
});

it('takes sqrt(2), …, sqrt(9) through a Fourier transform and back', () => {
  const values = range(8).map((k) => ExactComplex.from(k + 2).sqrt());
  const omega = ExactComplex.parse('exp(2*pi*i/8)');
  const transform = (xs, sign) =>
    xs.map((_, j) =>
      xs.reduce((sum, x, k) => sum.add(x.mul(omega.pow(sign * j * k))), ExactComplex.zero),
    );
  const back = transform(transform(values, -1), 1).map((x) => x.div(8));
  expect(back.map(String)).toEqual([
    'sqrt(2)',
    'sqrt(3)',
    '2',
    'sqrt(5)',
    'sqrt(2)*sqrt(3)',
    'sqrt(7)',
    '2*sqrt(2)',
    '3',
  ]);
  expect(back.every((x, k) => x.equals(values[k]))).toBe(true);
});

it('works under polynomials and matrices, where a hidden 0 matters', () => {
  expect(
    matrix(ExactReal, [
      ['log(3 + 2sqrt(2))', 2],
      ['log(1 + sqrt(2))', 1],
    ]).rank(),
  ).toBe(1);
  expect(String(polyRing(ExactReal).parse('x^2 - pi').gcd('x^3 - pi^(3/2)'))).toBe('x - sqrt(pi)');
});

it('passes algebraic numbers to and from QQbar', () => {
  const a = QQbar.from(ExactComplexAlgebraic.parse('exp(2pi*i/5) + 2^(1/3)'));
  expect([a.degree, ExactComplex.from(a).equals('exp(2pi*i/5) + 2^(1/3)')]).toEqual([12, true]);
});

it.each([
  ['1/0', 'uinf'],
  ['0/0', 'undefined'],
  ['0*inf', 'undefined'],
  ['inf + inf', 'inf'],
  ['inf - inf', 'undefined'],
  ['uinf + uinf', 'undefined'],
  ['-3*inf + 5', '-inf'],
  ['sqrt(-inf)', 'i*inf'],
  ['(i*inf)^2', '-inf'],
  ['log(0)', '-inf'],
  ['tan(pi/2)', 'uinf'],
  ['0^-1', 'uinf'],
  ['2^inf', 'inf'],
  ['(1/2)^inf', '0'],
  ['sin(inf)', 'undefined'],
])('extends %s to %s', (text, result) =>
  expect(String(ExactComplexExtended.parse(text))).toBe(result),
);

it.each([
  [() => ExactReal.parse('log(-1)'), 'DOMAIN'],
  [() => ExactReal.from(-1).sqrt(), 'DOMAIN'],
  [() => ExactReal.parse('asin(2)'), 'DOMAIN'],
  [() => ExactReal.parse('tan(pi/2)'), 'DOMAIN'],
  [() => ExactReal.parse('log(log(6) - log(2) - log(3))'), 'DOMAIN'],
  [() => ExactComplex.i.cmp(0), 'DOMAIN'],
  [() => ExactComplex.parse('0^i'), 'DOMAIN'],
  [() => ExactComplexAlgebraic.parse('pi + 1'), 'DOMAIN'],
  [() => ExactComplexAlgebraic.parse('pi + e'), 'UNABLE'],
  [() => ExactComplex.parse('gamma(2)'), 'PARSE'],
  [() => ExactComplex.parse('exp(1, 2)'), 'PARSE'],
  [() => ExactComplex.parse('(1 + sqrt(2))^(10^12)'), 'LIMIT'],
  [() => ExactComplex.parse('(1 + pi)^(10^9)'), 'LIMIT'],
  [() => ExactReal.parse('exp(exp(30))').floor(), 'LIMIT'],
  [() => ExactComplexExtended.parse('gamma(inf)'), 'PARSE'],
])('refuses bad input %#', (call, code) => expect(codeOf(call)).toBe(code));
