import { QQ } from '@chert/integer';
import { createRng } from '@chert/ring';
import { describe, expect, it } from 'vitest';
import { ComplexField, RealField } from '../dist/index.js';
import * as plain from './plain';
import {
  complexBall,
  complexPointsOf,
  dyadic,
  pick,
  pointsOf,
  PRECISIONS,
  realBall,
  twoTo,
} from './samples';

const FUNCTIONS = [
  'sqrt',
  'exp',
  'expm1',
  'log',
  'log1p',
  'sin',
  'cos',
  'tan',
  'asin',
  'acos',
  'atan',
  'sinh',
  'cosh',
  'tanh',
  'asinh',
  'acosh',
  'atanh',
  'sinPi',
  'cosPi',
  'abs',
  'arg',
];

/** Both sides of each cutoff in native/arb/cutoffs.hpp, where 12 or 16 bits are added to a precision. */
const AROUND_CUTOFFS = [176, 177, 240, 241, 304, 305, 380, 420, 480, 520, 1450, 1520, 5080, 5130];

describe('the kernels, beside plain Taylor series', () => {
  it.each([...PRECISIONS, ...AROUND_CUTOFFS])('are right and tight at %i bits', (prec) => {
    const [rng, R] = [createRng(prec), RealField(prec)];
    const check = (ball, value) => {
      expect(ball.contains(value), `${ball}`).toBe(true);
      expect(ball.accuracyBits()).toBeGreaterThanOrEqual(prec - 4);
    };
    for (let i = 0; i < (prec > 600 ? 3 : 15); i++) {
      const x = dyadic(rng, pick(rng, [-200, -40, -9, -1, -1, 0, 1, 5]));
      const y = plain.exp(x, prec);
      check(R.from(x).exp(), y);
      check(R.from(x).expm1(), y.sub(1));
      check(R.from(y).log(), x);
      check(R.from(y.sub(1)).log1p(), x);
      const t = pick(rng, [x, x, dyadic(rng, 300)]);
      const [cos, sin] = plain.cis(t, prec);
      check(R.from(t).sin(), sin);
      expect(R.from(t).cos().contains(cos)).toBe(true);
      if (t.abs().cmp(3) < 0) check(R.from(sin).atan2(cos), t);
    }
    check(R.pi(), plain.pi(prec));
    check(R.e(), plain.exp(QQ.one, prec));
  });

  it.each([59_000, 61_000, 300_000])('keep their identities at %i bits', (prec) => {
    const R = RealField(prec);
    const [x, y] = [R.from(2).sqrt(), R.from(3).sqrt().div(-5)];
    const pairs = [
      [x.add(y).exp(), x.exp().mul(y.exp())],
      [x.exp().log(), x],
      [x.add(y).sin(), x.sin().mul(y.cos()).add(x.cos().mul(y.sin()))],
      [y.tan().atan(), y],
      [R.log2().exp(), R.from(2)],
      [R.pi().div(6).sin(), R.from(0.5)],
    ];
    for (const [a, b] of pairs)
      expect([a.overlaps(b), a.accuracyBits() > prec - 12]).toEqual([true, true]);
    expect(x.exp().overlaps(RealField(2000).from(x).exp())).toBe(true);
  });

  it('give the constants that tables list', () => {
    const R = RealField(3000);
    expect(R.euler().toString(40)).toMatch('0.5772156649015328606065120900824024310422');
    expect(R.catalan().toString(40)).toMatch('0.9159655941772190150546035149323841107741');
    for (const name of ['euler', 'catalan', 'log2']) {
      for (const prec of [2, 64, 700])
        expect(RealField(prec)[name]().contains(R[name]())).toBe(true);
    }
  });
});

describe.each(FUNCTIONS)('%s', (name) => {
  const rng = createRng(FUNCTIONS.indexOf(name));
  const check = (ball, value, point) =>
    expect(
      !ball.isFinite() || (value.isFinite() && ball.overlaps(value)),
      `${ball} at ${point}`,
    ).toBe(true);

  it('of a real ball holds its value at the ends and inside', () => {
    for (const prec of PRECISIONS.flatMap((prec) => [prec, prec, prec])) {
      const x = realBall(rng, prec, pick(rng, [-70, -3, -1, -1, 0, 0, 1, 4]));
      const y = x[name]();
      const finer = RealField(2 * prec + 100);
      for (const point of pointsOf(rng, x)) check(y, finer.from(point)[name](), point);
    }
  });

  it('of a complex ball holds its value at the corners and inside', () => {
    for (const prec of PRECISIONS) {
      const z = complexBall(rng, prec);
      const w = z[name]();
      for (const point of complexPointsOf(rng, z, prec + 100)) check(w, point[name](), point);
    }
  });

  it('of an exact number loses only a few bits', () => {
    for (const prec of PRECISIONS) {
      const x = dyadic(
        rng,
        name === 'acosh'
          ? 1
          : pick(rng, [-300, -2, ...(/^a(cos|sin|tanh)$/.test(name) ? [] : [3, 300])]),
      ).abs();
      expect(RealField(prec).from(x)[name]().accuracyBits(), `${x}`).toBeGreaterThanOrEqual(
        prec - 4,
      );
    }
  });

  it('returns for huge, tiny and infinite arguments', () => {
    for (const R of [RealField(64), ComplexField(64)]) {
      const huge = R.from(3).pow(10n ** 25n);
      for (const x of [
        huge,
        huge.neg(),
        huge.inv(),
        R.ball(0, huge.re),
        R.from(2).pow(10n ** 9n),
      ]) {
        expect(R.parse(String(x[name]())).contains(x[name]())).toBe(true);
      }
      expect(name === 'arg' || !R.from(NaN)[name]().isFinite()).toBe(true);
    }
  });
});

describe('identities between complex functions', () => {
  const C = ComplexField(150);
  const { i } = C;
  const rng = createRng(5);

  it.each([
    ['sin', (z) => z.mul(i).exp().sub(z.mul(i).neg().exp()).div(i.mul(2))],
    ['cosh', (z) => z.exp().add(z.neg().exp()).div(2)],
    ['sinh', (z) => z.exp().sub(z.neg().exp()).div(2)],
    ['tan', (z) => z.sin().div(z.cos())],
    ['tanh', (z) => z.sinh().div(z.cosh())],
    ['sinPi', (z) => z.mul(C.pi()).sin()],
    ['cosPi', (z) => z.mul(C.pi()).cos()],
    ['expm1', (z) => z.exp().sub(1)],
    ['log1p', (z) => z.add(1).log()],
    ['sqrt', (z) => z.log().div(2).exp()],
    [
      'asin',
      (z) =>
        z
          .mul(i)
          .add(C.one.sub(z.mul(z)).sqrt())
          .log()
          .div(i),
    ],
    ['acos', (z) => C.pi().div(2).sub(z.asin())],
    ['atan', (z) => C.one.sub(z.mul(i)).log().sub(z.mul(i).add(1).log()).mul(i).div(2)],
    ['asinh', (z) => z.add(z.mul(z).add(1).sqrt()).log()],
    ['acosh', (z) => z.add(z.add(1).sqrt().mul(z.sub(1).sqrt())).log()],
    ['atanh', (z) => z.add(1).log().sub(C.one.sub(z).log()).div(2)],
  ])('hold for %s, on the cuts too', (name, formula) => {
    const random = Array.from({ length: 20 }, () => [dyadic(rng), dyadic(rng)]);
    for (const z of [[3, 0], [-3, 0], [0, 3], [0, -3], [0.5, 0], [-0.5, 0], ...random].map(
      (parts) => C.from(parts),
    )) {
      const [a, b] = [z[name](), formula(z)];
      expect(
        [a.overlaps(b), a.rad.lt(a.abs().add(1).mul(twoTo(-130))), b.isFinite()],
        `${z}`,
      ).toEqual([true, true, true]);
    }
  });

  it.each(['i^i - exp(-pi/2)', 'exp(i) - cos(1) - i*sin(1)', 'sqrt(i) - (1 + i)/sqrt(2)'])(
    'hold in the text %s, to the precision',
    (text) => {
      expect([C.parse(text).contains(0), C.parse(text).rad.lt(twoTo(-150))]).toEqual([true, true]);
    },
  );

  it('hold for powers and angles of balls', () => {
    for (const prec of PRECISIONS) {
      const [z, e] = [complexBall(rng, prec), complexBall(rng, prec)];
      const [base, exponent] = [z, e].map((w) => pick(rng, complexPointsOf(rng, w, prec + 100)));
      expect(z.pow(e).overlaps(base.log().mul(exponent).exp())).toBe(true);
      expect(z.im.atan2(z.re).overlaps(base.log().im)).toBe(true);
    }
  });
});

describe('wide balls', () => {
  const R = RealField(53);

  it.each([
    ['exp', 0, 10, 0, 22027],
    ['log', 2, 1, 0, 1.0987],
    ['sqrt', 2, 2, 0, 2],
    ['sin', 0, 100, -1, 1],
    ['cos', 0, 1, 0.54, 1],
    ['atan', 0, 1e9, -1.571, 1.571],
    ['tanh', 0, 50, -1, 1],
    ['cosh', 0, 2, 1, 3.763],
  ])('are tight under %s', (name, mid, rad, lo, hi) =>
    expect(R.ball((lo + hi) / 2, (hi - lo) * 0.501).contains(R.ball(mid, rad)[name]())).toBe(true),
  );

  it('hold both sides of a cut', () => {
    const z = ComplexField(53).ball(-4, 0.001);
    expect([
      z.sqrt().contains('2i'),
      z.sqrt().contains('-2i'),
      z.arg().contains('pi'),
      z.log().im.contains('-pi'),
    ]).toEqual([true, true, true, true]);
    expect(z.log({ analytic: true }).isFinite()).toBe(false);
  });
});

describe('a fraction that is closer to a special point than the precision shows', () => {
  const R = RealField(53);

  it.each([
    ['acos(1 - 10^-60)', 'sqrt(2) * 10^-30'],
    ['acosh(1 + 10^-60)', 'sqrt(2) * 10^-30'],
    ['atanh(1 - 10^-60)', 'log(2 * 10^60) / 2'],
    ['log1p(10^-60 - 1)', '-60 * log(10)'],
    ['cosPi(7/2 + 10^-60)', 'pi * 10^-60'],
    ['sinPi(10^60 + 1/6)', '1/2'],
    ['(1 + 10^-60)^(10^60)', 'e'],
  ])('keeps its accuracy in %s', (text, nearly) => {
    const value = R.parse(text);
    expect(value.overlaps(R.parse(nearly))).toBe(true);
    expect(value.accuracyBits()).toBeGreaterThanOrEqual(50);
  });
});

it('raises a ball across the cut to the power ½ as tightly as it takes its root', () => {
  expect(ComplexField(53).ball(-4, 0.001).pow(0.5).re.abs().lt(0.001)).toBe(true);
});
