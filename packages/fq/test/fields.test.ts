import { capabilities, configure } from '@chert/core-native';
import { polyRing, QQ, ZZ } from '@chert/integer';
import { Zmod } from '@chert/nmod';
import { createRng } from '@chert/ring';
import { checkLaws } from '@chert/ring/laws';
import { describe, expect, it } from 'vitest';
import { codeOf, range } from '../../../test/support';
import { conwayPolynomial, embedding, GF } from '../dist/index.js';
import { FIELDS, representationsOf } from './fields';

const rng = createRng(9);
const elementsOf = (K) => range(Number(K.order)).map((i) => K.fromIndex(i));
const indexOf = (a) => a?.toIndex();

describe.each(FIELDS)('GF(%i, %i)', (p, d) => {
  const fields = representationsOf(p, d);
  const [{ order, modulus }] = fields;
  const indices = [0n, 1n, order - 1n, order / p, ...range(6).map(() => rng.below(order))];

  it.each(capabilities().availableIsas)(
    'computes as polynomials modulo its modulus, in each representation on %s',
    (isa) => {
      const before = capabilities().isa;
      configure({ isa });
      for (const K of fields) {
        for (const [at, i] of indices.entries()) {
          const [a, b] = [K.fromIndex(i), K.fromIndex(indices.at(at - 1))];
          const [f, g] = [a.toPoly(), b.toPoly()];
          expect(polyRing(ZZ).from(a.coeffs()).evaluate(p)).toBe(i);
          const found = [
            a.add(b),
            a.sub(b),
            a.neg(),
            a.mul(b),
            a.pow(order + 12345n),
            a.frobenius(2),
          ];
          const expected = [
            f.add(g),
            f.sub(g),
            f.neg(),
            f.mulMod(g, modulus),
            f.powMod(12346, modulus),
            f.powMod(p * p, modulus),
          ];
          expect(found.map((c) => String(c.toPoly()))).toEqual(expected.map(String));
          if (i > 0n) expect(a.inv().toPoly().equals(f.invMod(modulus))).toBe(true);
        }
      }
      configure({ isa: before });
    },
  );

  it('has the traces, norms, roots and minimal polynomials of the conjugates', () => {
    for (const K of d > 100 ? fields.slice(0, 1) : fields) {
      for (const a of indices.slice(0, 6).map((i) => K.fromIndex(i))) {
        const conjugates = [a];
        while (conjugates.length < d) conjugates.push(conjugates.at(-1).pow(p));
        expect([a.trace(), a.norm()]).toEqual(
          ['add', 'mul'].map((op) => conjugates.reduce((x, y) => x[op](y)).toIndex()),
        );
        expect([a.frobenius(d >> 1), a.pthRoot()].map(indexOf)).toEqual(
          [conjugates[d >> 1], conjugates.at(-1)].map(indexOf),
        );
        expect([a.minpoly().degree, a.minpoly().evaluate(a).isZero()]).toEqual([
          new Set(conjugates.map(indexOf)).size,
          true,
        ]);
        expect(a.mul(a).sqrt().toIndex()).toBe(
          [a, a.neg()].sort((x, y) => K.compare(x, y))[0].toIndex(),
        );
        expect(a.isSquare()).toBe(
          p === 2n ||
            !a
              .pow(order / 2n)
              .neg()
              .isOne(),
        );
      }
    }
  });

  it('keeps the laws, and mixes its representations', () => {
    for (const K of fields) {
      expect(() => checkLaws(K)).not.toThrow();
      const a = K.fromIndex(order - 1n);
      expect(fields[0].fromJSON(JSON.stringify(a)).sub(a).isZero()).toBe(true);
    }
  });
});

describe('small fields', () => {
  it.each([
    [2n, 1],
    [7n, 1],
    [2n, 4],
    [3n, 3],
    [5n, 2],
  ])('of %i^%i elements have the logarithms and orders of a search', (p, d) => {
    const modulus = polyRing(Zmod(p)).randomIrreducible(d, { rng });
    for (const K of representationsOf(p, d, { modulus })) {
      const all = elementsOf(K);
      const orders = all.map((g) => {
        const powers = range(all.length + 1).map((e) => Number(g.pow(e).toIndex()));
        expect(all.map((a) => Number(a.log(g) ?? -1))).toEqual(
          all.map((_, i) => powers.indexOf(i)),
        );
        if (!g.isZero()) expect(Number(g.multiplicativeOrder())).toBe(powers.indexOf(1, 1));
        return powers.indexOf(1, 1);
      });
      expect(Number(K.primitiveElement().toIndex())).toBe(orders.indexOf(all.length - 1));
    }
  });

  it.each([
    [2, 31],
    [2, 70],
    [3, 13],
    [65521, 2],
  ])('and GF(%i, %i) have logarithms past the tables', (p, d) => {
    const K = GF(p, d);
    const e = rng.below(K.order - 1n);
    expect(K.gen.pow(e).log()).toBe(e);
  });
});

describe('default moduli', () => {
  // These are part of the stored format.
  it.each([
    [2, 8, 'x^8 + x^4 + x^3 + x^2 + 1'],
    [2, 409, 'x^409 + x^7 + x^5 + x^3 + 1'],
    [109987, 4, 'x^4 + 3*x^2 + 100525*x + 3'],
    [998244353, 1, 'x + 998244350'],
    [2n ** 89n - 1n, 1, `x + ${2n ** 89n - 2n}`],
    [2, 128, 'x^128 + x^7 + x^2 + x + 1'],
    [2, 571, 'x^571 + x^10 + x^5 + x^2 + 1'],
    [2, 1279, 'x^1279 + x^216 + 1'],
    [3, 300, 'x^300 + x^146 + 2'],
    [1000003, 7, 'x^7 + x + 10'],
    [2n ** 127n - 1n, 2, 'x^2 + x + 3'],
  ])('of GF(%i, %i) never change', (p, d, text) => expect(String(GF(p, d).modulus)).toBe(text));

  it('are Conway polynomials where the table has them: primitive, and compatible', () => {
    expect([
      conwayPolynomial(2, 128),
      conwayPolynomial(65537, 2),
      conwayPolynomial(2, 1e9),
    ]).toEqual(Array(3).fill(undefined));
    for (const [p, d] of [
      [2, 12],
      [3, 6],
      [5, 6],
      [251, 4],
      [65521, 2],
    ]) {
      const L = GF(p, d);
      expect(L.gen.multiplicativeOrder()).toBe(L.order - 1n);
      for (const k of range(d + 1).filter((divisor) => d % divisor === 0)) {
        expect(embedding(GF(p, k), L)(GF(p, k).gen).minpoly().equals(conwayPolynomial(p, k))).toBe(
          true,
        );
      }
    }
  });
});

describe('fields', () => {
  it('are one object for equal arguments', () => {
    const moduli = [
      undefined,
      'x^2 + 2x + 2',
      [2, 2, 1],
      [1, 1, 2],
      polyRing(ZZ, 't').parse('t^2 - t - 1'),
    ];
    for (const modulus of moduli) expect(GF(9n, { modulus })).toBe(GF(3, 2));
    expect(JSON.stringify(GF(9).gen)).toBe(
      '{"chert":1,"domain":"GF(3^2, a^2 + 2*a + 2)","value":"3"}',
    );
  });

  it('take in integers, residues, rationals, polynomials and their prime field', () => {
    const K = GF(9);
    const results = [
      K.gen.add(-1),
      Zmod(3).from(2).add(K.gen),
      GF(3).from(2).add(K.gen),
      K.from(QQ.parse('1/2')).add('a'),
      K.from(polyRing(ZZ).parse('x^2 + 1')),
      K.from([1, 0, 1]),
    ];
    expect(results.map(String)).toEqual(results.map(() => 'a + 2'));
    expect(polyRing(Zmod(3)).gen.mul(K.gen).parent).toBe(polyRing(K));
  });

  it('embed with any moduli, and compatibly with Conway’s', () => {
    const random = (p, d) => GF(p, d, { modulus: polyRing(Zmod(p)).randomIrreducible(d, { rng }) });
    for (const [K, L] of [
      [random(2, 5), random(2, 70)],
      [GF(7, 2), random(7, 6)],
      [random(5, 1), GF(5, 2)],
      [GF(2n ** 89n - 1n, 2), GF(2n ** 89n - 1n, 4)],
    ]) {
      const map = embedding(K, L);
      const [a, b] = [K.random(rng), K.random(rng)];
      expect(map(a.mul(b).add(1)).equals(map(a).mul(map(b)).add(1))).toBe(true);
    }
    const [K, M, L] = [2, 6, 12].map((d) => GF(3, d));
    expect(embedding(M, L)(embedding(K, M)(K.gen)).equals(embedding(K, L)(K.gen))).toBe(true);
  });

  it.each([
    ...[0, 1, -8, 6, 36, 2.5, '9', undefined].map((q) => ['DOMAIN', () => GF(q)]),
    ['DOMAIN', () => GF(4, 2)],
    ['DOMAIN', () => GF(2, 0)],
    ['DOMAIN', () => GF(3, 2, { modulus: 'x^2 + 2' })],
    ['DOMAIN', () => GF(3, 2, { modulus: '3x^2 + x + 1' })],
    ['DOMAIN', () => GF(9, { representation: 'binary' })],
    ['DOMAIN', () => GF(2, 21, { representation: 'zech' })],
    ['DOMAIN', () => GF(9, { name: '1' })],
    ['DOMAIN', () => GF(9, { modulo: 'x' })],
    ['DOMAIN', () => GF(9).fromIndex(9)],
    ['DOMAIN', () => GF(9).one.div(0)],
    ['DOMAIN', () => GF(9).zero.multiplicativeOrder()],
    ['DOMAIN', () => embedding(GF(4), GF(8))],
    ['PARSE', () => GF(9, { modulus: 'y^2 + z' })],
    ['MISMATCH', () => GF(4).gen.add(GF(16).gen)],
    ['MISMATCH', () => GF(9).gen.add(GF(9, { modulus: 'x^2 + 1' }).gen)],
    ['MISMATCH', () => GF(9).gen.add(Zmod(9).one)],
    ['MISMATCH', () => GF(9, { modulus: polyRing(Zmod(5)).parse('x^2 + 2') })],
    ['MISMATCH', () => embedding(GF(4), GF(9))],
    ['MISMATCH', () => embedding(GF(4), GF(16))(GF(8).gen)],
    ['LIMIT', () => GF(2, 1e9)],
    ['LIMIT', () => GF(2, 1e5)],
    ['LIMIT', () => GF(2, 127).gen.add(1).log()],
  ])('refuse with %s: %s', (code, call) => expect(codeOf(call)).toBe(code));
});
