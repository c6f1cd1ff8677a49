import { GF } from '@chert/fq';
import { QQ, ZZ } from '@chert/integer';
import { Zmod } from '@chert/nmod';
import { createRng, fractionField, polyRing } from '@chert/ring';
import { checkLaws } from '@chert/ring/laws';
import { describe, expect, it } from 'vitest';
import { codeOf, range } from '../../../test/support';
import { gcd } from '../dist/internal.js';
import { mpolyRing } from '../dist/index.js';
import { FACTORING_BASES, ORDERS } from './plain';

const listed = (factors) => factors.map(([g, e]) => `(${g})^${e}`).sort();

/**
 * Irreducible by Eisenstein's criterion at y − c, and primitive in x because one coefficient is a power of
 * y − c that the lead is coprime to.
 */
function randomIrreducible(R, rng) {
  const i = rng.below(R.gens.length);
  const [x, y] = [R.gens[i], R.gens[(i + 1 + rng.below(R.gens.length - 1)) % R.gens.length]];
  const prime = y.sub(R.base.from(rng.below(2)));
  const free = (terms) => R.random(rng, { terms, degree: 2 }).subs({ [String(x)]: 1 });
  const degree = 1 + rng.below(3);
  const middle = range(degree - 1).reduce(
    (sum, k) => sum.add(free(rng.below(3)).mul(x.pow(k + 1))),
    R.one,
  );
  return free(rng.below(3))
    .mul(prime)
    .add(1)
    .mul(x.pow(degree))
    .add(middle.mul(prime))
    .primitivePart();
}

describe.each(FACTORING_BASES)('over %s', (base) => {
  const rng = createRng(11);
  const ringFor = (i) => mpolyRing(base, [['x', 2 + (i % 4)]], { order: ORDERS[i % 3] });
  const isSmall = base.cardinality?.() < 10n;

  it('factor() recovers random irreducible factors and their multiplicities', () => {
    for (const i of range(isSmall ? 60 : 25)) {
      const R = ringFor(i);
      const expected = new Map();
      let f = R.from(-1);
      for (const e of [1, 1 + rng.below(3), 1].slice(0, 2 + rng.below(2))) {
        const g = randomIrreducible(R, rng);
        expected.set(String(g), (expected.get(String(g)) ?? 0) + e);
        f = f.mul(g.pow(e));
      }
      const { unit, factors } = f.factor();
      expect(listed(factors)).toEqual(listed([...expected]));
      expect(base.equals(unit, base.from(-1))).toBe(true);
    }
  });

  it("gcd() finds a planted divisor, by Brown's method and by Zippel's", () => {
    for (const i of range(12)) {
      const R = ringFor(i);
      const [g, h] = range(2).map(() =>
        R.random(rng, { terms: 5, degree: 2 }).add(R.gens[0].pow(3)),
      );
      const d = g.mul(R.random(rng, { terms: 2 }).add(R.gens[1].pow(3)));
      const cofactor = R.random(rng, { terms: 3 });
      const [a, b] = [d.mul(h), d.mul(h.mul(cofactor).add(1))];
      expect(a.gcd(b).equals(d.gcd(0))).toBe(true);
      for (const method of ['brown', 'zippel'])
        expect(gcd(a.sparse, b.sparse, method).equals(gcd(d.sparse, R.zero.sparse))).toBe(true);
    }
  });
});

describe('small characteristic', () => {
  it.each([
    [Zmod(2), 2, 3],
    [Zmod(3), 2, 2],
    [GF(4), 2, 2],
    [Zmod(2), 3, 2],
  ])(
    'over %s in %i variables, has the irreducibles that a sieve finds up to degree %i',
    (base, n, top) => {
      const R = mpolyRing(base, [['x', n]]);
      const elements = range(Number(base.cardinality())).map(
        (k) => base.fromIndex?.(k) ?? base.from(k),
      );
      const monomials = R.gens
        .reduce((all, x) => all.flatMap((m) => range(top + 1).map((e) => m.mul(x.pow(e)))), [R.one])
        .filter((m) => m.totalDegree() <= top);
      const all = monomials
        .reduce((sums, m) => sums.flatMap((f) => elements.map((c) => f.add(m.mul(c)))), [R.zero])
        .filter((f) => f.totalDegree() > 0n && base.isOne(f.lead));
      const linear = all.filter((f) => f.totalDegree() === 1n);
      const reducible = new Set(
        all
          .filter((f) => f.totalDegree() < top)
          .flatMap((f) => linear.map((g) => String(f.mul(g)))),
      );
      expect(all.filter((f) => f.isIrreducible() === reducible.has(String(f))).map(String)).toEqual(
        [],
      );
    },
  );

  it.each([
    [Zmod(2), '(x^2 + y)(y^2 + x)(x^2 + y^2 + z)', 3],
    [Zmod(2), '(x^2*y + z)^2 (x^2*y + z^2 + 1)^3 (x + y)^4 (x*y + 1)^6', 4],
    [Zmod(3), '(x^3*y + z)^3 (x^3 + y^3*z)^4 (x + y + z)^9', 3],
    [Zmod(2), '(x^2 + x)(y^2 + y)(x + y)(x + y + 1)(x*y + 1)', 7],
    [Zmod(2), 'x^(2^40) + y^(2^41) + z^(2^40)', 1],
    [Zmod(2), '(x^2 + x*y + y^2 + z(x + y) + z^2)(x^3 + x*y^2*z^2 + y^3*z^3)', 2],
    [Zmod(5), 'x^25 - x - (y^25 - y)', 15],
    [Zmod(7), 'x^48 - y^48*z^48', 27],
    [GF(4), '(x^2 + a*y^2*z^2)(x^2 + x*y*z + a*y^2*z^2)', 2],
  ])('over %s factors %s', (base, text, count) => {
    const R = mpolyRing(base, ['x', 'y', 'z']);
    const found = R.parse(text).factor();
    expect(found.factors).toHaveLength(count);
    expect(R.parse(String(found)).equals(text)).toBe(true);
  });
});

describe('factoring', () => {
  const R = mpolyRing(ZZ, ['x', 'y', 'z']);

  it('recombines many local factors without trying subsets', () => {
    // Every specialisation of this minimal polynomial of a sum of square roots splits into quadratics.
    const S = mpolyRing(Zmod(2 ** 31 - 1), ['x', 'y', 't']);
    const step = (f, k) => f.subs({ x: 'x + t' }).resultant(S.expr`t^2 - y - ${k}`, 't');
    const f = range(6).reduce(step, S.vars.x);
    expect(f.degree('x')).toBe(64n);
    expect(listed(f.mul(f.subs({ x: 'x + y' })).factor().factors)).toEqual(
      listed([
        [f, 1],
        [f.subs({ x: 'x + y' }), 1],
      ]),
    );
  });

  it('shares out leads that have repeated factors and a content', () => {
    const factors = [
      '6*x^2*y^2*(y + z) + x + z',
      '10*x^2*y*(y + z)^2 + y^2*z^2 + 7',
      `${2n ** 300n}*x^2*z*y + x*y - z^2 - 1`,
    ].map((text) => R.parse(text));
    expect(listed(factors.reduce((f, g) => f.mul(g)).factor().factors)).toEqual(
      listed(factors.map((g) => [g, 1])),
    );
  });

  it.each([ZZ, Zmod(3), Zmod(2n ** 127n - 1n)])(
    'lifts through every size of block over %s',
    (base) => {
      const S = mpolyRing(base, ['x', 'y']);
      for (const n of [7, 8, 15, 16, 17, 33, 50]) {
        const factors = [
          S.expr`x^3 + (y + 1)^${n - 1}*y*x + y`,
          S.expr`x^2 + (y + 2)^${n - 1}*y*x + y`,
        ];
        expect(listed(factors[0].mul(factors[1]).factor().factors)).toEqual(
          listed(factors.map((g) => [g, 1])),
        );
      }
    },
  );

  it('splits the determinant of Vandermonde', () => {
    const S = mpolyRing(ZZ, [['x', 6]]);
    const differences = S.gens.flatMap((x, i) => S.gens.slice(i + 1).map((y) => x.sub(y)));
    expect(listed(differences.reduce((f, g) => f.mul(g)).factor().factors)).toEqual(
      listed(differences.map((g) => [g, 1])),
    );
  });

  it('handles many variables and huge exponents', () => {
    const S = mpolyRing(ZZ, [['x', 200]]);
    const [f, g] = [0, 1].map((k) =>
      S.gens
        .filter((_, v) => v % 10 < 2)
        .reduce((sum, x, v) => sum.add(x.pow(2).mul(v + k)), S.one),
    );
    expect(listed(f.mul(g).factor().factors)).toEqual(
      listed([
        [f, 1],
        [g, 1],
      ]),
    );
    expect(String(R.parse('x^(2^71) - y^(2^71)').gcd('x^(2^70)*z + y^(2^70)*z'))).toBe(
      String(R.parse('x^(2^70) + y^(2^70)')),
    );
    expect(codeOf(() => R.parse('x^(2^64)*y').factor())).toBe('LIMIT');
    expect(codeOf(() => R.parse('x^(2^64) + y^(2^64) + x*y').factor())).toBe('LIMIT');
  });

  it('is refused where it has no meaning or no method', () => {
    const f = mpolyRing(Zmod(10), ['x', 'y']).parse('x^2 - y^2');
    for (const method of ['factor', 'factorSquarefree', 'isIrreducible'])
      expect(codeOf(() => f[method]())).toBe('UNABLE');
    expect(codeOf(() => f.gcd('x - y'))).toBe('UNABLE');
    expect(codeOf(() => mpolyRing(fractionField(ZZ), ['x', 'y']).parse('x^2 - y^2').factor())).toBe(
      'UNABLE',
    );
  });
});

describe('gcds by subresultants', () => {
  it('agree with the modular ones, in nested rings and over generic coefficients', () => {
    const rng = createRng(4);
    const R = mpolyRing(ZZ, ['x', 'y', 'z']);
    for (const S of [
      polyRing(polyRing(polyRing(ZZ, 'z'), 'y'), 'x'),
      mpolyRing(polyRing(ZZ, 'z'), ['x', 'y']),
    ]) {
      for (let i = 0; i < 15; i++) {
        const [d, f, g] = range(3).map(() => R.random(rng, { terms: 3 }));
        const [a, b] = [d.mul(f), d.mul(g)];
        expect(String(R.from(S.from(a).gcd(S.from(b))))).toBe(String(a.gcd(b)));
      }
    }
  });
});

describe('fractions', () => {
  const bases = [
    ZZ,
    QQ,
    polyRing(ZZ),
    polyRing(GF(4)),
    mpolyRing(ZZ, ['x', 'y']),
    mpolyRing(Zmod(3), ['x', 'y'], { order: 'degrevlex' }),
  ];

  it.each(bases)(
    'over %s obey the laws, and are in lowest terms with a normalised denominator',
    (base) => {
      const rng = createRng(2);
      const K = fractionField(base);
      checkLaws(K, { rng, rounds: 8 });
      checkLaws(fractionField(base, { reduce: false }), { rng, rounds: 8 });
      const common = (a, b) => (base.gcd ? base.gcd(a, b) : base.one);
      for (let i = 0; i < 15; i++) {
        const [a, b] = [K.random(rng), K.random(rng)];
        for (const q of [a.add(b), a.mul(b), a.add(b).sub(b), a.pow(2)]) {
          expect(
            base.isOne(common(q.num, q.den)) && base.equals(common(q.den, base.zero), q.den),
          ).toBe(true);
        }
        expect(String(a.add(b).sub(b))).toBe(String(a));
      }
    },
  );

  it('mix with polynomials and rationals', () => {
    const K = fractionField(mpolyRing(ZZ, ['x', 'y']));
    expect(String(K.parse('1/x').add(polyRing(QQ, 'y').parse('y/2')))).toBe('(x*y + 2)/(2*x)');
    expect(K.parse('x^2/(y + 1)^2').toLatex()).toBe('\\frac{x^{2}}{y^{2} + 2 y + 1}');
    expect(String(K.sqrt('x^2/(y + 1)^2'))).toBe('x/(y + 1)');
    expect([codeOf(() => K.parse('1/(x - x)')), codeOf(() => fractionField(Zmod(6)))]).toEqual([
      'DOMAIN',
      'DOMAIN',
    ]);
  });
});
