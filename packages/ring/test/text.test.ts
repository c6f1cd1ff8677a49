import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { codeOf, errorOf, range } from '../../../test/support';
import { ChertError, polyRing } from '../dist/index.js';
import { Integers, Quaternions } from './domains';

const Z = new Integers();
const R = polyRing(Z);

describe('the parser', () => {
  it.each([
    ['1 + 2*3', '7'],
    ['-x^2', '-x^2'],
    ['(-x)^2', 'x^2'],
    ['x^2^3', 'x^8'],
    ['2**3**2', '512'],
    ['2x', '2*x'],
    ['3(x+1)', '3*x + 3'],
    ['x(x+1)^2', 'x^3 + 2*x^2 + x'],
    ['(x+1)(x-1)', 'x^2 - 1'],
    ['(x+1)2', '2*x + 2'],
    ['12/2x', '6*x'],
    ['12/2/3', '2'],
    ['2*3/2*4/6', '2'],
    ['1 - -2 - +3', '0'],
    ['x^(1/2 + 3/2)', 'x^2'],
    ['x^(4^-1*8)', 'x^2'],
    ['x^2.0', 'x^2'],
    ['1.5e3', '1500'],
    ['2500e-2', '25'],
    ['0.0e999999999999', '0'],
    ['1_000_000', '1000000'],
    ['0x1f + 0b11 + 0o10', '42'],
    ['0x^2 + 007', '7'],
    ['(x^3 - x)/x', 'x^2 - 1'],
    ['0^0', '1'],
    ['(-1)^(10^30 + 1)', '-1'],
  ])('reads %s as %s', (text, value) => expect(String(R.parse(text))).toBe(value));

  it.each([
    '2·x² − 3',
    '2 × x ^ 2 – 3',
    '\ufeff2\u00a0x²\u2009-\r\n3\u200b',
    '２＊ｘ＾２－３',
    '4x² ÷ 2 − 3',
    '\t2𝑥² − 3\n',
  ])('reads the pasted text %j as the clean one', (text) => {
    expect(String(R.parse(text))).toBe('2*x^2 - 3');
  });

  it.each([
    ['', 0, /empty/],
    ['x^^2', 2, /found '\^'/],
    ['x +', 3, /end of the text/],
    ['x + y', 4, /unknown name 'y'/],
    ['xx', 0, /x\*x/],
    ['1,5*x', 1, /comma in a number/],
    ['(1,000)', 2, /comma in a number/],
    ['1 000', 2, /within a number/],
    ['123\n456', 4, /line break/],
    ['x 2', 2, /operator is missing/],
    ['1.2.3', 3, /unexpected '\.'/],
    ['1__0', 0, /between digits/],
    ['2*(x + 1', 2, /no closing/],
    ['x + 1)', 5, /found '\)'/],
    ['sin(x)', 0, /unknown function 'sin'/],
    ['2^x', 2, /exponent/],
    ['[1 +/- 2]', 0, /ball/],
    ['x @ 1', 2, /'@'/],
    ['x\0', 1, /encoding/],
    ['constructor', 0, /unknown name/],
    ['process.exit(1)', 7, /unexpected character/],
  ])('refuses %j at position %i', (text, position, message) => {
    const error = errorOf(() => R.parse(text));
    expect([error.code, error.position]).toEqual(['PARSE', position]);
    expect(error.message).toMatch(message);
  });

  it('nests 1,000 deep and no deeper', () => {
    const nested = (depth) => `${'1+2*('.repeat(depth)}0${')^1'.repeat(depth)}`;
    expect(Z.parse(nested(1000))).toBe(2n ** 1000n - 1n);
    for (const text of [
      nested(1001),
      `${'-'.repeat(5000)}1`,
      `1${'^1'.repeat(5000)}`,
      '['.repeat(5000),
    ]) {
      expect(codeOf(() => R.parse(text))).toBe('LIMIT');
    }
  });

  it('reads sums and products of any length, in any order', () => {
    const terms = range(20_000).map((i) => `${i}x^${(i * 7919) % 20_000}`);
    expect(R.parse(terms.join(' + ')).coeff(7919 * 2)).toBe(2n);
    expect(Z.parse(Array(50_000).fill('2').join('*'))).toBe(2n ** 50_000n);
  });

  it.each(['x^1000000000000', '(x + 1)^(10^12)', 'x^9^9^9', '1e99999999999'])(
    'refuses the oversized %s',
    (text) => expect(codeOf(() => R.parse(text))).toBe('LIMIT'),
  );

  it.each(['x^(1/2)', 'x^-1', '1/0', 'x/2', '0.5', 'x^(1/0)'])('finds %s undefined', (text) => {
    expect(codeOf(() => R.parse(text))).toBe('DOMAIN');
  });

  it('answers any text with a value or a ChertError', () => {
    const piece = fc.constantFrom(...'x12.e_+-*/^()[], ²±', '0x', '+/-');
    fc.assert(
      fc.property(fc.string({ unit: piece, maxLength: 7 }), (text) => {
        let value;
        try {
          value = R.parse(text);
        } catch (error) {
          return error instanceof ChertError;
        }
        return R.contains(value);
      }),
      { seed: 1, numRuns: 3000 },
    );
  });
});

describe('expr', () => {
  it('treats each value as one operand', () => {
    expect(String(R.expr`2${R.gen.add(1)}^${2} - ${-3n} * ${'x + 1'}`)).toBe('2*x^2 + 7*x + 5');
  });

  it('does not let spliced text change the expression', () => {
    expect(codeOf(() => R.expr`(${'1) + (2'})`)).toBe('PARSE');
  });

  it('says how to call it', () => expect(codeOf(() => R.expr('x'))).toBe('DOMAIN'));
});

describe('printing', () => {
  it('brackets coefficients that are sums', () => {
    const f = polyRing(R, 'y').parse('(x + 1)y^2 - x*y - x + 1');
    expect(String(f)).toBe('(x + 1)*y^2 - x*y - x + 1');
    expect(f.toLatex()).toBe('\\left(x + 1\\right) y^{2} - x y - x + 1');
  });

  it.each([
    ['theta', '\\theta^{2}'],
    ['x10', 'x_{10}^{2}'],
    ['input', '\\mathit{input}^{2}'],
    ['a_b', '\\mathit{a\\_b}^{2}'],
  ])('sets the name %s in LaTeX', (name, latex) => {
    expect(polyRing(Z, name).gen.pow(2).toLatex()).toBe(latex);
  });

  it("keeps a user's text as text in LaTeX", () => {
    const H = Object.assign(new Quaternions(), { format: () => '\\input{x}%' });
    expect(H.latex(H.one)).toBe('\\text{\\textbackslash{}input\\{x\\}\\%}');
  });

  it.each(['', '2x', 'x y', 'x+1', '\\x', 7])('refuses the variable name %j', (name) => {
    expect(codeOf(() => polyRing(Z, name))).toBe('DOMAIN');
  });
});
