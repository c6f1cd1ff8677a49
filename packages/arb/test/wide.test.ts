import { describe, expect, it } from 'vitest';
import * as f from '../dist/index.js';

const [R, C] = [f.RealField(53), f.ComplexField(53)];

const ONE_ARGUMENT = [
  ...['erf', 'erfc', 'erfi', 'fresnelS', 'fresnelC', 'zeta', 'airyAi', 'airyBiPrime'],
  ...['expIntegralEi', 'sinIntegral', 'cosIntegral', 'sinhIntegral', 'coshIntegral', 'logIntegral'],
  ...['gamma', 'rgamma', 'lgamma', 'digamma'],
];

const FUNCTIONS = [
  ...ONE_ARGUMENT.map((name) => [name, (z) => f[name](z)]),
  ['dilog', (z) => f.dilog(z.neg())],
  ['erfinv', (z) => f.erfinv(z.div(64))],
  ['besselJ', (z) => f.besselJ(2, z)],
  ['besselY', (z) => f.besselY(1, z)],
  ['scaled besselI', (z) => f.besselI(2, z, { scaled: true })],
  ['scaled besselK', (z) => f.besselK('1/3', z, { scaled: true })],
  ['besselJ in its order', (z) => f.besselJ(z, 5)],
  ['hypU', (z) => f.hypU('1/3', 2, z)],
  ['hyp1F1', (z) => f.hyp1F1('1/3', 2.5, z)],
  ['expIntegralE', (z) => f.expIntegralE(2, z)],
  ['gammaUpper in its parameter', (z) => f.gammaUpper(z, 3)],
  ['coulombF', (z) => f.coulombF(1, 0.5, z)],
  ['legendreP', (z) => f.legendreP(20, 0, z.div(64))],
  ['rising', (z) => f.rising(z, 2.5)],
];

const STEPS = [-1, -0.625, 0, 0.375, 1];

/** A ball, and exact points of it that take in its corners. */
function ballAndPoints(x, y, r) {
  if (y === undefined) return [R.ball(x, r), STEPS.map((s) => R.from(x + s * r))];
  const points = STEPS.flatMap((s) => [-1, 0.25, 1].map((t) => C.from([x + s * r, y + t * r])));
  return [C.ball([x, y], r), points];
}

function expectModerate(g, ball, points) {
  const value = g(ball);
  const samples = points.map((z) => g(z));
  for (const sample of samples) expect(value.overlaps(sample), `${value} at ${ball}`).toBe(true);
  const gaps = samples.map((sample) => sample.sub(samples[0]).abs());
  const rounding = samples[0].abs().mul(2 ** -53);
  const isModerate = gaps.some((gap) => value.rad.lt(gap.add(rounding).mid.mul(32)));
  expect(isModerate, `${value} at ${ball}`).toBe(true);
}

describe('a moderately wide ball gives a moderately wide value', () => {
  it.each(FUNCTIONS)('of %s', (_, g) => {
    const cases = [
      [4, undefined, 0.25],
      [30, undefined, 0.5],
      [4, 0, 0.25],
      [0.5, 14, 0.25],
      [-6, 5, 0.125],
    ];
    for (const [x, y, r] of cases) expectModerate(g, ...ballAndPoints(x, y, r));
  });

  // The values at the midpoints are mpmath's.
  it.each([
    [() => f.erf(C.ball(4, 0.25)).re, '0.99999998458274209971998', 8],
    [() => f.sinIntegral(R.ball(30, 1)), '1.5667565400303511109837', 4],
    [() => f.fresnelC(R.ball(1e6, 0.001)), '0.62665676303839893696133', 16],
    [() => f.besselI(2, C.ball(1e6, 0.5), { scaled: true }).re, '0.00039894153238498418271', 8],
    [() => f.digamma(C.ball([-21.5, -1e21], 0.125)).re, '48.354286952874959364377', 8],
  ])('%s', (call, value, bits) => {
    expect([call().overlaps(value), call().accuracyBits() >= bits]).toEqual([true, true]);
  });

  it('where an order ranges over several integers', () => {
    for (const g of [(nu) => f.besselK(nu, 5), (nu) => f.besselY(nu, 5)])
      expectModerate(g, ...ballAndPoints(3, undefined, 1.5));
  });

  it('beside a branch point', () => {
    expectModerate(f.erfcinv, ...ballAndPoints(2 ** -30, undefined, 2 ** -37));
    expectModerate(f.erfcinv, ...ballAndPoints(2 ** -30, 0, 2 ** -33));
  });

  it('of a negative power across the cut', () => {
    const [ball, points] = ballAndPoints(-4, 0, 0.5);
    const value = ball.pow(-2.5);
    expect(value.isFinite() && points.every((z) => value.overlaps(z.pow(-2.5)))).toBe(true);
  });
});

describe('a very wide ball', () => {
  const line = R.ball(0, 1e30);

  it.each([
    [f.erf, 1.001],
    [f.sinIntegral, 1.86],
    [f.fresnelS, 1.001],
    [(x) => f.besselJ(3, x), 1.001],
  ])('keeps the bound of a bounded function: %s', (g, bound) => {
    const value = g(line);
    expect(value.abs().lt(bound)).toBe(true);
    for (const x of [-3.14, -1.77, 1.77, 3.14, 4.2]) expect(value.overlaps(g(x))).toBe(true);
  });

  it("keeps the bound of Legendre's polynomial of a high degree", () => {
    const value = f.legendreP(10 ** 7, 0, R.ball(0.5, 0.499999999));
    expect(value.abs().lt(1.001)).toBe(true);
    for (const x of [0.01, 0.5, 0.99999999])
      expect(value.contains(f.legendreP(10 ** 7, 0, x))).toBe(true);
  });

  it('is not taken as monotonic across a turning point or a pole', () => {
    expect(f.gamma(R.ball(1.5, 0.5)).contains(f.gamma('1.4616'))).toBe(true);
    expect(f.zeta(R.ball(-3, 1)).contains(f.zeta('-2.717'))).toBe(true);
    const across = [
      f.digamma(R.ball(-1, 0.5)),
      f.zeta(R.ball(1, 0.5)),
      f.logIntegral(R.ball(1, 0.5)),
    ];
    expect(across.map((value) => value.isFinite())).toEqual([false, false, false]);
  });
});
