import { describe, expect, it } from 'vitest';
import { numberField, Symbolic, ZZi } from '../packages/algebraic/dist/index.js';
import { besselK, gammaLower, hyp1F1, RealField } from '../packages/arb/dist/index.js';
import { bernoulliBits } from '../packages/arith/dist/index.js';
import { QQ, ZZ } from '../packages/integer/dist/index.js';
import * as ring from '../packages/ring/dist/index.js';
import { codeOf } from './support';

describe('huge exponents', () => {
  const cubic = ring.quotientRing(ring.polyRing(QQ).parse('x^3 - x'));

  it.each([
    ['a vector', ring.vectorSpace(QQ, 2).from(['1/2', 3])],
    ['a Gaussian integer', ZZi.parse('11 - 3i')],
    ['a real Gaussian integer', ZZi.from(3)],
    ['a complex rational', ring.complexification(QQ).parse('3/5 + 4/5*i')],
    ['a residue class', cubic.parse('x^2 + 1/2')],
    ['an element of a number field', numberField('2x^3 - x - 3').parse('a^2/5 + 1')],
    ['a matrix', ring.matrixSpace(QQ, 2, 2).parse('[[1/2, 1], [1, 0]]')],
  ])('are refused for %s that grows', (_, x) => {
    for (const e of [2n ** 40n, 2n ** 4096n]) expect(codeOf(() => x.pow(e))).toBe('LIMIT');
  });

  it('are taken where nothing grows exponentially', () => {
    const e = 2n ** 4096n + 1n;
    expect(String(ZZi.parse('i').pow(e))).toBe('i');
    expect(String(cubic.parse('x').pow(e))).toBe('x');
    expect(String(ring.vectorSpace(QQ, 2).from([-1, 0]).pow(e))).toBe('[-1, 0]');
    const b = 10n ** 500n;
    const shear = ring.matrixSpace(ZZ, 3, 3).parse(`[[1, ${b}, 0], [0, 1, ${b}], [0, 0, 1]]`);
    expect(shear.pow(e).get(0, 2)).toBe((b * b * e * (e - 1n)) / 2n);
  });
});

describe('huge parameters', () => {
  it('give a series that falls from the start', () => {
    // 1 + z/b + z²/(b·(b + 1)) + …, which is 1/(1 − z/b) to about 200 bits.
    const value = hyp1F1(1, 2n ** 100n, 2n ** 50n, { prec: 120 });
    expect(value.overlaps(RealField(140).from(`${2n ** 50n}/${2n ** 50n - 1n}`))).toBe(true);
    expect(value.accuracyBits()).toBeGreaterThan(110);
    expect(gammaLower(1e300, 2 ** 53 - 1).accuracyBits()).toBeGreaterThan(50);
  });

  it('give an infinite bound where there is no other', () => {
    expect(String(besselK(2n ** 4096n, 2 ** 32))).toBe('[+/- inf]');
    expect(bernoulliBits(2n ** 4096n)).toBe(Infinity);
  });
});

it('refuses wrong kinds of argument to the protocol of domains', () => {
  expect(codeOf(() => ring.polyRing(QQ).absorbs(null))).toBe('DOMAIN');
  expect(codeOf(() => Symbolic.fromInteger([]))).toBe('DOMAIN');
  expect(codeOf(() => QQ.expr(Array(2), 1))).toBe('DOMAIN');
});
