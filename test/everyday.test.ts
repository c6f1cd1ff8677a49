// What every kind of value does in the same way.
import { describe, expect, it } from 'vitest';
import * as algebraic from '../packages/algebraic/dist/index.js';
import { GF } from '../packages/fq/dist/index.js';
import { factor, fromBytes, QQ, ZZ } from '../packages/integer/dist/index.js';
import { mpolyRing } from '../packages/mpoly/dist/index.js';
import { discreteLog, Zmod } from '../packages/nmod/dist/index.js';
import * as ring from '../packages/ring/dist/index.js';
import { SAMPLES } from './samples.mjs';
import { codeOf, errorOf } from './support';

const { matrix, matrixSpace, polyRing, vectorSpace } = ring;
const ALL = Object.entries(SAMPLES).map(([name, [R, value]]) => [name, R, R.from(value)]);

describe('a scalar', () => {
  const scalars = ALL.filter(([, R, c]) => R.is('ring') && typeof c === 'object');

  it.each(scalars)('%s multiplies matrices and vectors of any shape', (_, R, c) => {
    const texts = (list) => list.map((a) => R.format(a));
    const entries = [c, R.one, R.add(c, R.one)];
    const [A, v] = [matrix(R, [entries]), vectorSpace(R, 3).from(entries)];
    const left = texts(entries.map((a) => R.mul(c, a)));
    expect(texts(c.mul(A).toArray()[0])).toEqual(left);
    expect(texts(A.parent.mul(c, A).toArray()[0])).toEqual(left);
    expect(texts(A.mul(c).toArray()[0])).toEqual(texts(entries.map((a) => R.mul(a, c))));
    if (!R.isSpace) expect(texts(c.mul(v).toArray())).toEqual(left);
  });

  it('keeps its side, and widens the entries', () => {
    const W = ring.oreRing(polyRing(QQ), 'derivative');
    expect(String(W.gen.mul(matrix(W, [['x', 1]])))).toBe('[[x*D + 1, D]]');
    expect(String(matrix(W, [['x', 1]]).mul(W.gen))).toBe('[[x*D, D]]');
    expect(String(QQ.from('2/5').mul(matrix(ZZ, [[5, 1, 10]])))).toBe('[[2, 2/5, 4]]');
    expect(String(polyRing(ZZ).gen.mul(matrix(QQ, [['1/2'], [1]])))).toBe('[[1/2*x], [x]]');
    expect(String(matrixSpace(ZZ, 1, 2).mul(3n, matrix(ZZ, [[1, 2]])))).toBe('[[3, 6]]');
    expect(codeOf(() => GF(9).gen.mul(matrix(GF(25), [[1, 2]])))).toBe('MISMATCH');
    expect(codeOf(() => QQ.one.add(matrix(QQ, [[1, 2]])))).toBe('MISMATCH');
  });
});

it('a vector serves as a list of coefficients, unless it is a coefficient', () => {
  const v = vectorSpace(Zmod(17), 3).from([1, 2, 3]);
  const R = polyRing(Zmod(17));
  expect(String(R.from(v))).toBe('3*x^2 + 2*x + 1');
  expect(String(R.from(vectorSpace(ZZ, 2).from([-1, 0])))).toBe('16');
  expect(String(ring.seriesRing(Zmod(17), 2).from(v))).toBe('1 + 2*x + O(x^2)');
  expect(String(ring.quotientRing(R.parse('x^2 - 1')).from(v))).toBe('2*x + 4');
  expect(String(GF(17, 3).from(v))).toBe('3*a^2 + 2*a + 1');
  expect(polyRing(v.parent).from(v).degree).toBe(0);
  expect(codeOf(() => polyRing(Zmod(5)).from(v))).toBe('MISMATCH');
});

it('a binary modulus may be an integer', () => {
  expect(GF(2, 8, { modulus: 0x11b })).toBe(GF(256, { modulus: 'x^8 + x^4 + x^3 + x + 1' }));
  expect(String(GF(2, 128, { modulus: (1n << 128n) | 0x87n }).modulus)).toBe(
    'x^128 + x^7 + x^2 + x + 1',
  );
  for (const modulus of [0x1b, 0x101, -0x11b, 0, 283.5]) {
    expect(codeOf(() => GF(2, 8, { modulus }))).toBe('DOMAIN');
  }
  expect(codeOf(() => GF(3, 2, { modulus: 7 }))).toBe('DOMAIN');
});

it('fromBytes reads what a DataView shows', () => {
  const { buffer } = Uint8Array.of(9, 1, 2, 9);
  expect(fromBytes(new DataView(buffer, 1, 2))).toBe(258n);
  expect(fromBytes(new DataView(buffer, 1, 2), { endian: 'little' })).toBe(513n);
});

describe('JavaScript operators', () => {
  const { QQbar, ExactReal, ExactComplex, ExactComplexExtended } = algebraic;
  const fractions = [ring.fractionField(ZZ), ring.fractionField(QQ, { reduce: false })];

  it.each([QQ, QQbar, ExactReal, ExactComplexExtended, ...fractions])(
    'see the numbers in %s',
    (R) => {
      const [small, large] = [R.parse('19/2'), R.parse('10')];
      expect([small < large, small > large, large < small, small >= 9.5]).toEqual([
        true,
        false,
        false,
        true,
      ]);
      expect(Number(R.parse('1/-4'))).toBe(-0.25);
      expect(`${large}` + large).toBe(String(large).repeat(2));
    },
  );

  it('see irrational and infinite numbers, and no number in what is not real', () => {
    expect(Number(QQbar.parse('sqrt(2)'))).toBeCloseTo(Math.SQRT2, 15);
    expect(ExactReal.parse('pi') < QQ.parse('22/7')).toBe(true);
    expect(Number(ExactComplexExtended.parse('-inf'))).toBe(-Infinity);
    expect([QQbar.parse('i'), ExactComplex.i].map(Number)).toEqual([NaN, NaN]);
    expect(Number(Zmod(7).from(10))).toBe(3);
  });
});

describe('damaged JSON', () => {
  const DAMAGE = [
    null,
    true,
    1.5,
    {},
    '',
    '1/0',
    '0/0',
    'log(0)',
    '[1, 2',
    [[]],
    [null],
    ['1', '0'],
  ];

  /** The data with each of its parts replaced, and with each of its lists made longer. */
  function* damaged(data) {
    yield* DAMAGE;
    if (typeof data !== 'object' || data === null) return;
    if (Array.isArray(data)) yield [...data, ...data.slice(-1)];
    for (const [key, part] of Object.entries(data)) {
      for (const other of damaged(part))
        yield Object.assign(structuredClone(data), { [key]: other });
    }
  }

  it.each(ALL)('of %s is PARSE, unless it is another element', (_, R, a) => {
    const stored = R.serialize(a);
    const codes = new Set();
    for (const value of damaged(stored.value)) {
      try {
        R.fromJSON({ ...stored, value });
      } catch (error) {
        codes.add(error.code ?? error);
      }
    }
    expect([...codes]).toEqual(['PARSE']);
  });

  it.each([
    [algebraic.ZZi, ['11', '-3', '-3']],
    [ring.complexification(QQ), ['1', '2', '0']],
    [algebraic.numberField('x^2 - 2'), ['1', '2', '3']],
    [ring.quotientRing(polyRing(Zmod(4)).parse('x^2')), ['1', '2', '3']],
    [polyRing(algebraic.ZZi), [['1', '2', '3']]],
    [
      mpolyRing(ZZ, ['x']),
      [
        ['1', ['2']],
        ['1', ['2']],
      ],
    ],
    [algebraic.QQbar, '1/0'],
    [algebraic.RealQQbar, 'sqrt(-1)'],
  ])('is refused by %s: %j', (R, value) => {
    expect(codeOf(() => R.fromJSON({ chert: 1, domain: String(R), value }))).toBe('PARSE');
  });
});

describe('a result', () => {
  /** The arrays and maps in a result, other than those inside Chert's own values. */
  function containersIn(value) {
    if (value instanceof Map || ArrayBuffer.isView(value)) return [value];
    if (Array.isArray(value)) return [value, ...value.flatMap(containersIn)];
    return value?.constructor === Object ? Object.values(value).flatMap(containersIn) : [];
  }

  const READERS = `generators coeffs toArray terms cycles roots toJSON exponents names gens vars
    continuedFraction conjugates args factors`.split(/\s+/);

  it.each(ALL)('of %s shares nothing that can be changed', (_, R, a) => {
    for (const owner of [R, a]) {
      for (const name of READERS.filter((reader) => reader in Object(owner))) {
        if (name === 'roots' && !R.base?.is('canonical')) continue;
        if (name === 'roots' && R.base.variables().length > 0) continue;
        const read = () =>
          containersIn(typeof owner[name] === 'function' ? owner[name]() : owner[name]);
        const first = new Set(read());
        for (const shared of read().filter((container) => first.has(container))) {
          expect(Object.isFrozen(shared), name).toBe(true);
          if (shared instanceof Map) expect(() => shared.clear()).toThrow(TypeError);
        }
      }
    }
  });

  it('of factoring is frozen', () => {
    const values = [
      polyRing(ZZ).parse('x^2 - 1'),
      mpolyRing(ZZ, ['x']).parse('x^2'),
      algebraic.ZZi.from(5),
    ];
    for (const { factors } of [factor(12), ...values.map((f) => f.factor())]) {
      expect([factors, ...factors].every(Object.isFrozen)).toBe(true);
    }
  });
});

it.each([2n, 10n ** 40n])('messages tell apart long moduli that differ by %i', (gap) => {
  const [R, S] = [Zmod(10n ** 99n + 1n), Zmod(10n ** 99n + 1n + gap)];
  for (const call of [
    () => R.one.add(S.one),
    () => R.from(S.one),
    () => R.fromJSON(S.one.toJSON()),
    () => polyRing(R).gen.mul(polyRing(S).gen),
    () => vectorSpace(R, 1).one.dot(vectorSpace(S, 1).one),
    () => polyRing(R).parseFlint(polyRing(S).gen.toFlintString()),
    () => discreteLog(S.one, R.one),
  ]) {
    const { code, message } = errorOf(call);
    const [first, second] = message.match(/Zmod\([\d…]*/g);
    expect(code).toBe('MISMATCH');
    expect(first, message).not.toBe(second);
    expect(message.length).toBeLessThan(220);
  }
});
