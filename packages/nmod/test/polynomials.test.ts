import { createRng } from '@chert/ring';
import { describe, expect, it } from 'vitest';
import { codeOf, errorOf, range } from '../../../test/support';
import { berlekampMassey, matrix, polyRing, seriesRing, Zmod } from '../dist/index.js';
import { draw, FIELDS, listOf, P60, plain, rng, values, withBothCutoffs } from './plain';

describe.each(FIELDS)('polynomials modulo %i over %s', (p, F) => {
  const R = polyRing(F);
  const { add, mul, low, trim, random, ...P } = plain(p);
  const { newton, halfGcd, gcd, treeLeaf } = R.ops.cutoffs;
  const around = (size) => [size - 1, size, size + 1];

  it('divides as long division does, on both sides of the cutoff', () => {
    const shapes = [
      [0, 1],
      [1, 1],
      [3, 7],
      [9, 1],
      [40, 2],
      [41, 40],
      [66, 33],
    ];
    for (const size of around(newton)) shapes.push([2 * size - 1, size], [2 * size + 40, size]);
    const cases = shapes.flatMap(([m, k]) => [
      [random(m), random(k)],
      [Array(m).fill(p - 1n), Array(k).fill(p - 1n)],
    ]);
    const expected = cases.map(([f, g]) => P.divrem(f, g));
    withBothCutoffs(F, () => {
      expect(cases.map(([f, g]) => R.from(f).divrem(R.from(g)).map(listOf))).toEqual(expected);
    });
  });

  it('divides a long polynomial in blocks', () => {
    const [q, g, r] = [9000, newton + 3, newton].map((length) => R.from(random(length)));
    expect(q.mul(g).add(r).divrem(g).map(listOf)).toEqual([q, r].map(listOf));
  });

  it('finds the cofactors and resultant of the plain algorithm', () => {
    const sparse = (length) =>
      trim(random(length).map((c, i) => (i % 7 === 0 || rng.below(9) === 0 ? c : 0n)));
    const cases = [
      [[], []],
      [[], random(3)],
      [random(3), []],
      [[1n], [1n]],
    ];
    for (let round = 0; round < 25; round++) {
      const make = round % 2 ? sparse : random;
      const common = random(round % 3 === 0 ? 1 + rng.below(20) : 1);
      cases.push([mul(make(1 + rng.below(50)), common), mul(make(1 + rng.below(50)), common)]);
    }
    cases.push(
      [random(30), random(30)],
      ...around(Math.min(halfGcd, 127) + 1).map((n) => [random(n), random(n - 1)]),
    );
    const expected = cases.map(([f, g]) => [P.xgcd(f, g), P.xgcd(f, g)[0], P.resultant(f, g)]);
    withBothCutoffs(F, () => {
      const pairs = cases.map((pair) => pair.map((f) => R.from(f)));
      const found = pairs.map(([f, g]) => [
        f.xgcd(g).map(listOf),
        listOf(f.gcd(g)),
        values([f.resultant(g)])[0],
      ]);
      expect(found).toEqual(expected);
    });
  });

  it.runIf(F.listOps)('recovers a planted gcd and resultant around the real cutoffs', () => {
    for (const n of [...around(gcd + 1), 4 * halfGcd + 5, 4 * gcd]) {
      const d = R.from(random(4)).monic();
      const [f, g] = [R.from(random(n - 3)).mul(d), R.from(random(n - 4)).mul(d)];
      const [h, s, t] = f.xgcd(g);
      expect(s.mul(f).add(t.mul(g)).equals(h) && h.divides(f) && h.divides(g) && d.divides(h)).toBe(
        true,
      );
      expect(s.degree).toBeLessThan(g.degree - h.degree);
      expect(f.gcd(g).equals(h)).toBe(true);

      const roots = draw(n, p);
      const product = g.evaluateMany(roots).reduce((a, b) => a.mul(b));
      expect(R.fromRoots(roots).resultant(g).value).toBe(product.value);
    }
  });

  it('evaluates, interpolates and multiplies out roots as the plain methods do', () => {
    const edge = Math.min(8 * treeLeaf, 504);
    const shapes = [
      [0, 3],
      [3, 0],
      [1, 1],
      [20, 33],
      [90, 13],
      [13, 90],
      [edge, edge],
      [edge + 1, edge + 2],
    ];
    for (const [length, count] of shapes) {
      const [f, xs] = [random(length), [...draw(count, p).slice(2), 0n, p - 1n].slice(0, count)];
      const ys = xs.map((x) => P.evaluate(f, x));
      const product = xs.reduce((g, x) => mul(g, [P.reduce(-x), 1n]), [1n]);
      const distinct = [...new Set(xs)];
      const interpolant = P.divrem(f, listOf(R.fromRoots(distinct)))[1];
      withBothCutoffs(F, () => {
        expect(values(R.from(f).evaluateMany(xs))).toEqual(ys);
        expect(listOf(R.fromRoots(xs))).toEqual(product);
        const found = R.interpolate(
          distinct,
          distinct.map((x) => ys[xs.indexOf(x)]),
        );
        expect(listOf(found)).toEqual(interpolant);
      });
    }
  });

  it.runIf(F.listOps)('evaluates on a deep and lopsided tree', () => {
    const [f, xs] = [random(4100), draw(4500, p)];
    const found = values(R.from(f).evaluateMany(xs));
    for (const i of [0, 62, 63, 4031, 4032, 4499]) expect(found[i]).toBe(P.evaluate(f, xs[i]));
    expect(R.from(f).evaluate(xs[1]).value).toBe(found[1]);
  });

  it('composes and shifts as Horner does, also past the characteristic', () => {
    for (const [length, inner, degree] of [
      [0, 2, 3],
      [1, 0, 1],
      [5, 1, 2],
      [17, 2, 9],
      [18, 4, 1],
      [70, 3, 24],
    ]) {
      const [f, g, m, c] = [random(length), random(inner), random(degree), rng.below(p)];
      const expected = [
        P.compose(f, g),
        P.compose(f, g, (h) => P.divrem(h, m)[1]),
        P.compose(f, [c, 1n]),
      ];
      withBothCutoffs(F, () => {
        const h = R.from(f);
        expect(
          [h.compose(R.from(g)), h.composeMod(R.from(g), R.from(m)), h.taylorShift(c)].map(listOf),
        ).toEqual(expected);
      });
    }
  });

  it('takes powers modulo a polynomial and modulo xⁿ', () => {
    for (const degree of [0, 1, 20, ...around(newton / 4), ...around(Math.min(newton / 2, 128))]) {
      const [f, m] = [random(degree + 5), random(degree + 1)];
      const powers = [P.divrem([1n], m)[1]];
      while (powers.length < 8) powers.push(P.divrem(mul(powers.at(-1), f), m)[1]);
      expect(R.from(f).powersMod(8, R.from(m)).map(listOf)).toEqual(powers);
      expect(range(8).map((e) => listOf(R.from(f).powMod(e, R.from(m))))).toEqual(powers);
      expect(listOf(R.from(f).powTrunc(3, degree))).toEqual(low(mul(f, mul(f, f)), degree));
    }
    const m = R.randomIrreducible(5, { rng });
    expect(R.gen.powMod(p ** 5n - 2n, m).equals(R.gen.invMod(m))).toBe(true);
    expect(R.gen.powMod(-3, m).mulMod('x^3', m).isOne()).toBe(true);
  });

  it('passes between roots and their power sums', () => {
    const roots = draw(12, p);
    const sums = range(40).map((k) => roots.reduce((sum, r) => (sum + r ** BigInt(k)) % p, 0n));
    withBothCutoffs(F, () => {
      const f = R.fromRoots(roots);
      expect(values(f.powerSums(40))).toEqual(sums);
      if (p > 12n) expect(listOf(R.fromPowerSums(sums))).toEqual(listOf(f));
      else expect(codeOf(() => R.fromPowerSums([12, ...sums.slice(1)]))).toBe('DOMAIN');
    });
  });

  it('takes the square roots of squares only', () => {
    for (const length of [1, 2, 9, 300]) {
      const f = R.from(random(length)).monic();
      expect(f.mul(f).sqrt().equals(f)).toBe(true);
      expect(f.mul(f).mul('x^2 + x').sqrt()).toBeUndefined();
    }
  });

  it('solves congruences, with and without common factors', () => {
    for (const shared of [1, 3]) {
      const common = R.from(random(shared));
      const moduli = range(7).map((i) => R.from(random(1 + i)).mul(common));
      const f = R.from(random(60));
      const expected = f.rem(moduli.reduce((a, b) => a.lcm(b)));
      expect(
        R.crt(
          moduli.map(() => f),
          moduli,
        ).equals(expected),
      ).toBe(true);
    }
    expect(R.crt([0, 1], ['x^2', 'x'])).toBeUndefined();
  });

  it('finds a recurrence as short as that of Massey’s method', () => {
    const shortest = (s) => {
      let [c, before, length] = [[1n], [0n, 1n], 0];
      s.forEach((_, k) => {
        const d = P.reduce(c.reduce((sum, a, i) => sum + a * (s[k - i] ?? 0n), 0n));
        const next = P.sub(c, P.scale(before, d));
        if (d !== 0n && 2 * length <= k) [before, length] = [P.divrem(c, [d])[0], k + 1 - length];
        [c, before] = [next, [0n, ...before]];
      });
      return length;
    };
    const sequences = [
      [],
      [0n],
      [1n],
      [0n, 0n, 0n, 1n],
      [1n, 0n, 0n, 0n],
      ...range(30).map((n) => draw(n, n % 2 ? p : 2n)),
      draw(301, p),
    ];
    withBothCutoffs(F, () => {
      for (const s of sequences) {
        const search = berlekampMassey(F);
        search.push(...s);
        const g = listOf(search.generator());
        expect([g.length - 1, g.at(-1)]).toEqual([shortest(s), 1n]);
        expect(trim(mul(g.toReversed(), s).slice(g.length - 1, s.length))).toEqual([]);
      }
    });
  });

  it('rearranges coefficients', () => {
    for (const length of [0, 1, 63, 64, 65, 200]) {
      const c = random(length);
      const f = R.from(c);
      expect(listOf(f.reverse(length + 3))).toEqual(trim([0n, 0n, 0n, ...c.toReversed()]));
      expect(listOf(f.reverse(length >> 1))).toEqual(trim(c.slice(0, length >> 1).reverse()));
      expect(listOf(f.shift(67))).toEqual(trim([...Array(67).fill(0n), ...c]));
      expect(listOf(f.shift(-5))).toEqual(c.slice(5));
      expect(listOf(f.inflate(3))).toEqual(trim(c.flatMap((a) => [a, 0n, 0n])));
      expect(listOf(f.inflate(3).deflate(3))).toEqual(c);
      expect(listOf(f.derivative())).toEqual(trim(c.map((a, i) => (a * BigInt(i)) % p).slice(1)));
      expect(f.derivative().integral().derivative().equals(f.derivative())).toBe(true);
      expect(listOf(f.mulHigh(f, 70))).toEqual(trim(mul(c, c).map((a, i) => (i < 70 ? 0n : a))));
      expect(listOf(f.add(R.from(c.slice(0, 9))))).toEqual(add(c, c.slice(0, 9)));
    }
  });
});

describe('products modulo 2', () => {
  it.each([
    [5, 6],
    [6, 6],
    [15, 16],
    [16, 16],
    [17, 53],
    [101, 100],
    [16383, 16383],
    [16384, 16400],
  ])('of %i by %i words agree with those of unpacked coefficients', (...words) => {
    const [R, unpacked] = [polyRing(Zmod(2)), Zmod(2).listOps()];
    const [f, g] = words.map((count) => R.random(rng, { degree: 64 * count - 1 }));
    const toWords = (h) => R.ops.toWords(h.data);
    for (const other of [f, g]) {
      expect(unpacked.equals(toWords(f.mul(other)), unpacked.mul(toWords(f), toWords(other)))).toBe(
        true,
      );
    }
  });
});

describe('a composite modulus', () => {
  it.each([6n, 2n ** 64n, 3n * P60])('%i gives a right gcd or a divisor of itself', (n) => {
    const [R, P] = [polyRing(Zmod(n)), plain(n)];
    const outcome = (compute) => {
      try {
        return compute();
      } catch (error) {
        expect(error.factor > 1n && error.factor < n && n % error.factor === 0n).toBe(true);
        return error.code;
      }
    };
    withBothCutoffs(Zmod(n), () => {
      for (let round = 0; round < 60; round++) {
        const [f, g] = [P.random(5), P.random(1 + (round % 4))];
        expect(outcome(() => R.from(f).xgcd(R.from(g)).map(listOf))).toEqual(
          outcome(() => P.xgcd(f, g)),
        );
      }
    });
  });

  it('still gives resultants, values and shifts', () => {
    const R = polyRing(Zmod(12));
    const [roots, g] = [draw(9, 12n), R.parse('4x^3 + 6x + 5')];
    const product = g.evaluateMany(roots).reduce((a, b) => a.mul(b));
    expect(R.fromRoots(roots).resultant(g).value).toBe(product.value);
    expect(g.taylorShift(5).equals(g.compose('x + 5'))).toBe(true);
    expect(errorOf(() => R.interpolate([1, 4], [0, 1])).factor).toBe(3n);
    expect(errorOf(() => R.one.rem(g)).factor).toBe(4n);
  });

  it('of 1 makes everything 0', () => {
    const R = polyRing(Zmod(1));
    const f = R.gen;
    const results = [
      ...f.divrem(f),
      ...f.xgcd(f),
      f.powMod(5, f),
      f.composeMod(f, f),
      f.sqrt(),
      R.fromRoots([1, 2]),
      R.interpolate([1], [1]),
      R.crt([f], [f]),
      f.powTrunc(-2, 4),
    ];
    expect(results.map(String)).toEqual(results.map(() => '0'));
  });
});

describe('polynomials', () => {
  const R = polyRing(Zmod(7));
  const f = R.parse('x^2 + 3');

  it('are evaluated at matrices, series and polynomials', () => {
    const g = R.random(createRng(1), { degree: 11 });
    for (const a of [
      matrix(Zmod(7), [
        [1, 2],
        [3, 5],
      ]),
      seriesRing(Zmod(7), 5).gen.add(2),
      f,
    ]) {
      expect(
        g.evaluate(a).equals(g.coeffs().reduceRight((sum, c) => sum.mul(a).add(c), a.parent.zero)),
      ).toBe(true);
    }
  });

  it.each(['3 7  3 0 1', '\ufeff3 7\r\n3 0 1\r\n', ' 4\u00a07\t10 0 −6 0 '])(
    'are read from FLINT’s text %j',
    (text) => {
      expect(R.parseFlint(text).toFlintString()).toBe('3 7  3 0 1');
    },
  );

  it.each([
    ['PARSE', () => R.parseFlint('')],
    ['PARSE', () => R.parseFlint('1 7  1 2')],
    ['PARSE', () => R.parseFlint('2 7  1 x')],
    ['PARSE', () => R.parseFlint('99999999999999999999 7  1')],
    ['DOMAIN', () => f.rem(0)],
    ['DOMAIN', () => f.powMod(2, 0)],
    ['DOMAIN', () => f.invMod(f.mul('x'))],
    ['DOMAIN', () => R.gen.powTrunc(-1, 3)],
    ['DOMAIN', () => R.parse('x^6').integral()],
    ['DOMAIN', () => f.deflate(3)],
    ['DOMAIN', () => f.mulLow(f, -1)],
    ['DOMAIN', () => f.evaluateMany(3)],
    ['DOMAIN', () => R.zero.powerSums(2)],
    ['DOMAIN', () => R.fromPowerSums([2, 1])],
    ['DOMAIN', () => R.fromPowerSums([1, 2, 5])],
    ['DOMAIN', () => R.crt([1], [0])],
    ['MISMATCH', () => R.interpolate([1, 2], [1])],
    ['MISMATCH', () => f.gcd(polyRing(Zmod(5)).gen)],
    ['MISMATCH', () => f.gcd(seriesRing(Zmod(7), 3).gen)],
    ['MISMATCH', () => f.evaluate(Zmod(5).one)],
    ['LIMIT', () => f.inflate(1e12)],
    ['LIMIT', () => f.shift(1e12)],
    ['LIMIT', () => f.reverse(1e12)],
    ['LIMIT', () => f.powerSums(1e12)],
    ['LIMIT', () => f.powersMod(1e12, f)],
    ['LIMIT', () => f.powTrunc(1e12, 1e12)],
    ['LIMIT', () => f.inflate(1e5).compose(f.inflate(1e5))],
  ])('refuse with %s: %s', (code, call) => expect(codeOf(call)).toBe(code));
});
