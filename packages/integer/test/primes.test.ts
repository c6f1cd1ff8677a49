import { createRng } from '@chert/ring';
import { describe, expect, it } from 'vitest';
import { range } from '../../../test/support';
import * as Z from '../dist/index.js';

function byTrial(n) {
  for (let d = 2; d * d <= n; d++) if (n % d === 0) return false;
  return n > 1;
}

describe('primes', () => {
  const expected = range(20_000).filter(byTrial).map(BigInt);

  it('agrees with trial division', () => {
    expect(range(20_000).filter(Z.isPrime).map(BigInt)).toEqual(expected);
    expect([...Z.primes(-5, 20_000)]).toEqual(expected);
    expect(expected.slice(0, -1).map(Z.nextPrime)).toEqual(expected.slice(1));
    expect(expected.map(Z.prevPrime)).toEqual([undefined, ...expected.slice(0, -1)]);
    expect(expected.every((p) => Z.isStrongProbablePrime(p, 6) && Z.isLucasProbablePrime(p))).toBe(
      true,
    );
  });

  it.each([
    4759123141n,
    3825123056546413051n,
    318665857834031151167461n,
    3317044064679887385961981n,
    2n ** 128n + 1n,
    2n ** 1277n - 1n,
    (2n ** 89n - 1n) ** 2n,
  ])('is not fooled by %s', (n) => expect(Z.isPrime(n)).toBe(false));

  it('knows the Mersenne primes', () => {
    const exponents = expected.filter((p) => p < 1300n && Z.isPrime(2n ** p - 1n));
    expect(exponents.map(Number)).toEqual([
      2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127, 521, 607, 1279,
    ]);
  });

  it.each([10n ** 12n, 2n ** 64n - 3000n, 10n ** 40n])(
    'lists and steps through the same primes from %s',
    (start) => {
      const listed = [...Z.primes(start, start + 6000n)];
      expect(listed).toEqual(
        range(6000)
          .map((i) => start + BigInt(i))
          .filter(Z.isPrime),
      );
      expect(listed.slice(0, -1).map(Z.nextPrime)).toEqual(listed.slice(1));
      expect(listed.slice(1).map(Z.prevPrime)).toEqual(listed.slice(0, -1));
    },
  );

  it('goes on across segments, and without an end', () => {
    let count = 0;
    for (const p of Z.primes()) {
      if (p > 10_000_000n) break;
      count++;
    }
    expect(count).toBe(664579);
    expect([...Z.primes(10, 5)]).toEqual([]);
  });

  it('draws every prime of a size, and repeats only for a seed', () => {
    const rng = createRng(1);
    const drawn = (bits) =>
      [...new Set(range(200).map(() => Number(Z.randomPrime(bits, rng))))].sort();
    expect([drawn(2), drawn(5)]).toEqual([
      [2, 3],
      [17, 19, 23, 29, 31],
    ]);
    expect(Z.randomPrime(200, createRng(5))).toBe(Z.randomPrime(200, createRng(5)));
    expect(Z.randomPrime(200)).not.toBe(Z.randomPrime(200));
    expect(Z.randomBelow(2n ** 200n)).not.toBe(Z.randomBelow(2n ** 200n));
  });
});
