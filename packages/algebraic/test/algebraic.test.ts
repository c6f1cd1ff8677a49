import { ComplexField } from '@chert/arb';
import { isPrime, QQ, ZZ } from '@chert/integer';
import { createRng, fractionField, matrix, polyRing } from '@chert/ring';
import { checkLaws } from '@chert/ring/laws';
import { describe, expect, it } from 'vitest';
import { codeOf, range } from '../../../test/support';
import * as algebraic from '../dist/index.js';

const { numberField, QQbar, RealQQbar, ZZi } = algebraic;
const rng = createRng(7);

it.each([
  ...Object.values(algebraic).filter((value) => value.random),
  numberField('3x^4 + x + 7'),
  numberField('2x - 1'),
])('%s keeps its laws', (R) => expect(() => checkLaws(R, { rounds: 15 })).not.toThrow());

describe('Gaussian integers', () => {
  const draw = (bits) => ZZi.from([0, 0].map(() => rng.bits(bits) - 2n ** BigInt(bits - 1)));

  it('divide with small remainders, and have planted gcds', () => {
    for (const bits of [3, 20, 300]) {
      for (const [a, b, d] of range(20).map(() => [
        draw(2 * bits),
        draw(bits).add(ZZi.from(2n ** BigInt(bits))),
        draw(bits),
      ])) {
        const [q, r] = a.divrem(b);
        expect([q.mul(b).add(r).equals(a), 2n * r.norm() <= b.norm()]).toEqual([true, true]);
        let [u, v] = [a.mul(d), b.mul(d)];
        const found = u.gcd(v);
        while (!v.isZero()) [u, v] = [v, u.divrem(v)[1]];
        expect([found.norm(), found.isZero() || u.div(found).norm() === 1n]).toEqual([
          u.norm(),
          true,
        ]);
      }
    }
  });

  it('factor into primes that multiply back', () => {
    for (const z of [
      ...range(30).map(() => draw(24)),
      ...['0', 'i', '(2 + i)^37 * (2 - i)^4 * 21^3'].map((text) => ZZi.parse(text)),
    ]) {
      const factorization = z.factor();
      expect(ZZi.parse(String(factorization)).equals(z)).toBe(true);
      for (const [p] of factorization.factors)
        expect(p.im === 0n ? isPrime(p.re) && p.re % 4n === 3n : isPrime(p.norm())).toBe(true);
    }
  });

  it('reduce fractions, have square roots, and meet the rationals', () => {
    expect(String(fractionField(ZZi).parse('5/(2 + i)'))).toBe('2 - i');
    expect(['-5 - 12i', '-4', '2'].map((z) => String(ZZi.sqrt(z)))).toEqual([
      '2 - 3*i',
      '2*i',
      'undefined',
    ]);
    expect(String(ZZi.gen.add(QQ.parse('1/2')))).toBe('1/2 + i');
  });
});

describe.each(['x^2 + 5', '3x^4 + x + 7', 'x^6 + x^3 + 1', 'x - 3'])('the field of %s', (text) => {
  const K = numberField(text);
  const small = () => K.from(range(K.degree).map(() => rng.below(7) - 3));

  it('has the norms and traces of its matrices, and minimal polynomials that vanish', () => {
    for (const u of [K.zero, K.gen.pow(3), ...range(4).map(() => K.random(rng))]) {
      expect([u.norm(), u.trace()].map(String)).toEqual(
        [u.toMatrix().det(), u.toMatrix().trace()].map(String),
      );
      expect([u.minpoly().evaluate(u).isZero(), u.minpoly().isIrreducible()]).toEqual([true, true]);
    }
  });

  it('finds planted factors', () => {
    const R = polyRing(K);
    const [root, other] = [small(), R.parse('x^3 - 11').taylorShift(small())];
    const f = R.gen.sub(root).pow(2).mul(other).mul(R.parse('x^2 - 13')).mul(K.gen);
    const { unit, factors } = f.factor();
    expect(factors.map(([g, e]) => [g.degree, e])).toEqual([
      [1, 2],
      [2, 1],
      [3, 1],
    ]);
    expect([unit.equals(K.gen), factors[2][0].equals(other), f.roots()[0][0].equals(root)]).toEqual(
      [true, true, true],
    );
    expect(K.sqrt(root.pow(2)).pow(2).equals(root.pow(2))).toBe(true);
  });
});

it('splits a cyclotomic polynomial over its own field', () => {
  expect(polyRing(numberField('x^8 + 1')).parse('x^16 - 1').roots()).toHaveLength(16);
});

describe('algebraic numbers', () => {
  const C = ComplexField(300);
  const LEAVES = ['sqrt(2)', '-3/2', 'i', '2^(1/3)', 'sqrt(-3)', '(1 + i)/3', '(-1)^(2/5)'];
  const pick = (items) => items[rng.below(items.length)];
  const OPERATIONS = [
    (a, b) => `${a} + ${b}`,
    (a, b) => `${a} - 2*${b}`,
    (a, b) => `${a} * ${b}`,
    (a, b) => `(${a} + 5)/(${b})`,
  ];

  it.each(
    range(30).map(
      () => `(${pick(OPERATIONS)(pick(LEAVES), pick(LEAVES))})^(${pick(['1', '3', '-2', '1/2'])})`,
    ),
  )('agree with balls on %s, and print and load', (text) => {
    const [a, ball] = [QQbar.parse(text), C.parse(text)];
    expect(a.toBall(250).overlaps(ball)).toBe(true);
    expect(a.toBall(250).accuracyBits()).toBeGreaterThan(245);
    expect([a.minpoly().isIrreducible(), a.minpoly().evaluate(ball).contains(0)]).toEqual([
      true,
      true,
    ]);
    expect([QQbar.parse(String(a)).equals(a), QQbar.fromJSON(JSON.stringify(a)).equals(a)]).toEqual(
      [true, true],
    );
    expect(a.conj().equals(a)).toBe(a.isReal());
    if (a.degree <= 6)
      for (const part of ['re', 'im']) expect(a[part].toBall(200).overlaps(ball[part])).toBe(true);
  });

  it('tell apart, and print apart, roots that agree to hundreds of digits', () => {
    const roots = RealQQbar.rootsOf('x^7 - 2(10^100*x - 1)^2');
    expect(roots.map((a) => roots.map((b) => a.cmp(String(b))))).toEqual([
      [0, -1, -1],
      [1, 0, -1],
      [1, 1, 0],
    ]);
    expect(QQbar.parse('sqrt(10^400 + 1)').equals('10^200 + 1/(2*10^200)')).toBe(false);
    expect(RealQQbar.parse('sqrt(10^400 - 1)').floor()).toBe(10n ** 200n - 1n);
  });

  it('raise roots of unity to any power', () => {
    expect(
      QQbar.rootOfUnity(7)
        .pow(7n * 10n ** 30n + 2n)
        .equals('(-1)^(4/7)'),
    ).toBe(true);
  });

  it('are the roots of polynomials over them, and the entries of matrices', () => {
    const found = polyRing(QQbar).parse('(x - sqrt(2))^2 * (x^2 - i)').roots();
    expect(found.map(([a, m]) => [String(a.pow(2)), m])).toEqual([
      ['2', 2],
      ['i', 1],
      ['i', 1],
    ]);
    expect(String(polyRing(RealQQbar).parse('x^4 + 1').factor())).toBe(
      '(x^2 - sqrt(2)*x + 1) * (x^2 + sqrt(2)*x + 1)',
    );
    expect(
      matrix(QQbar, [
        ['sqrt(2)', 'sqrt(3)'],
        ['sqrt(6)', 3],
      ]).rank(),
    ).toBe(1);
  });
});

it.each([
  [() => ZZi.one.divrem(0), 'DOMAIN'],
  [() => numberField('7'), 'DOMAIN'],
  [() => numberField('0'), 'DOMAIN'],
  [() => numberField(5), 'DOMAIN'],
  [() => numberField('x^2 - 2').gen.add(numberField('x^2 - 3').gen), 'MISMATCH'],
  [() => numberField('x^2 - 2').zero.inv(), 'DOMAIN'],
  [() => QQbar.parse('1/(sqrt(2)^2 - 2)'), 'DOMAIN'],
  [() => QQbar.parse('i').cmp(0), 'DOMAIN'],
  [() => QQbar.parse('pi'), 'PARSE'],
  [() => QQbar.parse('rootOf(x^2 - 2, 0)'), 'DOMAIN'],
  [() => QQbar.parse('2^(1/10^9)'), 'LIMIT'],
  [() => QQbar.parse('(1 + sqrt(2))^(10^9)'), 'LIMIT'],
  [() => QQbar.withLimits({ bits: 100 }).parse('sqrt(2) + 10^100'), 'LIMIT'],
  [() => QQbar.withLimits({ degrees: 4 }), 'DOMAIN'],
  [() => QQbar.rootsOf(polyRing(ZZ).zero), 'DOMAIN'],
  [() => RealQQbar.from(-8).root(3), 'DOMAIN'],
  [() => RealQQbar.from(QQbar.parse('i')), 'DOMAIN'],
])('refuses bad input %#', (call, code) => expect(codeOf(call)).toBe(code));
