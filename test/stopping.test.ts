// Every kind of long call stops when it is told to, and leaves nothing spoilt. No test here reads a clock.
import { Worker } from 'node:worker_threads';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { numberField, QQbar, Symbolic, ZZi } from '../packages/algebraic/dist/index.js';
import { gamma, integrate, RealField, zeta } from '../packages/arb/dist/index.js';
import { bell, bernoulli, partitions } from '../packages/arith/dist/index.js';
import { capabilities, configure } from '../packages/core-native/dist/index.js';
import { GF } from '../packages/fq/dist/index.js';
import { symmetricGroup } from '../packages/groups/dist/index.js';
import * as integer from '../packages/integer/dist/index.js';
import { mpolyRing } from '../packages/mpoly/dist/index.js';
import { Zmod } from '../packages/nmod/dist/index.js';
import * as ring from '../packages/ring/dist/index.js';
import { checkLaws } from '../packages/ring/dist/laws/index.js';
import { codeOf, errorOf, range, ROOT } from './support';

const { factor, isPrime, kronecker, lll, modPow, mul, nextPrime, QQ, ZZ } = integer;
const { ChertError, createRng, Domain, matrix, polyRing, seriesRing, withLimits } = ring;

const big = (bits) => createRng(bits).bits(bits) | 1n;
const F = Zmod(2n ** 61n - 1n);

function randomPoly(K, length) {
  const rng = createRng(length);
  return polyRing(K).from(range(length).map(() => K.random(rng)));
}

function randomMatrix(K, side) {
  const rng = createRng(side);
  return matrix(
    K,
    range(side).map(() => range(side).map(() => K.random(rng))),
  );
}

/** A user's field, which knows nothing of polling. */
const Plain = new (class extends Domain {
  zero = 0;
  one = 1;
  contains = (x) => typeof x === 'number';
  fromInteger = (n) => Number(integer.mod(n, 65537));
  add = (a, b) => (a + b) % 65537;
  neg = (a) => (65537 - a) % 65537;
  mul = (a, b) => (a * b) % 65537;
  inv = (a) => this.pow(a, 65535);
  equals = (a, b) => a === b;
  toString = () => 'Plain';
  property = (name) => name === 'field' || undefined;
})();

/** `withLimits` checks the signal's kind and its state before it runs anything. */
const LOOKS_AT_START = 2;

function signalAt(look) {
  return {
    looks: -LOOKS_AT_START,
    get aborted() {
      return ++this.looks >= look;
    },
  };
}

function forEver(step) {
  for (;;) step();
}

describe('a signal that fires at the 20th look', () => {
  const x = RealField(64).from(2);
  const semiprime = nextPrime(3n ** 104n) * nextPrime(7n ** 59n);

  it.each([
    ['a modular power', () => modPow(3, big(500_000), big(500_001))],
    ['a long exponent', () => forEver(() => modPow(3, (1n << 100_000_000n) - 1n, 1_000_003))],
    ['a primality test', () => isPrime(2n ** 216091n - 1n)],
    ['factoring', () => factor(semiprime)],
    ['the order of a unit', () => Zmod(semiprime).from(5).multiplicativeOrder()],
    ['partitions', () => partitions(1e14)],
    ['a Bernoulli number', () => bernoulli(3e6)],
    ['gamma', () => gamma('1/3', { digits: 1e6 })],
    ['zeta', () => zeta('0.5 + 300000i')],
    ['factoring a polynomial', () => polyRing(F).parse('x^60000 + 3x^777 + x + 5').factor()],
    ['a series', () => seriesRing(QQ, 5000).gen.exp().sub(1).revert()],
    ['an integral', () => integrate((z) => z.mul(z).mul(1e6).sin(), 0, 100, { digits: 1000 })],
    ['the laws', () => checkLaws(QQ, { rounds: 1e9 })],
    ['a loop of products', () => forEver(() => mul(3n, 5n))],
    ['a loop of sums', () => forEver(() => ZZ.add(3n, 5n))],
    ['a loop of gcds', () => forEver(() => integer.gcd(12, 18))],
    ['a loop over residues', () => forEver(() => F.one.add(F.one))],
    ['a loop over a small field', () => forEver(() => GF(4).gen.mul(GF(4).gen))],
    ['a loop over balls', () => forEver(() => x.mul(x))],
    ['a loop over permutations', () => forEver(() => symmetricGroup(5).one.inv())],
    ['a loop that reads text', () => forEver(() => ZZ.parse('1'))],
  ])('stops %s, which would not end', (_, call) => {
    const signal = signalAt(20);
    expect(errorOf(() => withLimits({ signal }, call))).toMatchObject({
      code: 'ABORTED',
      message: expect.stringMatching(/: aborted$/),
    });
    expect(signal.looks).toBeGreaterThanOrEqual(20);
  });
});

describe('a call that was stopped', () => {
  const [a, b] = [big(1_000_000), big(999_000)];
  const [f, g] = [randomPoly(F, 400), randomPoly(Plain, 300)];
  const [A, B] = [randomMatrix(ZZ, 40), randomMatrix(Plain, 40)];
  const sparse = mpolyRing(ZZ, ['x', 'y', 'z']).parse('(1 + x + y + z)^12 + x');
  const digits = '7'.repeat(700_000);

  it.each([
    ['a Kronecker symbol', () => kronecker(a, b)],
    ['a long numeral', () => ZZ.parse(digits) % 1_000_003n],
    ['a power in an exponent', () => F.parse('2^(3^1400000 - 3^1400000 + 5)')],
    ['a lattice', () => lll(A)],
    ['factors modulo a prime', () => f.factor()],
    ["a gcd over a user's field", () => g.mul(g).gcd(g.add(1))],
    ["a determinant over a user's field", () => B.det()],
    ['factors in several variables', () => sparse.mul(sparse.add(1)).factor()],
    ['a power over the Gaussian integers', () => polyRing(ZZi).parse('(x + i)^100')],
    [
      'factors over a number field',
      () => polyRing(numberField('x^6+x+1')).parse('x^6+x+1').factor(),
    ],
    ['an algebraic number', () => QQbar.parse('sqrt(2) + sqrt(3) + sqrt(5) + sqrt(7)').minpoly()],
    ['an expression', () => Symbolic.parse(range(2000).join(' + x*'))],
    ['a Bell number', () => bell(2000)],
    ['a root in a large field', () => GF(3, 300).gen.pow(2).sqrt()],
  ])('gives the right value afterwards: %s', (_, call) => {
    // The stops come first, while the caches are being filled.
    const results = [];
    for (let look = 1; results.length === 0; look *= 2) {
      try {
        results.push(String(withLimits({ signal: signalAt(look) }, call)));
        expect(look).toBeGreaterThan(1);
      } catch (error) {
        expect(error).toMatchObject({ code: 'ABORTED' });
      }
    }
    expect(results).toEqual([String(call())]);
  });
});

describe('onProgress', () => {
  /** Makes each look find that it is time to report. */
  function reportAtEveryLook() {
    let time = performance.now();
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => (time += 60));
    onTestFinished(() => clock.mockRestore());
  }

  it('may use the constants and the moduli that the interrupted call is using', () => {
    const [m, f] = [randomPoly(F, 30_001), randomPoly(F, 30_000)];
    const longer = randomPoly(F, 45_000);
    const expected = [f.powMod(1000, m), longer.rem(m), gamma('1/7', { prec: 3000 })].map(String);
    let reports = 0;
    const onProgress = () => {
      if (++reports > 40) return;
      RealField(4000 + 500 * reports).pi();
      expect(String(longer.rem(m).lead)).toBe(expected[1].split('*')[0]);
      f.powMod(2, m);
    };
    reportAtEveryLook();
    withLimits({ onProgress }, () => {
      expect(String(f.powMod(1000, m))).toBe(expected[0]);
      expect(reports).toBeGreaterThan(2);
      reports = 0;
      expect(gamma('1/7', { prec: 3000 }).overlaps(expected[2])).toBe(true);
    });
  });

  it('runs outside the tracking of an integrand', () => {
    let point;
    let reportsWithin = 0;
    const integrand = (z) => {
      point = z;
      const value = z.mul(z).add(1).inv();
      point = undefined;
      return value;
    };
    // In the integrand itself, these would show that it is not analytic.
    const onProgress = () => {
      if (point?.conj().abs().toString()) reportsWithin++;
    };
    const expected = integrate(integrand, 0, 1);
    reportAtEveryLook();
    const area = withLimits({ onProgress }, () => integrate(integrand, 0, 1));
    expect(reportsWithin).toBeGreaterThan(0);
    expect(area.toJSON()).toEqual(expected.toJSON());
  });

  it.each([new Error('mine'), new ChertError('UNABLE', 'mine'), new ChertError('DOMAIN', 'mine')])(
    'ends the work with its own error, which is not taken for an answer: %s',
    (error) => {
      const inverses = [];
      let isStarted = false;
      const onProgress = () => {
        if (isStarted) throw error;
      };
      reportAtEveryLook();
      const run = () =>
        withLimits({ onProgress }, () => {
          isStarted = true;
          inverses.push(Plain.tryInv(3));
        });
      expect(run).toThrow(error);
      expect(inverses).toEqual([]);
    },
  );
});

describe('a limit of the caller', () => {
  it('is not reported as the limit on factoring a modulus', () => {
    const unit = Zmod(nextPrime(3n ** 105n) * nextPrime(7n ** 59n)).from(5);
    const error = errorOf(() => withLimits({ timeoutMs: 30 }, () => unit.multiplicativeOrder()));
    expect(error.message).toMatch(/not finished after 30 ms/);
  });

  it('leaves the factors that were found', () => {
    const n = 24n * nextPrime(3n ** 104n) * nextPrime(7n ** 59n);
    const { partial } = errorOf(() => withLimits({ signal: signalAt(50) }, () => factor(n)));
    expect(partial.cofactor).toBe(n / 24n);
  });

  it('stops the threads of the pool', () => {
    const { threads } = capabilities();
    configure({ threads: 2 });
    onTestFinished(() => configure({ threads }));
    expect(codeOf(() => withLimits({ signal: signalAt(100) }, () => bell(500_000)))).toBe(
      'ABORTED',
    );
    expect(bell(600) % 599n).toBe(3n); // Touchard: B(p + 1) ≡ B(1) + B(2).
  });
});

describe('terminating a worker', () => {
  it.each([
    'isPrime(2n ** 756839n - 1n)',
    'modPow(3, (1n << 900000n) - 1n, (1n << 900000n) + 1n)',
    'lll(matrix(ZZ, rows.map((i) => [3n ** BigInt(20000 + i) >> BigInt(2 * i), ...rows.map((j) => +(i === j))])))',
  ])('ends %s', async (call) => {
    const source = `
      import(${JSON.stringify(`${ROOT}packages/integer/dist/index.js`)}).then((integer) => {
        const { isPrime, lll, matrix, modPow, nextPrime, ZZ } = integer;
        const rows = [...Array(300).keys()];
        nextPrime(10n ** 30n);
        require('node:worker_threads').parentPort.postMessage('started');
        ${call};
        process.exit(7);
      });`;
    const worker = new Worker(source, { eval: true });
    await new Promise((resolve, reject) => worker.on('message', resolve).on('error', reject));
    // Time to get into the kernel. No outcome depends on how long this is.
    await new Promise((resolve) => setTimeout(resolve, 300));
    expect(await worker.terminate()).toBe(1);
  });
});
