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

describe('a polynomial of a huge degree on a narrow ball', () => {
  it("is as accurate as its condition allows, if it is Legendre's", () => {
    const value = f.legendreP(1e5, 0, R.ball(0.5, 1e-9));
    expect(value.contains('-0.001917162720530292940')).toBe(true);
    expect(value.sub('-0.001917162720530292940').abs().lt(1e-6)).toBe(true);
  });

  it.each([
    ['hypU', (z) => f.hypU(-(2 ** 31), 1.25, z), 2 ** -10, 2 ** -40],
    ['hypU of two balls', (z, b) => f.hypU(-(2 ** 31), b, z), 2 ** -12, 2 ** -60],
    ['jacobiP', (z) => f.jacobiP(12_000, 1, 2, z), 0.5, 2 ** -10],
  ])('holds its value at the midpoint, though it may be wide: %s', (_name, g, mid, radius) => {
    const value = g(R.ball(mid, radius), R.ball(1.25, 1e-15));
    expect(value.contains(g(mid, 1.25))).toBe(true);
  });

  it.each([
    ['hypU', (z) => f.hypU(-(2 ** 31), 1.25, z), 2 ** -12, 2 ** -64],
    ['jacobiP', (z) => f.jacobiP(3000, 1, 2, z), 0.5, 2 ** -30],
    ['laguerreL', (z) => f.laguerreL(3000, 2, z), 300, 2 ** -10],
  ])('keeps its digits where they are cheap: %s', (_name, g, mid, radius) => {
    const value = g(R.ball(mid, radius));
    const precise = f.RealField(100).from(mid);
    for (const step of [-radius, radius]) expect(value.contains(g(precise.add(step)))).toBe(true);
    expect(value.div(g(mid)).sub(1).abs().lt(0.25)).toBe(true);
  });
});

describe("Euler's transformation of a series that cancels", () => {
  it.each([
    ['3+8.4i', '8673/13', '85/3', '0.71+i'],
    ['1/3', '2001/2', '7/3', '0.1+0.6i'],
    ['1/3', '3001/3', '7/2', '0.71+i'],
  ])('keeps the contiguous relation of hyp2F1(%s, %s, %s, %s)', (...texts) => {
    const [a, b, c, z] = texts;
    const F = (shift) => f.hyp2F1(`${a} + ${shift}`, b, c, z);
    const [A, B, Z] = [a, b, z].map((x) => C.from(x));
    const gap = C.from(c).sub(A);
    // DLMF 15.5.11.
    const middle = A.sub(gap).add(B.sub(A).mul(Z)).mul(F(0));
    const outer = gap.mul(F(-1)).add(A.mul(Z.sub(1)).mul(F(1)));
    expect(outer.div(middle).add(1).abs().lt(1e-10)).toBe(true);
  });

  it('serves a series in 1/z that would lose 11,000 bits', () => {
    const value = f.hyp2F1('3+18.4i', '86730/13', '841/3', '0.71+i');
    const error = value.sub('2.03070230925991e-22 + 3.64943552598727e-22*i');
    expect(error.abs().lt(1e-35)).toBe(true);
  });

  it('gives the value of the plain series', () => {
    const args = ['1/3', '2001/2', '7/3', '0.1+0.6i'];
    const sum = f.hypSum(args.slice(0, 2), [args[2], 1], args[3], 8000);
    expect(
      f
        .hyp2F1(...args)
        .div(sum)
        .sub(1)
        .abs()
        .lt(1e-13),
    ).toBe(true);
  });
});
