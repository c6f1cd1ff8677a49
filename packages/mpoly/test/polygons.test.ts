import { GF } from '@chert/fq';
import { QQ, ZZ } from '@chert/integer';
import { Zmod } from '@chert/nmod';
import { createRng } from '@chert/ring';
import { describe, expect, it } from 'vitest';
import { range } from '../../../test/support';
import { mpolyRing } from '../dist/index.js';

const listed = (factors) => factors.map(([g, e]) => `(${g})^${e}`).sort();
const productOf = (factors) => factors.map(([g, e]) => g.pow(e)).reduce((f, g) => f.mul(g));

describe.each([ZZ, QQ, Zmod(2), Zmod(13), GF(9), Zmod(2n ** 61n - 1n)])('over %s', (base) => {
  const R = mpolyRing(base, ['x', 'y']);
  const rng = createRng(5);

  it.each([
    'x^700 + y^699 + x*y + 1',
    'x^90000*y^90001 + x + 1',
    'x^120*y^120 + x^61*y^59 + x + 1',
    'x^6545 + y^6545 + 1',
    'x^100 + y^100 + x^99*y + x^5 + y^3 + 1',
  ])('%s is irreducible', (text) => {
    expect(listed(R.parse(text).factor().factors)).toEqual(listed([[R.parse(text), 1]]));
  });

  // The polygon of each factor is a triangle whose edges have coprime numbers of steps.
  it.each([
    [['x^50 + y^49 + x*y + 1', 'x^31 + y^40 + x^3*y^2 + 1']],
    [['x^200*y^201 + x^2*y + 1', 'x^150*y^151 + x + 1']],
    [['x^30*y^29 + x + 1', 'x^29 + y^30 + 1', 'y + 1', 'x + 1']],
    [['x^40*y^41 + 1', 'x^81 + y^80']],
    [['x^35 + y^35 + 1', 'x^70 + y^3 + x^35*y + 1']],
    [['x^100 + y^99 + 1', 'x + y + 1']],
  ])('the product of %j is split', (texts) => {
    const planted = texts.map((text) => [R.parse(text), 1]);
    expect(listed(productOf(planted).factor().factors)).toEqual(listed(planted));
  });

  it('finds the factors that only show once the exponents are multiplied', () => {
    const parts = ['x^3 + y + 1', 'x^3 - y - 1'].map((text) => [R.parse(text), 1]);
    const expected = base.characteristic() === 2n ? [[parts[0][0], 2]] : parts;
    const { factors } = productOf(parts).factor();
    expect(listed(factors)).toEqual(listed(expected));
  });

  it('random sparse products have the factors of their parts, in any coordinates', () => {
    const { x, y } = R.vars;
    const sparse = (degree) =>
      range(2 + rng.below(3)).reduce(
        (f) => f.add(x.pow(rng.below(degree)).mul(y.pow(rng.below(degree)))),
        R.one,
      );
    const count = (f) => f.factor().factors.reduce((n, [g, e]) => n + (g.length > 1 ? e : 0), 0);
    for (const degree of [3, 3, 4, 4, 6, 6, 10, 10, 20, 30]) {
      const [f, g] = [sparse(degree), sparse(degree)];
      if (f.mul(g).isZero()) continue;
      const { unit, factors } = f.mul(g).factor();
      expect(productOf([[R.from(unit), 1], ...factors]).equals(f.mul(g))).toBe(true);
      expect(count(f.mul(g))).toBe(count(f) + count(g));
      expect(count(f.mul(g).subs({ x: 'x^2*y^3', y: 'x^3*y^5' }))).toBe(count(f) + count(g));
    }
  });
});

it.each([
  [Zmod(13), 'x^420*y^420 + x^201*y^199*(y + 2) + x^3*y + 4*x*y + x + 5'],
  [Zmod(13), 'x^200 + y^200 + x*y + 1'],
  [ZZ, 'x^200 + y^200 + x*y + 1'],
])('over %s, %s is irreducible whether or not its polygon is a sum', (base, text) => {
  expect(mpolyRing(base, ['x', 'y']).parse(text).isIrreducible()).toBe(true);
});

it.each([ZZ, Zmod(5), Zmod(101)])(
  'over %s, four terms split where their curve is singular',
  (base) => {
    const R = mpolyRing(base, ['x', 'y']);
    const count = (text) => R.parse(text).factor().factors.length;
    expect(count('x^3 + y^3 + 1 - 3x*y')).toBe(2);
    expect(count('x^3 + y^3 + 1 - 2x*y')).toBe(1);
    expect(count('(x^97 + 2y)*(x*y^2 + 3)')).toBe(2);
    expect(count('x^98*y^2 + 3x^97 + 2x*y^3 + 7y')).toBe(1);
  },
);
