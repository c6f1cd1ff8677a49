import { describe, expect, it } from 'vitest';
import { ComplexField, FloatField, RealField } from '../packages/arb/dist/index.js';
import { GF } from '../packages/fq/dist/index.js';
import { PSL2Z } from '../packages/groups/dist/index.js';
import { QQ, ZZ } from '../packages/integer/dist/index.js';
import { mpolyRing } from '../packages/mpoly/dist/index.js';
import { Zmod } from '../packages/nmod/dist/index.js';
import {
  checked,
  commonDomain,
  complexification,
  createRng,
  Domain,
  fractionField,
  matrix,
  matrixSpace,
  oreRing,
  polyRing,
  quotientRing,
  seriesRing,
  vectorSpace,
} from '../packages/ring/dist/index.js';
import { checkLaws } from '../packages/ring/dist/laws/index.js';
import { codeOf, errorOf, range } from './support';

const modulo = (base, text, name = 'x') => quotientRing(polyRing(base, name).parse(text));
const rationalFunctions = fractionField(polyRing(QQ));

describe('quotient rings', () => {
  it('are the same object for the same ideal', () => {
    expect(modulo(QQ, '2x^2 + 4')).toBe(modulo(QQ, 'x^2 + 2'));
    expect(modulo(QQ, 'x^2 + 2')).not.toBe(modulo(QQ, 'x^2 + 3'));
  });

  it.each([4, 6, 7])('modulo %i invert exactly the units', (n) => {
    const Q = modulo(Zmod(n), 'x^2 + 2x + 3');
    const all = range(n * n).map((k) => Q.from([k % n, Math.floor(k / n)]));
    for (const a of all) {
      const inverse = all.find((b) => a.mul(b).isOne());
      if (inverse) expect(a.inv().equals(inverse)).toBe(true);
      else expect(codeOf(() => a.inv())).toBe('DOMAIN');
    }
  });

  it('divide exactly over the integers', () => {
    const Q = modulo(ZZ, 'x^3 - 2');
    expect(String(Q.parse('2/x'))).toBe('x^2');
    expect(codeOf(() => Q.parse('1/x'))).toBe('DOMAIN');
    expect(
      String(
        matrix(Q, [
          ['x', 2],
          ['x^2', 1],
        ]).rank(),
      ),
    ).toBe('2');
  });

  it('serve as finite fields to factor over', () => {
    const K = modulo(GF(4), 't^2 + t + a', 't');
    const { factors } = polyRing(K).parse('x^16 - x').factor();
    expect([K.cardinality(), factors.length]).toEqual([16n, 16]);
  });

  it('take in polynomials, and the quotients by multiples of their modulus', () => {
    const [small, large] = [modulo(QQ, 'x^2 + 1'), modulo(ZZ, 'x^4 - 1')];
    expect(String(large.parse('x^3').add(small.one))).toBe('-x + 1');
    expect(String(polyRing(QQ).parse('x^4/2').mul(large.gen))).toBe('1/2*x');
    expect(codeOf(() => large.from(small.gen))).toBe('MISMATCH');
    expect(codeOf(() => small.gen.add(modulo(QQ, 'x^2 + 2').gen))).toBe('MISMATCH');
  });
});

describe('Ore rings', () => {
  const RINGS = [
    oreRing(polyRing(ZZ), 'derivative'),
    oreRing(polyRing(Zmod(3)), 'shift'),
    oreRing(rationalFunctions, 'euler'),
    oreRing(rationalFunctions, 'shift'),
    oreRing(mpolyRing(ZZ, ['s', 't']), 'derivative', 'D', { variable: 't' }),
    oreRing(matrixSpace(polyRing(ZZ), 2), 'derivative'),
    oreRing(seriesRing(QQ, 4), 'euler'),
    oreRing(GF(27), { sigma: (a) => a.frobenius() }),
    // The q-derivative, with q = 2.
    oreRing(polyRing(ZZ), {
      sigma: (f) => f.compose('2x'),
      delta: (f) => f.compose('2x').sub(f).shift(-1),
    }),
  ];

  it.each(RINGS)('%s multiplies as its operators compose', (A) => {
    const rng = createRng(2);
    checkLaws(A, { rounds: 3 });
    for (let round = 0; round < 4; round++) {
      const [L, M, f] = [A.random(rng), A.random(rng), A.base.random(rng)];
      expect(A.base.equals(L.mul(M).apply(f), L.apply(M.apply(f)))).toBe(true);
    }
    expect(A.is('commutative')).toBe(false);
  });

  it.each(RINGS)('%s divides on the right', (A) => {
    const rng = createRng(3);
    const [q, r] = [A.random(rng).add(A.gen), A.from(A.base.random(rng))];
    const lead = A.base.is('field') ? [...A.base.generators().values()][0] : A.base.one;
    const g = A.from([A.base.random(rng), A.base.random(rng), lead]);
    const [quotient, remainder] = q.mul(g).add(r).divrem(g);
    expect([quotient.equals(q), remainder.equals(r), q.mul(g).div(g).equals(q)]).toEqual([
      true,
      true,
      true,
    ]);
  });

  it('act on larger domains, and meet in them', () => {
    const L = oreRing(polyRing(ZZ), 'derivative').parse('x*D + 1');
    expect(L.apply(rationalFunctions.parse('1/x')).isZero()).toBe(true);
    expect(String(L.apply(seriesRing(QQ, 3).parse('exp(x)')))).toBe('1 + 2*x + 3/2*x^2 + O(x^3)');
    expect(String(L.mul(rationalFunctions.parse('1/x')))).toBe('D');
    expect(String(rationalFunctions.parse('1/x').mul(L))).toBe('D + 1/x');
  });
});

describe('coefficients that do not commute', () => {
  const M = matrixSpace(QQ, 2);
  const [a, b] = ['[[1, 2], [3, 4]]', '[[0, 1], [1, 1]]'].map((text) => M.parse(text));

  it('keep their order in polynomials, series and matrices', () => {
    const [f, g] = [polyRing(M).from([a, b]), polyRing(M).from([b, a, b])];
    expect(
      f
        .mul(g)
        .coeff(1)
        .equals(a.mul(a).add(b.mul(b))),
    ).toBe(true);
    expect(g.mul(f).add(a).divrem(f).map(String)).toEqual([String(g), String(a)]);
    const s = seriesRing(M, 5).from([a, b, a]);
    expect([s.mul(s.inv()).isOne(), s.inv().mul(s).isOne()]).toEqual([true, true]);
    const B = matrix(M, [
      [M.zero, a],
      [b, a.mul(b)],
    ]);
    expect([B.mul(B.inv()).isOne(), B.inv().mul(B).isOne()]).toEqual([true, true]);
  });

  it.each([
    () => matrix(M, [[a]]).det(),
    () => polyRing(M).from([a, b]).gcd(polyRing(M).gen),
    () => polyRing(M).from([a, b]).resultant(polyRing(M).gen),
    () => seriesRing(M, 3).from([0, a, b]).exp(),
    () => quotientRing(polyRing(M).from([a, 1])),
    () => complexification(M).from([a, b]).inv(),
  ])('are declined where an algorithm needs them to: %#', (call) =>
    expect(codeOf(call)).toBe('UNABLE'),
  );
});

describe('coefficients whose equality cannot be decided', () => {
  const R = RealField(60);
  const third = R.one.div(3);

  it.each([
    R,
    complexification(R),
    polyRing(R, 't'),
    fractionField(polyRing(R, 't')),
    checked(R),
    vectorSpace(R, 1),
  ])('over %s give no rank and no gcd that rests on a guess', (S) => {
    expect(
      codeOf(() =>
        matrix(S, [
          [third, 1],
          [1, 3],
        ]).rank(),
      ),
    ).toBe('UNABLE');
    expect(
      matrix(S, [
        [third, 1],
        [1, 4],
      ]).rank(),
    ).toBe(2);
    const [f, g] = [polyRing(S).from([third, 1]), polyRing(S).from([1, 3])];
    expect(codeOf(() => f.gcd(g))).toBe('UNABLE');
  });

  it('are not dropped as 0 where a series has lost its precision', () => {
    const S = seriesRing(QQ, 5);
    expect(polyRing(S, 'y').from([1, 'O(x^2)']).coeff(1).precision).toBe(2);
  });
});

describe('properties', () => {
  const NAMES = [
    'commutative',
    'integralDomain',
    'ufd',
    'field',
    'algebraicallyClosed',
    'finite',
    'exact',
  ];
  it.each([
    [complexification(ZZ), 'TTTFFFT'],
    [complexification(QQ), 'TTTTFFT'],
    [complexification(Zmod(7)), 'TTTTFTT'],
    [complexification(Zmod(5)), 'TFFFFTT'],
    [complexification(Zmod(2)), 'TFFFFTT'],
    [complexification(GF(9)), 'TFFFFTT'],
    [complexification(polyRing(ZZ)), 'TT?FFFT'],
    [complexification(RealField(53)), 'TTTTTFF'],
    [complexification(ComplexField(53), 'j'), 'TFFFFFF'],
    [complexification(matrixSpace(ZZ, 2)), 'FFFFFFT'],
    [modulo(QQ, 'x^2 - 2'), 'TTTTFFT'],
    [modulo(QQ, 'x^2 - 1'), 'TFFFFFT'],
    [modulo(ZZ, 'x^2 + 5'), 'TT?FFFT'],
    [modulo(Zmod(4), 'x^2 + x + 1'), 'TFFFFTT'],
    [modulo(QQ, '3'), 'TFFFFTT'],
    [modulo(rationalFunctions, 'y^2 - x', 'y'), 'T????FT'],
    [rationalFunctions, 'TTTTFFT'],
    [oreRing(polyRing(QQ), 'shift'), 'FFFFFFT'],
    [oreRing(GF(4), { sigma: (a) => a }), '???FFFT'],
    [polyRing(FloatField(53)), 'FFFFFFF'],
    [PSL2Z, 'FFFFFFT'],
  ])('of %s', (R, expected) => {
    expect(NAMES.map((name) => ({ true: 'T', false: 'F' })[R.is(name)] ?? '?').join('')).toBe(
      expected,
    );
  });
});

describe('common domains', () => {
  it.each([
    [complexification(ZZ), QQ, complexification(QQ)],
    [complexification(ZZ), polyRing(QQ), polyRing(complexification(QQ))],
    [complexification(polyRing(ZZ)), Zmod(7), complexification(polyRing(Zmod(7)))],
    [modulo(ZZ, 'x^2 + 1'), Zmod(5), modulo(Zmod(5), 'x^2 + 1')],
    [oreRing(polyRing(ZZ), 'euler'), QQ, oreRing(polyRing(QQ), 'euler')],
    [matrixSpace(ZZ, 2), complexification(ZZ), matrixSpace(complexification(ZZ), 2)],
    [polyRing(polyRing(ZZ), 'y'), polyRing(QQ), polyRing(polyRing(QQ), 'y')],
  ])('of %s and %s, in either order', (R, S, common) => {
    expect([commonDomain(R, S), commonDomain(S, R)].map(String)).toEqual([
      String(common),
      String(common),
    ]);
  });

  it('match generators by name when asked to convert', () => {
    const z = complexification(polyRing(ZZ)).parse('(x + i)^2');
    expect(String(polyRing(complexification(QQ)).from(z))).toBe('x^2 + 2*i*x - 1');
    expect(
      complexification(polyRing(ZZ))
        .from(polyRing(complexification(ZZ)).parse('(x + i)^2'))
        .equals(z),
    ).toBe(true);
  });
});

describe('checked', () => {
  /** The integers, but for one product. */
  class Faulty extends Domain {
    zero = 0n;
    one = 1n;
    contains = (a) => typeof a === 'bigint';
    fromInteger = (n) => n;
    add = (a, b) => a + b;
    neg = (a) => -a;
    mul = (a, b) => (a === 6n && b === 7n ? 41n : a * b);
    equals = (a, b) => a === b;
    toString = () => 'Faulty';
  }

  it('stops at the operation that is wrong, however deep it lies', () => {
    const R = polyRing(checked(new Faulty()));
    expect(String(R.parse('(5x + 1)(7x + 1)'))).toBe('35*x^2 + 12*x + 1');
    const error = errorOf(() => R.parse('6x + 1').mul('7x + 1'));
    expect([error.code, error.message]).toEqual(['DOMAIN', expect.stringContaining('for 6 and 7')]);
  });

  it('refuses an operand from elsewhere', () =>
    expect(codeOf(() => checked(ZZ).add(1n, 0.5))).toBe('DOMAIN'));
});

it.each([
  [() => quotientRing('x^2'), 'DOMAIN'],
  [() => modulo(ZZ, '2x + 1'), 'DOMAIN'],
  [() => modulo(QQ, '0'), 'DOMAIN'],
  [() => modulo(QQ, 'x^2').gen.inv(), 'DOMAIN'],
  [() => complexification(ComplexField(53)), 'DOMAIN'],
  [() => complexification(ZZ).parse('1/(1 + i)'), 'DOMAIN'],
  [() => oreRing(QQ, 'derivative'), 'DOMAIN'],
  [() => oreRing(polyRing(QQ), 'integral'), 'DOMAIN'],
  [() => oreRing(polyRing(QQ), 'shift', 'x'), 'DOMAIN'],
  [() => oreRing(polyRing(QQ), { sigma: 1 }), 'DOMAIN'],
  [() => oreRing(polyRing(QQ), { delta: () => undefined }).parse('D*x'), 'DOMAIN'],
  [() => oreRing(seriesRing(QQ, 5), 'derivative'), 'DOMAIN'],
  [() => oreRing(polyRing(QQ), 'shift').parse('D/x'), 'DOMAIN'],
  [() => oreRing(polyRing(QQ), 'shift').parse('D^1000000'), 'LIMIT'],
  [() => oreRing(polyRing(QQ), 'shift').gen.add(oreRing(polyRing(QQ), 'euler').gen), 'MISMATCH'],
  [() => complexification(ZZ).parse('(1 + i)^(10^12)'), 'LIMIT'],
  [() => modulo(ZZ, 'x^2 - 2').parse('(1 + x)^(10^12)'), 'LIMIT'],
  [() => polyRing(PSL2Z), 'DOMAIN'],
  [() => checked(5), 'DOMAIN'],
])('refuses bad input %#', (call, code) => expect(codeOf(call)).toBe(code));
