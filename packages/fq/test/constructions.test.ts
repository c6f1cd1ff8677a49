import { createRng, Domain } from '@chert/ring';
import { describe, expect, it } from 'vitest';
import { range } from '../../../test/support';
import { GF, matrix, polyRing, seriesRing } from '../dist/index.js';
import { FIELDS, representationsOf } from './fields';

/** The same elements without their packed storage, so that only arithmetic on elements is used. */
class Unpacked extends Domain {
  constructor(K) {
    super();
    Object.assign(this, { K, zero: K.zero, one: K.one });
  }
  contains = (a) => this.K.contains(a);
  fromInteger = (n) => this.K.fromInteger(n);
  add = (a, b) => a.add(b);
  neg = (a) => a.neg();
  mul = (a, b) => a.mul(b);
  inv = (a) => a.inv();
  equals = (a, b) => a.equals(b);
  characteristic = () => this.K.characteristic();
  toString = () => 'Unpacked';
  property = (name) => ({ field: true, finite: true })[name];
}

const indicesOf = (value) => {
  if (Array.isArray(value)) return value.map(indicesOf);
  return value.toIndex?.() ?? indicesOf(value.toArray?.() ?? value.coeffs());
};

describe.each(FIELDS)('over GF(%i, %i)', (p, d) => {
  const fields = representationsOf(p, d).filter(
    (K) => d < 60 || K === GF(p, d) || (d < 66 && K.representation === 'nmodPoly'),
  );
  const rng = createRng(d);
  const draw = (length) =>
    range(length).map((i) =>
      i % 9 === 0 || i === length - 1 ? p ** BigInt(d) - 1n : rng.below(p ** BigInt(d)),
    );

  function expectAsUnpacked(lists, compute) {
    const over = (R, K) =>
      indicesOf(compute(R, ...lists.map((list) => list.map((i) => K.fromIndex(i)))));
    const expected = over(new Unpacked(fields[0]), fields[0]);
    for (const K of fields) expect(over(K, K), K.representation).toEqual(expected);
  }

  it('products and quotients are the plain ones around each cutoff', () => {
    for (const length of [1, 5, 6, 7, 8, 15, 16, 23, 24, 40, ...(d < 20 ? [127, 128] : [])]) {
      expectAsUnpacked([draw(length), draw(length + 1), draw(2 * length)], (K, ...lists) => {
        const [f, g, h] = lists.map((list) => polyRing(K).from(list));
        return [
          f.mul(g),
          f.mul(f),
          f.mul(lists[1][1]),
          g.mulHigh(h, length),
          h.divrem(g),
          g.derivative(),
        ];
      });
    }
  });

  it('the inherited algorithms give the plain results', () => {
    const n = d < 20 ? 70 : 34;
    expectAsUnpacked([draw(n), draw(n - 1), draw(9)], (K, ...lists) => {
      const [f, g, m] = lists.map((list) => polyRing(K).from(list));
      const s = seriesRing(K, 20).from(f);
      return [
        f.xgcd(g),
        f.resultant(g),
        f.evaluateMany(lists[2]),
        m.parent.fromRoots(lists[1]),
        f.composeMod(g, m),
        g.powMod(1000, m),
        m.taylorShift(lists[0][1]),
        s.inv(),
        s.shift(1).revert(),
      ];
    });
  });

  it('matrices give the plain results', () => {
    for (const n of [5, 7, 8, 17]) {
      expectAsUnpacked([draw(n * n), draw(n * n)], (K, ...lists) => {
        const [A, B] = lists.map((list) =>
          matrix(
            K,
            range(n).map((i) => list.slice(i * n, (i + 1) * n)),
          ),
        );
        return [A.mul(B), A.det(), A.rref(), A.solve(A.mul(B)), B.charpoly()];
      });
    }
  });

  it.runIf(d < 70)('planted factors and roots are found', () => {
    for (const K of fields) {
      const R = polyRing(K);
      const planted = new Map(
        [
          [1, 2],
          [2, 1],
          [2, 1],
          [3, Number(p < 4n ? p : 1)],
        ].map(([degree, e]) => [String(R.randomIrreducible(degree, { rng })), e]),
      );
      const f = [...planted].reduce((product, [g, e]) => product.mul(R.parse(g).pow(e)), R.one);
      expect(new Map(f.factor().factors.map(([g, e]) => [String(g), e]))).toEqual(planted);
      expect(f.roots().map(([root, e]) => [String(R.gen.sub(root)), e])).toEqual([[...planted][0]]);
      expect(f.pow(2).sqrt().equals(f)).toBe(true);
    }
  });
});

describe('long polynomials', () => {
  it.each([
    [2, 8],
    [2, 100],
    [3, 5],
    [251, 8],
  ])('over GF(%i, %i) keep the identities', (p, d) => {
    const rng = createRng(1);
    const R = polyRing(GF(p, d));
    const [f, g, h] = [2500, 1100, 5].map((degree) => R.random(rng, { degree }));
    const x = R.base.random(rng);
    expect(
      f
        .mul(g)
        .evaluate(x)
        .equals(f.evaluate(x).mul(g.evaluate(x))),
    ).toBe(true);
    expect(f.mul(g).add(h).divrem(g).map(String)).toEqual([f, h].map(String));
    expect(f.mul(h).gcd(g.mul(h)).equals(f.gcd(g).mul(h.monic()))).toBe(true);
    const points = g.coeffs();
    expect(f.evaluateMany(points)[777].equals(f.evaluate(points[777]))).toBe(true);
  });
});
