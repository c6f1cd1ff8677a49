import { modInv } from '@chert/integer';
import { checkLaws } from '@chert/ring/laws';
import { describe, expect, it } from 'vitest';
import { codeOf, errorOf, range } from '../../../test/support';
import { polyRing, seriesRing, Zmod } from '../dist/index.js';
import { draw, FIELDS, listOf, P60, plain, withBothCutoffs } from './plain';

const factorial = (k) => (k <= 1n ? 1n : k * factorial(k - 1n));
const alternating = (k) => ((k / 2n) % 2n === 0n ? 1n : -1n);
const binomial = (k) => factorial(2n * k) / factorial(k) ** 2n;
const arcsine = (k) => [(k % 2n) * binomial(k / 2n), 4n ** (k / 2n) * k || 1n];

/** Coefficient k of each function at 0, or at 1, as a fraction. */
const TAYLOR = {
  exp: (k) => [1n, factorial(k)],
  sin: (k) => [(k % 2n) * alternating(k), factorial(k)],
  cos: (k) => [(1n - (k % 2n)) * alternating(k), factorial(k)],
  sinh: (k) => [k % 2n, factorial(k)],
  cosh: (k) => [1n - (k % 2n), factorial(k)],
  atan: (k) => [(k % 2n) * alternating(k), k || 1n],
  atanh: (k) => [k % 2n, k || 1n],
  asin: arcsine,
  asinh: (k) => [alternating(k) * arcsine(k)[0], arcsine(k)[1]],
  log: (k) => [k === 0n ? 0n : -((-1n) ** k), k || 1n],
  inv: (k) => [(-1n) ** k, 1n],
  invSqrt: (k) => [binomial(k), (-4n) ** k],
  sqrt: (k) => [binomial(k) / (1n - 2n * k), (-4n) ** k],
};

describe.each(FIELDS)('series modulo %i over %s', (p, F) => {
  const P = plain(p);
  const padded = (f, n) => range(n).map((i) => f[i] ?? 0n);

  it.each(Object.keys(TAYLOR))('%s is its Taylor series at the argument', (name) => {
    const isAlgebraic = ['inv', 'invSqrt', 'sqrt'].includes(name);
    for (const n of [1, 2, 3, 4, 17, 26]) {
      const h = [0n, ...draw(n - 1, p)];
      const f = seriesRing(F, n)
        .from(h)
        .add(isAlgebraic || name === 'log' ? 1 : 0);
      if (name !== 'inv' && p === 2n && isAlgebraic) continue;
      if (!isAlgebraic && n > p) {
        expect(codeOf(() => f[name]())).toBe('DOMAIN');
        continue;
      }
      const outer = range(n)
        .map((k) => TAYLOR[name](BigInt(k)))
        .map(([a, b]) => P.reduce(a * modInv(b, p)));
      const expected = padded(
        P.compose(outer, h, (g) => P.low(g, n)),
        n,
      );
      withBothCutoffs(F, () => expect(listOf(f[name]())).toEqual(expected));
    }
  });

  it.runIf(p > 2000n)('keeps the identities at lengths where transforms are reused', () => {
    for (const n of [255, 256, 257, 1025, 1500]) {
      const h = seriesRing(F, n).from([0n, ...draw(n - 1, p)]);
      const f = h.add(1);
      const pairs = [
        [h.exp().derivative(), h.exp().mul(h.derivative())],
        [h.exp().log(), h],
        [f.inv().mul(f), 1],
        [h.div(f).mul(f), h],
        [f.sqrt().pow(2), f],
        [f.invSqrt().pow(-2), f],
        [h.tan().mul(h.cos()), h.sin()],
        [h.tanh().mul(h.cosh()), h.sinh()],
        [h.sin().asin(), h],
      ];
      expect(pairs.map(([a, b]) => a.precision >= n - 1 && a.equals(b))).toEqual(
        pairs.map(() => true),
      );
    }
  });

  it('composes as Horner does, and reverts', () => {
    for (const n of [0, 1, 2, 3, 12, 13, 14, 16, 17, 33, 50]) {
      const S = seriesRing(F, n);
      const f = draw(n, p);
      for (const g of [[0n, 1n, ...draw(n, p)], [0n, 0n, ...draw(n, p)], []]) {
        expect(listOf(S.from(f).compose(S.from(g)))).toEqual(
          padded(
            P.compose(f, g, (h) => P.low(h, n)),
            n,
          ),
        );
      }
      const g = S.from([0n, p - 1n, ...draw(n, p)]);
      expect(listOf(g.revert().compose(g))).toEqual(listOf(S.gen));
    }
  });

  it('composes long series as polynomials do modulo xⁿ', () => {
    const n = F.listOps ? 1100 : 130;
    const [S, R] = [seriesRing(F, n), polyRing(F)];
    const [f, g] = [R.from(draw(n, p)), R.from([0n, ...draw(n - 1, p)])];
    expect(
      S.from(f)
        .compose(g)
        .toPoly()
        .equals(f.composeMod(g, R.one.shift(n))),
    ).toBe(true);
  });
});

describe('series', () => {
  const S = seriesRing(Zmod(101), 6);

  it.each([
    [7, 5],
    [12, 3],
    [1, 2],
    [7, 1],
    [7, 0],
  ])('modulo %i to %i terms keep the laws', (n, terms) => {
    expect(() => checkLaws(seriesRing(Zmod(n), terms))).not.toThrow();
  });

  it.each([
    ['(1 + x + O(x^2)) * x^3', 'x^3 + x^4 + O(x^5)'],
    ['(x + O(x^2))^2', 'x^2 + O(x^3)'],
    ['x^9/x^8', 'x + O(x^6)'],
    ['(exp(x) - 1 - x)/x^2 * 2', '1 + 34*x + 59*x^2 + 32*x^3 + O(x^4)'],
    ['sqrt(4x^2 + O(x^4))', '2*x + O(x^3)'],
    ['(1 + 2x + x²)^(1/2)', '1 + x + O(x^6)'],
    ['x^1000000000000 + 1', '1 + O(x^6)'],
    ['5 + O(1)', 'O(1)'],
  ])('read %s as %s', (text, shown) => expect(String(S.parse(text))).toBe(shown));

  it('lose exactly the terms that are unknown', () => {
    const f = S.parse('x^2 + x^3');
    const results = [
      f.div(S.gen),
      f.derivative(),
      f.derivative().integral(),
      f.sqrt(),
      S.parse('x + O(x^2)').compose(f),
    ];
    expect(results.map((g) => g.precision)).toEqual([5, 5, 6, 5, 4]);
    expect(f.add(seriesRing(Zmod(101), 3).one).parent.precision).toBe(3);
    expect(S.gen.sqrt()).toBeUndefined();
    expect(S.from(2).sqrt()).toBeUndefined();
  });

  it('name the factor that a composite modulus shares with an index', () => {
    expect(errorOf(() => seriesRing(Zmod(5n * P60), 6).gen.exp()).factor).toBe(5n);
    expect(
      seriesRing(Zmod(5n * P60), 5)
        .gen.exp()
        .coeff(4)
        .mul(24).value,
    ).toBe(1n);
  });

  it('print long and read back quickly', () => {
    const f = seriesRing(Zmod(P60), 20000).gen.exp();
    expect(f.parent.parse(String(f)).equals(f)).toBe(true);
  });

  it.each([
    ['DOMAIN', () => S.one.exp()],
    ['DOMAIN', () => S.gen.log()],
    ['DOMAIN', () => S.gen.invSqrt()],
    ['DOMAIN', () => S.gen.compose(1)],
    ['DOMAIN', () => S.gen.pow(2).revert()],
    ['DOMAIN', () => S.one.div(S.gen)],
    ['DOMAIN', () => S.one.div(0)],
    ['DOMAIN', () => S.parse('1/x')],
    ['DOMAIN', () => seriesRing(Zmod(2), 3).gen.add(1).sqrt()],
    ['DOMAIN', () => seriesRing(Zmod(7), -1)],
    ['UNABLE', () => S.gen.coeff(6)],
    ['PARSE', () => S.parse('O(x + 1)')],
    ['PARSE', () => S.fromJSON({ ...S.one.toJSON(), value: { precision: 7, coefficients: [] } })],
    ['MISMATCH', () => S.gen.add(seriesRing(Zmod(101), 6, 'y').gen)],
    ['LIMIT', () => seriesRing(Zmod(7), 1e12)],
  ])('refuse with %s: %s', (code, call) => expect(codeOf(call)).toBe(code));
});
