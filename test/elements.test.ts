// Single elements take a different path at each size. Each path is checked against plain bigints.
import { describe, expect, it } from 'vitest';
import { numberField } from '../packages/algebraic/dist/index.js';
import { GF } from '../packages/fq/dist/index.js';
import { QQ } from '../packages/integer/dist/index.js';
import { Zmod } from '../packages/nmod/dist/index.js';
import { createRng, polyRing, quotientRing } from '../packages/ring/dist/index.js';
import { range, schoolbook } from './support';

const rng = createRng(20);
const power = (bits) => 1n << BigInt(bits);

describe('a product of residues', () => {
  it.each([1, 63, 64, 65, 128, 207, 208, 209, 256, 257, 1024, 8191, 8192, 9000])(
    'is right beside 2^%i',
    (bits) => {
      for (const n of [power(bits) - 1n, power(bits), power(bits) + 1n]) {
        const values = [0n, 1n % n, n - 1n, n / 2n, rng.below(n), rng.below(n)];
        for (const a of values) {
          for (const b of values) {
            expect(Zmod(n).from(a).mul(Zmod(n).from(b)).value).toBe((a * b) % n);
          }
        }
      }
    },
  );

  it.each([61, 127, 521])('is right in GF(2^%i - 1)', (bits) => {
    const p = power(bits) - 1n;
    const [a, b] = [p - 1n, rng.below(p)];
    expect(GF(p).from(a).mul(b).toIndex()).toBe((a * b) % p);
  });
});

describe('rationals', () => {
  function lowest(num, den) {
    let [g, r] = [den, num < 0n ? -num : num];
    while (r !== 0n) [g, r] = [r, g % r];
    return [num / g, den / g];
  }

  it.each([3, 14, 15, 16, 30, 31, 63, 64, 65, 128, 700])(
    'of %i bits stay in lowest terms',
    (bits) => {
      const shared = rng.bits(bits >> 1) + 1n;
      const parts = [
        1n,
        power(bits) - 1n,
        power(bits),
        shared,
        shared * rng.bits(bits >> 1) + shared,
      ];
      const fractions = [0n, ...parts, ...parts.map((x) => -x)].flatMap((num) =>
        parts.map((den) => QQ.fromRatio(num, den)),
      );
      for (const p of fractions) {
        for (const q of fractions) {
          const results = [p.add(q), p.sub(q), p.mul(q)].map(({ num, den }) => [num, den]);
          const tops = [
            p.num * q.den + q.num * p.den,
            p.num * q.den - q.num * p.den,
            p.num * q.num,
          ];
          expect(String(results)).toBe(String(tops.map((top) => lowest(top, p.den * q.den))));
        }
      }
    },
  );
});

describe('a product in an extension field', () => {
  it.each([
    [3n, 2],
    [3n, 24],
    [3n, 25],
    [65521n, 4],
    [2n ** 61n - 1n, 2],
    [2n ** 61n - 1n, 3],
    [2n ** 61n - 1n, 4],
    [2n ** 64n - 59n, 5],
  ])('is right in GF(%s^%i)', (p, degree) => {
    const F = GF(p, degree, { representation: 'nmodPoly' });
    const modulus = F.modulus.coeffs().map((c) => c.value);
    const elements = [F.zero, F.one, F.fromIndex(F.order - 1n), F.random(rng), F.random(rng)];
    for (const a of elements) {
      for (const b of elements) {
        const rest = schoolbook(a.coeffs(), b.coeffs(), p);
        while (rest.length > degree) {
          const top = rest.pop();
          const first = rest.length - degree;
          for (const j of range(degree))
            rest[first + j] = (rest[first + j] + (p - top) * modulus[j]) % p;
        }
        expect(a.mul(b).coeffs()).toEqual(rest);
      }
    }
  });
});

describe('a product modulo a rational polynomial', () => {
  const R = polyRing(QQ, 'a');
  const draw = (length, bits, den) =>
    R.from(
      range(length).map(() => QQ.fromRatio(rng.bits(bits) - rng.bits(bits), rng.below(den) + 1n)),
    );

  it.each([1, 2, 6, 14, 15, 16])('of degree %i is the remainder of the product', (degree) => {
    for (const [bits, den] of [
      [8, 1n],
      [62, 6n],
      [300, 1000n],
      [3000, 1n],
    ]) {
      const m = draw(degree, bits, den).add(R.gen.pow(degree));
      const K = quotientRing(m);
      const operands = [R.zero, R.one, R.gen.pow(degree - 1), draw(degree, bits, den)];
      for (const f of operands) {
        for (const g of operands) {
          expect(K.from(f).mul(K.from(g)).toPoly().equals(f.mul(g).rem(m))).toBe(true);
        }
      }
    }
  });

  it('cancels the denominator', () => {
    const K = numberField('2x^2 - 1');
    expect(String(K.parse('2a/3').mul(K.parse('3a')))).toBe('1');
    expect(String(R.parse('a + 1').mulMod('a - 1', '-6a^2 + 4'))).toBe('-1/3');
  });
});
