import { createRng } from '@chert/ring';
import { describe, expect, it } from 'vitest';
import { codeOf, errorOf, range } from '../../../test/support';
import * as cutoffs from '../dist/internal.js';
import * as Z from '../dist/index.js';

const rng = createRng(3);
const SMALL = range(25).map((i) => BigInt(i - 12));

/** Both sides of every cutoff and of the word sizes, with both signs. */
const EDGES = [
  2n ** 30n,
  2n ** 32n,
  2n ** 53n,
  2n ** 64n,
  cutoffs.NATIVE_PRODUCT,
  cutoffs.NATIVE_DIVISION,
  cutoffs.NATIVE_FORMAT,
  2n ** 9000n,
]
  .flatMap((edge) => [edge - 1n, edge, edge + rng.below(edge)])
  .flatMap((x) => [x, -x])
  .concat(0n, 1n, -1n, 6n);

const pairs = (values) => values.flatMap((a) => values.map((b) => [a, b]));
const size = (x) => (x < 0n ? -x : x);
const euclid = (a, b) => {
  while (b !== 0n) [a, b] = [b, a % b];
  return size(a);
};

describe('products and quotients', () => {
  it('multiplies as V8 does', () => {
    for (const [a, b] of pairs(EDGES)) expect(Z.mul(a, b) === a * b).toBe(true);
    const [a, b] = [rng.bits(3_000_000), -rng.bits(2_000_001)];
    expect(Z.mul(a, b) === a * b).toBe(true);
  });

  it('raises as V8 does', () => {
    for (const a of [...SMALL, 2n ** 32n, -(3n ** 50n)]) {
      for (const e of [0n, 1n, 2n, 64n, 65n, 600n, 2001n]) expect(Z.pow(a, e)).toBe(a ** e);
    }
    expect([Z.pow(-1, 2n ** 80n + 1n), Z.pow(0, 2n ** 80n), Z.pow(-1, -2)]).toEqual([-1n, 0n, 1n]);
  });

  it('rounds quotients each way', () => {
    for (const [a, b] of [...pairs(SMALL), ...pairs(EDGES)].filter(([, b]) => b !== 0n)) {
      const wantedSign = { floor: b, ceil: -b, trunc: a, away: -a };
      for (const [round, reference] of Object.entries(wantedSign)) {
        const [q, r] = Z.divmod(a, b, round);
        expect(q * b + r === a && size(r) < size(b) && r * reference >= 0n).toBe(true);
      }
      expect(Z.mod(a, b)).toBe(((a % b) + size(b)) % size(b));
    }
  });

  it('shifts as it divides', () => {
    for (const a of [...SMALL, ...EDGES]) {
      for (const round of ['floor', 'ceil', 'trunc', 'away']) {
        for (const k of [0n, 1n, 2n, 64n])
          expect(Z.shiftRight(a, k, round)).toBe(Z.divmod(a, 2n ** k, round)[0]);
      }
    }
    expect(Z.shiftRight(-5, 2n ** 70n)).toBe(-1n);
  });
});

describe('divisibility', () => {
  it("agrees with Euclid's algorithm, with the least cofactors", () => {
    for (const [a, b] of [...pairs(SMALL), ...pairs(EDGES.filter((x) => size(x) < 2n ** 2000n))]) {
      const [g, s, t] = Z.xgcd(a, b);
      expect([g, Z.gcd(a, b), s * a + t * b]).toEqual(Array(3).fill(euclid(a, b)));
      expect(Z.lcm(a, b) * g).toBe(size(a * b));
      if (size(a) !== size(b) && a * b !== 0n) expect(2n * g * size(s) <= size(b)).toBe(true);
    }
  });

  it('solves congruences exactly when a search does', () => {
    for (const [m, n] of pairs([1, 4, 6, 9])) {
      for (const [a, b] of pairs([-1, 0, 2, 3])) {
        const found = range(m * n).find((x) => (x - a) % m === 0 && (x - b) % n === 0);
        expect(Z.crt([a, b], [m, n])).toBe(found === undefined ? found : BigInt(found));
      }
    }
    const moduli = [...Z.primes(2, 2000)];
    expect(
      Z.crt(
        moduli.map((p) => 3n ** 1000n % p),
        moduli,
      ),
    ).toBe(3n ** 1000n);
    expect(Z.crt([], [])).toBe(0n);
  });

  it('reconstructs a fraction exactly when a search finds one', () => {
    for (const m of [3n, 9n, 50n, 51n, 97n, 360n]) {
      const bound = Number(Z.isqrt((m - 1n) / 2n));
      const expected = new Map();
      for (const [num, den] of pairs(range(2 * bound + 1).map((i) => BigInt(i - bound)))) {
        if (den > 0n && euclid(den, m) === 1n && euclid(num, den) === 1n) {
          expected.set(Z.mod(num * Z.modInv(den, m), m), String(Z.QQ.fromRatio(num, den)));
        }
      }
      for (let a = 0n; a < m; a++)
        expect(Z.rationalReconstruct(a, m)?.toString()).toBe(expected.get(a));
    }
    const q = Z.QQ.fromRatio(-rng.bits(40_000), 5n ** 17_000n);
    expect(Z.rationalReconstruct(q.mod(3n ** 51_000n), 3n ** 51_000n).equals(q)).toBe(true);
  });

  it('counts factors', () => {
    expect([Z.valuation(-48, 2), Z.valuation(7, 2), Z.valuation(6n ** 500n * 2n, 6)]).toEqual([
      4, 0, 500,
    ]);
  });
});

describe('roots', () => {
  it('brackets the root next to each power', () => {
    for (const root of [1n, 2n, 94906265n, 94906266n, 2n ** 32n, rng.bits(500)]) {
      for (const k of [2n, 3n, 7n]) {
        expect([-1n, 0n, 1n].map((d) => Z.iroot(root ** k + d, k))).toEqual([
          root - 1n,
          root,
          root,
        ]);
      }
      expect([Z.isqrt(root * root - 1n), Z.isqrt(root * root)]).toEqual([root - 1n, root]);
      expect([root * root, root * root + 1n, -root * root].map(Z.isSquare)).toEqual([
        true,
        false,
        false,
      ]);
    }
    expect(Z.iroot(-5, 2n ** 80n + 1n)).toBe(-1n);
  });

  it('finds the largest exponent', () => {
    for (const base of [2n, 6n, 12n, 257n, 65537n * 263n, 2n ** 89n - 1n]) {
      for (const e of [2, 3, 4, 6, 35, 97])
        expect(Z.perfectPower(base ** BigInt(e))).toEqual([base, e]);
      expect(Z.perfectPower(-(base ** 12n))).toEqual([-(base ** 4n), 3]);
      expect([base, base ** 5n * 7n, -(base ** 4n)].map(Z.perfectPower)).toEqual(
        Array(3).fill(undefined),
      );
    }
  });
});

describe('modular arithmetic', () => {
  it('finds the smaller square root exactly when there is one', () => {
    for (const p of [2n, 3n, 5n, 13n, 17n, 97n, 103n, 257n]) {
      for (let a = 0n; a < p; a++) {
        const root = range(Number(p))
          .map(BigInt)
          .find((x) => (x * x) % p === a);
        expect(Z.modSqrt(a - p, p)).toBe(root);
        if (p > 2n) expect(Z.jacobi(a, p)).toBe(a === 0n ? 0 : root === undefined ? -1 : 1);
      }
    }
    const p = 2n ** 224n - 2n ** 96n + 1n;
    const x = rng.below(p / 2n);
    expect(Z.modSqrt(x * x, p)).toBe(x);
  });

  it('raises and inverts', () => {
    for (const m of [1n, 2n, 15n, 2n ** 64n, 2n ** 607n - 1n, 10n ** 200n]) {
      expect(Z.modPow(-77, 300, m)).toBe(77n ** 300n % m);
      expect((Z.modPow(-77, -3, m) * -(77n ** 3n) - 1n) % m).toBe(0n);
      expect(Z.modPow(0, 0, m)).toBe(1n % m);
    }
    expect(errorOf(() => Z.modInv(-14, 91))).toMatchObject({ code: 'DOMAIN', factor: 7n });
  });
});

describe('counting', () => {
  it('keeps the recurrences, for negative arguments too', () => {
    for (let n = -100; n < 130; n++) {
      expect(Z.fibonacci(n + 2)).toBe(Z.fibonacci(n + 1) + Z.fibonacci(n));
      if (n > 0) expect(Z.factorial(n)).toBe(BigInt(n) * Z.factorial(n - 1));
      for (const k of [-1, 0, 1, 2, 7, 64]) {
        expect(Z.binomial(n + 1, k + 1)).toBe(Z.binomial(n, k) + Z.binomial(n, k + 1));
      }
    }
    expect([Z.fibonacci(0), Z.fibonacci(1), Z.factorial(0), Z.binomial(0, 0)]).toEqual([
      0n,
      1n,
      1n,
      1n,
    ]);
    expect(Z.binomial(10n ** 30n, 10n ** 30n - 1n)).toBe(10n ** 30n);
  });

  it('reads bits', () => {
    for (const x of EDGES) {
      const digits = x === 0n ? '' : size(x).toString(2);
      expect([Z.bitLength(x), Z.popCount(x)]).toEqual([
        digits.length,
        digits.replaceAll('0', '').length,
      ]);
    }
    expect([Z.testBit(-2, 0), Z.testBit(-2, 2n ** 70n), Z.testBit(4, 2)]).toEqual([
      false,
      true,
      true,
    ]);
  });
});

describe('conversions', () => {
  it('prints and reads as V8 does', () => {
    for (const x of [...EDGES, rng.bits(200_000)]) {
      for (const base of [2, 10, 36]) {
        expect(Z.formatInteger(x, base)).toBe(x.toString(base));
        expect(Z.parseInteger(x.toString(base).toUpperCase(), base)).toBe(x);
      }
    }
  });

  it.each([
    ['\ufeff +1_000\r\n', undefined, 1000n],
    ['−0x1F', undefined, -31n],
    ['0b1', 16, 177n],
    ['１２', 10, 12n],
  ])('reads %j in base %s', (text, base, value) => expect(Z.parseInteger(text, base)).toBe(value));

  it.each([
    ['', 0],
    ['-', 1],
    ['12a', 2],
    ['1,000', 1],
    ['1 000', 1],
    ['1.0', 1],
    ['1_', 1],
    ['_1', 0],
    ['--1', 1],
    ['0x', 2],
  ])('refuses %j at position %i', (text, position) =>
    expect(errorOf(() => Z.parseInteger(text))).toMatchObject({ code: 'PARSE', position }),
  );

  it('goes through bytes and limbs', () => {
    for (const x of EDGES.filter((edge) => edge > 0n)) {
      const hex = x.toString(16);
      const bytes = Uint8Array.from(
        Buffer.from(hex.padStart(hex.length + (hex.length % 2), '0'), 'hex'),
      );
      expect(Z.toBytes(x)).toEqual(bytes);
      expect(Z.toBytes(x, { endian: 'little' })).toEqual(bytes.toReversed());
      expect([Z.fromBytes(bytes), Z.fromBytes([...bytes].reverse(), { endian: 'little' })]).toEqual(
        [x, x],
      );
      expect(Z.toLimbs(x).reduceRight((sum, limb) => (sum << 64n) + limb, 0n)).toBe(x);
      expect(Z.fromLimbs(Z.toLimbs(x))).toBe(x);
    }
    expect([Z.toBytes(0).length, Z.fromBytes([]), Z.fromLimbs([])]).toEqual([0, 0n, 0n]);
  });
});

describe('bad input', () => {
  it.each([
    ['DOMAIN', 'pow', 2, -1],
    ['DOMAIN', 'mod', 1, 0],
    ['DOMAIN', 'divmod', 1, 2, 'nearest'],
    ['DOMAIN', 'shiftRight', 1, -1],
    ['DOMAIN', 'iroot', -4, 2],
    ['DOMAIN', 'iroot', 4, 0],
    ['DOMAIN', 'valuation', 0, 2],
    ['DOMAIN', 'valuation', 4, 1],
    ['DOMAIN', 'factorial', -1],
    ['DOMAIN', 'modPow', 2, 3, 0],
    ['DOMAIN', 'jacobi', 2, -3],
    ['DOMAIN', 'crt', [1], [0]],
    ['DOMAIN', 'formatInteger', 1, 37],
    ['DOMAIN', 'toBytes', -1],
    ['DOMAIN', 'toBytes', 256, { length: 1 }],
    ['DOMAIN', 'fromBytes', [256]],
    ['DOMAIN', 'fromLimbs', [-1]],
    ['DOMAIN', 'randomPrime', 1],
    ['DOMAIN', 'randomBelow', 0],
    ['DOMAIN', 'ecm', 15, { B1: 10 }],
    ['MISMATCH', 'crt', [1], [2, 3]],
    ['UNABLE', 'modSqrt', 4, 15],
    ['LIMIT', 'pow', 3, 2 ** 30],
    ['LIMIT', 'factorial', 10 ** 8],
    ['LIMIT', 'binomial', 2 ** 31, 2 ** 30],
    ['LIMIT', 'binomial', 10n ** 30n, 10n ** 29n],
    ['LIMIT', 'fibonacci', -(10n ** 400n)],
    ['LIMIT', 'randomPrime', 10 ** 6],
    ['LIMIT', 'pollardPM1', 15, { b1: 10 ** 15 }],
  ])('gives %s for %s(%s, …)', (code, name, ...args) => {
    const error = errorOf(() => Z[name](...args));
    expect([error.code, error.message.split(':')[0]]).toEqual([code, name]);
  });

  it('refuses work on numbers that are too large for it', () => {
    const huge = 2n ** 1_257_787n - 1n;
    for (const call of [
      () => Z.isPrime(huge),
      () => Z.nextPrime(huge),
      () => Z.modPow(3, huge, huge),
    ]) {
      expect(codeOf(call)).toBe('LIMIT');
    }
    const half = 1n << (2n ** 29n + 1n);
    expect(codeOf(() => Z.mul(half, half))).toBe('LIMIT');
  });

  const functions = Object.keys(Z).filter((name) => /^[a-z]/.test(name) && name !== 'factorAsync');
  it.each(functions)('%s refuses arguments of the wrong kind', (name) => {
    for (const junk of [1.5, NaN, null, {}, true, Symbol()])
      expect(codeOf(() => Z[name](junk, junk, junk))).toBe('DOMAIN');
  });
});
