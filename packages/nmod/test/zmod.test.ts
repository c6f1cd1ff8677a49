import { QQ, ZZ } from '@chert/integer';
import { commonDomain } from '@chert/ring';
import { checkLaws } from '@chert/ring/laws';
import { describe, expect, it } from 'vitest';
import { codeOf, errorOf } from '../../../test/support';
import { polyRing, Zmod } from '../dist/index.js';

describe('Zmod', () => {
  it.each([1n, 2n, 4n, 6n, 97n, 2n ** 64n - 59n, 2n ** 64n, 2n ** 521n - 1n])(
    'keeps the laws modulo %s',
    (n) => {
      expect(() => checkLaws(Zmod(n))).not.toThrow();
      expect(() => checkLaws(polyRing(Zmod(n)))).not.toThrow();
    },
  );

  it('is one object for each modulus', () => {
    expect(Zmod(7)).toBe(Zmod(7n));
    expect(Zmod(2n ** 100n)).toBe(Zmod(2n ** 100n));
    expect(Zmod(2n ** 100n)).not.toBe(Zmod(2n ** 101n));
  });

  it.each([0, -5, 1.5, '7', 2 ** 53, undefined])('refuses the modulus %j', (n) => {
    expect(codeOf(() => Zmod(n))).toBe('DOMAIN');
  });

  it('names the operation and the divisor when an inversion fails', () => {
    const a = Zmod(91).from(14);
    for (const [name, call] of [
      ['inv', () => a.inv()],
      ['pow', () => a.pow(-2)],
      ['div', () => Zmod(91).one.div(a)],
      ['parse', () => polyRing(Zmod(91)).parse('x/14')],
      ['from', () => Zmod(91).from(QQ.parse('1/7'))],
    ]) {
      const error = errorOf(call);
      expect([error.code, error.factor, error.message.split(':')[0]]).toEqual(['DOMAIN', 7n, name]);
    }
  });

  it('coerces integers but never mixes moduli', () => {
    expect(polyRing(ZZ).parse('8x').add(Zmod(7).from(2)).equals('x + 2')).toBe(true);
    expect(commonDomain(polyRing(ZZ), Zmod(7))).toBe(polyRing(Zmod(7)));
    expect(codeOf(() => Zmod(6).one.add(Zmod(3).one))).toBe('MISMATCH');
    expect(codeOf(() => Zmod(7).one.add(QQ.one))).toBe('MISMATCH');
    expect(Zmod(3).from(Zmod(6).from(5)).value).toBe(2n);
    expect(codeOf(() => Zmod(4).from(Zmod(6).one))).toBe('MISMATCH');
  });

  it('inverts the polynomials that are units', () => {
    const R = polyRing(Zmod(8));
    expect(String(R.parse('2x + 1').inv())).toBe('4*x^2 + 6*x + 1');
    expect(codeOf(() => R.parse('3x + 1').inv())).toBe('DOMAIN');
  });

  it('reduces typed arrays of every kind', () => {
    const R = polyRing(Zmod(7));
    for (const list of [
      Uint32Array.of(6, 8, 7),
      Int8Array.of(-1, 1),
      BigInt64Array.of(-1n, 1n),
      Float64Array.of(6, 1),
      new Set([6, 1]),
    ]) {
      expect(String(R.from(list))).toBe('x + 6');
    }
  });

  it.each(['7', '-1', '03', '1e0', 3])('refuses the stored residue %j', (value) => {
    expect(codeOf(() => Zmod(7).fromJSON({ chert: 1, domain: 'Zmod(7)', value }))).toBe('PARSE');
  });
});
