import { ChertError, createRng } from '@chert/ring';
import { describe, expect, it } from 'vitest';
import { codeOf, range } from '../../../test/support';
import { native } from '../dist/kernels.js';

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
  words: () =>
    BigUint64Array.from(range(pick([0, 1, 1, 2, 2, 3, 4, 4, 6, 64, 200])), () =>
      pick([0n, 1n, 2n ** 64n - 1n, rng.bits(64)]),
    ),
  string: () => pick(['', '12', 'generic', '-', '1 2', '\0', 'zz']),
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

/** What each refusal says about the type that the binding wanted. */
const WANTED = {
  bigint: /a bigint/,
  number: /natural number|a double/,
  words: /BigUint64Array/,
  string: /a string/,
};

/** Finds a binding's parameter types by asking it, so that no binding can be left out of this test. */
function typesOf(binding) {
  const samples = { bigint: 3n, number: 1, words: detached(), string: '1' };
  const complaint = (args) => {
    try {
      binding(...args);
    } catch (error) {
      return Object.keys(WANTED).find((type) => WANTED[type].test(error.message));
    }
  };
  const types = [];
  for (let type; (type = complaint(types.map((t) => samples[t])));) {
    expect(types.push(type)).toBeLessThan(15);
  }
  return types;
}

describe('the bindings', () => {
  const names = Object.keys(native()).filter(
    (name) => typeof native()[name] === 'function' && name !== 'setErrorClass',
  );

  it.each(names)('%s answers any arguments with a value or a ChertError', (name) => {
    const binding = native()[name];
    const types = typesOf(binding);
    const strays = [];
    for (let round = 0; round < 1500; round++) {
      const args = types.map((type) => (rng.below(20) === 0 ? pick(JUNK) : DRAW[type]()));
      try {
        binding(...args);
      } catch (error) {
        if (!(error instanceof ChertError)) strays.push(error);
      }
    }
    expect(strays).toEqual([]);
  });

  it('refuses an output that overlaps an input', () => {
    const words = new BigUint64Array(10);
    const call = () =>
      native().polyMul(7n, words.subarray(0, 5), words.subarray(4, 7), words.subarray(7), 0);
    expect(codeOf(call)).toBe('DOMAIN');
  });

  it.each(['factorial', 'fibonacci'])('%s sizes its result before GMP allocates', (name) => {
    expect(codeOf(() => native()[name](2 ** 40))).toBe('LIMIT');
  });

  it('checks the arguments of jobs, and reports a stopped job', () => {
    expect(codeOf(() => native().jobs.isPrime('7'))).toBe('DOMAIN');
    expect(codeOf(() => native().jobs.quadraticSieve(4n).result())).toBe('DOMAIN');
    const job = native().jobs.ecm(2n ** 521n - 1n, 1e9, 1e9, 0, 1);
    expect(codeOf(() => job.wait('soon'))).toBe('DOMAIN');
    job.stop();
    expect(codeOf(() => job.result())).toBe('ABORTED');
  });
});
