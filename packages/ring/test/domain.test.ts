import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { codeOf, errorOf, range } from '../../../test/support';
import { createRng, polyRing } from '../dist/index.js';
import { bitLength, power, powerByWindows, KARATSUBA_CUTOFF } from '../dist/internal.js';
import { checkLaws } from '../dist/laws/index.js';
import { Integers, Quaternions } from './domains';

const Z = new Integers();
const H = new Quaternions();
const R = polyRing(Z);

describe('checkLaws', () => {
  it.each([Z, H, R, polyRing(H), polyRing(R, 'y')])('passes %s', (domain) => {
    expect(() => checkLaws(domain)).not.toThrow();
  });

  it.each([
    [
      'a·b = b·a',
      Object.assign(new Quaternions(), { property: (name) => name === 'commutative' || undefined }),
    ],
    ['parses back', Object.assign(new Integers(), { format: (a) => String(a < 0n ? -a : a) })],
    [
      'has an inverse',
      Object.assign(new Integers(), { property: (name) => name === 'field' || undefined }),
    ],
    ['(a − b) + b', Object.assign(new Integers(), { sub: (a, b) => b - a })],
  ])('reports a breach of "%s"', (law, domain) => {
    const error = errorOf(() => checkLaws(domain));
    expect(error.code).toBe('DOMAIN');
    expect(error.message).toContain(law);
  });
});

describe('polynomials over any ring', () => {
  const cutoff = KARATSUBA_CUTOFF;
  it.each([
    [cutoff - 1, cutoff - 1],
    [cutoff, cutoff],
    [2 * cutoff + 1, 2 * cutoff],
    [cutoff, 5 * cutoff],
    [5 * cutoff + 1, cutoff + 1],
  ])('multiplies lengths %i and %i without swapping factors', (m, n) => {
    const rng = createRng(m * n);
    const [f, g] = [m, n].map((length) => polyRing(H).random(rng, { degree: length - 1 }));
    const expected = range(m + n - 1).map((k) =>
      range(k + 1).reduce((sum, i) => H.add(sum, H.mul(f.coeff(i), g.coeff(k - i))), H.zero),
    );
    expect(f.mul(g).coeffs()).toEqual(expected);
  });

  it('shares no array with the caller', () => {
    const given = [1n, 2n];
    const f = R.from(given);
    given[0] = 9n;
    f.coeffs()[1] = 9n;
    expect(String(f)).toBe('2*x + 1');
  });

  it('is one ring for equal arguments', () => {
    expect(polyRing(Z, 'x')).toBe(R);
    expect(polyRing(Z, 'y')).not.toBe(R);
  });

  it('coerces into a tower, but not between unrelated variables', () => {
    const S = polyRing(R, 'y');
    expect(R.gen.add(S.gen).parent).toBe(S);
    expect(codeOf(() => R.gen.add(polyRing(Z, 'y').gen))).toBe('MISMATCH');
    expect(codeOf(() => polyRing(R, 'x'))).toBe('DOMAIN');
  });

  it.each([[null], [undefined], [1.5], [NaN], [{}], [Symbol()], [true], [Array(2)], [() => 1]])(
    'refuses the operand %o',
    (value) => expect(codeOf(() => R.gen.mul(value))).toBe('DOMAIN'),
  );

  it('shows itself in the console, cut short if it is long', () => {
    expect(inspect([R, R.parse('x - 1')])).toBe('[ Integers[x], x - 1 ]');
    expect(inspect(R.from(Array(500).fill(1)))).toMatch(/^x\^499 .* x\^400 \+ …$/);
  });

  it('derives properties, and admits what it does not know', () => {
    expect(['ring', 'commutative', 'field', 'ufd'].map((p) => R.is(p))).toEqual([
      true,
      true,
      false,
      undefined,
    ]);
    expect(codeOf(() => R.is('feild'))).toBe('DOMAIN');
  });
});

describe('stored values', () => {
  const stored = { chert: 1, domain: 'Integers[x]', value: ['-2', '0', '1'] };

  it('has a fixed form', () => {
    expect(JSON.parse(JSON.stringify(R.parse('x^2 - 2')))).toEqual(stored);
    expect(String(R.fromJSON(`\ufeff${JSON.stringify(stored)}\r\n`))).toBe('x^2 - 2');
  });

  it.each([
    [{ ...stored, chert: 2 }, 'UNABLE'],
    [{ ...stored, domain: 'Integers[y]' }, 'MISMATCH'],
    [{ ...stored, value: 'x' }, 'PARSE'],
    [{ ...stored, value: [null] }, 'PARSE'],
    [{ value: [] }, 'PARSE'],
    ['{"chert":', 'PARSE'],
    [null, 'PARSE'],
  ])('refuses %j with %s', (json, code) => expect(codeOf(() => R.fromJSON(json))).toBe(code));
});

describe('createRng', () => {
  it('repeats for a seed, and differs between seeds', () => {
    expect(createRng(7).bits(500)).toBe(createRng(7n).bits(500));
    expect(new Set(range(2000).map((seed) => createRng(seed - 1000).bits(64))).size).toBe(2000);
  });

  it('is uniform below a bound that is no power of two', () => {
    const rng = createRng(1);
    const counts = [0, 0, 0];
    for (let i = 0; i < 9000; i++) counts[Number(rng.below(3n << 70n) >> 70n)]++;
    for (const count of counts) expect(Math.abs(count - 3000)).toBeLessThan(200);
  });
});

describe('shared arithmetic', () => {
  it('measures numbers next to powers of two', () => {
    for (const k of [...range(1100), 4096, 65535, 1_000_003]) {
      const top = 1n << BigInt(k);
      expect([top - 1n, top, -top, 2n * top - 1n].map(bitLength)).toEqual([k, k + 1, k + 1, k + 1]);
    }
  });

  it('raises to powers with any window', () => {
    const rng = createRng(2);
    for (const bits of [...range(40), 300, 2000]) {
      const e = rng.bits(bits) + 1n;
      const add = (a, b) => a + b;
      expect(power(1n, e, add)).toBe(e);
      for (const widest of [1, 3, 6]) expect(powerByWindows(1n, e, add, widest)).toBe(e);
    }
  });
});
