import { capabilities, configure } from '@chert/core-native';
import { native } from '@chert/core-native/kernels';
import { createRng, Domain } from '@chert/ring';
import { checkLaws } from '@chert/ring/laws';
import { describe, expect, it } from 'vitest';
import { codeOf, range } from '../../../test/support';
import { matrix, packBits, polyRing, QQ, seriesRing, unpackBits, ZZ } from '../dist/index.js';

const rng = createRng(5);
const R = polyRing(ZZ);
const Q = polyRing(QQ);
const signed = (bits) => rng.bits(bits) - rng.bits(bits);
const draw = (degree, bits) =>
  R.from([...range(degree).map(() => signed(bits)), signed(bits) || 1n]);

function product(a, b) {
  const c = Array(a.length + b.length - 1).fill(0n);
  a.forEach((x, i) => x && b.forEach((y, j) => (c[i + j] += x * y)));
  return c;
}

/** The rationals without their packed storage, so that only the plain algorithms run. */
class PlainRationals extends Domain {
  zero = QQ.zero;
  one = QQ.one;
  contains = (a) => QQ.contains(a);
  fromInteger = (n) => QQ.from(n);
  add = (a, b) => a.add(b);
  neg = (a) => a.neg();
  mul = (a, b) => a.mul(b);
  inv = (a) => a.inv();
  equals = (a, b) => a.equals(b);
  toString = () => 'Plain';
  property(name) {
    return { field: true, finiteCharacteristic: false }[name];
  }
}
const PLAIN = new PlainRationals();
const plain = (f) => polyRing(PLAIN).from(f.coeffs().map((c) => QQ.from(c)));

describe.each(capabilities().availableIsas)('products over ZZ on %s', (isa) => {
  it.each([1, 12, 24, 48, 49, 61, 62, 63, 64, 98, 128, 500, 1500])(
    'of %i bits are the same by every method',
    (bits) => {
      const before = capabilities().isa;
      configure({ isa });
      const top = 2n ** BigInt(bits) - 1n;
      const makers = [() => top, () => -top, (i) => (i % 2 ? top : -top), () => signed(bits) || 1n];
      for (const [m, n] of [
        [1, 1],
        [2, 9],
        [16, 17],
        [70, 64],
      ]) {
        for (const [k, make] of makers.entries()) {
          const [a, b] = [
            range(m).map(make),
            range(n).map(k === 3 ? () => signed(5) || 1n : makers[0]),
          ];
          const [f, g] = [R.from(a).data, R.from(b).data];
          for (const method of [0, 1, 2, 3]) {
            const window = (x, y, from, to) =>
              R.ops.unpackPadded(native().zzMul(x, y, from, to, method), to - from);
            expect(window(f, g, 0, m + n - 1)).toEqual(product(a, b));
            expect(window(f, g, m - 1, n)).toEqual(product(a, b).slice(m - 1, n));
            expect(window(f, f, 0, m)).toEqual(product(a, a).slice(0, m));
          }
        }
      }
      configure({ isa: before });
    },
  );
});

describe('polynomials over ZZ', () => {
  it('hold items on both sides of each size of storage', () => {
    const items = [0n, 61n, 62n, 63n, 64n, 128n].flatMap((e) => [
      2n ** e - 1n,
      2n ** e,
      1n - 2n ** e,
      -(2n ** e),
    ]);
    const [f, g] = [R.from(items), R.from(items.toReversed())];
    expect(f.coeffs()).toEqual(items);
    expect(f.reverse().equals(g)).toBe(true);
    expect(f.add(g).sub(f).equals(g)).toBe(true);
    expect(f.mul(-(2n ** 62n)).coeffs()).toEqual(items.map((c) => c * -(2n ** 62n)));
    expect(f.inflate(3).deflate(3).derivative().coeffs()).toEqual(
      items.map((c, i) => c * BigInt(i)).slice(1),
    );
    expect(f.evaluate(-3n)).toBe(items.reduceRight((sum, c) => c - 3n * sum, 0n));
  });

  it('stay small with one huge coefficient', () => {
    const f = R.parse('x^1000000 + 10^100000');
    expect(f.mul(f).coeff(1000000)).toBe(2n * 10n ** 100000n);
  });

  it.each([
    [5, 3],
    [10, 10],
    [11, 11],
    [46, 46],
    [47, 47],
    [120, 60],
    [60, 130],
  ])('divide in degrees %i and %i', (m, n) => {
    for (const bits of [3, 70]) {
      const [q, g, r] = [draw(m, bits), draw(n, bits), draw(n - 1, bits)];
      expect(q.mul(g).add(r).divrem(g).map(String)).toEqual([q, r].map(String));
      expect(q.mul(g).div(g).equals(q)).toBe(true);
      // The second passes the test modulo the first prime.
      const p = new BigUint64Array(1);
      native().wordPrimes(p);
      expect([
        g.divides(q.mul(g).add(r)),
        g.divides(q.mul(g).add(p[0])),
        g.mul(q.content() + 1n).divides(q.mul(g)),
      ]).toEqual([false, false, false]);
    }
  });

  it('divide where the quotient is far larger than the dividend', () => {
    const [f, g] = [R.parse('(x^30 - 1)^20'), R.parse('(x - 1)^20')];
    expect(f.div(g).mul(g).equals(f)).toBe(true);
  });

  it('have the gcds, cofactors and resultants of Euclid’s algorithm over the rationals', () => {
    const primes = new BigUint64Array(2);
    native().wordPrimes(primes);
    const [p, q] = primes;
    const cases = [
      [R.zero, R.parse('-2x')],
      [R.from(-4), R.from(6)],
      [R.parse('2x + 2'), R.from(-3)],
      // Unlucky primes: they divide a lead, or the resultant.
      [R.expr`(${p} x + 1)(x + 2)`, R.expr`(${p} x + 1)(x + 3)`],
      [R.expr`x (x^2 + 1)`, R.expr`(x + ${p * q})(x^2 + 1)`],
      [R.expr`x (x + 3^90)`, R.expr`(x + ${q})(x + 3^90)`],
      ...range(30).map((i) => {
        const [bits, common] = [[2, 40, 150][i % 3], i % 2 ? draw(i % 5, 90) : R.from(-6)];
        return range(2).map(() => draw(rng.below(7), bits).mul(common));
      }),
    ];
    for (const [f, g] of cases) {
      const expected = plain(f).xgcd(plain(g));
      const [d, s, t] = f.xgcd(g);
      expect(String(Q.from(f.gcd(g)).monic())).toBe(String(expected[0]));
      expect(f.gcd(g).content()).toBe(R.from([f.content(), g.content()]).content());
      expect(f.gcd(g).lead > 0n).toBe(true);
      expect([d, s, t].map((h) => String(Q.from(h).div(d.lead)))).toEqual(expected.map(String));
      expect(Q.from(f).xgcd(g).map(String)).toEqual(expected.map(String));
      expect(String(f.resultant(g))).toBe(String(plain(f).resultant(plain(g))));
      expect(f.lcm(g).mul(f.gcd(g)).pow(2).equals(f.mul(g).pow(2))).toBe(true);
    }
  });

  it('have a resultant where the coefficients need a remainder tree', () => {
    const [a, b, g] = [signed(20000), signed(20000), draw(3, 20000)];
    expect(R.fromRoots([a, b]).resultant(g)).toBe(g.evaluate(a) * g.evaluate(b));
  });

  it('do the rest as over the rationals', () => {
    const [f, g, m] = [draw(40, 30), draw(3, 9), draw(6, 4).add('x^7')];
    const results = (f, g, m) => [
      f.compose(g),
      f.taylorShift(-7),
      f.composeMod(g, m),
      g.powMod(9, m),
      g.powTrunc(12, 5),
      m.powerSums(80),
      f.discriminant(),
      f.evaluateMany([0, -5, 2n ** 70n]),
      f.divRoot(3),
    ];
    expect(results(f, g, m).map(String)).toEqual(results(plain(f), plain(g), plain(m)).map(String));
    expect(R.interpolate(range(41), f.evaluateMany(range(41))).equals(f)).toBe(true);
    expect(R.fromPowerSums(m.powerSums(8)).equals(m)).toBe(true);
    expect(
      f
        .pow(2)
        .sqrt()
        .equals(f.lead < 0n ? f.neg() : f),
    ).toBe(true);
    expect([f.pow(2).add(1).sqrt(), f.pow(2).mul(2).sqrt(), f.pow(2).neg().sqrt()]).toEqual(
      Array(3).fill(undefined),
    );
    expect(String(R.gen.invMod('x^2 + 1'))).toBe('-x');
    expect(String(R.crt([1, 2], ['x', 'x - 1']))).toBe('x + 1');
    expect(codeOf(() => R.crt([0, 1], ['x', 'x - 2']))).toBe('DOMAIN');
    expect(f.evaluate(QQ.parse('1/3')).equals(plain(f).evaluate(QQ.parse('1/3')))).toBe(true);
    expect(
      R.parse('x^2 - 2')
        .evaluate(
          matrix(ZZ, [
            [0, 2],
            [1, 0],
          ]),
        )
        .isZero(),
    ).toBe(true);
  });

  it.each([2, 3, 62, 63, 64, 65, 200])('are packed in fields of %i bits', (bits) => {
    const top = 2n ** BigInt(bits - 1) - 1n;
    for (const items of [[], [top, top], [-top, 0n, -top], [top, -top, 1n], [-1n, top, -1n]]) {
      const n = items.reduceRight((sum, c) => (sum << BigInt(bits)) + c, 0n);
      expect(packBits(R.from(items), bits)).toBe(n);
      expect(unpackBits(R, n, bits).coeffs()).toEqual(items);
    }
    const n = signed(500);
    expect(unpackBits(R, n, bits).evaluate(2n ** BigInt(bits))).toBe(n);
  });

  it.each([
    ['DOMAIN', () => R.parse('x^2').divrem('2x + 1')],
    ['DOMAIN', () => R.gen.integral()],
    ['DOMAIN', () => R.parse('2x + 1').monic()],
    ['DOMAIN', () => R.from(2).invMod('x^2 + 1')],
    ['DOMAIN', () => R.interpolate([0, 2], [0, 1])],
    ['DOMAIN', () => packBits(R.from(128), 8)],
    ['DOMAIN', () => packBits(Q.gen, 8)],
    ['DOMAIN', () => unpackBits(R, 5, 1)],
    ['DOMAIN', () => seriesRing(ZZ, 3).gen.exp()],
    ['UNABLE', () => R.randomIrreducible(3)],
    ['LIMIT', () => R.parse('(x + 1)^1000000')],
    ['LIMIT', () => Q.parse('x/2').pow(2 ** 31)],
    ['LIMIT', () => R.parse('x + 2').powTrunc(1e12, 2)],
    ['LIMIT', () => R.parse('x^1000000').evaluate(2n ** 5000n)],
    ['LIMIT', () => R.parse('x^1000000').taylorShift(1)],
    ['LIMIT', () => seriesRing(QQ, 1e6).gen.exp()],
    ['LIMIT', () => seriesRing(ZZ, 1e6).parse('1/(1 - 3x)')],
    ['LIMIT', () => R.gen.powMod(1e12, 'x^2 - x - 1')],
    [
      'LIMIT',
      () =>
        matrix(ZZ, [
          [1, 1],
          [1, 0],
        ]).pow(1e12),
    ],
    ['LIMIT', () => R.fromRoots(range(1e6))],
    ['LIMIT', () => packBits(R.parse('x^1000000'), 1e6)],
  ])('refuse with %s: %s', (code, call) => expect(codeOf(call)).toBe(code));
});

describe('polynomials and series over QQ', () => {
  const fraction = () => QQ.fromRatio(signed(8), 1n + rng.bits(4));
  const list = (length) => [...range(length - 1).map(fraction), QQ.parse('-3/4')];

  it('agree with arrays of rationals', () => {
    const lists = [list(60), list(4), list(9), list(55)];
    const results = (P) => {
      const [f, g, m, h] = lists.map((c) => P.from(c));
      const xs = range(9).map((i) => QQ.fromRatio(i, 7));
      return [
        f.add(g),
        f.sub(f),
        f.mul(h),
        f.mul(h).divrem(h.add(1)),
        f.rem(g),
        f.mul(g).div(g),
        f.integral(),
        f.derivative(),
        f.reverse(5),
        f.shift(-50),
        f.monic(),
        m.compose(g),
        h.taylorShift(xs[2]),
        g.invMod(m),
        m.resultant(g),
        m.discriminant(),
        f.evaluateMany(xs),
        P.interpolate(xs, lists[2]),
        P.fromRoots(xs),
        m.powerSums(40),
        m.monic().pow(2).sqrt(),
      ];
    };
    expect(results(Q).map(String)).toEqual(results(polyRing(PLAIN)).map(String));
  });

  it.each([15, 16, 17, 40])('agree with them to %i terms', (n) => {
    const items = [QQ.zero, ...list(n - 1).reverse()];
    const results = (S) => {
      const h = S.from(items);
      const f = h.add(1);
      return [
        f.inv(),
        h.div(f),
        f.sqrt(),
        f.log(),
        h.exp(),
        h.tan(),
        h.cos(),
        h.asinh(),
        f.compose(h),
        h.revert(),
      ];
    };
    expect(results(seriesRing(QQ, n)).map(String)).toEqual(
      results(seriesRing(PLAIN, n)).map(String),
    );
  });

  it('stay over ZZ where the result is integral', () => {
    const S = seriesRing(ZZ, 100);
    expect(S.parse('1/(1 - x - x^2)').coeff(99)).toBe(354224848179261915075n);
    expect(S.parse('sqrt(1 - 4x)').coeff(10)).toBe(-9724n);
    const g = S.from([2n, ...range(99).map(() => signed(9))]);
    expect(g.mul('1 + x').div(g).toPoly().equals('1 + x')).toBe(true);
    expect(String(seriesRing(ZZ, 3).gen.sin())).toBe('x + O(x^3)');
  });

  it.each([R, Q, seriesRing(ZZ, 4), seriesRing(QQ, 4), polyRing(Q, 'y'), seriesRing(R, 3, 'y')])(
    'keep the laws in %s',
    (ring) => {
      expect(() => checkLaws(ring)).not.toThrow();
    },
  );
});
