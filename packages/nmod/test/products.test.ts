import { capabilities, configure } from '@chert/core-native';
import { createRng } from '@chert/ring';
import { describe, expect, it } from 'vitest';
import { codeOf, range, runModule, schoolbook } from '../../../test/support';
import { convolve, polyRing, Zmod } from '../dist/index.js';

const MODULI = [
  2n,
  10n,
  251n,
  65537n,
  998244353n,
  2n ** 32n,
  2n ** 50n - 27n,
  2n ** 61n - 1n,
  2n ** 64n - 1n,
  2n ** 64n,
  2n ** 255n - 19n,
  2n ** 1700n - 1n,
];
const values = (f) => f.coeffs().map((c) => c.value);

/** Every cutoff lies between two of these. */
const LENGTHS = [];
for (let length = 1; length < 40_000; length = Math.ceil(length * 1.2)) LENGTHS.push(length);

describe.each(capabilities().availableIsas)('products on %s', (isa) => {
  it.each(MODULI)('agree with the schoolbook modulo %s', (n) => {
    configure({ isa });
    const rng = createRng(n);
    const R = polyRing(Zmod(n));
    for (const length of LENGTHS.filter((size) => size < 250)) {
      const [a, b] = [length, length + rng.below(9)].map((size) => [
        ...range(size).map(() => rng.below(n)),
        1n,
      ]);
      expect(values(R.from(a).mul(R.from(b)))).toEqual(schoolbook(a, b, n));
    }
  });

  it.each(MODULI)('hold the largest sums modulo %s', (n) => {
    configure({ isa });
    const R = polyRing(Zmod(n));
    for (const length of LENGTHS.filter((size) => size < 3000 || n < 2n ** 64n)) {
      const [f, g] = range(2).map(() => R.from(new Uint32Array(length).fill(1)).neg());
      const counts = Uint32Array.from({ length: 2 * length - 1 }, (_, k) =>
        Math.min(k + 1, 2 * length - 1 - k),
      );
      expect(f.mul(g).equals(R.from(counts)), `length ${length}`).toBe(true);
    }
  });
});

describe('convolve', () => {
  it('reduces its inputs, keeps leading zeros, and returns the same kind of array', () => {
    expect(convolve(Uint32Array.of(2 ** 32 - 1, 6), Uint32Array.of(1, 12), 6)).toEqual(
      Uint32Array.of(3, 0, 0),
    );
    expect(convolve(BigUint64Array.of(8n), BigUint64Array.of(2n, 9n), 7n)).toEqual(
      BigUint64Array.of(2n, 2n),
    );
    expect(convolve(new Uint32Array(0), Uint32Array.of(1), 7)).toEqual(new Uint32Array(0));
  });

  it("takes a modulus as large as the array's type", () => {
    const a = range(100).map((i) => 2n ** 64n - 1n - BigInt(i));
    const b = a.map((x) => x >> 32n);
    expect([...convolve(BigUint64Array.from(a), BigUint64Array.from(a), 2n ** 64n)]).toEqual(
      schoolbook(a, a, 2n ** 64n),
    );
    const halves = Uint32Array.from(b, Number);
    expect(Array.from(convolve(halves, halves, 2 ** 32), BigInt)).toEqual(
      schoolbook(b, b, 2n ** 32n),
    );
  });

  it('returns an array that owns its memory', () => {
    const product = convolve(BigUint64Array.of(1n), BigUint64Array.of(1n), 7);
    expect(product.buffer.byteLength).toBe(8);
  });

  it('refuses what it cannot represent', () => {
    const a = Uint32Array.of(1);
    expect(codeOf(() => convolve(a, a, 2 ** 32 + 1))).toBe('DOMAIN');
    expect(codeOf(() => convolve(a, a, 0))).toBe('DOMAIN');
    expect(codeOf(() => convolve([1], [1], 7))).toBe('DOMAIN');
    expect(codeOf(() => convolve(a, BigUint64Array.of(1n), 7))).toBe('MISMATCH');
  });
});

describe('resources', () => {
  it('refuses an oversized product', () => {
    const R = polyRing(Zmod(7));
    expect(codeOf(() => R.gen.add(1).pow(2 ** 27))).toBe('LIMIT');
    expect(codeOf(() => R.from({ length: 2 ** 40 }))).toBe('LIMIT');
  });

  it('frees results within a synchronous loop', () => {
    const { stdout } = runModule(`
      import { polyRing, Zmod } from '@chert/nmod';
      const f = polyRing(Zmod(2n ** 61n - 1n)).random(undefined, { degree: 4999 });
      for (let i = 0; i < 20000; i++) f.mul(f);
      console.log(process.resourceUsage().maxRSS / 1024);`);
    expect(parseFloat(stdout)).toBeLessThan(400);
  });

  it('multiplies in four workers at once', () => {
    const worker = `
      import { parentPort, workerData } from 'node:worker_threads';
      import { polyRing, Zmod } from '${new URL('../dist/index.js', import.meta.url)}';
      const R = polyRing(Zmod(workerData));
      let right = true;
      for (let length = 500; length < 200000; length *= 2) {
        const f = R.from(new Uint32Array(length).fill(1)).neg();
        const counts = Uint32Array.from({ length: 2 * length - 1 }, (_, k) => Math.min(k + 1, 2 * length - 1 - k));
        for (let i = 0; i < 3; i++) right &&= f.mul(f).equals(R.from(counts));
      }
      parentPort.postMessage(right);`;
    const { stdout, status } = runModule(
      `import { once } from 'node:events';
      import { Worker } from 'node:worker_threads';
      const url = new URL(${JSON.stringify(`data:text/javascript,${encodeURIComponent(worker)}`)});
      const moduli = [998244353n, 2n ** 61n - 1n, 2n ** 64n - 59n, 2n ** 127n - 1n];
      const workers = moduli.map((workerData) => new Worker(url, { workerData, execArgv: [] }));
      console.log(...(await Promise.all(workers.map((w) => once(w, 'message')))).flat());`,
      { CHERT_THREADS: '3' },
    );
    expect([stdout.trim(), status]).toEqual(['true true true true', 0]);
  });
});
