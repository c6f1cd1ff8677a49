import { configure } from '@chert/core-native';
import { bitLength, lcm, mod, modInv, modPow, nextPrime, QQ } from '@chert/integer';
import { describe, expect, it } from 'vitest';
import { range } from '../../../test/support';
import { cutoffs } from '../dist/internal.js';
import * as arith from '../dist/index.js';
import * as plain from './plain';

const { bell, bellTable, bernoulli, eulerNumber, partitions, ramanujanTau, sumOfSquares } = arith;

function harmonicNumbers(count) {
  let sum = QQ.zero;
  return range(count).map((n) => (n ? (sum = sum.add(QQ.fromRatio(1, n))) : sum));
}

describe.each([
  ['harmonic', 300, harmonicNumbers],
  ['bernoulli', 1100, plain.bernoulliNumbers],
  ['eulerNumber', 500, plain.eulerNumbers],
  ['bell', 300, plain.bellNumbers],
  ['partitions', 2500, plain.partitionNumbers],
  ['ramanujanTau', 1100, plain.tauNumbers],
])('%s', (name, count, reference) => {
  const expected = reference(count).map(String);

  it('agrees with a plain recurrence', () => {
    expect(range(count).map((n) => String(arith[name](n)))).toEqual(expected);
  });

  it('has tables of every length', () => {
    for (const length of [...range(70), 249, 250, count]) {
      expect(arith[`${name}Table`](length).map(String)).toEqual(expected.slice(0, length));
    }
  });
});

describe('on both sides of a cutoff', () => {
  it.each([
    ['modularBernoulliTable', 'bernoulliTable'],
    ['modularBellTable', 'bellTable'],
  ])('%s gives the same table', (cutoff, name) => {
    for (const length of [...range(20), 301, 600]) {
      const [fast, simple] = [0, Infinity].map((value) =>
        plain.withCutoff(cutoffs, cutoff, value, () => arith[name](length).map(String)),
      );
      expect(fast).toEqual(simple);
    }
  });

  it.each([
    ['partitions', [60_000, 99_999]],
    ['bernoulli', [1998, 2000, 5000, 5002, 5040, 5400, 6006]],
    ['eulerNumber', [1998, 2000, 3002]],
    ['harmonic', [9999, 10_001]],
    ['bell', [700, 1001]],
  ])('%s agrees with its table, on one thread and on three', (name, indices) => {
    const table = arith[`${name}Table`](indices.at(-1) + 1);
    for (const threads of [1, 3]) {
      configure({ threads });
      for (const n of indices) expect(String(arith[name](n))).toBe(String(table[n]));
    }
  });

  it('partitions agrees with a modular table where terms are refined and shared out', () => {
    const modulus = 2n ** 61n - 1n;
    const table = arith.partitionsTable(2_000_002, { modulus });
    for (const n of [450_000, 1_234_567, 1_999_999, 2_000_001]) {
      expect(partitions(n, { modulus })).toBe(table[n]);
    }
  });
});

describe('with a modulus', () => {
  const moduli = [
    1n,
    2n,
    7n,
    1000n,
    199n,
    211n,
    211n * 223n,
    2n ** 64n - 59n,
    2n ** 64n,
    10n ** 50n + 151n,
  ];

  it.each(moduli)('%i gives the residues of the integers', (modulus) => {
    for (const [name, exact] of [
      ['bell', plain.bellNumbers(212)],
      ['partitions', plain.partitionNumbers(700)],
    ]) {
      const residues = exact.map((x) => x % modulus);
      for (const n of [0, 1, 2, 3, 7, 8, 198, 199, 200, 210, 211, exact.length - 1]) {
        expect(arith[name](n, { modulus })).toBe(residues[n]);
        expect(arith[`${name}Table`](n, { modulus })).toEqual(residues.slice(0, n));
      }
    }
  });
});

describe('large values', () => {
  it("satisfy Ramanujan's congruences for partitions", () => {
    // 24n ≡ 1 modulo 5ᵃ·11ᵇ·7 makes p(n) a multiple of that.
    for (const m of [5n ** 6n * 7n * 121n, 5n ** 3n * 7n * 11n ** 5n]) {
      expect(partitions(modInv(24, m) + m) % m).toBe(0n);
    }
  });

  it("satisfy Kummer's congruences for Bernoulli and Euler numbers", () => {
    const n = 20_000;
    const [B, E] = [bernoulli(n), eulerNumber(n)];
    expect(B.den).toBe(arith.bernoulliDenominator(n));
    for (const p of [103, 331, 997, 1999]) {
      const k = n % (p - 1);
      expect(B.div(n).mod(p)).toBe(bernoulli(k).div(k).mod(p));
      expect(mod(E, p)).toBe(mod(eulerNumber(k), p));
    }
  });

  it("satisfy Touchard's congruence for Bell numbers", () => {
    const [B, table] = [bell(5000), bellTable(300)];
    for (const p of [4721, 4801, 4999]) {
      expect(mod(B, p)).toBe(mod(table[5000 - p] + table[5001 - p], p));
    }
    const modulus = 30_011;
    expect(bell(modulus + 200, { modulus })).toBe(mod(table[200] + table[201], modulus));
  });

  it("satisfy Wolstenholme's theorem", () => {
    const p = nextPrime(50_000);
    expect(arith.harmonic(p - 1n).num % (p * p)).toBe(0n);
  });

  it("satisfy Ramanujan's congruence for tau, and the recurrence at prime powers", () => {
    for (const n of [100_003n, 2n ** 300n * 1031n ** 7n * 50_021n]) {
      expect(mod(ramanujanTau(n), 691)).toBe(mod(arith.divisorSigma(n, 11), 691));
    }
    const [a, b, c] = [40n, 41n, 42n].map((e) => ramanujanTau(3n ** e));
    expect(c).toBe(252n * b - 3n ** 11n * a);
    expect(mod(arith.ramanujanTauTable(100_004).at(-1), 691)).toBe(
      mod(1n + modPow(100_003, 11, 691), 691),
    );
  });
});

describe('size bounds', () => {
  it.each([
    ['bellBits', (n) => bell(n)],
    ['bernoulliBits', (n) => bernoulli(n).abs().floor()],
    ['eulerNumberBits', (n) => eulerNumber(n)],
  ])('%s holds, and is close', (name, value) => {
    for (const n of [...range(100).map((k) => 2 * k), 1000, 3000]) {
      const slack = arith[name](n) - bitLength(value(n));
      expect(slack).toBeGreaterThanOrEqual(0);
      expect(slack).toBeLessThan(16);
    }
  });
});

describe('sums of squares', () => {
  it.each([...range(13), 24, 101])('of %i agree with counting', (k) => {
    const expected = plain.squareCounts(k, 150);
    expect(range(150).map((n) => sumOfSquares(k, n))).toEqual(expected);
    for (const n of [0, 1, 2, 4, 5, 150]) {
      expect(arith.sumOfSquaresTable(k, n)).toEqual(expected.slice(0, n));
    }
  });

  it('take a huge count of squares, or a huge sum where there is a formula', () => {
    const k = 10n ** 30n;
    expect(arith.sumOfSquaresTable(k, 3)).toEqual([1n, 2n * k, 2n * k * (k - 1n)]);
    expect(sumOfSquares(2, 5n ** 1000n)).toBe(4004n);
    expect(sumOfSquares(3, 4n ** 100n * 3n)).toBe(8n);
  });
});

describe("Landau's function", () => {
  it('is the largest lcm of a partition', () => {
    const orders = [new Set([1n])];
    for (let n = 1; n < 45; n++) {
      orders.push(
        new Set(range(n).flatMap((rest) => [...orders[rest]].map((m) => lcm(m, n - rest)))),
      );
    }
    const expected = orders.map((set) => [...set].reduce((a, b) => (a > b ? a : b)));
    expect(range(45).map((n) => arith.landau(n))).toEqual(expected);
    for (const n of [0, 1, 45]) expect(arith.landauTable(n)).toEqual(expected.slice(0, n));
  });

  it('agrees with a knapsack over all primes', () => {
    const best = Array(1500).fill(1n);
    for (let p = 2; p < best.length; p = Number(nextPrime(p))) {
      for (let n = best.length - 1; n >= p; n--) {
        for (let q = p; q <= n; q *= p)
          if (best[n - q] * BigInt(q) > best[n]) best[n] = best[n - q] * BigInt(q);
      }
    }
    expect(arith.landauTable(1500)).toEqual(best);
  });
});
