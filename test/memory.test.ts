// Memory: the budget of withLimits, results that are too large, a system that runs short, and interning.
import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { numberField, ZZi } from '../packages/algebraic/dist/index.js';
import { RealField } from '../packages/arb/dist/index.js';
import { partitions } from '../packages/arith/dist/index.js';
import { capabilities, configure } from '../packages/core-native/dist/index.js';
import { factorial, mul, pow, QQ, ZZ } from '../packages/integer/dist/index.js';
import { mpolyRing } from '../packages/mpoly/dist/index.js';
import { Zmod } from '../packages/nmod/dist/index.js';
import {
  createRng,
  fractionField,
  matrix,
  matrixSpace,
  polyRing,
  quotientRing,
  seriesRing,
  withLimits,
} from '../packages/ring/dist/index.js';
import { errorOf, ROOT } from './support';

type Cases = Record<string, () => unknown>;

const MiB = 2 ** 20;
const overBudget = { code: 'LIMIT', message: expect.stringContaining('memoryBytes') as unknown };
const cubic = () => numberField(polyRing(QQ).parse('x^3 - 2'), 'a');
const ones = (count: number): number[] => Array<number>(count).fill(1);
const xy = ['x', 'y'];

describe('memoryBytes', () => {
  const F = Zmod(2n ** 61n - 1n);
  const cases: Cases = {
    'a power of an integer': () => pow(3, 10 ** 7),
    'a product of integers': () => mul(1n << 5_000_000n, 3n << 5_000_000n),
    'a packed polynomial': () => polyRing(F).parse('x^200000'),
    'the scratch space of a product': () =>
      polyRing(F)
        .parse('(x^25000 + 1)')
        .shift(1)
        .add(polyRing(F).from(ones(25000)))
        .pow(2),
    'the integers that a kernel holds': () => polyRing(ZZ).parse('x^60').rem('x - 3^5000'),
    'a growing list of terms': () => mpolyRing(F, xy).parse('(x^100000 - 1)/(x - 1)'),
    'an array of elements': () => polyRing(F).parse('x^100000').coeffs(),
    'a text': () => polyRing(ZZ).from(ones(120_000)).toString(),
    'a precision': () =>
      RealField(2 ** 24)
        .from(3)
        .inv(),
    'a list of balls': () =>
      polyRing(RealField(2 ** 16))
        .from(ones(200))
        .integral(),
    'a polynomial over any ring': () => polyRing(ZZi).from(ones(20)).mul('3^400000 + i'),
    'a matrix over any ring': () =>
      matrix(
        ZZi,
        ones(20).map(() => ['3^20000']),
      ).mul(matrix(ZZi, [ones(20)])),
    'the terms of a text': () =>
      ZZ.parse(
        ones(50)
          .map(() => '3^200000')
          .join(' - '),
      ),
  };

  it.each(Object.keys(cases))('refuses %s, which a larger budget allows', (name) => {
    expect(errorOf(() => withLimits({ memoryBytes: MiB }, cases[name]))).toMatchObject(overBudget);
    expect(() => withLimits({ memoryBytes: 256 * MiB }, cases[name])).not.toThrow();
  });

  it('counts what every thread holds, and only until it is freed', () => {
    const { threads } = capabilities();
    const f = polyRing(F)
      .random(createRng(1))
      .add(polyRing(F).from(ones(2 ** 18)));
    const expected = partitions(10 ** 8);
    try {
      configure({ threads: 2 });
      expect(errorOf(() => withLimits({ memoryBytes: 5 * MiB }, () => f.mul(f)))).toMatchObject(
        overBudget,
      );
      expect(withLimits({ memoryBytes: 8 * MiB }, () => partitions(10 ** 8))).toBe(expected);
    } finally {
      configure({ threads });
    }
  });

  it('applies to each step, and not to their sum', () => {
    const many = (): bigint[] => ones(100).map(() => factorial(20_000));
    expect(withLimits({ memoryBytes: MiB }, many)).toHaveLength(100);
  });
});

describe('a result that is far too large', () => {
  const nested = () => polyRing(polyRing(ZZ, 'y'));
  const cases: Cases = {
    'a power of a Gaussian integer': () => ZZi.parse('(2 + i)^(10^9)'),
    'a power in a number field': () => cubic().parse('(1/3 + a)^(-10^10)'),
    'a power in a quotient ring': () =>
      quotientRing(nested().parse('x^2 - y')).parse('(x + 1)^(10^7)'),
    'a power over ZZi': () => polyRing(ZZi).parse('(x + i)^1000000'),
    'a power over a number field': () => polyRing(cubic()).parse('(x + a)^1000000'),
    'a power over fractions': () => polyRing(fractionField(ZZ)).parse('(x + 1/2)^1000000'),
    'a nested power': () => nested().parse('(x + y + 1)^20000'),
    'a power in two variables': () => mpolyRing(ZZi, xy).parse('(x + i*y)^1000000'),
    'a power that fills a triangle': () => mpolyRing(ZZi, xy).parse('(x + y + i)^5000'),
    'a product': () => polyRing(ZZi).from(ones(10_000)).mul('2^(10^7) + i'),
    'a long sparse quotient': () => mpolyRing(ZZ, xy).parse('(x^(10^9) - 1)/(x - 1)'),
    'a growing sparse quotient': () => mpolyRing(ZZ, xy).parse('x^(10^6)').divrem('x - 2'),
    'a remainder': () => polyRing(ZZ).parse('x^100000 + 1').rem('x - 10^10000'),
    'a nested remainder': () => nested().parse('x^100000').rem('x - y - 1'),
    'a value': () => polyRing(ZZ).parse('x^100000 + 1').evaluate(ZZi.parse('10^10000 + i')),
    'a composition': () => nested().parse('x^100000 + 1').compose('x + y + 1'),
    'a quotient of series': () => seriesRing(ZZi, 10 ** 6).parse('1/(1 - (2 + i)x)'),
    'a power of a series': () => seriesRing(ZZi, 10).parse('(1 + i + x)^(10^11)'),
    'an exponential': () => seriesRing(QQ, 10 ** 6).gen.exp(),
    'a power of a matrix': () =>
      matrix(polyRing(ZZ), [
        ['x', 1],
        [1, 0],
      ]).pow(10 ** 7),
    'a null space': () => matrixSpace(ZZ, 0, 2 ** 24).zero.nullspace(),
  };

  it.each(Object.keys(cases))('is refused from its first steps: %s', (name) => {
    const message = expect.stringMatching(/is growing|would have/) as unknown;
    expect(errorOf(cases[name])).toMatchObject({ code: 'LIMIT', message });
  });
});

describe('a result that grows only at first', () => {
  it('is a power of a nilpotent or unipotent matrix', () => {
    const rows = ones(12).map((_, i) => ones(12).map((_, j) => (j > i ? 3n ** 200_000n : 0n)));
    expect(
      matrix(ZZ, rows)
        .pow(10 ** 12)
        .isZero(),
    ).toBe(true);
    const e = 2n ** 3000n;
    expect(
      matrix(ZZ, [
        [1, 1],
        [0, 1],
      ])
        .pow(e)
        .toArray()[0][1],
    ).toBe(e);
  });

  it('is a power of a root of unity, or of 1 plus a nilpotent', () => {
    expect(ZZi.parse('i^(10^30 + 2)').equals(-1)).toBe(true);
    const R = quotientRing(polyRing(ZZ).parse('x^3'));
    const e = 10n ** 40n;
    expect(R.parse('1 + x').pow(e).coeffs()).toEqual([1n, e, (e * (e - 1n)) / 2n]);
  });

  it('is a quotient that comes out even', () => {
    const R = polyRing(ZZ);
    const q = R.parse('(x + 10^50)^100').shift(10 ** 6);
    expect(q.mul('x - 10^50').divrem('x - 10^50')[0].equals(q)).toBe(true);
    const S = mpolyRing(ZZ, xy);
    expect(S.parse('(x^(10^9 + 3000) - x^(10^9) + x - 1)/(x - 1)').length).toBe(3001);
  });

  it('is a quotient that ends when a variable runs out', () => {
    const S = mpolyRing(ZZ, xy);
    expect(S.parse('x^(10^9)*y^500').divrem('x*y - 1')[0].length).toBe(500);
    for (const text of ['(x^(10^9) - y^500)/(x - y)', '(2^40*x^(10^9) - 1)/(2x - 1)']) {
      expect(errorOf(() => S.parse(text))).toMatchObject({ code: 'DOMAIN' });
    }
  });

  it('is a series whose coefficients grow like a polynomial', () => {
    const n = 200_000n;
    const f = seriesRing(ZZ, n + 1n).parse('1/(1 - x)^4');
    expect(f.coeff(n)).toBe(((n + 1n) * (n + 2n) * (n + 3n)) / 6n);
  });
});

/** What a script prints in a process of its own. */
function printedBy(script: string, flags: string, limit = 'unlimited', threads = 1): string {
  const imports = `
    import { RealField } from '@chert/arb';
    import { GF } from '@chert/fq';
    import { factorial, mul, pow, ZZ } from '@chert/integer';
    import { Zmod } from '@chert/nmod';
    import { polyRing, quotientRing } from '@chert/ring';`;
  const command = `ulimit -v ${limit}; exec "$0" ${flags} --input-type=module -e "$1"`;
  const { stdout, stderr } = spawnSync('sh', ['-c', command, process.execPath, imports + script], {
    cwd: `${ROOT}examples`,
    encoding: 'utf8',
    env: { ...process.env, CHERT_THREADS: String(threads) },
  });
  return (stdout + stderr).trim();
}

describe.runIf(process.platform === 'linux')('in a process that is short of memory', () => {
  const attempt = (call: string): string => `
    try { ${call}; } catch (error) { console.log(error.code); }
    console.log(String(RealField(64).from(4).sqrt()), factorial(10 ** 5) % 1000003n > 0n);`;

  it.each([1, 2])('refuses a root of 2^28 bits on %i threads, and goes on working', (threads) => {
    const script = attempt('RealField(2 ** 28).from(2).sqrt()');
    expect(printedBy(script, '', '1300000', threads)).toBe('LIMIT\n2 true');
  });

  it('refuses the integer that would fill the heap', () => {
    const script = attempt('const kept = []; for (;;) kept.push(pow(2, 10 ** 8))');
    expect(printedBy(script, '--max-old-space-size=256')).toBe('LIMIT\n2 true');
  });

  it('forgets the domains that nobody holds, within one task, and keeps the others', () => {
    const script = `
      const [early, late] = [7, 10 ** 6].map((n) => polyRing(Zmod(n)).parse('x + 1'));
      for (let n = 2; n < 60000; n++) polyRing(Zmod(n)).gen.add(3).pow(2);
      for (let n = 2; n < 20000; n++) quotientRing(polyRing(ZZ).from([n, 0, 1])).gen.pow(3);
      console.log(early.parent === polyRing(Zmod(7)), late.parent === polyRing(Zmod(10 ** 6)));`;
    expect(printedBy(script, '--max-old-space-size=48')).toBe('true true');
  });

  it('keeps no tables for fields that are out of use', () => {
    const script = `
      for (let i = 0; i < 300; i++) polyRing(GF(2, 14, { name: 'a' + i })).gen.add(1).pow(3);
      gc();
      gc();
      console.log(process.memoryUsage().arrayBuffers < 2 ** 23);`;
    expect(printedBy(script, '--expose-gc')).toBe('true');
  });
});
