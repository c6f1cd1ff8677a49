import { ComplexField } from '@chert/arb';
import { cyclotomic, eulerPhi } from '@chert/arith';
import { createRng } from '@chert/ring';
import { describe, expect, it } from 'vitest';
import { codeOf, range } from '../../../test/support';
import { ExactComplex, ExactComplexAlgebraic, ExactReal, QQbar, RealQQbar } from '../dist/index.js';

const PREC = 4000;
const C = ComplexField(PREC);
const rng = createRng(37);

/** The number is in the ball, and its polynomial vanishes there. */
function expectValue(a, ball) {
  expect(a.toBall(PREC).overlaps(ball)).toBe(true);
  expect(a.minpoly().evaluate(ball).contains(0)).toBe(true);
}

describe('numbers of cyclotomic fields', () => {
  it.each([7, 9, 16, 30, 37, 41, 105, 120, 211])('have the parts of a root of order %i', (n) => {
    const [z, ball] = [QQbar.rootOfUnity(n), C.parse(`exp(2*pi*i/${n})`)];
    const degree = Number(eulerPhi(n));
    expectValue(z.re, C.from(ball.re));
    expectValue(z.im, C.from(ball.im));
    expectValue(z.add(1).abs(), C.from(ball.add(1).abs()));
    expect([z.re.degree, z.im.div(z.re).pow(2).add(1).equals(z.re.pow(-2))]).toEqual([
      degree / 2,
      true,
    ]);
    expect(String(z.re.pow(2).add(z.im.pow(2)))).toBe('1');
    expect(z.im.mul('i').add(z.re).minpoly().equals(cyclotomic(n))).toBe(true);
    expect(String(z.abs())).toBe('1');
  });

  it('have known minimal polynomials', () => {
    const cosine = QQbar.rootOfUnity(41).re.mul(2).minpoly();
    expect(String(cosine)).toMatch(/^x\^20 \+ x\^19 - 19\*x\^18 - 18\*x\^17 .* - 10\*x \+ 1$/);
    const z = QQbar.rootOfUnity(43);
    const tangent = z.im.div(z.re).pow(2).minpoly();
    expect(String(tangent)).toMatch(/^x\^21 - 903\*x\^20 \+ 123410\*x\^19 .* \+ 12341\*x - 43$/);
  });

  it.each([9, 20, 21, 39])('agree with balls on random expressions of order %i', (n) => {
    const term = () => `${1 + rng.below(5)}/${1 + rng.below(3)}*exp(2*pi*i*${rng.below(n)}/${n})`;
    for (const surd of ['sqrt(5)', 'sqrt(-3)', 'sqrt(2)/7', '(1 - sqrt(-7))']) {
      const text = `(${term()} + ${term()} + ${surd})*cos(pi/${n})/(${term()} + 11)`;
      const a = QQbar.parse(text);
      expectValue(a, C.parse(text));
      if (a.degree <= 48) expect(a.minpoly().isIrreducible()).toBe(true);
    }
  });

  it('fall into subfields', () => {
    const z = QQbar.rootOfUnity(101);
    const gaussSum = range(101).reduce((sum, k) => sum.add(z.pow(k * k)), QQbar.zero);
    expect(String(gaussSum)).toBe('sqrt(101)');
  });

  it('are recognised after they are stored', () => {
    const [c, s] = ['cos', 'sin'].map((f) =>
      QQbar.fromJSON(JSON.stringify(QQbar.parse(`${f}(3*pi/139)`))),
    );
    expect(c.mul(s).mul(2).equals('sin(6*pi/139)')).toBe(true);
  });
});

describe('conjugates', () => {
  it.each([
    ['x^5 - x - 1', [10, 20, 20, 20]],
    ['3x^7 + 5x^2 - 11', [21, 42, 42, 42]],
    ['x^4 + x^2 + 3', [4, 4, 4, 4]],
    ['x^34 - x - 1', [561, 1122, 1122, 1122]],
  ])('of %s have parts, sizes and differences', (f, degrees) => {
    const a = QQbar.rootsOf(f).at(-1);
    const ball = a.toBall(PREC);
    const found = [a.re, a.im, a.abs(), a.sub(a.conj())];
    expect(found.map((b) => b.degree)).toEqual(degrees);
    for (const [i, value] of [ball.re, ball.im, ball.abs(), ball.sub(ball.conj())].entries())
      expectValue(found[i], C.from(value));
    if (a.degree < 10) expect(found.every((b) => b.minpoly().isIrreducible())).toBe(true);
  });

  it('give the same results within a small limit, in the field that they generate', () => {
    const small = QQbar.withLimits({ degree: 40 });
    const roots = QQbar.rootsOf('3x^10 - 2');
    const [a, b] = [roots[2], roots[4].pow(3).add(1)];
    for (const operation of ['add', 'sub', 'mul', 'div'])
      expect(small.from(a)[operation](b).equals(a[operation](b))).toBe(true);
    expect(small.from(a).im.equals(a.im)).toBe(true);
  });

  it('are refused where that field is too large', () => {
    const [a, b] = QQbar.withLimits({ degree: 12 }).rootsOf('x^6 - x - 1');
    expect(codeOf(() => a.add(b))).toBe('LIMIT');
  });
});

it.each([
  ['cos(pi/9)', 'rootOf(8x^3 - 6x - 1, 1)'],
  ['sin(pi/10)', '(sqrt(5) - 1)/4'],
  ['tan(-5pi/12)', '-2 - sqrt(3)'],
  ['cos(pi/2 - pi/3) + sin(0) + tan(pi)', 'sqrt(3)/2'],
  ['exp(2*pi*i/7)', '(-1)^(2/7)'],
  ['e^(i*pi*(10^30 + 1)) + exp(0)', '0'],
  ['Cos[Pi/7] + I*Sin[Pi/7]', 'E^(Pi*I/7)'],
])('%s is %s', (text, value) => expect(QQbar.parse(text).equals(value)).toBe(true));

it.each([
  [() => QQbar.parse('cos(1)'), 'DOMAIN'],
  [() => QQbar.parse('sin(pi + 1)'), 'DOMAIN'],
  [() => QQbar.parse('cos(sqrt(2)*pi)'), 'DOMAIN'],
  [() => QQbar.parse('cos(pi^2)'), 'DOMAIN'],
  [() => QQbar.parse('exp(pi)'), 'DOMAIN'],
  [() => QQbar.parse('tan(3pi/2)'), 'DOMAIN'],
  [() => QQbar.parse('cos(pi, 2)'), 'PARSE'],
  [() => QQbar.parse('cos(pi/10^30)'), 'LIMIT'],
  [() => RealQQbar.parse('exp(pi*i/3)'), 'DOMAIN'],
])('refuses bad angle %#', (call, code) => expect(codeOf(call)).toBe(code));

it.each([QQbar, RealQQbar, ExactReal, ExactComplex, ExactComplexAlgebraic])(
  '%s calls damaged JSON a parse error',
  (R) => {
    for (const value of ['1/0', 'rootOf(1, 0)', 'tan(pi/2)', '2 +'])
      expect(codeOf(() => R.fromJSON({ ...R.one.toJSON(), value }))).toBe('PARSE');
  },
);
