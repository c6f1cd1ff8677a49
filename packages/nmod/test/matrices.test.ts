import { capabilities, configure } from '@chert/core-native';
import { modInv } from '@chert/integer';
import { checkLaws } from '@chert/ring/laws';
import { describe, expect, it } from 'vitest';
import { codeOf, errorOf, range } from '../../../test/support';
import { matrix, matrixSpace, polyRing, vectorSpace, Zmod } from '../dist/index.js';
import { draw, FIELDS, listOf, P60, P64, P255, plain, rng, values, withBothCutoffs } from './plain';

const rowsOf = (A) => A.toArray().map(values);
const drawRows = (rows, cols, n) => range(rows).map(() => draw(cols, n));
const times = (A, B, cols, n) =>
  A.map((row) => range(cols).map((j) => row.reduce((sum, a, k) => sum + a * B[k][j], 0n) % n));

/** Gauss and Jordan's method. */
function reduced(rows, cols, p) {
  const A = rows.map((row) => [...row]);
  let [rank, det] = [0, 1n];
  for (let j = 0; j < cols; j++) {
    const at = A.findIndex((row, i) => i >= rank && row[j] !== 0n);
    det = at < 0 ? 0n : (det * (at === rank ? A[at][j] : p - A[at][j])) % p;
    if (at < 0) continue;
    const pivot = A[at].map((a) => (a * modInv(A[at][j], p)) % p);
    A[at] = A[rank];
    for (const [i, row] of A.entries()) A[i] = row.map((a, k) => (a + (p - row[j]) * pivot[k]) % p);
    A[rank++] = pivot;
  }
  return { rref: A, rank, det };
}

/** det(x − A) by expansion along the first row. */
function expandedCharpoly(A, n) {
  const P = plain(n);
  const minor = (i, cols) =>
    cols.reduce(
      (sum, j, at) => {
        const term = P.mul(
          P.sub(i === j ? [0n, 1n] : [], [A[i][j]]),
          minor(i + 1, cols.toSpliced(at, 1)),
        );
        return at % 2 === 0 ? P.add(sum, term) : P.sub(sum, term);
      },
      cols.length === 0 ? [1n] : [],
    );
  return minor(0, range(A.length));
}

describe.each(capabilities().availableIsas)('matrix products on %s', (isa) => {
  const edges = [27n, 32n, 52n].flatMap((bits) => [2n ** bits, 2n ** bits + 1n]);
  it.each([1n, 2n, ...edges, P60, P64, 2n ** 64n - 1n, P255])(
    'modulo %i are the sums of products',
    (n) => {
      const before = capabilities().isa;
      configure({ isa });
      for (const [rows, inner, cols] of [
        [0, 2, 3],
        [2, 0, 3],
        [1, 1, 1],
        [5, 7, 2],
        [7, 5, 3],
        [25, 9, 33],
        [2, 1024, 17],
        [4, 2050, 3],
      ]) {
        const maximal = (r, c) => range(r).map(() => Array(c).fill(n - 1n));
        for (const make of [maximal, (r, c) => drawRows(r, c, n)]) {
          const [a, b] = [make(rows, inner), make(inner, cols)];
          const [A, B] = [
            matrixSpace(Zmod(n), rows, inner).from(a),
            matrixSpace(Zmod(n), inner, cols).from(b),
          ];
          const expected = times(a, b, cols, n);
          withBothCutoffs(Zmod(n), () => expect(rowsOf(A.mul(B))).toEqual(expected));
        }
      }
      configure({ isa: before });
    },
  );
});

describe.each(FIELDS)('matrices modulo %i over %s', (p, F) => {
  const ofRank = (rows, cols, rank) =>
    times(drawRows(rows, rank, p), drawRows(rank, cols, p), cols, p);
  const sparse = (rows, cols) =>
    drawRows(rows, cols, p).map((row) => row.map((a) => (rng.below(6) === 0 ? a : 0n)));

  it('are reduced as by Gauss and Jordan', () => {
    const shapes = [
      [0, 0],
      [0, 3],
      [3, 0],
      [1, 1],
      [5, 9],
      [9, 5],
      [12, 12],
      [32, 32],
      [33, 33],
      [20, 70],
    ];
    for (const [r, c] of shapes) {
      for (const rows of [drawRows(r, c, p), ofRank(r, c, Math.min(r, c) >> 1), sparse(r, c)]) {
        const { rref, rank, det } = reduced(rows, c, p);
        const A = matrixSpace(F, r, c).from(rows);
        withBothCutoffs(F, () => {
          expect([rowsOf(A.rref()), A.rank()]).toEqual([rref, rank]);
          const N = A.nullspace();
          expect([N.cols, N.rank(), A.mul(N).isZero()]).toEqual([c - rank, c - rank, true]);
          const [P, L, U] = A.lu();
          expect(P.mul(A).equals(L.mul(U)) && U.rows === rank).toBe(true);

          const B = A.mul(matrixSpace(F, c, 3).random(rng));
          expect(A.mul(A.solve(B)).equals(B)).toBe(true);
          const identity = matrixSpace(F, r, r).one;
          expect(A.solve(identity) === undefined).toBe(rank < r);
          if (r !== c) return;
          expect(values([A.det()])).toEqual([det]);
          if (det !== 0n) expect(A.inv().mul(A).isOne()).toBe(true);
          else expect(codeOf(() => A.inv())).toBe('DOMAIN');
        });
      }
    }
  });

  it('have the polynomials that minors and the powers give', () => {
    for (const n of range(7)) {
      for (const rows of [drawRows(n, n, p), ofRank(n, n, n >> 1), sparse(n, n)]) {
        const A = matrix(F, rows);
        expect(listOf(A.charpoly())).toEqual(expandedCharpoly(rows, p));
        const powers = range(n + 1).map((e) => rowsOf(A.pow(e)).flat());
        expect(A.minpoly().degree).toBe(reduced(powers, n * n, p).rank);
        expect(A.minpoly().evaluate(A).isZero()).toBe(true);
      }
    }
  });

  it('have the polynomials of the companion blocks that they are similar to', () => {
    const R = polyRing(F);
    const [f, g] = [R.parse('x^3 + x + 1'), R.parse('x^2 (x + 1)')];
    const blocks = [f, f, f.mul(g), g, R.gen, R.gen, g.pow(2), f.pow(5)];
    const size = blocks.reduce((sum, h) => sum + h.degree, 0);
    const rows = range(size).map(() => Array(size).fill(0n));
    let at = 0;
    for (const h of blocks) {
      for (const i of range(h.degree)) {
        if (i > 0) rows[at + i][at + i - 1] = 1n;
        rows[at + i][at + h.degree - 1] = h.neg().coeff(i);
      }
      at += h.degree;
    }
    let P;
    do P = matrixSpace(F, size, size).random(rng);
    while (P.rank() < size);
    for (const A of [matrix(F, rows), P.mul(matrix(F, rows)).div(P)]) {
      expect(String(A.charpoly())).toBe(String(blocks.reduce((a, b) => a.mul(b))));
      expect(String(A.minpoly())).toBe(String(blocks.reduce((a, b) => a.lcm(b))));
    }
  });
});

describe('matrices modulo a composite', () => {
  it.each([4n, 6n, 30n, 2n ** 64n, 6n * P255])(
    '%i have determinants and inverses without unit pivots',
    (n) => {
      for (let round = 0; round < 40; round++) {
        const size = 1 + (round % 6);
        const rows = drawRows(size, size, n);
        const A = matrix(Zmod(n), rows);
        const charpoly = expandedCharpoly(rows, n);
        expect(listOf(A.charpoly())).toEqual(charpoly);
        expect(A.det().value).toBe(plain(n).reduce((-1n) ** BigInt(size) * charpoly[0]));
        const isUnit = [2n, 3n, 5n].every((p) => n % p !== 0n || charpoly[0] % p !== 0n);
        if (isUnit) expect(A.mul(A.inv()).isOne()).toBe(true);
        else expect(codeOf(() => A.inv())).toBe('DOMAIN');
      }
    },
  );

  it('name the factor that stops elimination', () => {
    expect(
      errorOf(() =>
        matrix(Zmod(10), [
          [2, 1],
          [4, 1],
        ]).rank(),
      ).factor,
    ).toBe(2n);
    expect(
      matrix(Zmod(10), [
        [2, 1],
        [1, 1],
      ]).rank(),
    ).toBe(2);
  });
});

describe('matrices and vectors', () => {
  const F = Zmod(7);
  const A = matrix(F, [
    [1, 2, 3],
    [4, 5, 6],
  ]);
  const v = vectorSpace(F, 3).from([1, 0, 2]);

  it.each([
    matrixSpace(F, 3, 3),
    matrixSpace(Zmod(6), 2, 2),
    matrixSpace(F, 1, 1),
    matrixSpace(F, 0, 0),
    matrixSpace(polyRing(F), 2, 2),
    vectorSpace(F, 3),
    vectorSpace(Zmod(2), 1),
    polyRing(matrixSpace(F, 2, 2)),
  ])('keep the laws in %s', (R) => expect(() => checkLaws(R)).not.toThrow());

  it('combine with each other, with scalars and with polynomials', () => {
    expect(String(A.mul(v))).toBe('[0, 2]');
    expect(A.mul(A.solve(A.mul(v))).equals(A.mul(v))).toBe(true);
    expect(String(A.mul(3).div(F.from(3)).sub(A))).toBe('[[0, 0, 0], [0, 0, 0]]');
    expect(String(F.from(2).mul(v))).toBe('[2, 0, 4]');
    const square = A.mul(A.transpose());
    expect(square.neg().add(polyRing(F).gen).det().equals(square.charpoly())).toBe(true);
    expect([A.equals(square), v.equals(A.mul(v))]).toEqual([false, false]);
  });

  it('are stored, printed and read back', () => {
    expect(JSON.stringify(A)).toBe(
      '{"chert":1,"domain":"matrixSpace(Zmod(7), 2, 3)","value":[["1","2","3"],["4","5","6"]]}',
    );
    for (const value of [A, v, matrixSpace(F, 0, 2).zero, matrixSpace(F, 2, 0).zero]) {
      expect(value.parent.fromJSON(JSON.stringify(value)).equals(value)).toBe(true);
      expect(value.parent.parse(String(value)).equals(value)).toBe(true);
    }
    expect(A.toLatex()).toBe('\\begin{pmatrix} 1 & 2 & 3 \\\\ 4 & 5 & 6 \\end{pmatrix}');
  });

  it.each([
    ['MISMATCH', () => matrix(F, [[1], [1, 2]])],
    ['MISMATCH', () => A.mul(A)],
    ['MISMATCH', () => A.add(1)],
    ['MISMATCH', () => A.add(A.transpose())],
    ['MISMATCH', () => A.solve(v)],
    ['MISMATCH', () => A.mul(matrix(Zmod(5), [[1], [1], [1]]))],
    ['MISMATCH', () => v.dot([1, 2])],
    ...['det', 'inv', 'trace', 'charpoly', 'minpoly'].map((name) => ['MISMATCH', () => A[name]()]),
    ['DOMAIN', () => matrix(F, [1, 2])],
    ['DOMAIN', () => matrix(F, [[1.5]])],
    ['DOMAIN', () => matrix(7, [[1]])],
    ['DOMAIN', () => A.get(2, 0)],
    ['DOMAIN', () => v.get(-1)],
    ['DOMAIN', () => v.inv()],
    ['DOMAIN', () => A.solve([1, 2])],
    ['PARSE', () => A.parent.fromJSON({ ...A.toJSON(), value: [['1']] })],
    ['LIMIT', () => matrixSpace(F, 1e6, 1e6)],
    ['LIMIT', () => matrixSpace(F, 1e6, 1).zero.mul(matrixSpace(F, 1, 1e6).zero)],
    ['LIMIT', () => matrixSpace(F, 1, 1e6).zero.nullspace()],
  ])('refuse with %s: %s', (code, call) => expect(codeOf(call)).toBe(code));
});
