import { RealField } from '@chert/arb';
import { gcd, polyRing, QQ, ZZ } from '@chert/integer';
import { createRng } from '@chert/ring';
import { describe, expect, it } from 'vitest';
import { range } from '../../../test/support';
import * as arith from '../dist/index.js';
import { dedekind, divisorsOf } from './plain';

const { cyclotomic, dedekindSum, divisors, rademacherSum } = arith;
const total = (items) => items.reduce((a, b) => a + b, 0n);

describe('multiplicative functions', () => {
  it('agree with their definitions', () => {
    for (const n of range(400).slice(1)) {
      const all = divisorsOf(n);
      expect(divisors(n)).toEqual(all);
      for (const k of [0n, 1n, 5n])
        expect(arith.divisorSigma(n, k)).toBe(total(all.map((d) => d ** k)));
      expect(arith.eulerPhi(n)).toBe(BigInt(range(n).filter((i) => gcd(i, n) === 1n).length));
      expect(total(all.map((d) => BigInt(arith.moebius(d))))).toBe(n === 1 ? 1n : 0n);
    }
  });

  it('take large arguments', () => {
    const [p, q] = [59649589127497217n, 5704689200685129054721n];
    expect(divisors(p * q)).toEqual([1n, p, q, p * q]);
    expect(arith.eulerPhi(10n ** 1000n)).toBe(4n * 10n ** 999n);
    expect(arith.divisorSigma(1, 10n ** 30n)).toBe(1n);
    expect(arith.bernoulliDenominator(2n ** 40n)).toBe(2n * (2n ** 32n - 1n));
  });

  it('give the denominators of the Bernoulli numbers', () => {
    const expected = arith.bernoulliTable(300).map((b) => b.den);
    expect(range(300).map((n) => arith.bernoulliDenominator(n))).toEqual(expected);
  });
});

describe('Dedekind sums', () => {
  it('agree with the definition, coprime or not', () => {
    for (const k of range(40).slice(1)) {
      for (let h = -k; h <= 2 * k; h++)
        expect(String(dedekindSum(h, k))).toBe(String(dedekind(h, k)));
    }
  });

  it('obey the reciprocity law at 3,000 bits', () => {
    const [h, k] = [3n ** 1900n, createRng(1).below(2n ** 3000n) * 3n + 1n];
    const expected = QQ.fromRatio(h * h + k * k + 1n - 3n * h * k, 12n * h * k);
    expect(dedekindSum(h, k).add(dedekindSum(k, h)).equals(expected)).toBe(true);
  });
});

describe("Rademacher's sums", () => {
  const R = RealField(100);

  it('agree with the definition', () => {
    for (const k of [...range(50).slice(1), 64, 81, 125, 210, 216]) {
      const units = range(k).filter((h) => gcd(h, k) === 1n);
      const angles = units.map((h) => dedekind(h, k));
      for (const n of [-1, ...range(Math.min(k, 27))]) {
        const terms = units.map((h, i) =>
          R.from(angles[i].sub(QQ.fromRatio(2 * h * n, k))).cosPi(),
        );
        const found = rademacherSum(k, n, { prec: 80 });
        expect(found.overlaps(terms.reduce((a, b) => a.add(b))), `${k}, ${n}`).toBe(true);
        expect(found.rad.lt(2 ** -70)).toBe(true);
      }
    }
  });

  it("agree with Selberg's formula at a large prime, where it has two terms", () => {
    // Aₖ(n) = √(k/3)·Σ (−1)ˡ·cos((6l + 1)π/6k), over the l modulo 2k with (3l² + l)/2 ≡ −n.
    const [k, l] = [2n ** 48n - 59n, 123456789012345n];
    const other = (((2n * k - l - (k % 3n === 1n ? 2n * k + 1n : k + 1n) / 3n) % k) + k) % k;
    const term = (j) => R.from(QQ.fromRatio(6n * j + 1n, 6n * k).add(j)).cosPi();
    const sum = term(l).add(term(other)).mul(2);
    const found = rademacherSum(k, -(3n * l * l + l) / 2n);
    expect(found.overlaps(R.from(k).div(3).sqrt().mul(sum))).toBe(true);
    expect(found.accuracyBits()).toBeGreaterThan(48);
  });
});

describe('polynomials', () => {
  it('of Bernoulli and Euler solve their difference equations', () => {
    const x = polyRing(QQ).gen;
    for (const n of [...range(20), 101]) {
      const [B, E] = [arith.bernoulliPolynomial(n), arith.eulerPolynomial(n)];
      expect(B.taylorShift(1).sub(B).equals(x.pow(n).derivative())).toBe(true);
      expect(B.coeff(0).equals(arith.bernoulli(n))).toBe(true);
      expect(E.taylorShift(1).add(E).equals(x.pow(n).mul(2))).toBe(true);
    }
  });

  it('that are cyclotomic multiply to xⁿ − 1', () => {
    const x = polyRing(ZZ).gen;
    for (const n of [...range(130).slice(1), 15015, 2 * 27 * 385, 255255]) {
      const product = divisors(n).reduce((f, d) => f.mul(cyclotomic(d)), x.pow(0));
      expect(product.equals(x.pow(n).sub(1)), String(n)).toBe(true);
    }
  });

  it('of Swinnerton-Dyer are the norms of one another', () => {
    const x = polyRing(ZZ).gen;
    let f = x;
    for (const [n, p] of [2, 3, 5, 7, 11, 13, 17, 19].entries()) {
      expect(arith.swinnertonDyer(n).equals(f)).toBe(true);
      // f(x + √p) = a + b·√p, by Horner's rule.
      let [a, b] = [x.mul(0), x.mul(0)];
      for (const c of f.coeffs().reverse())
        [a, b] = [a.mul(x).add(b.mul(p)).add(c), b.mul(x).add(a)];
      f = a.mul(a).sub(b.mul(b).mul(p));
    }
  });
});
