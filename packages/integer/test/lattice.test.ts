import { capabilities, configure } from '@chert/core-native';
import { describe, expect, it } from 'vitest';
import { codeOf, range } from '../../../test/support';
import { hermiteForm, lll, matrix, matrixSpace, QQ, ZZ } from '../dist/index.js';
import { drawRows, ofRank, rng } from './grids';

const knapsack = (n, bits) =>
  range(n).map((i) => [rng.bits(bits), ...range(n).map((j) => BigInt(i === j))]);

/** Checks the definition in exact rationals, and the lattice by its Hermite form. */
function expectReduced(rows, options = {}) {
  const [delta, eta] = [options.delta ?? 0.99, options.eta ?? 0.51].map((x) => QQ.from(x));
  const M = matrix(ZZ, rows);
  const B = lll(M, options);
  expect(hermiteForm(B).equals(hermiteForm(M))).toBe(true);
  const basis = B.toArray().slice(M.rows - M.rank());
  expect(
    B.toArray()
      .slice(0, M.rows - M.rank())
      .flat()
      .every((a) => a === 0n),
  ).toBe(true);

  const [mu, norms] = [[], []];
  for (const [i, row] of basis.entries()) {
    const r = [];
    mu.push([]);
    for (let j = 0; j <= i; j++) {
      const gram = QQ.from(row.reduce((sum, a, k) => sum + a * basis[j][k], 0n));
      r.push(mu[j].reduce((rest, m, k) => rest.sub(m.mul(r[k])), gram));
      if (j < i) mu[i].push(r[j].div(norms[j]));
    }
    norms.push(r[i]);
    expect(mu[i].every((m) => m.abs().cmp(eta) <= 0)).toBe(true);
    if (i > 0)
      expect(norms[i].cmp(delta.sub(mu[i][i - 1].pow(2)).mul(norms[i - 1]))).toBeGreaterThanOrEqual(
        0,
      );
  }
}

describe('lll', () => {
  it.each([
    [2, 10],
    [8, 61],
    [8, 63],
    [9, 64],
    [25, 300],
    [6, 5000],
  ])('reduces a knapsack of %i rows and %i bits', (n, bits) => {
    expectReduced(knapsack(n, bits));
  });

  it.each([
    [1, 1, 1, 3],
    [5, 1, 1, 2000],
    [9, 4, 4, 30],
    [10, 10, 6, 3],
    [8, 12, 5, 3000],
    [7, 7, 7, 1],
  ])('reduces %i × %i rows of rank %i and %i bits', (rows, cols, rank, bits) => {
    expectReduced(ofRank(rows, cols, rank, bits));
    expectReduced(drawRows(rows, cols, bits));
  });

  it('reduces rows whose sizes lie too far apart for doubles', () => {
    const scaled = drawRows(6, 6, 200).map((row) => row.map((a, j) => a << BigInt(900 * j)));
    expectReduced(scaled);
    expectReduced([
      [3n, 1n, 0n],
      [1n, 7n, 0n],
      [2n ** 100n, 5n ** 50n, 2n ** 4000n],
    ]);
  });

  it.each([
    { eta: 0.5 },
    { delta: 0.26, eta: 0.5 },
    { delta: 0.75, eta: 0.86 },
    { delta: 1 - 2 ** -50, eta: 0.5 },
  ])('meets %o', (options) => {
    expectReduced(knapsack(12, 100), options);
    expectReduced(
      [
        [2n, 0n, 0n],
        [1n, 2n, 0n],
        [1n, 1n, 2n],
      ],
      options,
    );
    expectReduced(
      [
        [2n ** 200n, 0n],
        [2n ** 199n + 1n, 2n ** 200n],
      ],
      options,
    );
  });

  it('gives the same basis on every instruction set', () => {
    const { isa: before, availableIsas } = capabilities();
    const M = matrix(ZZ, knapsack(30, 400));
    const bases = availableIsas.map((isa) => (configure({ isa }), String(lll(M))));
    configure({ isa: before });
    expect(new Set(bases).size).toBe(1);
  });

  it('leaves empty and zero matrices alone', () => {
    for (const [r, c] of [
      [0, 0],
      [0, 2],
      [2, 0],
      [2, 2],
    ])
      expect(lll(matrixSpace(ZZ, r, c).zero).isZero()).toBe(true);
  });

  it.each([
    { delta: 0.25 },
    { delta: 1 },
    { delta: NaN },
    { delta: '0.9' },
    { eta: 0.49 },
    { eta: 0.999 },
    { deta: 0.9 },
  ])('refuses %o', (options) => {
    expect(codeOf(() => lll(matrix(ZZ, [[1]]), options))).toBe('DOMAIN');
  });
});
