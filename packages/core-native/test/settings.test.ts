import { describe, expect, it } from 'vitest';
import { codeOf, runModule } from '../../../test/support';
import { capabilities, configure } from '../dist/index.js';
import { native, PreparedRing } from '../dist/kernels.js';

const { availableIsas } = capabilities();

const REPORT = `
  import { capabilities } from '@chert/core-native';
  try { console.log(JSON.stringify(capabilities())); } catch (error) { console.log(JSON.stringify(error.code)); }`;

describe('pins', () => {
  it.each(availableIsas)('runs the %s kernels, and no others, when they are pinned', (isa) => {
    configure({ isa, threads: 2 });
    expect(capabilities()).toEqual({ variant: 'cpu', isa, availableIsas, threads: 2, cuda: false });
    const ones = new BigUint64Array(40_000).fill(1n);
    for (const n of [998244353n, 2n ** 61n - 1n]) {
      native().takeUsedIsas();
      native().polyMul(PreparedRing.modulo(n).index, new BigUint64Array(79_999), ones, ones, 0);
      expect(native().takeUsedIsas()).toEqual([isa]);
    }
  });

  it.each([
    [{ isa: 'sse9' }, 'DOMAIN'],
    [{ isa: 7 }, 'DOMAIN'],
    [{ variant: 'tpu' }, 'DOMAIN'],
    [{ threads: 0 }, 'DOMAIN'],
    [{ threads: 1.5 }, 'DOMAIN'],
    [{ threads: 1e6 }, 'LIMIT'],
    [{ thread: 1 }, 'DOMAIN'],
    [{ isa: 'generic', threads: -1 }, 'DOMAIN'],
  ])('refuses %j and changes nothing', (pins, code) => {
    const before = capabilities();
    expect(codeOf(() => configure(pins))).toBe(code);
    expect(capabilities()).toEqual(before);
  });

  it('reads the environment, in any case', () => {
    const { stdout } = runModule(REPORT, {
      CHERT_ISA: ' GENERIC ',
      CHERT_THREADS: '3',
      CHERT_VARIANT: 'CPU',
    });
    expect(JSON.parse(stdout)).toMatchObject({ isa: 'generic', threads: 3, variant: 'cpu' });
  });

  it.each([{ CHERT_ISA: 'neon' }, { CHERT_THREADS: 'many' }, { CHERT_VARIANT: 'x' }])(
    'refuses the environment %j',
    (env) => expect(JSON.parse(runModule(REPORT, env).stdout)).toBe('DOMAIN'),
  );
});
