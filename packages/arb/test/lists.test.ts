import { QQ, ZZ } from '@chert/integer';
import { createRng, vectorSpace } from '@chert/ring';
import { describe, expect, it } from 'vitest';
import { codeOf, range } from '../../../test/support';
import {
  ComplexField,
  FloatField,
  matrix,
  polyRing,
  RealField,
  seriesRing,
} from '../dist/index.js';

const rng = createRng(20);
const small = () => rng.below(19) - 9 || 1;
const third = () => QQ.fromRatio(rng.below(2001) - 1000, 3001);
const grid = (rows, cols, entry) => range(rows).map((i) => range(cols).map((j) => entry(i, j)));
const flat = (M) => M.toArray().flat();
const R = RealField(64);

/** Each ball holds its exact value, and has at least so many bits of it. */
function expectAccurate(balls, exact, bits) {
  expect(balls.length).toBe(exact.length);
  expect(balls.filter((x, i) => !x.contains(exact[i]))).toEqual([]);
  expect(Math.min(...balls.map((x) => x.accuracyBits()))).toBeGreaterThanOrEqual(bits);
}

function expectExact(balls, exact) {
  expectAccurate(balls, exact, 0);
  expect(balls.filter((x) => !x.isExact())).toEqual([]);
}

describe.each([R, ComplexField(64)])('lists over %s', (K) => {
  const P = polyRing(K);

  it('give back the very balls that they were made of', () => {
    const odd = [0, '1/3', 0, 2n ** 9000n + 1n, K.from(1e30).exp(), K.one.div(0), K.ball(0, 5)];
    const balls = odd.map((x) => K.from(x));
    const f = P.from([...balls, 0, 0]);
    const json = (list) => JSON.stringify(list);
    expect(f.degree).toBe(6);
    expect(json(f.coeffs())).toBe(json(balls));
    expect(json(range(8).map((i) => f.shift(3).coeff(i + 3)))).toBe(json([...balls, K.zero]));
    expect(json(flat(matrix(K, [balls, balls]).transpose()))).toBe(
      json(balls.flatMap((x) => [x, x])),
    );
  });

  it('round each item as a single ball would be', () => {
    const [a, b] = range(2).map(() => range(9).map(() => K.random(rng).div(3)));
    const [u, v] = [a, b].map((list) => vectorSpace(K, 9).from(list));
    const same = (vector, each) =>
      expect(JSON.stringify(vector.toArray())).toBe(JSON.stringify(a.map(each)));
    same(u.add(v), (x, i) => x.add(b[i]));
    same(u.sub(v), (x, i) => x.sub(b[i]));
    same(u.mul(b[0]), (x) => x.mul(b[0]));
  });

  it.each([5, 95, 96, 700])('multiply and divide %i small integers exactly', (n) => {
    const [f, g] = range(2).map(() => polyRing(ZZ).from(range(n).map(small)));
    const product = P.from(f).mul(P.from(g));
    expectExact(product.coeffs(), f.mul(g).coeffs());
    expectExact(product.div(P.from(g)).coeffs(), f.coeffs());
  });

  it('keep each coefficient of a long product accurate, however much their sizes differ', () => {
    const n = 600;
    const exp = seriesRing(QQ, n).gen.exp();
    const f = seriesRing(K, n).from(exp);
    expectAccurate(f.mul(f).coeffs(), exp.mul(exp).coeffs(), 60);
  });

  it('take inverses, logarithms, roots and exponentials of long series', () => {
    const n = 800;
    const S = seriesRing(K, n);
    const powers = range(n).map((k) => QQ.fromRatio(1n, 3n ** BigInt(k)));
    const geometric = S.from(powers);
    const logarithm = powers.map((c, k) => (k === 0 ? QQ.zero : c.div(k)));
    const alternating = S.from(powers.map((c, k) => (k === 0 ? c : c.neg())));
    const doubling = powers.map((c, k) => (k === 0 ? c : c.mul(2n ** BigInt(k - 1))));
    expectAccurate(alternating.inv().coeffs(), doubling, 48);
    expectAccurate(S.from(logarithm).exp().coeffs(), powers, 54);
    expectAccurate(geometric.log().coeffs().slice(0, 20), logarithm.slice(0, 20), 35);
    expectAccurate(geometric.mul(geometric).sqrt().coeffs().slice(0, 20), powers.slice(0, 20), 20);
  });

  it('evaluate inside, on and outside the unit circle', () => {
    const f = polyRing(QQ).from(range(300).map(() => third().abs().add(1)));
    const points = ['1/1000', '-1/3', '99/100', '1', '7/3'].map((x) => QQ.from(x));
    expectAccurate(P.from(f).evaluateMany(points), f.evaluateMany(points), 52);
    expectAccurate([P.from(f).evaluate('2/3')], [f.evaluate('2/3')], 56);
  });

  it('find an exact root exactly', () => {
    const root = 2 ** 50 + 1;
    const f = P.from(range(40).map(small)).mul(P.gen.sub(root));
    expect(f.evaluate(root).isZero()).toBe(true);
  });

  it.each([3, 40])('multiply matrices of size %i whose rows and columns differ in size', (n) => {
    const scaled = (k) => QQ.fromRatio(1 + rng.below(99), 3).mul(2n ** BigInt(90 * (k % 7)));
    const A = matrix(QQ, grid(n, n, scaled));
    const B = matrix(
      QQ,
      grid(n, n, (i, j) => scaled(i < n - 9 ? j : i)),
    );
    const product = matrix(K, A.toArray()).mul(matrix(K, B.toArray()));
    expectAccurate(flat(product), flat(A.mul(B)), 60);
  });

  it.each([1, 3, 4, 15, 16, 30])('solve systems of size %i with little loss', (n) => {
    for (const entry of [third, () => QQ.from(small())]) {
      const A = matrix(
        QQ,
        grid(n, n, (i, j) => entry().add(i === j ? 20 : 0)),
      );
      const X = matrix(
        QQ,
        grid(n, 2, () => third().add(1)),
      );
      const [a, b] = [A, A.mul(X)].map((M) => matrix(K, M.toArray()));
      expectAccurate(flat(a.solve(b)), flat(X), 52);
      expectAccurate([a.det()], [A.det()], 55);
      const inverse = flat(A.inv());
      expect(flat(a.inv()).every((x, i) => x.contains(inverse[i]))).toBe(true);
    }
  });

  it.each([
    ['1 0 1; 0 1 2^-200; -1 1 -1', [0, 0, 1]],
    ['2^200 1 0; 2^200 1 2^-200; 0 2^-200 2^-200', [1, 1, 0]],
    ['0 2^200 1 2^200; -1 2^200 1 -1; 0 1 1 0; 0 1 0 1', [1, 0, 0, 0]],
  ])('solve with %s, whose rounded inverse is singular', (text, right) => {
    const rows = text.split('; ').map((row) => [...row.split(' '), '0']);
    // A last unknown with an inexact coefficient calls for the approximate inverse.
    const A = matrix(QQ, [...rows, [...right.map(() => '0'), '1/3']]);
    const B = matrix(QQ, [[...right, 1]]).transpose();
    const [a, b] = [A, B].map((M) => matrix(K, M.toArray()));
    const missed = (found, exact) => flat(found).filter((x, i) => !x.contains(flat(exact)[i]));
    expect(missed(a.solve(b), A.solve(B))).toEqual([]);
    expect(missed(a.inv(), A.inv())).toEqual([]);
    expect(a.det().contains(A.det())).toBe(true);
  });

  it.each([111, 112])('multiply matrices of size %i of small integers exactly', (n) => {
    const [A, B] = range(2).map(() => matrix(ZZ, grid(n, n, small)));
    const product = matrix(K, A.toArray()).mul(matrix(K, B.toArray()));
    expect(product.equals(matrix(K, A.mul(B).toArray()))).toBe(true);
  });

  it('find the full rank of a matrix that elimination would blur', () => {
    expect(matrix(K, grid(150, 150, third)).rank()).toBe(150);
  });

  it.each([6, 20])('keep what is exact in a triangular matrix of size %i', (n) => {
    const triangle = (entry) => grid(n, n, (i, j) => (j < i ? 0 : j === i ? 1 : entry()));
    const A = matrix(QQ, triangle(small));
    const a = matrix(K, A.toArray());
    expectExact([...flat(a.inv()), a.det()], [...flat(A.inv()), 1]);
    const inverse = matrix(K, triangle(third)).inv();
    expect(range(n).every((i) => range(i).every((j) => inverse.get(i, j).isZero()))).toBe(true);
  });

  it('let a ball that is not finite spoil only what it reaches', () => {
    const f = P.from(range(200).map((i) => (i === 150 ? K.one.div(0) : third())));
    const product = f.mul(P.from(range(120).map(third)));
    expect(product.coeffs().map((c) => c.isFinite())).toEqual(
      range(319).map((k) => k < 150 || k >= 270),
    );
    expect(f.evaluate('1/1000').isFinite()).toBe(false);
    const A = matrix(
      K,
      grid(5, 5, (i, j) => (i + j === 0 ? K.one.div(0) : third())),
    );
    expect([A.det().isFinite(), codeOf(() => A.inv())]).toEqual([false, 'UNABLE']);
  });

  it.each([1e14, 1e30])('keep their accuracy near exp(%d)', (exponent) => {
    const huge = K.from(exponent).exp();
    const f = polyRing(QQ).from(range(100).map(() => third().add(1)));
    const F = P.from(f).mul(huge);
    expectAccurate(F.mul(F).div(huge.mul(huge)).coeffs(), f.mul(f).coeffs(), 55);
    expectAccurate([P.from(f).evaluate(huge).div(huge.pow(99))], [f.lead], 50);
    const A = matrix(
      QQ,
      grid(5, 5, (i, j) => third().add(i === j ? 2 : 0)),
    );
    const a = matrix(K, A.toArray()).mul(huge);
    expectAccurate([a.det().div(huge.pow(5))], [A.det()], 55);
    expectAccurate(flat(a.inv().mul(huge)), flat(A.inv()), 45);
  });
});

describe('many points at a high precision', () => {
  it('have values as narrow as each has alone', () => {
    const K = RealField(8192);
    const f = polyRing(K).from(range(192).map(third));
    const points = [0, 5, 1, ...range(190).map(() => third().mul(3))];
    const values = f.evaluateMany(points);
    for (const i of [0, 1, 2, 3, 50, 100, 192]) {
      const alone = f.evaluate(points[i]);
      expect(values[i].overlaps(alone)).toBe(true);
      expect(values[i].accuracyBits()).toBeGreaterThanOrEqual(alone.accuracyBits() - 2);
    }
  });
});

describe('lists of complex balls', () => {
  const C = ComplexField(64);

  it('keep a tiny imaginary part accurate', () => {
    const f = polyRing(QQ).from(range(100).map(() => third().add(1)));
    const step = QQ.fromRatio(1n, 2n ** 300n);
    const { im } = polyRing(C)
      .from(f)
      .evaluate(C.from(['1/2', step]));
    expectAccurate([im.div(step)], [f.derivative().evaluate('1/2')], 56);
  });

  it('do not widen as a point on the unit circle turns them', () => {
    const z = C.from(['3/5', '4/5']);
    const sum = polyRing(C)
      .from(range(2000).map(() => 1))
      .evaluate(z);
    expect(sum.overlaps(z.pow(2000).sub(1).div(z.sub(1)))).toBe(true);
    expect(sum.accuracyBits()).toBeGreaterThan(44);
  });
});

describe('lists of floats', () => {
  const F = FloatField(53);

  it.each([8, 150])('round each of %i coefficients of a product once', (n) => {
    const [a, b] = range(2).map(() => range(n).map(() => F.random(rng)));
    const [f, g] = [a, b].map((list) => polyRing(QQ).from(list.map((x) => x.toRational())));
    const product = polyRing(F).from(a).mul(polyRing(F).from(b));
    expect(product.equals(polyRing(F).from(f.mul(g)))).toBe(true);
  });

  it("evaluate by Horner's rule, as doubles do", () => {
    const doubles = range(40).map((i) => Math.sin(i));
    const value = polyRing(F).from(doubles).evaluate(0.9);
    expect(value.toNumber()).toBe(doubles.reduceRight((sum, c) => sum * 0.9 + c));
  });
});
