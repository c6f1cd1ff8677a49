import { binomial, factorial } from '@chert/integer';
import { describe, expect, it } from 'vitest';
import { range } from '../../../test/support';
import { cutoffs } from '../dist/internal.js';
import * as arith from '../dist/index.js';
import { stirlingTriangle, withCutoff } from './plain';

describe.each([
  ['stirling1', (n) => -n],
  ['stirling1Unsigned', (n) => n],
  ['stirling2', (_, k) => k],
])('%s', (name, weight) => {
  const triangle = stirlingTriangle(401, weight);
  const [single, row, nextRow, matrix] = ['', 'Row', 'NextRow', 'Matrix'].map(
    (s) => arith[name + s],
  );
  const padded = (n, length) => range(length).map((k) => triangle[n][k] ?? 0n);

  it('agrees with the recurrence on both sides of the kept rows', () => {
    for (const n of [0, 1, 2, 50, 99, 100, 101, 400]) {
      expect(range(n + 3).map((k) => single(n, k))).toEqual(padded(n, n + 3));
      expect(row(n)).toEqual(triangle[n]);
      for (const length of [0, 1, 2, 3, 17, n + 5])
        expect(row(n, { length })).toEqual(padded(n, length));
    }
  });

  it('is right by the fast methods on small rows too', () => {
    const check = () => {
      for (const n of range(40).slice(1)) {
        expect(range(n + 1).map((k) => single(n, k))).toEqual(triangle[n]);
        expect(row(n)).toEqual(triangle[n]);
      }
    };
    withCutoff(cutoffs, 'keptStirlingRows', 1, () =>
      withCutoff(cutoffs, 'stirlingDirectSum', 0, check),
    );
  });

  it('steps from whole, short and padded rows', () => {
    for (const n of [0, 1, 30]) expect(nextRow(triangle[n])).toEqual(triangle[n + 1]);
    for (const length of [1, 5, 30, 32, 40]) {
      expect(nextRow(padded(30, length), { n: 30 })).toEqual(padded(31, length));
    }
  });

  it.each([
    [0, 0],
    [0, 3],
    [3, 0],
    [1, 1],
    [40, 7],
    [7, 40],
  ])('fills a %i by %i matrix', (rows, cols) => {
    const M = matrix(rows, cols);
    expect([M.rows, M.cols]).toEqual([rows, cols]);
    expect(M.toArray()).toEqual(range(rows).map((n) => padded(n, cols)));
  });

  it('keeps its rows to itself', () => {
    row(5).fill(9n);
    expect(row(5)).toEqual(triangle[5]);
  });

  it('satisfies the recurrence far down the triangle', () => {
    for (const [n, k] of [
      [10n ** 30n, 10n ** 30n - 40n],
      [3000n, 2990n],
      [3000n, 1700n],
      [3000n, 101n],
      [20_000n, 3n],
    ]) {
      expect(single(n + 1n, k)).toBe(single(n, k - 1n) + weight(n, k) * single(n, k));
    }
  });
});

it('has the closed forms at the edges of the triangles', () => {
  const n = 10n ** 20n;
  expect(arith.stirling2(n, 1)).toBe(1n);
  expect(arith.stirling2(100_000, 2)).toBe(2n ** 99_999n - 1n);
  expect(arith.stirling1(n, n - 1n)).toBe(-binomial(n, 2));
  expect(arith.stirling1Unsigned(5000, 1)).toBe(factorial(4999));
  expect(arith.stirling2Row(n, { length: 2 })).toEqual([0n, 1n]);
});
