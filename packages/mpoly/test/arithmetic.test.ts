import { configure } from '@chert/core-native';
import { GF } from '@chert/fq';
import { binomial, QQ, ZZ } from '@chert/integer';
import { Zmod } from '@chert/nmod';
import { createRng, fractionField, matrix, polyRing } from '@chert/ring';
import { checkLaws } from '@chert/ring/laws';
import { describe, expect, it } from 'vitest';
import { codeOf, errorOf, range } from '../../../test/support';
import { multiply, MPoly } from '../dist/internal.js';
import { mpolyRing } from '../dist/index.js';
import { compareMonomials, ORDERS, plainProduct, shown } from './plain';

const BASES = [
  ZZ,
  QQ,
  Zmod(2),
  Zmod(12),
  Zmod(2n ** 64n - 59n),
  Zmod(2n ** 200n),
  GF(9),
  GF(2, 70),
  polyRing(ZZ, 'w'),
  fractionField(polyRing(Zmod(5), 'w')),
];
const RINGS = BASES.flatMap((base, i) =>
  [0, 1, 3].map((n) => mpolyRing(base, [['x', n]], { order: ORDERS[(i + n) % 3] })),
);
const METHODS = ['heap', 'chunks', 'kronecker', 'generic'];
const productBy = (f, g, method) => new MPoly(f.parent, multiply(f.sparse, g.sparse, method));

describe.each(RINGS)('%s', (R) => {
  const rng = createRng(7);
  const { base } = R;
  const random = (terms = 6, degree = 4) => R.random(rng, { terms, degree });
  /** With the lead 1 in every order. */
  const divisor = () =>
    R.gens.reduce((m, x) => m.mul(x.pow(2)), R.one).add(R.gens.length ? random(3, 1) : 0);

  it('obeys the laws', () => expect(() => checkLaws(R, { rng })).not.toThrow());

  it('multiplies as the plain method does, whatever the size of the exponents', () => {
    for (const degree of [1, 5, 2 ** 20, 2n ** 31n, 2n ** 63n, 2n ** 64n, 2n ** 150n]) {
      const [f, g] = [random(9, degree), random(7, degree)];
      expect(shown(f.mul(g).terms())).toEqual(shown(plainProduct(f, g)));
      expect(f.mul(g).sub(g.mul(f)).isZero()).toBe(true);
    }
  });

  it('divides exactly, and with a remainder that no leading monomial divides', () => {
    for (const degree of [3, 3, 6]) {
      const [f, gs] = [random(12, degree), [divisor(), divisor()]];
      expect(f.mul(gs[0]).div(gs[0]).equals(f)).toBe(true);
      const [qs, r] = f.divrem(gs);
      expect(qs[0].mul(gs[0]).add(qs[1].mul(gs[1])).add(r).equals(f)).toBe(true);
      expect(r.terms().every(([, e]) => e.some((d) => d < 2n))).toBe(true);
      expect(f.reduce(gs).equals(r)).toBe(true);
      expect(gs[0].divides(f.mul(gs[0]).add(1))).toBe(R.gens.length === 0);
    }
  });

  it('raises to powers as repeated products do', () => {
    const f = random(3, 2);
    let expected = R.one;
    for (const e of range(8)) {
      expect(f.pow(e).equals(expected)).toBe(true);
      expected = expected.mul(f);
    }
  });

  it('evaluates, substitutes and composes consistently', () => {
    const [f, point, gs] = [
      random(),
      R.gens.map(() => base.random(rng)),
      R.gens.map(() => random(2, 1)),
    ];
    const plain = f.terms().reduce(
      (sum, [c, e]) =>
        base.add(
          sum,
          point.reduce((t, a, v) => base.mul(t, base.pow(a, e[v])), c),
        ),
      base.zero,
    );
    expect(base.equals(f.evaluate(point), plain)).toBe(true);
    expect(
      R.names.reduce((g, name, v) => g.subs({ [name]: point[v] }), f).equals(R.from(plain)),
    ).toBe(true);
    expect(
      base.equals(f.compose(gs).evaluate(point), f.evaluate(gs.map((g) => g.evaluate(point)))),
    ).toBe(true);
    expect(
      f.subs(Object.fromEntries(R.names.map((name, v) => [name, gs[v]]))).equals(f.compose(gs)),
    ).toBe(true);
  });

  it('lists terms in order, and finds each again', () => {
    const f = random(20, 2n ** 70n).add(random(20));
    const terms = f.terms();
    expect(terms.slice(1).every(([, e], i) => compareMonomials(R.order, terms[i][1], e) < 0)).toBe(
      true,
    );
    expect(terms.every(([c, e]) => base.equals(f.coeff(e), c))).toBe(true);
    expect(R.fromTerms(terms.toReversed()).equals(f)).toBe(true);
    expect(R.parse(String(f)).equals(f) && R.fromJSON(JSON.stringify(f)).equals(f)).toBe(true);
    for (const x of R.gens) {
      expect(
        f
          .collect(x)
          .reduce((sum, [c, e]) => sum.add(c.mul(x.pow(e))), R.zero)
          .equals(f),
      ).toBe(true);
      expect(f.mul(f).derivative(x).equals(f.derivative(x).mul(f).mul(2))).toBe(true);
    }
  });
});

describe('the methods of multiplying', () => {
  const rng = createRng(1);
  const extremes = (R, c, terms, degree) =>
    R.fromTerms(
      R.random(rng, { terms, degree })
        .terms()
        .map(([, e]) => [c, e]),
    );

  it.each([1n, 2n ** 28n, 2n ** 31n, -(2n ** 60n), 2n ** 62n - 1n, -(2n ** 62n), 2n ** 200n])(
    'agree over ZZ where every coefficient is %s',
    (c) => {
      for (const [n, terms, degree] of [
        [2, 80, 7],
        [4, 60, 3],
        [3, 40, 40],
      ]) {
        const R = mpolyRing(ZZ, [['x', n]]);
        const [f, g] = [extremes(R, c, terms, degree), extremes(R, c, terms, degree)];
        const expected = shown(plainProduct(f, g));
        for (const method of METHODS)
          expect(shown(productBy(f, g, method).terms())).toEqual(expected);
      }
    },
  );

  it.each([
    Zmod(2),
    Zmod(2 ** 32),
    Zmod(2n ** 58n),
    Zmod(2n ** 64n - 1n),
    Zmod(2n ** 64n),
    GF(27),
    GF(2, 100),
  ])('agree over %s', (base) => {
    const R = mpolyRing(base, [['x', 3]]);
    for (const f of [extremes(R, -1, 90, 4), R.random(rng, { terms: 50, degree: 9 })]) {
      const expected = shown(plainProduct(f, f));
      for (const method of METHODS)
        expect(shown(productBy(f, f, method).terms())).toEqual(expected);
    }
  });

  it('give the same product on several threads', () => {
    const R = mpolyRing(ZZ, [['x', 5]]);
    const [f, g] = [
      R.parse('(1 + x0 + x1^2 + 3x2^3 + x3 - x4^5)^8'),
      R.parse('(1 - x4 + x3^2 + x2 + 2x1^3 + x0^5)^8'),
    ];
    const products = [1, 3].flatMap((threads) => {
      configure({ threads });
      return ['heap', 'chunks'].map((method) => productBy(f, g, method));
    });
    expect(products.every((h) => h.equals(products[0]))).toBe(true);
    expect(products[0].evaluate([2, 3, 5, 7, 11])).toBe(
      f.evaluate([2, 3, 5, 7, 11]) * g.evaluate([2, 3, 5, 7, 11]),
    );
  });

  it.each([ZZ, Zmod(101)])('are undone by dense division over %s', (base) => {
    const R = mpolyRing(base, ['x', 'y']);
    const [f, g] = [R.parse('(x + 2)^20 (y - 1)^20 + 1'), R.parse('(x - 3)^20 (y + 5)^20 + x')];
    expect(f.mul(g).div(g).equals(f)).toBe(true);
    expect(g.divides(f.mul(g).add(R.vars.y))).toBe(false);
  });
});

describe('division with a remainder', () => {
  it('over QQ agrees with that over a generic copy of it', () => {
    const rng = createRng(3);
    for (const order of ORDERS) {
      const [R, S] = [QQ, fractionField(ZZ)].map((base) =>
        mpolyRing(base, ['x', 'y', 'z'], { order }),
      );
      const [f, ...gs] = [
        R.random(rng, { terms: 8, degree: 4 }),
        R.parse('3/2*x*y - 5z + 1'),
        R.parse('7y^2 - x/3'),
      ];
      const [ours, theirs] = [f.divrem(gs), S.from(f).divrem(gs.map((g) => S.from(g)))].map(
        (results) => results.flat(),
      );
      expect(ours.every((q, i) => S.from(q).equals(theirs[i]))).toBe(true);
    }
  });

  it('over ZZ leaves coefficients below the lead', () => {
    expect(mpolyRing(ZZ, ['x', 'y']).parse('7x^2 - x + y').divrem('-2x').map(String)).toEqual([
      '-3*x + 1',
      'x^2 + x + y',
    ]);
  });

  it('widens exponents that overflow on the way', () => {
    const R = mpolyRing(ZZ, ['x', 'y']);
    expect(String(R.parse('x^40').reduce(['x - y^(2^30)']))).toBe(`y^${40n << 30n}`);
  });
});

describe('square roots', () => {
  it.each([ZZ, QQ, Zmod(2), Zmod(7), GF(8), GF(25), polyRing(ZZ, 'w')])(
    'are found over %s, and only of squares',
    (base) => {
      const rng = createRng(5);
      for (const i of range(18)) {
        const R = mpolyRing(base, [['x', 1 + (i % 4)]], { order: ORDERS[i % 3] });
        const f = R.random(rng, { terms: 6, degree: i < 12 ? 3 : 2n ** 70n }).add(R.gens[0].pow(4));
        const root = f.pow(2).sqrt();
        expect(root.equals(f) || root.equals(f.neg())).toBe(true);
        expect(base.equals(root.lead, base.sqrt(f.pow(2).lead))).toBe(true);
        expect(f.pow(2).mul(R.gens[0].add(1)).sqrt()).toBeUndefined();
        if (i < 12)
          expect(
            f
              .pow(2)
              .mul(R.expr`x0^2 + x0`)
              .sqrt(),
          ).toBeUndefined();
      }
    },
  );
});

describe('resultants', () => {
  it.each([ZZ, QQ, Zmod(3), Zmod(12), GF(4)])(
    'over %s are the determinants of Sylvester matrices',
    (base) => {
      const rng = createRng(6);
      const R = mpolyRing(base, ['x', 'y', 'z']);
      const row = (f, shift, size) =>
        range(size).map(
          (j) =>
            f.collect('x').find(([, e]) => e === f.degree('x') - BigInt(j - shift))?.[0] ?? R.zero,
        );
      for (const [m, n] of [
        [1, 1],
        [3, 2],
        [2, 3],
        [4, 1],
        [3, 3],
        [5, 3],
      ]) {
        const [f, g] = [m, n].map((d) =>
          R.random(rng, { terms: 3, degree: Math.min(d - 1, 2) }).add(R.expr`(y + 1) x^${d}`),
        );
        const rows = [
          ...range(n).map((i) => row(f, i, m + n)),
          ...range(m).map((i) => row(g, i, m + n)),
        ];
        expect(f.resultant(g, 'x').equals(matrix(R, rows).det())).toBe(true);
      }
    },
  );

  it('give the discriminant of the cubic', () => {
    const R = mpolyRing(ZZ, ['x', 'p', 'q']);
    expect(String(R.parse('x^3 + p*x + q').discriminant('x'))).toBe('-4*p^3 - 27*q^2');
  });
});

describe('rings', () => {
  const R = mpolyRing(ZZ, ['x', 'y']);

  it('are cached by base, names and order', () => {
    expect(mpolyRing(ZZ, [['x', 0], 'x', 'y'], { order: 'lex' })).toBe(R);
    expect(R.withVariables(['z']).withoutVariables(['z'])).toBe(R);
    expect([
      mpolyRing(ZZ, ['y', 'x']),
      mpolyRing(ZZ, ['x', 'y'], { order: 'deglex' }),
    ]).not.toContain(R);
  });

  it('take 200 variables, and names in any script', () => {
    const S = mpolyRing(ZZ, [['x', 200]], { order: 'degrevlex' });
    const sum = S.gens.reduce((f, x) => f.add(x));
    expect([sum.pow(2).length, sum.pow(2).div(sum).equals(sum)]).toEqual([20100, true]);
    const T = mpolyRing(QQ, ['α', 'é', '__proto__']);
    expect(String(T.parse('(α + e\u0301)·__proto__').derivative('e\u0301'))).toBe('__proto__');
    expect(T.parse('α²é/2').toLatex()).toBe('\\frac{1}{2} α^{2} é');
  });

  it('exchange polynomials with other rings by name', () => {
    const nested = polyRing(polyRing(ZZ, 'x'), 'y');
    const f = R.parse('3x^2*y - y^2 + x');
    expect(R.from(nested.from(f)).equals(f)).toBe(true);
    expect(String(f.add(polyRing(QQ, 'y').parse('y^2/2')))).toBe('3*x^2*y + x - 1/2*y^2');
    expect(String(f.compose([polyRing(ZZ, 't').gen, 2]))).toBe('6*t^2 + t - 4');
    expect(codeOf(() => f.add(mpolyRing(ZZ, ['y', 'z']).one))).toBe('MISMATCH');
    expect(codeOf(() => polyRing(ZZ).from(f))).toBe('MISMATCH');
  });

  it('take sparse powers in characteristic p, and invert units modulo a composite', () => {
    expect(
      mpolyRing(GF(9), ['x', 'y'])
        .parse('a*x + y + 1')
        .pow(3n ** 50n + 1n).length,
    ).toBe(9);
    const f = mpolyRing(Zmod(8), ['x', 'y']).parse('3 + 2x + 4x*y');
    expect(f.inv().mul(f).isOne()).toBe(true);
    expect(R.parse('(x + y)^300').coeff([100, 200])).toBe(binomial(300, 100));
  });

  it.each([
    [() => R.parse('x + y + 1').pow(10 ** 9), 'LIMIT'],
    [() => R.parse('x + y').pow(10 ** 6), 'LIMIT'],
    [
      () =>
        mpolyRing(Zmod(2), ['x', 'y'])
          .parse('x + y')
          .pow(2n ** 64n - 1n),
      'LIMIT',
    ],
    [() => R.parse('x^(2^64) + 2').evaluate([3, 1]), 'LIMIT'],
    [() => R.parse('x^(2^64) + y').resultant('x^3 + 1', 'x'), 'LIMIT'],
    [() => mpolyRing(ZZ, [['x', 10 ** 9]]), 'LIMIT'],
    [() => mpolyRing(ZZ, 'xy'), 'DOMAIN'],
    [() => mpolyRing(GF(4), ['a']), 'DOMAIN'],
    [() => mpolyRing(ZZ, ['x'], { order: 'grevlex' }), 'DOMAIN'],
    [() => R.fromTerms([[1, [-1, 0]]]), 'DOMAIN'],
    [() => R.fromTerms([[1, [1]]]), 'MISMATCH'],
    [() => R.one.degree('z'), 'DOMAIN'],
    [() => R.one.subs({ z: 1 }), 'DOMAIN'],
    [() => R.one.evaluate([1]), 'MISMATCH'],
    [() => R.parse('x').div('y'), 'DOMAIN'],
    [() => R.parse('x').div(2), 'DOMAIN'],
    [() => R.parse('x').divrem(0), 'DOMAIN'],
    [() => R.parse('x').integral('x'), 'DOMAIN'],
    [() => mpolyRing(Zmod(3), ['x']).parse('x^2').integral('x'), 'DOMAIN'],
    [() => R.fromJSON({ ...R.one.toJSON(), value: [['1', ['0', '-1']]] }), 'PARSE'],
  ])('refuse %s with %s', (call, code) => expect(codeOf(call)).toBe(code));

  it('report the factor of a composite modulus that a division meets', () => {
    expect(
      errorOf(() => mpolyRing(Zmod(15), ['x', 'y']).parse('x*y').divrem('3x + 1')).factor,
    ).toBe(3n);
  });
});
