import { ChertError, createRng, withLimits } from '@chert/ring';
import { describe, expect, it } from 'vitest';
import { codeOf, range } from '../../../test/support';
import { configure } from '../dist/index.js';
import { jobs, MAX_PREPARED_RINGS, native, PreparedRing, RingKind } from '../dist/kernels.js';
import { AREAS } from '../table/index.mjs';

function detached() {
  const words = new BigUint64Array(8);
  structuredClone(words.buffer, { transfer: [words.buffer] });
  return words;
}

const rng = createRng(1);
const pick = (items) => items[rng.below(items.length)];

const DRAW = {
  bigint: () =>
    pick([
      0n,
      1n,
      2n,
      3n,
      -1n,
      -7n,
      15n,
      97n,
      998244353n,
      2n ** 64n - 1n,
      2n ** 64n,
      2n ** 89n - 1n,
      -(2n ** 70n),
      3n ** 45n,
    ]),
  number: () => pick([0, 1, 2, 3, 4, 10, 64, -1, 0.5, NaN, Infinity, 2 ** 60]),
  // The words are not reduced: the result may be nonsense, but it must arrive.
  flag: () => pick([false, true]),
  words: () =>
    BigUint64Array.from(range(pick([0, 1, 1, 2, 2, 3, 4, 4, 6, 64, 200])), () =>
      pick([0n, 1n, 2n ** 64n - 1n, rng.bits(64)]),
    ),
  text: () => pick(['', '12', 'generic', '-', '1 2', '\0', 'zz']),
};
const JUNK = [
  undefined,
  null,
  {},
  [],
  true,
  Symbol(),
  () => 1,
  new Uint32Array(4),
  new Float64Array(4),
  detached(),
];

const RINGS = [1n, 2n, 15n, 97n, 998244353n, 2n ** 64n - 1n, 2n ** 64n, 2n ** 89n - 1n].map((n) =>
  PreparedRing.modulo(n),
);

function argumentFor({ passing, ts }) {
  if (rng.below(20) === 0) return pick(JUNK);
  if (ts === 'RingIndex') return rng.below(10) === 0 ? DRAW.number() : pick(RINGS).index;
  if (passing === 'record') return pick([DRAW.number, DRAW.words])();
  return (DRAW[passing] ?? DRAW.words)();
}

const KERNELS = Object.values(AREAS).flatMap((area) => Object.entries(area));
/** Random arguments to these would change what the other tests see. */
const SETTERS = ['setMemoryBudget', 'prepareRing'];

describe('the kernels', () => {
  it('are those of the table', () => {
    expect(Object.keys(native())).toEqual(KERNELS.map(([name]) => name));
    expect(Object.keys(jobs())).toEqual(
      KERNELS.filter(([, kernel]) => kernel.background).map(([name]) => name),
    );
  });

  it.each(KERNELS.filter(([name]) => !SETTERS.includes(name)))(
    '%s answers any arguments with a value or a ChertError',
    (name, { takes }) => {
      const strays = [];
      for (let round = 0; round < 1500; round++) {
        try {
          native()[name](...Object.values(takes).map(argumentFor));
        } catch (error) {
          if (!(error instanceof ChertError)) strays.push(error);
        }
      }
      expect(strays).toEqual([]);
    },
  );

  it('refuse an output that overlaps an input', () => {
    const words = new BigUint64Array(10);
    const [out, a, b] = [words.subarray(0, 5), words.subarray(4, 7), words.subarray(7)];
    expect(codeOf(() => native().polyMul(RINGS[3].index, out, a, b, 0))).toBe('DOMAIN');
  });

  it('refuse an array whose words would run past its memory', () => {
    expect(codeOf(() => native().trimmedLength(new Uint8Array(64)))).toBe('DOMAIN');
    expect(native().trimmedLength(new BigUint64Array(new SharedArrayBuffer(64)).fill(1n))).toBe(8);
  });

  it('take bigints of every length, alone and together', () => {
    for (const words of [0, 1, 2, 255, 256, 257, 511, 512, 513, 2000]) {
      const a = (1n << BigInt(64 * words)) - 1n;
      expect(native().mul(a, -a)).toBe(-a * a);
      expect(native().mul(-3n, a)).toBe(-3n * a);
    }
  });

  it.each(['factorial', 'fibonacci'])('%s sizes its result before GMP allocates', (name) => {
    expect(codeOf(() => native()[name](2 ** 40))).toBe('LIMIT');
  });
});

describe('a prepared ring', () => {
  function sum(index, a, b) {
    const out = new BigUint64Array(1);
    native().listAdd(index, out, BigUint64Array.of(a), BigUint64Array.of(b));
    return out[0];
  }
  const prepareOthers = (count) =>
    range(count).map((i) => PreparedRing.modulo(BigInt(i + 2)).index);

  it('is set up once, and again after it has been dropped', () => {
    const ring = PreparedRing.modulo(101n);
    const { index } = ring;
    expect(ring.index).toBe(index);
    prepareOthers(MAX_PREPARED_RINGS);
    expect(codeOf(() => sum(index, 100n, 5n))).toBe('DOMAIN');
    expect(sum(ring.index, 100n, 5n)).toBe(4n);
  });

  it('keeps its index while the other arguments of a call prepare theirs', () => {
    const ring = PreparedRing.modulo(101n);
    for (let age = 0; age < MAX_PREPARED_RINGS; age++) {
      prepareOthers(age);
      const { index } = ring;
      prepareOthers(MAX_PREPARED_RINGS / 2);
      expect(sum(index, 100n, 5n)).toBe(4n);
    }
  });

  it('is set up again for another instruction set', () => {
    const ring = PreparedRing.modulo(101n);
    const { index } = ring;
    configure({ isa: 'generic' });
    expect(ring.index).not.toBe(index);
  });

  it('refuses a damaged description', () => {
    const kinds = Object.values(RingKind).map(BigInt);
    for (const words of [[], [9n], [kinds[3], 0n], ...kinds.map((kind) => [kind])]) {
      expect(codeOf(() => new PreparedRing(BigUint64Array.from(words)).index)).toBe('DOMAIN');
    }
  });

  it('outlives a callback that prepares many others', () => {
    const n = 2n ** 127n - 1n;
    const ring = PreparedRing.modulo(n);
    const out = new BigUint64Array(2);
    // A signal is read at every look, where a report would come only after 50 ms.
    let looks = 0;
    const signal = {
      get aborted() {
        looks += Math.sign(prepareOthers(2 * MAX_PREPARED_RINGS).length);
        return false;
      },
    };
    const e = (n - 1n) * 7n ** 400_000n + 1n;
    withLimits({ signal }, () => native().listPower(ring.index, out, BigUint64Array.of(5n, 0n), e));
    expect([...out]).toEqual([5n, 0n]);
    expect(looks).toBeGreaterThan(2);
  });
});

describe('a job', () => {
  async function ended(job) {
    while (!job.isDone()) await new Promise((resolve) => setTimeout(resolve, 1));
    return job;
  }

  it('gives what the kernel gives', async () => {
    expect((await ended(jobs().removeFactor(-96n, 2n))).result()).toEqual([-3n, 5n]);
  });

  it('checks its arguments', async () => {
    expect(codeOf(() => jobs().isPrime('7'))).toBe('DOMAIN');
    const job = await ended(jobs().quadraticSieve(4n));
    expect(codeOf(() => job.result())).toBe('DOMAIN');
  });

  it('can be stopped', async () => {
    const job = jobs().ecm(2n ** 521n - 1n, 1e9, 1e9, 0, 1);
    expect(codeOf(() => job.result())).toBe('DOMAIN');
    job.stop();
    await ended(job);
    expect(codeOf(() => job.result())).toBe('ABORTED');
  });
});
