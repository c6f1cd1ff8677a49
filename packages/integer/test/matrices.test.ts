import { native } from '@chert/core-native/kernels';
import { checkLaws } from '@chert/ring/laws';
import { describe, expect, it } from 'vitest';
import { codeOf, range } from '../../../test/support';
import {
  abs,
  divmod,
  gcd,
  hermiteForm,
  matrix,
  matrixSpace,
  polyRing,
  QQ,
  smithForm,
  vectorSpace,
  ZZ,
} from '../dist/index.js';
import { drawRows, ofRank, rng, signed, times } from './grids';

const over = (R, rows, cols) => matrixSpace(R, rows.length, cols).from(rows);

/** Gauss and Jordan's method on rationals. */
function reduced(rows, cols) {
  const A = rows.map((row) => row.map((a) => QQ.from(a)));
  let [rank, det] = [0, QQ.one];
  for (let j = 0; j < cols; j++) {
    const at = A.findIndex((row, i) => i >= rank && !row[j].isZero());
    det = at < 0 ? QQ.zero : det.mul(A[at][j]).mul(at === rank ? 1 : -1);
    if (at < 0) continue;
    const pivot = A[at].map((a) => a.div(A[at][j]));
    A[at] = A[rank];
    for (const [i, row] of A.entries()) A[i] = row.map((a, k) => a.sub(row[j].mul(pivot[k])));
    A[rank++] = pivot;
  }
  return { rref: A, rank, det };
}

/** The Hermite form by Euclid's algorithm on rows. */
function plainHermite(rows, cols) {
  const A = rows.map((row) => [...row]);
  const subtract = (i, k, j) => {
    const [q] = divmod(A[i][j], A[k][j]);
    A[i] = A[i].map((a, at) => a - q * A[k][at]);
  };
  for (let j = 0, top = 0; j < cols && top < A.length; j++) {
    for (;;) {
      const live = range(A.length).filter((i) => i >= top && A[i][j] !== 0n);
      if (live.length === 0) break;
      const least = live.reduce((i, k) => (abs(A[k][j]) < abs(A[i][j]) ? k : i));
      [A[top], A[least]] = [A[least], A[top]];
      if (A[top][j] < 0n) A[top] = A[top].map((a) => -a);
      for (const i of range(A.length))
        if (i > top || (i < top && live.length === 1)) subtract(i, top, j);
      if (live.length === 1 && ++top) break;
    }
  }
  return A;
}

/** A random matrix with determinant 1. */
function unimodular(n) {
  const triangle = (below) =>
    range(n).map((i) => range(n).map((j) => (i === j ? 1n : i > j === below ? signed(1) : 0n)));
  return times(triangle(true), triangle(false), n);
}

const diagonal = (entries, rows, cols) =>
  range(rows).map((i) => range(cols).map((j) => (i === j ? BigInt(entries[i] ?? 0) : 0n)));
const disguised = (rows, cols) =>
  times(times(unimodular(rows.length), rows, cols), unimodular(cols), cols);

describe('matrices over ZZ and QQ', () => {
  it.each([
    [19, 70],
    [20, 70],
    [47, 2],
    [49, 2],
    [58, 64],
  ])('of side %i and %i bits have the determinant of their diagonal form', (n, bits) => {
    const entries = range(n).map(() => signed(bits) || 1n);
    const rows = disguised(diagonal(entries, n, n), n);
    const det = entries.reduce((a, b) => a * b);
    expect(over(ZZ, rows, n).det()).toBe(det);
    expect(over(ZZ, [rows[1], rows[0], ...rows.slice(2)], n).det()).toBe(-det);
  });

  it("have the right determinant where it reaches Hadamard's bound", () => {
    for (const bits of range(110)) {
      const det = (bits % 3 ? -1n : 1n) * (2n ** BigInt(bits) + 1n);
      expect(over(ZZ, diagonal([det, ...Array(19).fill(1)], 20, 20), 20).det()).toBe(det);
    }
  });

  it.each([63, 64, 128, 511, 512])('of %i bits multiply a column of words', (bits) => {
    const largest = 2n ** BigInt(bits) - 1n;
    const A = [...drawRows(2, 9, bits), Array(9).fill(largest), Array(9).fill(-largest)];
    for (const B of [drawRows(9, 2, 61), Array(9).fill([2n ** 62n - 1n, 0n])])
      expect(
        over(ZZ, A, 9)
          .mul(over(ZZ, B, 2))
          .toArray(),
      ).toEqual(times(A, B, 2));
  });

  it.each([
    [3, 62],
    [3, 63],
    [11, 200],
    [12, 200],
    [13, 200],
    [20, 4000],
    [23, 50],
    [24, 50],
    [41, 51],
    [41, 52],
    [41, 58],
  ])('of side %i and %i bits multiply', (n, bits) => {
    const top = 2n ** BigInt(bits) - 1n;
    const extreme = (sign) => range(n).map(() => Array(n).fill(sign * top));
    for (const [a, b] of [
      [extreme(1n), extreme(-1n)],
      [drawRows(n, n, bits), drawRows(n, n, bits)],
    ]) {
      expect(matrix(ZZ, a).mul(matrix(ZZ, b)).toArray()).toEqual(times(a, b, n));
    }
  });

  it.each([399, 400])('of side %i and word entries multiply', (n) => {
    const [A, B, v] = [n, n, 1].map((cols) => matrix(ZZ, drawRows(n, cols, 31)));
    expect(
      A.mul(B)
        .mul(v)
        .equals(A.mul(B.mul(v))),
    ).toBe(true);
  });

  it('are reduced as by Gauss and Jordan', () => {
    const primes = new BigUint64Array(2);
    native().wordPrimes(primes);
    const shapes = [
      [0, 0, 1],
      [0, 2, 1],
      [2, 0, 1],
      [1, 1, 9],
      [5, 5, 70],
      [6, 6, 70],
      [7, 7, 2],
      [7, 12, 20],
      [12, 7, 20],
      [14, 14, 100],
      [7, 7, 2500],
      [19, 19, 3],
      [20, 20, 3],
      [31, 31, 2],
      [33, 33, 2],
    ];
    for (const [r, c, bits] of shapes) {
      const full = drawRows(r, c, bits);
      // The first primes see a lower rank here, or a later pivot.
      const unlucky = full.map((row) =>
        row.map((a, j) => (j === 0 ? a * primes[0] * primes[1] : a)),
      );
      for (const rows of [full, ofRank(r, c, Math.min(r, c) >> 1, bits), unlucky]) {
        const { rref, rank, det } = reduced(rows, c);
        const [A, B] = [over(ZZ, rows, c), over(QQ, rows, c).div(6)];
        expect([String(B.rref()), A.rank(), B.rank()]).toEqual([
          String(over(QQ, rref, c)),
          rank,
          rank,
        ]);
        expect(String(over(QQ, A.rref().toArray(), c).rref())).toBe(String(B.rref()));
        for (const M of [A, B]) {
          const N = M.nullspace();
          expect([N.cols, N.rank(), M.mul(N).isZero()]).toEqual([c - rank, c - rank, true]);
          const rhs = M.mul(over(ZZ, drawRows(c, 2, 30), 2));
          if (bits < 1000) expect(M.mul(M.solve(rhs)).equals(rhs)).toBe(true);
        }
        const identity = matrixSpace(QQ, r, r).one;
        const X = B.solve(identity);
        expect(X !== undefined && B.mul(X).isOne()).toBe(rank === r);
        if (r !== c) continue;
        expect([A.det(), B.det().mul(6n ** BigInt(r))].map(String)).toEqual([det, det].map(String));
        if (rank === r) expect(B.inv().equals(X)).toBe(true);
        else expect(codeOf(() => B.inv())).toBe('DOMAIN');
      }
    }
  });

  it('have determinants far below their bound, and far above the largest invariant factor', () => {
    expect(matrix(ZZ, disguised(diagonal(Array(40).fill(-3), 40, 40), 40)).det()).toBe(3n ** 40n);
    const U = matrix(ZZ, unimodular(40));
    expect(U.inv().mul(U).isOne()).toBe(true);
  });

  it('tell integer solutions from rational ones', () => {
    const solved = (rows, b) => matrix(ZZ, rows).solve(vectorSpace(ZZ, b.length).from(b));
    expect(solved([[6, 10, 15]], [1]).dot([6, 10, 15])).toBe(1n);
    expect([
      solved([[6, 10]], [1]),
      solved(
        [
          [2, 0],
          [0, 1],
        ],
        [1, 1],
      ),
    ]).toEqual([undefined, undefined]);
    expect(codeOf(() => matrix(ZZ, [[2]]).inv())).toBe('DOMAIN');
  });

  it.each([0, 1, 7, 8, 15])('of side %i have the characteristic polynomial det(x − A)', (n) => {
    const A = matrix(ZZ, drawRows(n, n, 80));
    const points = range(n + 1);
    expect(A.charpoly().evaluateMany(points)).toEqual(points.map((x) => A.neg().add(x).det()));
    const B = A.div(QQ.from(7));
    expect(B.charpoly().evaluate(2).equals(B.neg().add(2).det())).toBe(true);
  });

  it('have the minimal polynomial of a similar Jordan form', () => {
    const J = diagonal([2, 2, 2, 2, 10n ** 30n, 10n ** 30n, 0, 0, 0], 9, 9);
    J[0][1] = J[6][7] = J[7][8] = 1n;
    const U = matrix(ZZ, unimodular(9));
    const A = U.mul(matrix(ZZ, J)).div(U);
    const expected = polyRing(ZZ).parse('(x - 2)^2 (x - 10^30) x^3');
    expect(A.minpoly().equals(expected)).toBe(true);
    expect(
      A.div(QQ.from(3))
        .minpoly()
        .equals(polyRing(QQ).from(expected.compose('3x')).monic()),
    ).toBe(true);
    expect(
      [
        matrix(ZZ, []),
        matrix(ZZ, [
          [0, 0],
          [0, 0],
        ]),
      ].map((M) => String(M.minpoly())),
    ).toEqual(['1', 'x']);
  });

  it('reduce over polynomials without fractions', () => {
    const A = matrix(polyRing(ZZ), [
      [0, 'x', 1],
      ['x', 1, 2],
      ['x^2', '2x', '2x + 1'],
    ]);
    expect([A.rank(), A.nullspace().isZero(), A.mul(A.nullspace()).isZero()]).toEqual([
      2,
      false,
      true,
    ]);
  });

  it.each([matrixSpace(ZZ, 2, 2), matrixSpace(QQ, 3, 3), vectorSpace(ZZ, 2), vectorSpace(QQ, 2)])(
    'keep the laws in %s',
    (R) => {
      expect(() => checkLaws(R)).not.toThrow();
    },
  );
});

describe('normal forms', () => {
  const SHAPES = [
    [0, 0],
    [0, 3],
    [3, 0],
    [1, 1],
    [4, 7],
    [7, 4],
    [12, 12],
    [13, 13],
    [13, 17],
    [19, 13],
    [16, 16],
  ];

  it.each(SHAPES)('of Hermite are those of Euclid’s algorithm at %i × %i', (r, c) => {
    const manyFactors = disguised(
      diagonal(
        range(r).map((i) => 2 + (i % 5) * 2),
        r,
        c,
      ),
      c,
    );
    const gappy = drawRows(r, c, 3).map((row) =>
      row.map((a, j) => (j % 4 === 1 ? 2n * row[j - 1] : a)),
    );
    for (const rows of [
      drawRows(r, c, 1),
      drawRows(r, c, 6),
      ofRank(r, c, Math.max(Math.min(r, c) - 2, 0), 2),
      manyFactors,
      gappy,
    ]) {
      expect(hermiteForm(over(ZZ, rows, c)).toArray()).toEqual(plainHermite(rows, c));
    }
  });

  it.each(SHAPES)('of Smith are the planted chain at %i × %i', (r, c) => {
    for (const rank of [Math.min(r, c), Math.min(r, c) >> 1]) {
      let d = 1n;
      const form = diagonal(
        range(rank).map(() => (d *= [1n, 1n, 2n, 3n, 10n ** 9n][rng.below(5)])),
        r,
        c,
      );
      expect(smithForm(over(ZZ, disguised(form, c), c)).toArray()).toEqual(form);
    }
  });

  it('of Smith have the gcds of the minors', () => {
    for (let round = 0; round < 100; round++) {
      const [[a, b], [c, d]] = drawRows(2, 2, 5);
      const [[first], [, second]] = smithForm(
        matrix(ZZ, [
          [a, b],
          [c, d],
        ]),
      ).toArray();
      expect([first, first * second]).toEqual([gcd(a, b, c, d), abs(a * d - b * c)]);
    }
  });

  it('need a matrix over ZZ', () => {
    expect([codeOf(() => hermiteForm([[1]])), codeOf(() => smithForm(matrix(QQ, [[1]])))]).toEqual([
      'DOMAIN',
      'DOMAIN',
    ]);
  });
});
