import { RealField } from '@chert/arb';
import { QQ } from '@chert/integer';
import { createRng, matrix, polyRing } from '@chert/ring';
import { expect, it } from 'vitest';
import { codeOf, range } from '../../../test/support';
import { ExactReal, Symbolic } from '../dist/index.js';

it.each([
  ['a - b + 2', 'Add', ['a', '-b', '2'], 'a - b + 2'],
  ['-(a + b)', 'Neg', ['a + b'], '-\\left(a + b\\right)'],
  ['2x/(y*z)', 'Div', ['2*x', 'y*z'], '\\frac{2 x}{y z}'],
  ['a/b*2', 'Mul', ['a/b', '2'], '\\frac{a}{b} \\cdot 2'],
  ['(-x)^(1/2)', 'Pow', ['-x', '1/2'], '\\left(-x\\right)^{\\frac{1}{2}}'],
  [
    'f(alpha, [1, x_2])',
    'f',
    ['alpha', '[1, x_2]'],
    'f\\left(\\alpha, \\left[1, x_{2}\\right]\\right)',
  ],
  ['input(a_b)', 'input', ['a_b'], '\\operatorname{input}\\left(\\mathit{a\\_b}\\right)'],
  ['0.25', 'Number', [], '\\frac{1}{4}'],
])('takes %s apart', (text, head, args, latex) => {
  const f = Symbolic.parse(text);
  expect([f.head, f.args.map(String), f.toLatex()]).toEqual([head, args, latex]);
});

it('prints text that has the value of the tree', () => {
  const rng = createRng(3);
  const [R, values] = [RealField(80), { x: '1.5', y: '0.3', z: 2 }];
  const finite = range(200)
    .map(() => Symbolic.random(rng))
    .filter((f) => f.evaluate(R, values).isFinite());
  expect(finite.length).toBeGreaterThan(100);
  for (const f of finite)
    expect(R.parse(String(f.subs(values))).overlaps(f.evaluate(R, values)), String(f)).toBe(true);
});

it('evaluates in any domain, with its own names and functions', () => {
  expect(String(Symbolic.parse('(x + c)^n').evaluate(polyRing(QQ), { c: '1/2', n: 2 }))).toBe(
    'x^2 + x + 1/4',
  );
  expect(String(Symbolic.parse('cos(pi/k)').evaluate(ExactReal, { k: 3 }))).toBe('1/2');
});

it('serves as the entries of a matrix and the coefficients of a polynomial', () => {
  const A = matrix(Symbolic, [
    ['a', 'b'],
    ['c', 'd'],
  ]);
  expect(String(A.mul(A).get(0, 1).evaluate(QQ, { a: 1, b: 2, c: 3, d: 4 }))).toBe('10');
  expect(
    String(polyRing(Symbolic).from(['a', 'b']).pow(2).coeff(1).evaluate(QQ, { a: 3, b: 5 })),
  ).toBe('30');
});

it.each([
  [() => Symbolic.parse('x + toString').evaluate(QQ, { x: 1 }), 'PARSE'],
  [() => Symbolic.parse('x').evaluate({}), 'DOMAIN'],
  [() => Symbolic.parse('x').subs([1]), 'DOMAIN'],
  [() => Symbolic.parse('1/x').evaluate(QQ, { x: 0 }), 'DOMAIN'],
  [() => range(2000).reduce((f) => f.neg(), Symbolic.one), 'LIMIT'],
  [() => range(40).reduce((f) => f.pow(f), Symbolic.one), 'LIMIT'],
])('refuses bad input %#', (call, code) => expect(codeOf(call)).toBe(code));
