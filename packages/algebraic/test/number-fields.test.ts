import { cyclotomic } from '@chert/arith';
import { QQ } from '@chert/integer';
import { mpolyRing } from '@chert/mpoly';
import { multiply } from '@chert/mpoly/internal';
import { createRng, polyRing, quotientRing } from '@chert/ring';
import { describe, expect, it } from 'vitest';
import { range } from '../../../test/support';
import { numberField } from '../dist/index.js';

const rng = createRng(19);
const listed = (factors) => factors.map(([g, e]) => `(${g})^${e}`).sort();
const degreesOf = (f) => f.factor().factors.map(([g]) => Number(g.degree));
const productOf = (factors) => factors.map(([g, e]) => g.pow(e)).reduce((f, g) => f.mul(g));

/** The polynomial of √2 + √3 + …, whose factors modulo any prime have degrees of at most 2. */
function sumOfRoots(primes) {
  const R = mpolyRing(QQ, ['x', 'y']);
  const f = primes.reduce((g, p) => g.subs({ x: 'x - y' }).resultant(`y^2 - ${p}`, 'y'), R.vars.x);
  return String(f);
}

describe.each([
  '2x - 1',
  'x^2 + 1',
  'x^2 - 5*4099^2*4111^2',
  'x^3 + x^2 - 2x + 8',
  '12x^5 - 10^12*x^2 + 7',
  'x^8 + 1',
])('over the field of %s', (text) => {
  const K = numberField(text);
  const R = polyRing(K);
  const draw = (bits) =>
    K.from(range(K.degree).map(() => rng.bits(bits) - 2n ** BigInt(bits - 1))).div(
      1 + rng.below(6),
    );
  // Eisenstein's criterion holds at a prime that none of these fields ramifies.
  const irreducible = (degree, bits) => R.parse(`x^${degree} - 1009`).taylorShift(draw(bits));

  it.each([3, 150])('planted factors and roots with %i bits are found', (bits) => {
    const planted = [
      [R.gen, 1],
      [irreducible(1, bits), 2],
      [irreducible(1, bits + 9), 1],
      [irreducible(2, bits), 1],
      [irreducible(3, bits), 2],
      [irreducible(4, 2), 1],
    ];
    const f = productOf(planted).mul(K.gen.add(3));
    expect(listed(f.factor().factors)).toEqual(listed(planted));
    expect(listed(f.roots().map(([a, e]) => [R.gen.sub(a), e]))).toEqual(
      listed(planted.slice(0, 3)),
    );
    expect(planted.map(([g]) => g.isIrreducible())).toEqual(planted.map(() => true));
  });

  it('many factors are found', () => {
    const planted = range(14).map((k) => [irreducible(3, 3).taylorShift(20 * k), 1]);
    expect(listed(productOf(planted).factor().factors)).toEqual(listed(planted));
  });

  it('products, quotients and gcds are those of plain arithmetic', () => {
    const plain = polyRing(quotientRing(K.modulus));
    for (const [m, n, k] of [
      [1, 2, 1],
      [2, 3, 2],
      [3, 2, 6],
      [9, 2, 9],
    ]) {
      const [f, g, h] = [m, n, k].map((length) => R.from(range(length + 1).map(() => draw(6))));
      const [a, b] = [f.mul(h), g.mul(h)];
      const [u, v, w] = [f, g, h].map((p) => plain.parse(String(p)));
      expect(String(a)).toBe(String(u.mul(w)));
      expect(a.add(g).divrem(f).map(String)).toEqual(u.mul(w).add(v).divrem(u).map(String));
      expect(String(a.gcd(b))).toBe(String(u.gcd(v).mul(w).monic()));
    }
  });

  it.each(['lex', 'degrevlex'])('planted factors in several variables are found (%s)', (order) => {
    const S = mpolyRing(K, ['x', 'y', 'z'], { order });
    const c = () => draw(20).add(2 ** 21);
    const [f, g, h, k] = [
      S.expr`${c()}*x^2*y + ${c()}*z^2 + 1`,
      S.expr`(${c()}*y + z)*x^3 + ${c()}*y*x + z^2 - ${c()}`,
      S.expr`y^2 + ${c()}*z`,
      S.expr`(x + ${c()}*y)^2 - 1009*z^2`,
    ].map((p) => p.monic());
    const planted = [
      [f, 2],
      [g, 1],
      [h, 1],
      [k, 1],
    ];
    const { unit, factors } = productOf(planted).mul(K.gen).factor();
    expect([listed(factors), String(unit)]).toEqual([listed(planted), String(K.gen)]);
    expect(String(f.mul(g).gcd(g.mul(k)))).toBe(String(g));
    expect(String(f.mul(h).gcd(g.mul(k)))).toBe('1');
    expect(f.mul(g).sparse.equals(multiply(f.sparse, g.sparse, 'generic'))).toBe(true);
  });
});

it.each([
  ['x^24 - x - 1', [1, 23]],
  ['x^16 + 5*x^7 - 999983*x^3 + 13', [1, 15]],
  ['1234567x^9 + 17x^5 - 3x + 1001', [1, 8]],
  ['x^12 - 2', [1, 1, 2, 2, 2, 4]],
  [String(cyclotomic(31)), range(30).map(() => 1)],
  [sumOfRoots([2, 3, 5, 7]), range(16).map(() => 1)],
])('%s splits over its own field as its Galois group says', (text, degrees) => {
  const f = polyRing(numberField(text)).parse(text).monic();
  expect(degreesOf(f)).toEqual(degrees);
  expect(productOf(f.factor().factors).equals(f)).toBe(true);
  expect(f.roots()).toHaveLength(degrees.filter((degree) => degree === 1).length);
});

it.each([
  ['x^2 - 2', [32, 32]],
  ['x^2 - 17', [64]],
  [sumOfRoots([3, 7]), [16, 16, 16, 16]],
])('a polynomial with many local factors is recombined over the field of %s', (text, degrees) => {
  const f = polyRing(numberField(text)).parse(sumOfRoots([2, 3, 5, 7, 11, 13]));
  expect(degreesOf(f)).toEqual(degrees);
  expect(degreesOf(f.taylorShift('a/3'))).toEqual(degrees);
});

it.each([31, 32, 33])('square roots are found in a field of degree %i', (n) => {
  const K = numberField(`x^${n} - x - 1`);
  const u = K.parse('a^20 - 3a^7 + 1/2');
  expect(K.sqrt(u.pow(2)).pow(2).equals(u.pow(2))).toBe(true);
  expect(K.sqrt(u.pow(2).mul(3))).toBeUndefined();
});

it.each([
  ['x^2 - 3', 'x^2 - 3*y^2', '(x - a*y) * (x + a*y)'],
  ['x^2 + 1', 'x^2 + 4*y^4', '(x - 2*a*y^2) * (x + 2*a*y^2)'],
  ['x^2 + 1', '(x + y^2 + 1)^2 - 2*(x*y + 3)^2', undefined],
  ['x^2 - 2', 'x^700 + a*y^699 + x*y + 1', undefined],
])('over the field of %s, %s has its known factors', (field, text, expected) => {
  const f = mpolyRing(numberField(field), ['x', 'y']).parse(text);
  const { factors } = f.factor();
  if (expected) expect(factors.map(([g]) => `(${g})`).sort()).toEqual(expected.split(' * ').sort());
  else expect(listed(factors)).toEqual(listed([[f.monic(), 1]]));
});
