import { QQ } from '@chert/integer';
import { createRng } from '@chert/ring';
import { describe, expect, it } from 'vitest';
import { codeOf, range } from '../../../test/support';
import {
  ComplexField,
  FloatField,
  matrix,
  polyRing,
  RealField,
  seriesRing,
} from '../dist/index.js';

const rng = createRng(6);
const fraction = () => QQ.fromRatio(rng.below(2001) - 1000, 1 + rng.below(3) * 3);
const grid = (rows, cols, entry) => range(rows).map((i) => range(cols).map((j) => entry(i, j)));

/** Each ball holds its fraction, and its radius is within so many bits of the largest. */
function expectClose(balls, exact, bits) {
  const size = exact.reduce((most, q) => Math.max(most, Math.abs(q.toNumber())), 0);
  expect(balls.length).toBe(exact.length);
  expect(balls.every((x, i) => x.contains(exact[i]))).toBe(true);
  expect(Math.max(...balls.map((x) => x.rad.toNumber()))).toBeLessThanOrEqual(size * 2 ** -bits);
}

describe.each([RealField(100), ComplexField(100)])('over %s', (R) => {
  it('polynomials hold the exact results', () => {
    const [f, g] = [60, 7].map((length) =>
      polyRing(QQ).from([...range(length).map(fraction), 2000]),
    );
    const [F, G] = [f, g].map((h) => polyRing(R).from(h));
    expectClose(F.mul(G).coeffs(), f.mul(g).coeffs(), 92);
    expectClose(F.divrem(G)[0].coeffs(), f.divrem(g)[0].coeffs(), 60);
    expectClose(G.compose(G).coeffs(), g.compose(g).coeffs(), 85);
    expectClose(F.taylorShift('1/3').coeffs(), f.taylorShift('1/3').coeffs(), 70);
    expectClose(
      [F.evaluate('1/3'), F.derivative().integral().lead],
      [f.evaluate('1/3'), f.lead],
      90,
    );
    expectClose([G.discriminant()], [g.discriminant()], 60);
    expect(
      polyRing(R)
        .parse(String(G))
        .coeffs()
        .every((c, i) => c.contains(G.coeff(i))),
    ).toBe(true);
  });

  it('a gcd that the balls leave open is refused', () => {
    const P = polyRing(R);
    expect(codeOf(() => P.parse('(x - 1/3)(x + 1)').gcd(P.parse('(x - 1/3)(x + 2)')))).toBe(
      'UNABLE',
    );
    expect(P.parse('x - 1/3').gcd(P.parse('x + 2')).isOne()).toBe(true);
  });

  it.each([
    'exp',
    'sin',
    'cos',
    'tan',
    'asin',
    'atan',
    'sinh',
    'cosh',
    'tanh',
    'asinh',
    'atanh',
    'revert',
  ])('the series of %s holds the exact one', (name) => {
    const s = seriesRing(QQ, 20).parse('x + x^2/3 - x^5/7');
    expectClose(seriesRing(R, 20).from(s)[name]().coeffs(), s[name]().coeffs(), 60);
  });

  it('series take any constant term', () => {
    const s = seriesRing(R, 12).parse('1/2 + x/4');
    const pairs = [
      ['exp', 'log'],
      ['sin', 'asin'],
      ['tan', 'atan'],
      ['sinh', 'asinh'],
      ['tanh', 'atanh'],
    ];
    for (const [f, inverse] of pairs)
      expectClose(s[f]()[inverse]().coeffs(), seriesRing(QQ, 12).parse('1/2 + x/4').coeffs(), 70);
  });

  it('matrices hold the exact results', () => {
    const [A, B] = [12, 3].map((cols) => matrix(QQ, grid(12, cols, fraction)));
    const [a, b] = [A, B].map((M) => matrix(R, M.toArray()));
    const flat = (M) => M.toArray().flat();
    expectClose(flat(a.mul(b)), flat(A.mul(B)), 92);
    expectClose(flat(a.solve(b)), flat(A.solve(B)), 80);
    expectClose([a.det()], [A.det()], 80);
    expectClose(a.charpoly().coeffs(), A.charpoly().coeffs(), 60);
    expect(a.rank()).toBe(12);
  });

  it('a singular matrix of balls has no inverse', () => {
    const A = matrix(R, [
      ['1/3', '1/7'],
      ['2/3', '2/7'],
    ]);
    expect(A.det().contains(0)).toBe(true);
    expect([
      codeOf(() => A.inv()),
      codeOf(() =>
        matrix(R, [
          [1, 2],
          [2, 4],
        ]).inv(),
      ),
    ]).toEqual(['UNABLE', 'DOMAIN']);
  });
});

describe('linear algebra at size 100', () => {
  it('keeps most of 53 bits', () => {
    const A = matrix(QQ, grid(100, 100, fraction));
    const [a, B] = [matrix(RealField(53), A.toArray()), matrix(QQ, grid(100, 1, fraction))];
    expectClose(a.solve(B).toArray().flat(), A.solve(B).toArray().flat(), 30);
    expectClose(
      a.inv().mul(a).toArray().flat(),
      grid(100, 100, (i, j) => QQ.from(Number(i === j))).flat(),
      25,
    );
    expect([a.det().contains(A.det()), a.det().accuracyBits() > 30]).toEqual([true, true]);
  });

  it("inverts Hilbert's matrix, given the bits that its condition takes", () => {
    const H = matrix(
      QQ,
      grid(40, 40, (i, j) => QQ.fromRatio(1, i + j + 1)),
    );
    expectClose(
      matrix(RealField(300), H.toArray()).inv().toArray().flat(),
      H.inv().toArray().flat(),
      80,
    );
  });

  it('chooses large pivots among floats', () => {
    const X = matrix(FloatField(53), [
      [1e-30, 1],
      [1, 1],
    ]).solve(matrix(FloatField(53), [[1], [2]]));
    expect(
      X.toArray()
        .flat()
        .map((x) => x.toNumber()),
    ).toEqual([1, 1]);
  });
});
