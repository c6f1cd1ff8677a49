import { capabilities, configure } from '@chert/core-native';
import { createRng } from '@chert/ring';
import { describe, expect, it } from 'vitest';
import { errorOf, range, runModule } from '../../../test/support';
import * as Z from '../dist/index.js';

const HARD = Z.nextPrime(3n ** 101n) * Z.nextPrime(5n ** 70n);

/** Lists of primes whose product has about that many bits. */
const SHAPES = {
  balanced: (bits, prime) => [prime(bits / 2), prime(bits / 2)],
  unbalanced: (bits, prime) => [prime(bits / 3), prime((2 * bits) / 3)],
  close: (bits, prime) => [prime(bits / 2)].flatMap((p) => [p, Z.nextPrime(p)]),
  square: (bits, prime) => Array(2).fill(prime(bits / 2)),
  cube: (bits, prime) => Array(3).fill(prime(bits / 3)),
  squareTimesPrime: (bits, prime) => [...Array(2).fill(prime(bits / 3)), prime(bits / 3)],
  squareOfProduct: (bits, prime) => [prime(bits / 4), prime(bits / 4)].flatMap((p) => [p, p]),
  three: (bits, prime) => range(3).map(() => prime(bits / 3)),
  many: (bits, prime) => range(Math.ceil(bits / 14)).map(() => prime(14)),
  prime: (bits, prime) => [prime(bits)],
};

function expectFactors(primes) {
  const n = primes.reduce((a, b) => a * b);
  const found = Z.factor(n).factors.flatMap(([p, e]) => Array(e).fill(p));
  expect(found, String(n)).toEqual(primes.toSorted(Z.ZZ.compare));
}

describe('factor', () => {
  it.each(Object.keys(SHAPES))('splits the shape "%s" from 20 to 160 bits', (shape) => {
    const rng = createRng(shape.length);
    const prime = (bits) => Z.randomPrime(Math.round(bits), rng);
    for (let bits = 20; bits <= 160; bits += bits < 130 ? 1 : 6)
      expectFactors(SHAPES[shape](bits, prime));
  });

  it.each(capabilities().availableIsas)('works on %s with any number of threads', (isa) => {
    const rng = createRng(9);
    for (const threads of [1, 3]) {
      configure({ isa, threads });
      expectFactors([40, 66, 70].map((bits) => Z.randomPrime(bits, rng)));
      expectFactors([36, 700].map((bits) => Z.randomPrime(bits, rng)));
    }
  });

  it('takes a factorial apart', () => {
    const { factors } = Z.factor(Z.factorial(20_000));
    expect(factors.map(([p]) => p)).toEqual([...Z.primes(2, 20_000)]);
    expect(factors[0]).toEqual([2n, 20_000 - Z.popCount(20_000)]);
  });

  it('prints as a product and stores as JSON', () => {
    expect([0, 1, -1, 7, -7, 360].map((n) => String(Z.factor(n)))).toEqual([
      '0',
      '1',
      '-1',
      '7',
      '-7',
      '2^3 * 3^2 * 5',
    ]);
    const { unit, factors } = JSON.parse(JSON.stringify(Z.factor(-8)));
    expect([Z.ZZ.fromJSON(unit), Z.ZZ.fromJSON(factors[0][0]), factors[0][1]]).toEqual([
      -1n,
      2n,
      3,
    ]);
  });

  it('gives up at its time limit, with what it has found', () => {
    const error = errorOf(() => Z.factor(-12n * HARD, { timeoutMs: 100 }));
    expect(error.code).toBe('LIMIT');
    expect({ ...error.partial }).toEqual({
      unit: -1n,
      factors: [
        [2n, 2],
        [3n, 1],
      ],
      cofactor: HARD,
    });
  });

  it('passes on what the progress callback throws', () => {
    const onProgress = () => {
      throw new RangeError('enough');
    };
    expect(() => Z.factor(HARD, { onProgress })).toThrow(RangeError);
  });
});

describe('factorAsync', () => {
  it('lets timers run, reports progress, and stops when aborted', async () => {
    const controller = new AbortController();
    const reports = [];
    let ticks = 0;
    const timer = setInterval(
      () => ++ticks >= 20 && reports.length > 2 && controller.abort('enough'),
      5,
    );
    const run = Z.factorAsync(6n * HARD, {
      signal: controller.signal,
      onProgress: (p) => reports.push(p),
    });
    const error = await run.catch((thrown) => thrown);
    clearInterval(timer);
    expect(error).toMatchObject({ code: 'ABORTED', cause: 'enough', partial: { cofactor: HARD } });
    expect(reports.at(-1)).toMatchObject({
      bits: Z.bitLength(HARD),
      factors: [
        [2n, 1],
        [3n, 1],
      ],
    });
  });

  it('rejects, and does not throw, on bad input or a signal that has fired', async () => {
    await expect(Z.factorAsync(1.5)).rejects.toMatchObject({ code: 'DOMAIN' });
    await expect(Z.factorAsync(6, { signal: AbortSignal.abort() })).rejects.toMatchObject({
      code: 'ABORTED',
    });
  });

  it('runs several at once', async () => {
    const numbers = [2n ** 128n + 1n, 2n ** 137n - 1n, 2n ** 149n - 1n];
    const results = await Promise.all(numbers.map((n) => Z.factorAsync(n)));
    expect(results.map((f) => Z.ZZ.parse(String(f)))).toEqual(numbers);
    expect(results.map((f) => f.factors.length)).toEqual([2, 2, 2]);
  });

  it('does not keep the process from exiting', () => {
    const { status } = runModule(`
      import { factorAsync } from '@chert/integer';
      factorAsync(${HARD}n);
      setTimeout(() => process.exit(5), 200);`);
    expect(status).toBe(5);
  });
});

describe('the single methods', () => {
  it.each(['pollardPM1', 'williamsPP1', 'ecm'])('%s gives a proper divisor or nothing', (name) => {
    let found = 0;
    for (let n = -3n; n < 600n; n++) {
      const d = Z[name](n, { b1: 30 });
      if (d !== undefined) expect(d > 1n && d < n && n % d === 0n).toBe(true);
      if (d !== undefined) found++;
    }
    expect(found).toBeGreaterThan(450);
    expect(Z[name](HARD, { b1: 100 })).toBeUndefined();
  });

  it('tells apart two primes that the same run of exponents finds', () => {
    expect(Z.pollardPM1(2311n * 2731n, { b1: 100, b2: 100 })).toBe(2311n);
  });
});
