import { createRng } from '@chert/ring';
import { describe, expect, it } from 'vitest';
import { codeOf, range } from '../../../test/support';
import { polyRing, Zmod } from '../dist/index.js';
import { draw, FIELDS, listOf, plain, rng, values } from './plain';

/** Every monic polynomial of this degree. */
const allMonic = (p, degree) =>
  range(Number(p) ** degree).map((k) => [
    ...range(degree).map((i) => (BigInt(k) / p ** BigInt(i)) % p),
    1n,
  ]);

describe('factors over small fields', () => {
  it.each([
    [2n, 10],
    [3n, 6],
    [5n, 4],
  ])('modulo %i agree with trial division up to degree %i', (p, top) => {
    const [R, P] = [polyRing(Zmod(p)), plain(p)];
    const primes = [];
    for (const f of range(top).flatMap((d) => allMonic(p, d + 1))) {
      const expected = [];
      let rest = f;
      for (const g of primes.filter((h) => h.length < f.length)) {
        let e = 0;
        for (; P.divrem(rest, g)[1].length === 0; e++) rest = P.divrem(rest, g)[0];
        if (e > 0) expected.push([g, e]);
      }
      if (expected.length === 0) expected.push([primes[primes.push(f) - 1], 1]);
      const g = R.from(f);
      expect(g.factor().factors.map(([h, e]) => [listOf(h), e])).toEqual(expected);
      expect(g.isIrreducible()).toBe(expected[0][0] === f);
      expect(g.isSquarefree()).toBe(expected.every(([, e]) => e === 1));
    }
  });
});

describe.each(FIELDS)('factors modulo %i over %s', (p, F) => {
  const R = polyRing(F);
  const shown = (factors) => factors.map(([g, e]) => `${g}: ${e}`).sort();

  it('are the planted ones, with equal degrees and multiplicities past p', () => {
    const plan = [
      [1, 1],
      [1, 6],
      [2, 3],
      [3, 2],
      [5, 1],
      [5, 4],
      [7, 1],
      [7, 1],
      [7, 1],
      [19, 1],
      [20, 1],
      [31, 1],
    ];
    const planted = new Map();
    for (const [degree, e] of plan) planted.set(String(R.randomIrreducible(degree, { rng })), e);
    const factors = [...planted].map(([text, e]) => [R.parse(text), e]);
    const f = factors.reduce((product, [g, e]) => product.mul(g.pow(e)), R.from(-1));

    expect(shown(f.factor().factors)).toEqual(shown(factors));
    expect(R.parse(String(f.factor())).equals(f)).toBe(true);
    const parts = [...new Set(planted.values())].map((e) => [
      factors.filter(([, k]) => k === e).reduce((product, [g]) => product.mul(g), R.one),
      e,
    ]);
    expect(shown(f.factorSquarefree().factors)).toEqual(shown(parts));
  });

  it('give the planted roots in order', () => {
    const roots = [0n, ...draw(40, p), p - 1n, p - 1n].sort((a, b) => Number(a - b));
    const f = R.fromRoots(roots).mul(R.randomIrreducible(4, { rng }));
    expect(f.roots().flatMap(([r, e]) => Array(e).fill(values([r])[0]))).toEqual(roots);
  });

  it('show products of large factors of equal degree to be reducible', () => {
    for (const [degree, count] of [
      [14, 2],
      [13, 3],
    ]) {
      const factors = range(count).map(() => R.randomIrreducible(degree, { rng }));
      expect(factors.reduce((a, b) => a.mul(b)).isIrreducible()).toBe(false);
    }
    const f = R.randomIrreducible(30, { rng });
    expect(f.factor().factors.length).toBe(1);
  });
});

describe('random irreducible polynomials', () => {
  const R = polyRing(Zmod(2));
  const weight = (f) => f && f.coeffs().filter((c) => !c.isZero()).length;

  it('have a trinomial modulo 2 for exactly the known degrees', () => {
    const lacking = range(40).filter(
      (i) => !R.randomIrreducible(i + 1, { kind: 'trinomial', rng }),
    );
    expect(lacking.map((i) => i + 1)).toEqual([1, 8, 13, 16, 19, 24, 26, 27, 32, 37, 38, 40]);
  });

  it('are as sparse as was asked', () => {
    const kinds = [
      [7, 'sparse'],
      [8, 'sparse'],
      [9, 'pentanomial'],
      [3, 'pentanomial'],
    ];
    expect(kinds.map(([n, kind]) => weight(R.randomIrreducible(n, { kind, rng })))).toEqual([
      3,
      5,
      5,
      undefined,
    ]);
    expect(
      weight(polyRing(Zmod(2n ** 61n - 1n)).randomIrreducible(12, { kind: 'trinomial', rng })),
    ).toBe(3);
  });

  it.each([
    [2, 1],
    [2, 6],
    [3, 4],
    [7, 1],
    [7, 2],
  ])('are primitive modulo %i in degree %i', (p, n) => {
    const x = polyRing(Zmod(p)).gen;
    for (let round = 0; round < 10; round++) {
      const f = x.parent.randomIrreducible(n, { kind: 'primitive', rng });
      expect(new Set(x.powersMod(p ** n - 1, f).map(String)).size).toBe(p ** n - 1);
    }
  });

  it('follow their generator', () => {
    const [f, g] = range(2).map(() => R.randomIrreducible(50, { rng: createRng(9) }));
    expect(f.equals(g)).toBe(true);
  });

  it.each([
    ['DOMAIN', () => R.randomIrreducible(0)],
    ['DOMAIN', () => R.randomIrreducible(3, { kind: 'dense' })],
    ['DOMAIN', () => R.zero.roots()],
    ['LIMIT', () => R.randomIrreducible(1e12)],
    ['UNABLE', () => polyRing(Zmod(9)).randomIrreducible(2)],
    ...['factor', 'factorSquarefree', 'isIrreducible', 'isSquarefree'].map((name) => [
      'UNABLE',
      () => polyRing(Zmod(561)).gen[name](),
    ]),
  ])('refuse with %s: %s', (code, call) => expect(codeOf(call)).toBe(code));
});
