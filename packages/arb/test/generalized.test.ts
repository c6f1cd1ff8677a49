// ₚF_q on and beyond the unit circle, and calls that are given up.
import { QQ } from '@chert/integer';
import { createRng } from '@chert/ring';
import { describe, expect, it } from 'vitest';
import * as arb from '../dist/index.js';
import { isHopeless, isHopelessConfluent, Num } from '../dist/internal.js';
import { complexPointsOf, pick } from './samples';

const { ComplexField, RealField, hyp2F1, hypPFQ } = arb;

/** On both sides of each change of method, of the circle and of the cut. */
const POINTS = [
  '0.98',
  '0.99',
  '-0.99',
  '1 - 1e-40',
  '1 + 1e-40',
  '1 + 1e-9*i',
  '1.02',
  '1.09',
  '1.11',
  '-1',
  'i',
  'exp(i*pi/3)',
  'exp(-i/20)',
  '-1.09',
  '-1.11',
  '0.8 + 0.8*i',
  '3',
  '3 + 1e-30*i',
  '3 - 1e-30*i',
  '-40',
  '1e30*i',
  '-1e5000',
].map((z) => `${z} + 0*i`);

function expectSame(value, reference, prec: number, label = ''): void {
  expect(value.overlaps(reference), `${label}: ${value} and ${reference}`).toBe(true);
  expect(Math.min(value.accuracyBits(), reference.accuracyBits()), label).toBeGreaterThanOrEqual(
    prec - 4,
  );
}

describe('hypPFQ with p = q + 1', () => {
  it.each([2, 20, 53, 1000])('has the known values at ±1 to %d bits', (prec) => {
    const fine = { prec: prec + 50 };
    const zeta = arb.zeta(3, fine);
    expectSame(hypPFQ([1, 1, 1, 1], [2, 2, 2], 1, { prec }), zeta, prec);
    expectSame(hypPFQ([1, 1, 1, 1], [2, 2, 2], -1, { prec }), zeta.mul(3).div(4), prec);
    const catalan = RealField(fine.prec).from('catalan');
    expectSame(hypPFQ(['1/2', '1/2', 1], ['3/2', '3/2'], -1, { prec }), catalan, prec);
  });

  it.each([
    ['1/3', '1/5', '1/7'],
    ['1/3', '1/2', '2/3 - 1e-30'],
    ['2 + 3*i', '-7/2', '1 - i'],
    ['300', '100/3', '-40.25'],
    ['5', '-2000.5', '-1000.25'],
  ])("keeps Dixon's sum at 1 for %s, %s and %s", (a, b, c) => {
    const gamma = (x: string) => arb.gamma(`${x} + 0*i`, { prec: 200 });
    const quotient = (x: string) =>
      gamma(`1 + ${x} - (${b})`)
        .mul(gamma(`1 + ${x} - (${c})`))
        .div(gamma(`1 + ${x}`))
        .div(gamma(`1 + ${x} - (${b}) - (${c})`));
    const value = hypPFQ([a, b, c], [`1 + ${a} - (${b})`, `1 + ${a} - (${c})`], 1, { prec: 100 });
    expectSame(value, quotient(`(${a})`).div(quotient(`(${a})/2`)), 100);
  });

  it.each(POINTS)('is the dilogarithm, with its triple pole, at %s', (z) => {
    const reference = arb.dilog(z, { prec: 160 }).div(z);
    for (const prec of [3, 100])
      expectSame(hypPFQ([1, 1, 1], [2, 2], z, { prec }), reference, prec);
  });

  it.each(POINTS)("keeps Clausen's formula at %s", (z) => {
    // The upper parameters have no integer difference, some, and ones that only a high precision tells from integers.
    for (const [a, b] of [
      ['1/3', '1/5'],
      ['1/3', '5/6'],
      ['1/3', '7/3'],
      ['1/3', '4/3 + 1e-25'],
      ['pi', 'pi + 1'],
      ['-2.3 + i', '4'],
    ]) {
      const c = `${a} + ${b} + 1/2`;
      const value = hypPFQ([`2*(${a})`, `2*(${b})`, `${a} + ${b}`], [`2*(${a} + ${b})`, c], z);
      expectSame(value, hyp2F1(a, b, c, z, { prec: 100 }).pow(2), 53, `${a}, ${b}`);
    }
  });

  it.each(POINTS)('is ₂F₁ at %s where parameters cancel, regularized at poles too', (z) => {
    const options = { regularized: true };
    for (const [a, b, c] of [
      [1, 3, -2],
      ['1/2', '17/2', '-5/2'],
      [2, 3, 1],
      ['-1 + 1e-20', 2, '-3 + 1e-20'],
    ]) {
      const value = hypPFQ([a, b, 2, 1], [1, c, 2], z, options);
      expectSame(value, hyp2F1(a, b, c, z, { ...options, prec: 100 }), 53, `${a}, ${b}, ${c}`);
    }
  });

  it('is a real ball left of 1', () => {
    expectSame(hypPFQ([1, 1, 1], [2, 2], -3), arb.dilog(-3, { prec: 100 }).div(-3), 53);
    expect(hypPFQ([1, 1, 1], [2, 2], 3).isFinite()).toBe(false);
  });

  it('sums a series that a huge lower parameter makes steep', () => {
    for (const z of [1, -1, 'i'])
      expectSame(hypPFQ([1, 3, 2], [1e7, 2], z), arb.hypSum([3], [1e7], z, 40, { prec: 60 }), 53);
  });

  it('is not finite where it diverges at 1, or at a pole', () => {
    for (const b of [
      [1, 2],
      ['1/2', 2],
      ['1 + i', 2],
      [-2, 9],
    ])
      expect(hypPFQ([1, 1, 1], b, 1).isFinite()).toBe(false);
  });

  it('holds its value when the working precision is not raised, and on balls', () => {
    const rng = createRng(19);
    const C = ComplexField(40);
    for (let trial = 0; trial < 40; trial++) {
      const parameter = () =>
        QQ.from(pick(rng, [0, 0, '1/3', '1e-7', '3e-7'])).add(1 + rng.below(4));
      const [a, b] = [3, 2].map((length) => Array.from({ length }, parameter));
      const z = pick(rng, POINTS.slice(5));
      const prec = 2 + rng.below(29);
      expect(
        hypPFQ(a, b, z, { prec, maxPrec: prec }).overlaps(hypPFQ(a, b, z, { prec: 4 * prec + 40 })),
      ).toBe(true);
    }
    for (const centre of ['-1', '1.05', '-3', '2']) {
      const z = C.from([RealField(40).ball(centre, '1e-6'), RealField(40).ball(0, '1e-6')]);
      const a = RealField(40).ball(1, '1e-6');
      const value = hypPFQ([a, 1, 2], [3, '5/2'], z);
      expect(value.isFinite()).toBe(true);
      for (const point of complexPointsOf(rng, z, 80))
        expect(value.overlaps(hypPFQ([pick(rng, a.bounds()), 1, 2], [3, '5/2'], point))).toBe(true);
    }
  });
});

describe('a series', () => {
  const at = (prec: number, ...values: number[]): Num[] => values.map((x) => Num.of(x, prec));

  it('is given up if it is too long, or cancels by more than the precision', () => {
    expect(isHopeless([], at(100, 1), Num.of(1e7, 100))).toBe(true);
    expect(isHopeless([], at(100, -1e9 - 0.5), Num.of(3, 100))).toBe(true);
    expect(isHopeless([], at(100, 1), Num.of(-5e4, 100))).toBe(true);
    expect(isHopelessConfluent('U', ...at(10_000, 1e9, 2, 1))).toBe(true);
    expect(isHopelessConfluent('M', ...at(10_000, 1e9, 2, -1))).toBe(true);
  });

  it('is tried if it ends, does not cancel, or has the bits to lose', () => {
    expect(isHopeless(at(100, -3), at(100, -1e9 - 0.5), Num.of(1e20, 100))).toBe(false);
    expect(isHopeless([], at(100, 1), Num.of(5e4, 100))).toBe(false);
    expect(isHopeless([], at(150_000, 1), Num.of(-5e4, 150_000))).toBe(false);
    expect(isHopelessConfluent('M', ...at(100, 1e9, 2, 1))).toBe(false);
    expect(isHopelessConfluent('U', ...at(200_000, 1e9, 2, 1))).toBe(false);
  });

  it('that is given up makes a ball that is not finite', () => {
    for (const eta of [1e10, -1e10]) expect(arb.coulombG(1, eta, 1).isFinite()).toBe(false);
    expect(arb.expIntegralE('1e10*i', 1e10).isFinite()).toBe(false);
  });
});
