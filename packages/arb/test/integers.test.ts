// Parameters at and next to integers, and integers that are longer than the precision.
import { QQ } from '@chert/integer';
import { createRng } from '@chert/ring';
import { describe, expect, it } from 'vitest';
import * as arb from '../dist/index.js';
import { Num } from '../dist/internal.js';
import { pick } from './samples';

const { ComplexField, RealField } = arb;

/** The ball meets these digits, give or take their rounding, and is as narrow as was asked. */
function expectDigits(ball, digits: string, bits: number): void {
  const R = RealField(200);
  const value = R.from(digits);
  expect(ball.overlaps(value.mul(R.ball(1, '1e-30'))), String(ball)).toBe(true);
  expect(ball.accuracyBits()).toBeGreaterThanOrEqual(bits);
}

describe('a number with a fraction', () => {
  const nearTwo = Num.ofRatio(QQ.from('1e-25').add(2), 53);

  it('is one point, even where its rounding holds an integer', () => {
    expect([nearTwo.looksInteger, nearTwo.mayBeInteger]).toEqual([true, false]);
  });

  it('loses the fraction for good when it is widened or spans a segment', () => {
    for (const ball of [nearTwo.hull(2), nearTwo.widen(0), nearTwo.round(30)]) {
      const difference = ball.at(500).neg().abs().sub(2);
      expect([difference.ratio, difference.mayBeZero]).toEqual([undefined, true]);
    }
  });
});

describe('an exact integer at a low precision', () => {
  it('keeps its parity and its size', () => {
    for (const n of [0n, 1n, -7n, 2n ** 52n + 1n, 2n ** 52n + 2n, -(2n ** 90n) - 1n]) {
      const x = Num.ofParts(n, 0, 4);
      expect([x.isEven, x.isOdd]).toEqual([n % 2n === 0n, n % 2n !== 0n]);
      expect(x.abs().isExact).toBe(true);
      expect(x.safeInteger).toBe(Number.isSafeInteger(Number(n)) ? Number(n) : undefined);
    }
  });

  it('has no parity once it is rounded', () => {
    const x = Num.ofParts(2n ** 52n + 1n, 0).round(10);
    expect([x.isEven, x.isOdd, x.safeInteger]).toEqual([false, false, undefined]);
  });
});

describe('fractions next to integers', () => {
  it('give the value at the fraction', () => {
    expectDigits(
      arb.hyp2F1('1e-25', 2, '3e-25', '0.8'),
      '8.9999999999999999999999963582326734',
      49,
    );
    expectDigits(
      arb.hyp2F1('1e-10', 2, '3e-10', '0.8', { prec: 10 }),
      '8.9999999963582326748412223921833703',
      6,
    );
    expectDigits(
      arb.legendreQ('-3+9e-14', '1+5e-14', '1-1e-32', { prec: 24 }),
      '-7071067811878419.0910195382843920114',
      20,
    );
    expectDigits(
      arb.besselK('1+1e-23', 'exp(-10^9)').mul(RealField(200).from(-1e9).exp()),
      '1.0000000000000100000000011593651566',
      45,
    );
  });

  const COUNTS = {
    hyp0F1: 1,
    hyp1F1: 2,
    hyp2F1: 3,
    hypU: 2,
    besselJ: 1,
    besselY: 1,
    besselI: 1,
    besselK: 1,
    legendreP: 2,
    legendreQ: 2,
    gammaUpper: 1,
    gammaLower: 1,
    expIntegralE: 1,
    betaLower: 2,
    jacobiP: 3,
    gegenbauerC: 2,
    laguerreL: 2,
    hermiteH: 1,
    chebyshevU: 1,
    coulombG: 2,
  };

  it.each(Object.entries(COUNTS))('give %s the same value at every precision', (name, count) => {
    const rng = createRng(name.length + count);
    for (let trial = 0; trial < 12; trial++) {
      const scale = QQ.from(pick(rng, ['1e-9', '1e-14', '1e-25']));
      const parameters = Array.from({ length: count }, () =>
        scale.mul(pick(rng, [1, 3, -7])).add(rng.below(7) - 3),
      );
      const z = ComplexField(64).from(pick(rng, [0.8125, 1.125, -6, 2 ** -900, 1 - 2 ** -50]));
      const rough = arb[name](...parameters, z, { prec: 2 + rng.below(29) });
      const sharp = arb[name](...parameters, z, { prec: 200 });
      expect(rough.isFinite() && sharp.isFinite(), `${parameters}, ${z}`).toBe(true);
      expect(rough.overlaps(sharp), `${parameters}, ${z}`).toBe(true);
    }
  });
});

describe('degrees that are longer than the precision', () => {
  it('keep their parity', () => {
    expectDigits(
      arb.chebyshevT(2 ** 52 + 1, '0.3', { prec: 30 }),
      '0.35389046181453147486571146266636798',
      26,
    );
    expectDigits(
      arb.legendreP(2 ** 52 + 2, 0, 0, { prec: 20 }),
      '-1.1889406454605834699011437904848229e-8',
      16,
    );
    expect(arb.hypU(2 - 2 ** 52, 2, 2 ** -70, { prec: 20 }).sign()).toBe(1);
  });

  it.each([0n, 1n, 2n, 3n])('give the values at −1 and 0, for 2⁶⁰ + %d in a ball', (rest) => {
    const n = 2n ** 60n + rest;
    const degree = RealField(10).from(n);
    const sign = rest % 2n === 0n ? 1n : -1n;
    expect(arb.chebyshevT(degree, -1).contains(sign)).toBe(true);
    expect(arb.chebyshevT(degree.neg(), -1).contains(sign)).toBe(true);
    expect(arb.chebyshevU(degree, -1).contains(sign * (n + 1n))).toBe(true);
    expect(arb.gegenbauerC(degree, 1, 0).contains([1, 0, -1, 0][Number(rest)])).toBe(true);
    expect(arb.legendreP(degree, 0, 0).overlaps(arb.legendreP(n, 0, 0))).toBe(true);
  });
});

it('legendreP is 0 everywhere when an integer order passes the degree', () => {
  for (const [n, m, z] of [
    [1, 7, 4],
    [-2, 7, -4],
    [0, 1, 1],
    [3, 4, -1],
  ])
    expect(arb.legendreP(n, m, z).isZero()).toBe(true);
  expect(arb.legendreP(7, 7, 4).isFinite()).toBe(false);
});
