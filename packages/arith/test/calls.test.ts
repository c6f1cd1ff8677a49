import { nextPrime } from '@chert/integer';
import { describe, expect, it } from 'vitest';
import { codeOf, errorOf } from '../../../test/support';
import * as arith from '../dist/index.js';

const SEQUENCES = [
  'harmonic',
  'bernoulli',
  'bell',
  'eulerNumber',
  'partitions',
  'landau',
  'ramanujanTau',
];
const KINDS = ['stirling1', 'stirling1Unsigned', 'stirling2'];
const GROWING = [
  ...SEQUENCES.filter((name) => name !== 'ramanujanTau'),
  ...SEQUENCES.map((name) => `${name}Table`),
  ...KINDS.flatMap((name) => [`${name}Row`, `${name}Matrix`]),
  ...['bernoulliPolynomial', 'eulerPolynomial', 'cyclotomic', 'swinnertonDyer'],
];
const OTHERS = [
  'ramanujanTau',
  'bernoulliDenominator',
  'divisors',
  'divisorSigma',
  'eulerPhi',
  'moebius',
];
const BOUNDS = ['bellBits', 'bernoulliBits', 'eulerNumberBits'];

describe('bad input', () => {
  it.each([...GROWING, ...OTHERS, ...BOUNDS])('to %s is refused by name', (name) => {
    for (const bad of [1.5, '3', NaN, Infinity, null, undefined, [], -1, -(10n ** 400n)]) {
      if (name === 'partitions' && bad < 0) {
        expect(arith.partitions(bad)).toBe(0n);
        continue;
      }
      const { code, message } = errorOf(() => arith[name](bad));
      expect([code, message.split(':')[0]]).toEqual(['DOMAIN', name]);
    }
  });

  it.each([
    () => arith.divisors(0),
    () => arith.cyclotomic(0),
    () => arith.dedekindSum(1, 0),
    () => arith.rademacherSum(0, 1),
    () => arith.rademacherSum(5, 1, { bits: 10 }),
    () => arith.divisorSigma(6, -1),
    () => arith.stirling2(5, -1),
    () => arith.sumOfSquares(-1, 5),
    () => arith.sumOfSquaresTable(2, -1),
    () => arith.stirling2NextRow([]),
    () => arith.stirling2NextRow([0, 0.5]),
    () => arith.bell(5, { modulus: 0 }),
    () => arith.bernoulli(4, { modulus: 7 }),
    () => arith.partitions(5, { onProgress: 1 }),
  ])('is DOMAIN in %s', (call) => {
    expect(codeOf(call)).toBe('DOMAIN');
  });
});

describe('a result that is too large', () => {
  it.each(GROWING)('is LIMIT for %s', (name) => {
    for (const n of [10n ** 15n, 10n ** 30n, 10n ** 400n])
      expect(codeOf(() => arith[name](n))).toBe('LIMIT');
  });

  it.each([
    ...KINDS.map((name) => () => arith[name](10 ** 12, 10 ** 6)),
    ...KINDS.map((name) => () => arith[name](10n ** 400n, 10n ** 399n)),
    () => arith.bell(10 ** 7),
    () => arith.bell(10 ** 9, { modulus: 7 }),
    () => arith.sumOfSquares(3, 10n ** 40n + 1n),
    () => arith.sumOfSquares(11, 10 ** 12),
    () => arith.sumOfSquaresTable(10 ** 6, 10 ** 6),
    () => arith.ramanujanTau(2 ** 31 - 1),
    () => arith.ramanujanTau(nextPrime(2n ** 300n) * nextPrime(3n ** 200n)),
    () => arith.divisors(6n ** 10_000n),
    () => arith.divisorSigma(3, 10 ** 12),
    () => arith.swinnertonDyer(16),
    () => arith.rademacherSum(2 ** 50, 1),
  ])('is LIMIT in %s', (call) => {
    expect(codeOf(call)).toBe('LIMIT');
  });

  it('is no obstacle to the odd terms that are 0', () => {
    expect(arith.bernoulli(10n ** 30n + 1n).isZero()).toBe(true);
    expect(arith.eulerNumber(10n ** 30n + 1n)).toBe(0n);
  });
});

describe('onProgress', () => {
  it.each([
    ['partitions', 10 ** 8],
    ['bernoulli', 10_000],
    ['bell', 2000],
    ['eulerNumberTable', 1000],
    ['stirling2Row', 500],
  ])('rises from 0 to 1 during %s, and changes nothing', (name, n) => {
    const seen = [];
    const watched = arith[name](n, { onProgress: ({ fraction }) => seen.push(fraction) });
    expect(watched).toEqual(arith[name](n));
    expect([seen[0], seen.at(-1)]).toEqual([0, 1]);
    expect(seen).toEqual(seen.toSorted((a, b) => a - b));
  });

  it.each([
    ['partitions', 10 ** 13],
    ['bernoulli', 2_000_000],
    ['bell', 500_000],
    ['harmonic', 10 ** 8],
    ['bellTable', 15_000],
  ])('stops a long %s by throwing', (name, n) => {
    let reports = 0;
    const onProgress = () => {
      if (++reports === 3) throw new RangeError('enough');
    };
    expect(() => arith[name](n, { onProgress })).toThrow(new RangeError('enough'));
  });
});
