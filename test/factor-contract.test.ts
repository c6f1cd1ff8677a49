// What factor() promises, for every kind of polynomial. A new kind adds a row.
import { describe, expect, it } from 'vitest';
import { GF } from '../packages/fq/dist/index.js';
import { polyRing, QQ, ZZ } from '../packages/integer/dist/index.js';
import { mpolyRing } from '../packages/mpoly/dist/index.js';
import { Zmod } from '../packages/nmod/dist/index.js';
import { createRng } from '../packages/ring/dist/index.js';
import { range } from './support';

const degreeOf = (f) => f.totalDegree?.() ?? f.degree;
const isMonic = (f) => f.parent.base.isOne(f.lead);
const isPrimitive = (f) => f.parent.base.isOne(f.content()) && QQ.from(f.lead).cmp(0) > 0;

const KINDS = [
  [polyRing(Zmod(2)), isMonic],
  [polyRing(Zmod(3)), isMonic],
  [polyRing(Zmod(2n ** 61n - 1n)), isMonic],
  [polyRing(Zmod(2n ** 127n - 1n)), isMonic],
  [polyRing(GF(4)), isMonic],
  [polyRing(GF(2, 70)), isMonic],
  [polyRing(GF(3, 11)), isMonic],
  [polyRing(ZZ), isPrimitive],
  [polyRing(QQ), isPrimitive],
  [mpolyRing(Zmod(2), ['x', 'y']), isMonic],
  [mpolyRing(GF(9), ['x', 'y', 'z'], { order: 'degrevlex' }), isMonic],
  [mpolyRing(ZZ, ['x', 'y', 'z'], { order: 'deglex' }), isPrimitive],
  [mpolyRing(QQ, ['x', 'y']), isPrimitive],
];

describe.each(KINDS)('factorisations in %s', (R, isNormalised) => {
  const rng = createRng(8);
  const samples = range(25)
    .map(() => [1, 1, 2, 3].reduce((f, e) => f.mul(R.random(rng).add('x').pow(e)), R.from(-1)))
    .filter((f) => !f.isZero());

  it.each(['factor', 'factorSquarefree'])(
    'by %s multiply back, and are normalised, coprime and sorted',
    (method) => {
      for (const f of samples) {
        const { unit, factors } = f[method]();
        expect(R.base.contains(unit)).toBe(true);
        expect(
          factors.reduce((product, [g, e]) => product.mul(g.pow(e)), R.from(unit)).equals(f),
        ).toBe(true);
        expect(R.parse(String(f[method]())).equals(f)).toBe(true);
        for (const [i, [g, e]] of factors.entries()) {
          expect(
            g.parent === R && degreeOf(g) > 0 && isNormalised(g) && Number.isInteger(e) && e > 0,
          ).toBe(true);
          expect(method === 'factor' ? g.isIrreducible() : g.isSquarefree()).toBe(true);
          expect(
            factors.slice(0, i).every(([h]) => degreeOf(h) <= degreeOf(g) && h.gcd(g).isOne()),
          ).toBe(true);
        }
      }
    },
  );

  it('have no factors for a constant', () => {
    for (const c of [R.base.zero, R.base.one, R.base.from(-5)]) {
      const { unit, factors } = R.from(c).factor();
      expect([R.base.equals(unit, c), factors, R.from(c).isIrreducible()]).toEqual([
        true,
        [],
        false,
      ]);
    }
  });
});
