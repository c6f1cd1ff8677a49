import { checkLaws } from '@chert/ring/laws';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { codeOf } from '../../../test/support';
import { gcd, polyRing, QQ, ZZ } from '../dist/index.js';

const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 500 });
const rationals = fc
  .tuple(fc.bigInt(), fc.bigInt({ min: 1n, max: 2n ** 200n }))
  .map(([a, b]) => QQ.fromRatio(a, b));

describe('ZZ and QQ', () => {
  it.each([ZZ, QQ, polyRing(ZZ), polyRing(QQ)])('%s keeps the laws', (R) => {
    expect(() => checkLaws(R, { rounds: 100 })).not.toThrow();
  });

  it('keeps results in lowest terms', () => {
    check(rationals, rationals, (p, q) =>
      [p.add(q), p.sub(p), p.mul(q), p.mul(0), p.pow(3)].every(
        (r) => r.den > 0n && gcd(r.num, r.den) === 1n,
      ),
    );
  });

  it('reads decimals exactly and in lowest terms', () => {
    check(
      fc.bigInt({ min: 0n, max: 1000n }),
      fc.nat(20),
      fc.nat(20),
      fc.nat(25),
      (k, twos, fives, places) => {
        const digits = k * 2n ** BigInt(twos) * 5n ** BigInt(fives);
        return QQ.parse(`${digits}e-${places}`).equals(QQ.fromRatio(digits, 10n ** BigInt(places)));
      },
    );
  });

  it('takes every double exactly, and gives it back', () => {
    check(fc.double({ noNaN: true, noDefaultInfinity: true }), (x) => QQ.from(x).toNumber() === x);
  });

  it("rounds as the language's own division and parser do", () => {
    check(
      fc.maxSafeInteger(),
      fc.maxSafeNat(),
      (a, b) => b === 0 || QQ.fromRatio(a, b).toNumber() === a / b,
    );
    check(
      fc.bigInt({ min: 1n, max: 10n ** 19n }),
      fc.integer({ min: -345, max: 310 }),
      (digits, e) => {
        return QQ.parse(`${digits}e${e}`).toNumber() === Number(`${digits}e${e}`);
      },
    );
  });

  it.each([
    ['2^53 + 1', 2 ** 53],
    ['2^53 + 3', 2 ** 53 + 4],
    ['2^-1075', 0],
    ['3 * 2^-1075', 2 * Number.MIN_VALUE],
    ['2^-1075 + 2^-2000', Number.MIN_VALUE],
    ['2^1024 - 2^970 - 1', Number.MAX_VALUE],
    ['2^1024 - 2^970', Infinity],
    ['-10^400', -Infinity],
  ])('rounds %s to even', (text, value) => expect(QQ.parse(text).toNumber()).toBe(value));

  it('folds its continued fraction back', () => {
    check(rationals, (q) => {
      const terms = q.continuedFraction();
      const folded = terms
        .map((term) => QQ.from(term))
        .reduceRight((tail, term) => term.add(tail.inv()));
      return (
        folded.equals(q) && terms[0] === q.floor() && (terms.length === 1 || terms.at(-1) > 1n)
      );
    });
  });

  it('orders and rounds', () => {
    check(
      rationals,
      (q) => q.cmp(q.floor()) >= 0 && q.cmp(q.floor() + 1n) < 0 && q.ceil() === -q.neg().floor(),
    );
  });

  it('widens an integer polynomial that meets a fraction', () => {
    const f = polyRing(ZZ).gen.add(QQ.parse('-1/2'));
    expect([f.parent, String(f), f.toLatex()]).toEqual([
      polyRing(QQ),
      'x - 1/2',
      'x - \\frac{1}{2}',
    ]);
  });

  it('refuses what is undefined', () => {
    for (const call of [
      () => QQ.from(NaN),
      () => QQ.zero.inv(),
      () => QQ.zero.pow(-1),
      () => ZZ.from(QQ.parse('1/2')),
      () => ZZ.inv(2),
      () => ZZ.add(1, '1'),
      () => QQ.parse('1/2').mod(4),
    ]) {
      expect(codeOf(call)).toBe('DOMAIN');
    }
    expect(codeOf(() => QQ.parse('1/3').pow(2 ** 40))).toBe('LIMIT');
    for (const value of ['1/0', '1/-2', '1/2/3', '0.5', 1]) {
      expect(codeOf(() => QQ.fromJSON({ chert: 1, domain: 'QQ', value }))).toBe('PARSE');
    }
  });
});
