// The output of other programs. The samples of GP and fplll are as those programs print them.
import { describe, expect, it } from 'vitest';
import {
  complexRoots,
  ExactComplex,
  ExactReal,
  numberField,
  QQbar,
  Symbolic,
  ZZi,
} from '../packages/algebraic/dist/index.js';
import { ComplexField, gamma, RealField } from '../packages/arb/dist/index.js';
import { GF } from '../packages/fq/dist/index.js';
import { QQ, ZZ } from '../packages/integer/dist/index.js';
import { mpolyRing } from '../packages/mpoly/dist/index.js';
import { Zmod } from '../packages/nmod/dist/index.js';
import {
  complexification,
  matrix,
  matrixSpace,
  polyRing,
  seriesRing,
  vectorSpace,
} from '../packages/ring/dist/index.js';
import { codeOf, errorOf, range } from './support';

it('joins the lines that end in a backslash', () => {
  expect(ZZ.parse('12\\\n34\\\r\n56')).toBe(123456n);
  expect(String(matrix(QQ, '{{1.2\\\n5, \\\n -3}}'))).toBe('[[5/4, -3]]');
  expect(errorOf(() => ZZ.parse('1\\\n2 + ?')).position).toBe(7);
  expect(codeOf(() => ZZ.parse('12\\3'))).toBe('PARSE');
});

describe('matrices', () => {
  it.each([
    ['\n[x + 1 -x^2 + 1]\n\n[   -3    x - 2]\n', '[[x + 1, -x^2 + 1], [-3, x - 2]]'],
    ['[x + 1      -2]\n\n[  3/2 x^2 - 1]', '[[x + 1, -2], [3/2, x^2 - 1]]'],
    ['\n[x + 1]\n\n[x - 2]\n', '[[x + 1], [x - 2]]'],
    ['\n[x + 1 2]\n', '[[x + 1, 2]]'],
    ['[[x + 1 - 2]]', '[[x - 1]]'],
  ])('reads the sums in the rows of %j', (text, expected) => {
    expect(String(matrix(polyRing(QQ), text))).toBe(expected);
  });

  it("reads GP's matrices without entries", () => {
    expect(matrix(ZZ, 'matrix(0,3)').parent).toBe(matrixSpace(ZZ, 0, 3));
    expect(matrixSpace(ZZ, 3, 0).parse('[;]').rows).toBe(3);
    expect(codeOf(() => matrixSpace(ZZ, 0, 2).parse('matrix(0,3)'))).toBe('MISMATCH');
  });

  it.each([
    '[[7 2]\n[3 -5]]',
    '[[7 2 ]\r\n[3 -5 ]\r\n]\r\n',
    '[[7 +2][3 -5]]',
    '[[7 2], [3 -5]]',
    '\n[7  2]\n\n[3 -5]\n\n',
    '[7,2;3,-5]',
    '[7 2; 3 -5]',
    '[7, 3; 2, -5]~',
    'Mat([7, 2; 3, -5])',
    'Mat([[7, 3]~, [2, -5]~])',
    '(* Created with the Wolfram Language *)\n{{7, 2}, {3, -5}}',
    '\ufeff[[7\t2]\n[3\u00a0−5]]',
    '-[[-7 -2] [-3 5]]',
  ])('reads %j', (text) => {
    expect(String(matrixSpace(ZZ, 2).parse(text))).toBe('[[7, 2], [3, -5]]');
    expect(String(matrix(ZZ, text))).toBe('[[7, 2], [3, -5]]');
  });

  it.each([
    ['[[3 8 1 ]\n[1 2 -14 ]\n[15 -3 -1 ]\n]\n', '[[3, 8, 1], [1, 2, -14], [15, -3, -1]]'],
    ['[[1 -2]\n[3 -4]]', '[[1, -2], [3, -4]]'],
    ['[[1]\n[-2]\n]', '[[1], [-2]]'],
    ['[[1/2 -0.25 1.0 E-1]]', '[[1/2, -1/4, 1/10]]'],
    ['Mat([1, 2, 3])', '[[1, 2, 3]]'],
    ['Mat(5)', '[[5]]'],
    ['[1; 2]', '[[1], [2]]'],
    ['[1, 2]~', '[[1], [2]]'],
    ['[;]', '[]'],
  ])('takes the shape from %j', (text, value) => expect(String(matrix(QQ, text))).toBe(value));

  it('reads [1 -2] so that it fits the shape, and refuses it where there is none', () => {
    expect(String(vectorSpace(ZZ, 2).parse('[1 -2]'))).toBe('[1, -2]');
    expect(String(vectorSpace(ZZ, 1).parse('[1 -2]'))).toBe('[-1]');
    expect(String(vectorSpace(ZZ, 2).parse('[1 -2, 3]'))).toBe('[-1, 3]');
    expect(String(matrixSpace(ZZ, 2).parse('[1 -2; 3 -4]'))).toBe('[[1, -2], [3, -4]]');
    expect(String(matrixSpace(ZZ, 2, 1).parse('[[1 -2], [3 -4]]'))).toBe('[[-1], [-1]]');
    expect(codeOf(() => vectorSpace(ZZ, 2).parse('[1 -2 -3]'))).toBe('MISMATCH');
    for (const text of ['[[1 -2]]', '[1 -2; 3 -4]', '[1 -2]~'])
      expect(errorOf(() => matrix(ZZ, text)).message).toMatch(/one entry or several/);
  });

  it.each(['[3 8 1]', '[3, 8, 1]~', '[3; 8; 1]', '{3, 8, 1}'])('reads the vector %s', (text) => {
    expect(String(vectorSpace(ZZ, 3).parse(text))).toBe('[3, 8, 1]');
  });

  it.each([
    ['[[1 2]\n[3]]', 'MISMATCH'],
    ['[1, 2; 3]', 'MISMATCH'],
    ['[[1, 2] [3, 4]]', 'PARSE'],
    ['[[1 2, 3]]', 'PARSE'],
    ['[[1 000]]', 'PARSE'],
    ['[[1\u202f500]]', 'PARSE'],
    ['[[1 2]\n[3 4]', 'PARSE'],
    ['{{1, 2]]', 'PARSE'],
    ['[[1, 2]~, [3, 4]]', 'PARSE'],
    ['x[1]', 'PARSE'],
    ['7', 'PARSE'],
    ['{'.repeat(2000), 'LIMIT'],
  ])('refuses %j', (text, code) => expect(codeOf(() => matrix(polyRing(QQ), text))).toBe(code));
});

it('does not take a row times a column entry by entry', () => {
  expect(codeOf(() => vectorSpace(ZZ, 2).parse('[1, 2]*[3, 4]~'))).toBe('PARSE');
  expect(String(vectorSpace(ZZ, 2).parse('2*[3, 4]~'))).toBe('[6, 8]');
});

describe('Mod', () => {
  const F49 = GF(49, { modulus: 'x^2 + 1' });

  it.each([
    [polyRing(Zmod(11)), 'Mod(1, 11)*x^2 + Mod(4, 11)*x + Mod(9, 11)', 'x^2 + 4*x + 9'],
    [mpolyRing(Zmod(7), ['x', 'y']), 'Mod(x*y - 1, 7)', 'x*y + 6'],
    [matrixSpace(Zmod(7), 1, 2), 'Mat([Mod(1, 7), Mod(2, 7)])', '[[1, 2]]'],
    [matrixSpace(Zmod(7), 2, 2), '[Mod(1, 7) Mod(2, 7)]\n\n[Mod(3, 7) 0]', '[[1, 2], [3, 0]]'],
    [numberField('x^3 - 2'), 'Mod(x^2 + 3*x + 1, x^3 - 2)', 'a^2 + 3*a + 1'],
    [polyRing(numberField('x^2 + 1')), 'Mod(y, y^2 + 1)*x^2 + Mod(1, y^2 + 1)', 'a*x^2 + 1'],
    [F49, 'Mod(Mod(1, 7)*x + Mod(3, 7), Mod(1, 7)*x^2 + Mod(1, 7))', 'a + 3'],
    [ZZi, 'Mod(x + 2, x^2 + 1)', '2 + i'],
  ])('is read in %s', (R, text, value) => expect(String(R.parse(text))).toBe(value));

  it.each([
    [polyRing(Zmod(11)), 'Mod(1, 7)*x'],
    [Zmod(14), 'Mod(1, 7)'],
    [ZZ, 'Mod(1, 7)'],
    [QQ, 'Mod(1, 0)'],
    [RealField(53), 'Mod(1, 7)'],
    [polyRing(QQ), 'Mod(x, x^2 + 1)'],
    [numberField('x^2 + 1'), 'Mod(x, x^2 + 2)'],
    [numberField('x^2 + 1'), 'Mod(x, x^4 - 1)'],
    [F49, 'Mod(x, Mod(1, 5)*x^2 + 1)'],
  ])('does not fit %s in %s', (R, text) => expect(codeOf(() => R.parse(text))).toBe('MISMATCH'));
});

describe('constants, calls and numbers', () => {
  it.each([
    [QQbar, '(2 + 3*I)*(2 - 3*I)', '13'],
    [QQbar, 'Abs[3 + 4 I] + Sqrt[2]^2', '7'],
    [ZZi, 'I(1 + I)', '-1 + i'],
    [polyRing(complexification(QQ)), '(x + I)(x - I)', 'x^2 + 1'],
    [ExactComplex, 'E^(I*Pi)', '-1'],
    [ExactReal, 'Floor[400 ArcTan[1]] + Log[2, 8]', '317'],
    [seriesRing(QQ, 5), 'Exp[x] + O[x]^2', '1 + x + O(x^2)'],
    [QQ, '1.5*^10 + 2*^-1 + 1.`20.*^1', '75000000051/5'],
    [polyRing(QQ), '1.2500000 E-2*x + 0.E-38 + 1.5 E3', '1/80*x + 1500'],
  ])('reads in %s the text %s', (R, text, value) => expect(String(R.parse(text))).toBe(value));

  it('reads them as balls', () => {
    expect(ComplexField(53).parse('Exp[I*Pi/2]').contains('I')).toBe(true);
    expect(gamma('Pi + I').overlaps(gamma('pi + i'))).toBe(true);
    expect(polyRing(RealField(53)).parse('Pi*x').lead.overlaps('pi')).toBe(true);
  });

  it('leaves variables and symbols their names', () => {
    expect(String(polyRing(QQbar, 'I').parse('I^2'))).toBe('I^2');
    expect(String(polyRing(QQ, 'E').parse('1.5 E-30'))).toBe('3/2*E - 30');
    expect(String(Symbolic.parse('Pi*I + Mod(1, 7) + Mat(2)'))).toBe('Pi*I + Mod(1, 7) + Mat(2)');
    for (const R of [polyRing(QQ, 'i'), RealField(53), QQ])
      expect(errorOf(() => R.parse('I')).message).toMatch(/unknown name 'I'/);
  });
});

describe('Matrix Market', () => {
  const file = (kind, body) => `%%MatrixMarket matrix ${kind}\n% a comment\n${body}\n`;
  const C = complexification(QQ);

  it.each([
    ['array integer general', '2 3\n1\n2\n3\n4\n5\n-6', '[[1, 3, 5], [2, 4, -6]]'],
    ['array real symmetric', '2 2\n1.5\n-2e1\n.25D+1', '[[3/2, -20], [-20, 5/2]]'],
    ['array integer skew-symmetric', '3 3\n1\n2\n3', '[[0, -1, -2], [1, 0, -3], [2, 3, 0]]'],
    ['array complex hermitian', '2 2\n1 0\n2 3\n4 0', '[[1, 2 - 3*i], [2 + 3*i, 4]]'],
    ['coordinate integer general', '2 2 3\n2 1 5\n\n1 2 7\n2 1 1', '[[0, 7], [6, 0]]'],
    ['coordinate pattern symmetric', '2 2 2\n2 1\n2 2', '[[0, 1], [1, 1]]'],
    ['coordinate complex symmetric', '2 2 1\n2 1 0 1', '[[0, i], [i, 0]]'],
    ['Coordinate Real General', '1 2 0', '[[0, 0]]'],
  ])('reads %s', (kind, body, value) => {
    const text = file(kind, body);
    expect(String(matrix(C, text))).toBe(value);
    expect(String(matrix(C, `\ufeff${text.replaceAll('\n', ' \r\n')}`))).toBe(value);
  });

  it.each([ZZ, QQ, Zmod(2), Zmod(101), Zmod(2n ** 89n - 1n), GF(9)])(
    'fills the storage of %s',
    (R) => {
      const text = file('coordinate integer general', '3 1 3\n2 1 -7\n1 1 3\n3 1 0');
      expect(
        matrixSpace(R, 3, 1)
          .parse(text)
          .equals(matrix(R, [[3], [-7], [0]])),
      ).toBe(true);
      expect(vectorSpace(R, 3).parse(text).equals([3, -7, 0])).toBe(true);
      expect(codeOf(() => matrixSpace(R, 1, 3).parse(text))).toBe('MISMATCH');
    },
  );

  it.each([
    ['coordinate real general', '1000000 1000000 1\n1 1 1', 'LIMIT', /limit/],
    ['coordinate real general', '2 2 99999999999999999999', 'LIMIT', /limit/],
    ['array real general', `${'9'.repeat(400)} 0`, 'LIMIT', /limit/],
    ['coordinate real general', '2 2 2\n1 1 1', 'PARSE', /entry 2 of 2/],
    ['coordinate real general', '2 2 1\n1 1 1\n2 2 1', 'PARSE', /more entries/],
    ['coordinate real general', '2 2 1\n0 1 1', 'PARSE', /start at 1/],
    ['coordinate real general', '2 2 1\n1 1 1,5', 'PARSE', /found '1,5'/],
    ['coordinate real general', '2 2 1\n1 1 1 5', 'PARSE', /a value on this line/],
    ['coordinate integer general', '2 2 1\n1 1 1.5', 'PARSE', /an integer/],
    ['coordinate real symmetric', '2 2 2\n1 2 1\n2 1 1', 'PARSE', /mirrored/],
    ['coordinate real symmetric', '2 3 0', 'PARSE', /square/],
    ['coordinate real skew-symmetric', '2 2 1\n1 1 1', 'PARSE', /diagonal/],
    ['coordinate complex general', '1 1 1\n1 1 1 1', 'DOMAIN', /has no i/],
    ['array pattern general', '1 1', 'PARSE', /pattern/],
    ['sparse real general', '1 1 0', 'PARSE', /coordinate or array/],
  ])('refuses %s with %j', (kind, body, code, message) => {
    const error = errorOf(() => matrix(QQ, file(kind, body)));
    expect([error.code, error.message]).toEqual([code, expect.stringMatching(message)]);
  });
});

describe('polynomials without a ring', () => {
  it('may be in any one variable', () => {
    expect(complexRoots('z^2-2')).toHaveLength(2);
    expect(numberField('t(t + 1) + 1')).toBe(numberField('x^2 + x + 1'));
    expect(QQbar.rootsOf('θ² - 4').map(String)).toEqual(['-2', '2']);
    expect(QQbar.parse('rootOf(z^2 - 2, 1.4)').equals('sqrt(2)')).toBe(true);
    expect(GF(8, { modulus: 'Mod(1, 2)*t^3 + t^2 + 1' })).toBe(GF(8, { modulus: [1, 0, 1, 1] }));
  });

  it.each(['x^2 - y', 'pi^2 - 2', 'sin(z)', 'z^2 + I'])('may not be %s', (text) => {
    expect(codeOf(() => complexRoots(text))).toBe('PARSE');
  });
});

describe('long sums', () => {
  const n = 1500;
  const coefficient = (k) => (k % 7 === 0 ? 0 : ((k * k) % 1009) - 500);
  const orders = [(k) => k, (k) => n - 1 - k, (k) => (k * 7919) % n];

  it.each([ZZ, QQ, Zmod(2), Zmod(1000), GF(9)])(
    'are read over %s in any order and spacing',
    (R) => {
      for (const gap of [1, 100]) {
        const coefficients = range(n * gap).map((k) => (k % gap === 0 ? coefficient(k / gap) : 0));
        const f = polyRing(R).from(coefficients);
        const printed = String(f);
        for (const order of orders) {
          const terms = range(n).map((k) => `${coefficient(order(k))}*x^${order(k) * gap}`);
          const text = `${terms.join(' + ')} + (x + 1)^2 - x^2 - 2x - 1`;
          expect(polyRing(R).parse(text).equals(f)).toBe(true);
          expect(String(mpolyRing(R, ['x', 'y']).parse(text))).toBe(printed);
        }
      }
    },
  );

  it('have their faults placed', () => {
    const text = `${'x + '.repeat(10_000)}y`;
    expect(errorOf(() => polyRing(ZZ).parse(text)).position).toBe(text.length - 1);
  });
});
