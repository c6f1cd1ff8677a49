import { QQ } from '@chert/integer';
import { createRng } from '@chert/ring';
import { describe, expect, it } from 'vitest';
import { codeOf, range } from '../../../test/support';
import * as arb from '../dist/index.js';
import { complexPointsOf, pick, pointsOf, twoTo } from './samples';

const { ComplexField, RealField, seriesRing } = arb;
const PREC = 120;
const C = ComplexField(PREC);
const { i } = C;
const pi = C.pi();
const regularized = { regularized: true };
const f = arb;

const integral = (integrand, from, to) => f.integrate(integrand, C.from(from), C.from(to));
const gaussian = (t) => t.mul(t).neg().exp().mul(2).div(pi.sqrt());
const sum = (...terms) => terms.reduce((a, b) => a.add(b));
const around = (g, a) => [g(a.sub(1)), g(a), g(a.add(1))];
const minus = (a, b) => C.from(a).sub(b);
/** The terms of p·g(a − 1) + q·g(a) + r·g(a + 1). */
const recurrence = (g, a, ...factors) => around(g, a).map((value, k) => value.mul(factors[k]));

/**
 * For each function: its count of parameters, and terms that add up to 0 for any z and parameters a, b, c off the
 * cuts. Relations are from the DLMF.
 */
const IDENTITIES = {
  gamma: [0, (z) => [f.gamma(z).mul(f.gamma(minus(1, z))), pi.div(z.sinPi()).neg()]],
  rgamma: [0, (z) => [f.rgamma(z), f.rgamma(z.add(1)).mul(z).neg()]],
  lgamma: [0, (z) => [f.lgamma(z), z.log(), f.lgamma(z.add(1)).neg()]],
  digamma: [
    0,
    (z) => [f.digamma(z.mul(2)).mul(-2), f.digamma(z), f.digamma(z.add(0.5)), C.log2().mul(2)],
  ],
  rising: [1, (z, a) => [f.rising(z, a).mul(z.add(a)), f.rising(z.add(1), a).mul(z).neg()]],
  zeta: [
    0,
    (z) =>
      [z, minus(1, z)].map((s, k) =>
        f
          .zeta(s)
          .mul(f.gamma(s.div(2)))
          .div(pi.pow(s.div(2)))
          .mul(1 - 2 * k),
      ),
  ],
  hyp0F1: [1, (z, b) => recurrence((b) => f.hyp0F1(b, z, regularized), b, 1, minus(1, b), z.neg())],
  hyp1F1: [
    2,
    (z, a, b) =>
      recurrence(
        (a) => f.hyp1F1(a, b, z, regularized),
        a,
        b.sub(a),
        a.mul(2).sub(b).add(z),
        a.neg(),
      ),
  ],
  hypU: [
    2,
    (z, a, b) =>
      recurrence((a) => f.hypU(a, b, z), a, 1, b.sub(a.mul(2)).sub(z), a.mul(a.sub(b).add(1))),
  ],
  hyp2F1: [
    3,
    (z, a, b, c) =>
      recurrence(
        (a) => f.hyp2F1(a, b, c, z, regularized),
        a,
        c.sub(a),
        a.mul(2).sub(c).add(b.sub(a).mul(z)),
        a.mul(z.sub(1)),
      ),
  ],
  erf: [0, (z) => [f.erf(z), integral(gaussian, z, 0)]],
  erfc: [0, (z) => [f.erfc(z), f.erfc(z.neg()), C.from(-2)]],
  erfi: [0, (z) => [f.erfi(z), integral((t) => gaussian(t.mul(i)), z, 0)]],
  erfinv: [0, (z) => [f.erf(f.erfinv(z.div(16))), z.div(-16)]],
  erfcinv: [0, (z) => [f.erfc(f.erfcinv(z.div(16).add(1))), minus(-1, z.div(16))]],
  fresnelS: [0, (z) => [f.fresnelS(z), integral((t) => t.mul(t).sin(), z, 0)]],
  fresnelC: [
    0,
    (z) => [
      f.fresnelC(z.div(2), { normalized: true }),
      integral((t) => t.mul(t).div(2).cosPi(), z.div(2), 0),
    ],
  ],
  gammaUpper: [
    1,
    (z, s) => [f.gammaUpper(s.add(1), z).neg(), f.gammaUpper(s, z).mul(s), z.pow(s).div(z.exp())],
  ],
  gammaLower: [
    1,
    (z, s) => [f.gammaLower(s, z, regularized), f.gammaUpper(s, z, regularized), C.from(-1)],
  ],
  betaLower: [
    2,
    (z, a, b) => [
      f.betaLower(a.add('1/7'), b, z).neg(),
      f.betaLower(a.add('8/7'), b, z),
      f.betaLower(a.add('1/7'), b.add(1), z),
    ],
  ],
  expIntegralE: [
    1,
    (z, s) => [
      f.expIntegralE(s.add(1), z).mul(s),
      f.expIntegralE(s, z).mul(z),
      z.neg().exp().neg(),
    ],
  ],
  expIntegralEi: [
    0,
    (z) => [
      f.expIntegralEi(z),
      f.expIntegralEi(z.mul(2)).neg(),
      integral((t) => t.exp().div(t), z, z.mul(2)),
    ],
  ],
  sinIntegral: [
    0,
    (z) => [
      f.sinIntegral(z),
      f.sinIntegral(z.mul(2)).neg(),
      integral((t) => t.sin().div(t), z, z.mul(2)),
    ],
  ],
  cosIntegral: [
    0,
    (z) => [
      f.cosIntegral(z),
      f.cosIntegral(z.mul(2)).neg(),
      integral((t) => t.cos().div(t), z, z.mul(2)),
    ],
  ],
  sinhIntegral: [0, (z) => [f.sinhIntegral(z), f.sinIntegral(z.mul(i)).mul(i)]],
  coshIntegral: [
    0,
    (z) => [
      f.coshIntegral(z),
      f.coshIntegral(z.mul(2)).neg(),
      integral((t) => t.cosh().div(t), z, z.mul(2)),
    ],
  ],
  logIntegral: [
    0,
    (z) => [
      f.logIntegral(z, { offset: true }),
      f.expIntegralEi(z.log()).neg(),
      f.expIntegralEi(C.log2()),
    ],
  ],
  dilog: [
    0,
    (z) => [f.dilog(z), f.dilog(minus(1, z)), z.log().mul(minus(1, z).log()), pi.mul(pi).div(-6)],
  ],
  besselJ: [1, (z, a) => recurrence((a) => f.besselJ(a, z), a, z, a.mul(-2), z)],
  besselY: [
    1,
    (z, a) => [
      f.besselJ(a.add(1), z).mul(f.besselY(a, z)),
      f
        .besselJ(a, z)
        .mul(f.besselY(a.add(1), z))
        .neg(),
      pi.mul(z).inv().mul(-2),
    ],
  ],
  besselI: [
    1,
    (z, a) => recurrence((a) => f.besselI(a, z, { scaled: true }), a, z, a.mul(-2), z.neg()),
  ],
  besselK: [
    1,
    (z, a) => [
      f.besselI(a, z).mul(f.besselK(a.add(1), z)),
      f.besselI(a.add(1), z).mul(f.besselK(a, z)),
      z.inv().neg(),
    ],
  ],
  airyAi: [
    0,
    (z) =>
      [0, 2, -2]
        .map((k) => pi.mul(i).mul(k).div(3).exp())
        .map((turn) => f.airyAi(z.mul(turn)).mul(turn)),
  ],
  airyBi: [
    0,
    (z) => [
      f.airyAi(z).mul(f.airyBiPrime(z)),
      f.airyAiPrime(z).mul(f.airyBi(z)).neg(),
      pi.inv().neg(),
    ],
  ],
  airyAiPrime: [
    0,
    (z) =>
      [0, 2, -2]
        .map((k) => pi.mul(i).mul(k).div(3).exp())
        .map((turn) => f.airyAiPrime(z.mul(turn)).div(turn)),
  ],
  airyBiPrime: [
    0,
    (z) => [
      f.airyBiPrime(z).neg(),
      ...[1, -1].map((k) =>
        f.airyAiPrime(z.mul(`exp(${2 * k}/3 * pi * i)`)).mul(`exp(${5 * k}/6 * pi * i)`),
      ),
    ],
  ],
  coulombF: [2, (z, a, eta) => coulombTerms(f.coulombF, z, a.abs().add(1.25), eta.re)],
  coulombG: [2, (z, a, eta) => coulombTerms(f.coulombG, z, a.abs().add(1.25), eta.re)],
  chebyshevT: [1, (z, n) => [f.chebyshevT(n, z), z.acos().mul(n).cos().neg()]],
  chebyshevU: [1, (z, n) => recurrence((n) => f.chebyshevU(n, z), n, 1, z.mul(-2), 1)],
  hermiteH: [1, (z, n) => recurrence((n) => f.hermiteH(n, z), n, n.mul(2), z.mul(-2), 1)],
  jacobiP: [
    3,
    (z, n, a, b) => [
      f.jacobiP(n.add('1/7'), a.add('1/9'), b.sub(1), z),
      f.jacobiP(n.add('1/7'), a.sub('8/9'), b, z).neg(),
      f.jacobiP(n.sub('6/7'), a.add('1/9'), b, z).neg(),
    ],
  ],
  gegenbauerC: [
    2,
    (z, n, m) =>
      ((n, m) =>
        recurrence(
          (n) => f.gegenbauerC(n, m, z),
          n,
          n.add(m.mul(2)).sub(1),
          n.add(m).mul(z).mul(-2),
          n.add(1),
        ))(n.add('1/7'), m.add('1/9')),
  ],
  laguerreL: [
    2,
    (z, n, m) =>
      ((m) =>
        recurrence(
          (n) => f.laguerreL(n, m, z),
          n,
          n.add(m),
          z.sub(n.mul(2)).sub(m).sub(1),
          n.add(1),
        ))(m.add('1/9')),
  ],
  legendreP: [2, (z, n, m) => legendreTerms(f.legendreP, z, n, m)],
  legendreQ: [2, (z, n, m) => legendreTerms(f.legendreQ, z, n.add('1/7'), m)],
};

function legendreTerms(g, z, n, m) {
  return recurrence((n) => g(n, m, z), n, n.add(m), n.mul(2).add(1).mul(z).neg(), n.sub(m).add(1));
}

function coulombTerms(g, z, l, eta) {
  const [R, S] = [(l) => eta.div(l).pow(2).add(1).sqrt(), (l) => l.div(z).add(eta.div(l))];
  return recurrence(
    (l) => g(l, eta, z),
    l,
    R(l),
    S(l)
      .add(S(l.add(1)))
      .neg(),
    R(l.add(1)),
  );
}

const SERIES = [
  'erf',
  'erfc',
  'erfi',
  'fresnelS',
  'fresnelC',
  'gammaUpper',
  'gammaLower',
  'betaLower',
  'expIntegralEi',
  'sinIntegral',
  'cosIntegral',
  'sinhIntegral',
  'coshIntegral',
  'logIntegral',
  'airyAi',
  'airyBi',
  'airyAiPrime',
  'airyBiPrime',
  'coulombF',
  'coulombG',
];

describe.each(Object.keys(IDENTITIES))('%s', (name) => {
  const rng = createRng(Object.keys(IDENTITIES).indexOf(name));
  const [count, terms] = IDENTITIES[name];
  const part = () => (2 * rng.below(400) - 399) / 64;
  const parameter = () =>
    C.from(
      pick(rng, [part(), [part(), part()], rng.below(9) - 4, rng.below(9) - 4.5, 2 + 2 ** -40]),
    );
  const ordinary = () => range(count).map((k) => QQ.fromRatio(8 + 5 * k + 3 * rng.below(6), 9));

  it('keeps an identity', () => {
    for (let k = 0; k < 8; k++) {
      const z = C.from([part(), k % 4 === 0 ? 2 ** -30 : part()]);
      const parameters = range(count).map(parameter);
      const values = terms(z, ...parameters);
      const size = sum(...values.map((value) => value.abs()));
      const total = sum(...values);
      expect(
        [total.contains(0), total.rad.le(size.add(twoTo(-PREC)).mul(twoTo(-60)))],
        `${parameters} at ${z}`,
      ).toEqual([true, true]);
    }
  });

  it('of a real ball holds its values there, and is finite on a narrow one', () => {
    for (const rad of [2 ** -50, 2 ** -20, 2 ** -7, 0.25, 3]) {
      const x = RealField(64).ball((8 + rng.below(48)) / 64, rad);
      const parameters = ordinary().map((a) => RealField(64).ball(a, pick(rng, [0, rad / 8])));
      const value = f[name](...parameters, x);
      if (rad < 2 ** -10)
        expect(
          value.rad.lt(
            value
              .abs()
              .add(1)
              .mul(rad * 2 ** 14),
          ),
        ).toBe(true);
      for (const point of pointsOf(rng, x)) {
        const exact = f[name](...parameters.map((a) => pick(rng, pointsOf(rng, a))), point, {
          prec: 90,
          maxPrec: 400,
        });
        expect(
          !value.isFinite() || (exact.isFinite() && value.overlaps(exact)),
          `${parameters} at ${x}`,
        ).toBe(true);
      }
    }
  });

  it('of a complex ball holds its values there, on both sides of a cut', () => {
    for (const [im, rad] of [
      [part(), 2 ** -30],
      [part(), 0.125],
      [0, 2 ** -20],
    ]) {
      const [z, parameters] = [ComplexField(64).ball([part(), im], rad), ordinary()];
      const value = f[name](...parameters, z);
      for (const point of complexPointsOf(rng, z, 90))
        expect(value.overlaps(f[name](...parameters, point)), `${parameters} at ${point}`).toBe(
          true,
        );
    }
  });

  it('is not finite at NaN, returns for huge arguments, and refuses other kinds', () => {
    expect(f[name](...ordinary(), NaN).isFinite()).toBe(false);
    if (name !== 'zeta')
      expect(
        f[name](
          ...ordinary(),
          RealField(53)
            .from(3)
            .pow(10n ** 20n),
          { maxPrec: 200 },
        ).parent,
      ).toBe(RealField(53));
    expect([
      codeOf(() => f[name](...ordinary(), {})),
      codeOf(() => f[name](...ordinary(), 1, { precision: 9 })),
    ]).toEqual(['DOMAIN', 'DOMAIN']);
  });

  if (!SERIES.includes(name)) return;
  it('has a series that sums to its values', () => {
    const parameters = ordinary();
    const centres = /^(erf|fresnel|sinh?Int|airy)/.test(name) ? ['0', '3/8'] : ['3/8'];
    for (const centre of centres) {
      const series = f[name](
        ...parameters,
        seriesRing(RealField(100), 8).parse(`${centre} + x + x^2`),
      );
      const h = twoTo(-12);
      const gap = series
        .toPoly()
        .evaluate(h)
        .sub(f[name](...parameters, h.mul(h).add(h).add(centre), { prec: 100 }));
      expect([series.precision, gap.abs().lt(twoTo(-72))]).toEqual([8, true]);
    }
  });
});

describe('functions of integers', () => {
  it.each(['Ai', 'Bi', 'AiPrime', 'BiPrime'])('airyZero finds the zeros of %s in order', (kind) => {
    const zeros = [1, 2, 3, 4, 50, 10 ** 9].map((n) => f.airyZero(n, kind, { prec: 100 }));
    for (const [k, x] of zeros.entries()) {
      const [before, after] = [1, -1].map((side) =>
        f[`airy${kind}`](x.mid.add(side * 2 ** -60)).sign(),
      );
      expect([before * after, x.accuracyBits() >= 96, k === 0 || x.lt(zeros[k - 1])]).toEqual([
        -1,
        true,
        true,
      ]);
    }
    const signs = range(90).map((k) =>
      f[`airy${kind}`](
        zeros[3].mid
          .sub(0.01)
          .mul(k + 1)
          .div(90),
      ).sign(),
    );
    expect(signs.filter((sign, k) => k > 0 && sign !== signs[k - 1]).length).toBe(4);
  });

  it.each([1, 2, 7, 64, 301])(
    'legendreRoot gives a rule of %i nodes that is exact on polynomials',
    (n) => {
      const rule = range(n).map((k) => f.legendreRoot(n, k, { prec: 100 }));
      const total = sum(...rule.map(([x, weight]) => x.pow(2 * n - 2).mul(weight)));
      expect([total.contains(QQ.fromRatio(2, 2 * n - 1)), total.accuracyBits() > 80]).toEqual([
        true,
        true,
      ]);
    },
  );

  it('centralBinomial holds the integer', () => {
    for (let [n, value] = [0n, 1n]; n < 300n; value = (value * (4n * n + 2n)) / ++n)
      expect(f.centralBinomial(n).contains(value)).toBe(true);
  });

  it("hypPFQ keeps Clausen's formula, and holds its values on a wide ball", () => {
    const [a, b] = [QQ.fromRatio(1, 3), QQ.fromRatio(2, 7)];
    const c = a.add(b).add(0.5);
    for (const z of [C.from([0.25, -0.5]), RealField(53).ball(0.25, 0.125)]) {
      const value = f.hypPFQ([a.mul(2), b.mul(2), a.add(b)], [a.add(b).mul(2), c], z);
      for (const point of complexPointsOf(createRng(1), z, 90))
        expect(value.isFinite() && value.overlaps(f.hyp2F1(a, b, c, point).pow(2))).toBe(true);
    }
  });
});

describe('poles and the real domain', () => {
  it.each([
    () => f.gamma(0),
    () => f.gamma(RealField(53).ball(-2, 0.1)),
    () => f.lgamma(-0.5),
    () => f.zeta(1),
    () => f.besselY(0, 0),
    () => f.besselK(1, -1),
    () => f.hyp1F1(1, -2, 1),
    () => f.hyp2F1(1, 1, 2, 1),
    () => f.erfinv(2),
    () => f.cosIntegral(-1),
    () => f.dilog(2),
  ])('leave %s not finite', (call) => expect(call().isFinite()).toBe(false));

  it.each([
    [() => f.airyZero(0, 'Ai'), 'DOMAIN'],
    [() => f.airyZero(1, 'Ci'), 'DOMAIN'],
    [() => f.legendreRoot(3, 3), 'DOMAIN'],
    [() => f.gamma('1,5'), 'PARSE'],
    [() => f.gamma(1, { prec: 64, digits: 9 }), 'DOMAIN'],
    [() => f.gamma(1, { prec: 2 ** 40 }), 'LIMIT'],
    [() => f.zeta('1/2 + 10^15 i'), 'LIMIT'],
    [() => f.hypSum([], [], 1, 1e12), 'LIMIT'],
    [() => f.integrate('x', 0, 1), 'DOMAIN'],
    [() => f.integrate(() => undefined, 0, 1), 'DOMAIN'],
  ])('refuse %s', (call, code) => expect(codeOf(call)).toBe(code));
});

describe('integrate', () => {
  it.each([
    [(x) => x.mul(x).add(1).inv(), 0, 1, 'pi/4'],
    [(x, options) => x.mul(x).neg().add(1).sqrt(options), 0, 1, 'pi/4'],
    [(x) => x.sin(), 0, 100, '1 - cos(100)'],
    [(x) => x.mul(x).add('1e-20').inv(), -1, 1, '2e10 * atan(1e10)'],
    [(x) => x.inv(), '-1 - i', '-1 + i', '-pi/2 * i'],
    [(x) => x.mul(x.parent.i).exp(), 0, 1, '(exp(i) - 1)/i'],
    [(x) => x.neg().exp(), 200, 300, 'exp(-200) - exp(-300)'],
  ])('is right for %s', (integrand, a, b, value) => {
    const result = f.integrate(integrand, a, b, { prec: 64 });
    expect([result.overlaps(value), result.accuracyBits() >= 60]).toEqual([true, true]);
  });

  it('is not finite across a pole, and narrow about 0', () => {
    expect(f.integrate((x) => x.inv(), -1, 2).isFinite()).toBe(false);
    expect(
      f
        .integrate((x) => x.sin(), -1, 1)
        .abs()
        .lt(2 ** -49),
    ).toBe(true);
  });
});
