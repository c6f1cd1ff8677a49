import { createRng } from '@chert/ring';
import { describe, expect, it } from 'vitest';
import { range } from '../../../test/support';
import { polyRing, QQ, ZZ } from '../dist/index.js';
import {
  Lifting,
  localFactors,
  MOST_FOR_TRIAL,
  recombineByLattice,
  recombineByTrial,
} from '../dist/internal.js';

const rng = createRng(6);
const R = polyRing(ZZ);
const productOf = (factors) => factors.reduce((a, b) => a.mul(b), R.one);
const sorted = (list) => list.map(String).sort();
const factorsOf = (f) => sorted(f.factor().factors.map(([g]) => g));

/** The minimal polynomial of a sum of square roots, which splits finely modulo every prime. */
function swinnertonDyer(primes) {
  return primes.reduce((f, p) => {
    let [a, b] = [R.zero, R.zero];
    for (const c of f.coeffs().reverse())
      [a, b] = [a.shift(1).add(b.mul(p)).add(c), b.shift(1).add(a)];
    return a.pow(2).sub(b.pow(2).mul(p));
  }, R.gen);
}

/** Irreducible by Eisenstein's criterion at 2. */
const eisenstein = (degree, bits) =>
  R.from([
    4n * rng.bits(bits) + 2n,
    ...range(degree - 1).map(() => 2n * (rng.bits(bits) - rng.bits(bits))),
    2n * rng.bits(bits) + 1n,
  ]).primitivePart();

describe('factors over ZZ', () => {
  it('are the planted ones, whatever their sizes', () => {
    for (let round = 0; round < 40; round++) {
      const factors = range(1 + (round % 12)).map(() =>
        eisenstein(1 + rng.below(9), [8, 30, 200][rng.below(3)]),
      );
      expect(factorsOf(productOf(factors))).toEqual(sorted(factors));
    }
  });

  it('of x^n ± 1 are those of its shift, which is no binomial', () => {
    for (const n of [2, 3, 4, 9, 12, 15, 30, 36]) {
      for (const f of [R.gen.pow(n).sub(1), R.gen.pow(n).add(1)]) {
        const { factors } = f.taylorShift(1).factor();
        expect(factorsOf(f)).toEqual(sorted(factors.map(([g]) => g.taylorShift(-1))));
      }
    }
  });

  it('are the same by trial and by lattice, on both sides of the cutoff', () => {
    for (const linear of [0, 1, 2, 3, 4, 5]) {
      const planted = [
        swinnertonDyer([2, 3]),
        swinnertonDyer([5, 7]).taylorShift(1),
        ...range(linear + MOST_FOR_TRIAL - 7).map((i) => R.from([2 * i + 1, 2])),
      ];
      const f = productOf(planted).data;
      const { image, factors, degrees } = localFactors(ZZ.polyOps(), f);
      const results = [
        recombineByTrial(new Lifting(ZZ.polyOps(), f, image, factors), degrees),
        recombineByLattice(new Lifting(ZZ.polyOps(), f, image, factors)),
      ];
      for (const found of results)
        expect(sorted(found.map((g) => R.from(R.ops.unpack(g))))).toEqual(sorted(planted));
    }
  });

  it('take no exponential time where the local factors are many', () => {
    const [f, g] = [swinnertonDyer([2, 3, 5, 7, 11, 13]), swinnertonDyer([2, 3, 5, 7, 17])];
    expect(f.taylorShift(3).isIrreducible()).toBe(true);
    const planted = [
      f,
      g,
      g.compose('3x + 1').primitivePart(),
      f.reverse().taylorShift(-1).primitivePart(),
    ];
    expect(factorsOf(productOf(planted))).toEqual(sorted(planted));
    const linear = range(150).map((i) => R.from([i - 75, 1]));
    expect(factorsOf(productOf(linear))).toEqual(sorted(linear));
  });

  it.each([1, 2, 64, 105, 360, 1001])('of x^%i − 1 are one for each divisor', (n) => {
    const f = R.one.shift(n).sub(1);
    for (const g of n > 360 ? [f] : [f, f.taylorShift(2)]) {
      const { factors } = g.factor();
      expect(factors.length).toBe(range(n).filter((d) => n % (d + 1) === 0).length);
      expect(productOf(factors.map(([h]) => h)).equals(g)).toBe(true);
    }
  });

  it('give the rational roots', () => {
    const f = R.parse('x^2 (3x + 2)^3 (x - 5) (7^40 x - 2^100) (x^2 - 2) (x^2 - 3) (x^2 - 6)');
    expect(f.roots()).toEqual([
      [0n, 2],
      [5n, 1],
    ]);
    expect(polyRing(QQ).from(f).roots().map(String)).toEqual([
      '-2/3,3',
      '0,2',
      `${2n ** 100n}/${7n ** 40n},1`,
      '5,1',
    ]);
  });
});
