import { SeriesMethod } from '@chert/core-native/kernels';
import { QQ } from '@chert/integer';
import { createRng } from '@chert/ring';
import { describe, expect, it } from 'vitest';
import { range } from '../../../test/support';
import {
  besselJ,
  digamma,
  gamma,
  hyp1F1,
  hyp2F1,
  hypSum,
  hypU,
  lgamma,
  RealField,
  rising,
} from '../dist/index.js';
import {
  asymptoticU,
  contains,
  overlaps,
  Jet,
  Num,
  pi,
  quadrature,
  Terms,
} from '../dist/internal.js';
import { dyadic, pick } from './samples';

const rng = createRng(9);
const fraction = () => QQ.fromRatio(7 * (rng.below(200) - 100) + 1 + rng.below(6), 7);

function plainSum(upper, lower, z, count) {
  let [sum, term] = [QQ.zero, QQ.one];
  for (let k = 0; k < count; k++) {
    sum = sum.add(term);
    term = lower.reduce(
      (t, b) => t.div(b.add(k)),
      upper.reduce((t, a) => t.mul(a.add(k)), term.mul(z)),
    );
  }
  return sum;
}

describe.each([2, 53, 128, 700, 2900, 3100])('series at %i bits', (prec) => {
  it('hold the exact sum of their first terms', () => {
    for (let i = 0; i < 8; i++) {
      const parameter = pick(rng, [fraction, () => dyadic(rng, 2).add(QQ.fromRatio(1, 3n << 64n))]);
      const [upper, lower] = [rng.below(3), rng.below(3)].map((count) =>
        range(count).map(parameter),
      );
      const [z, count] = [parameter(), rng.below(25)];
      const sum = hypSum(upper, lower, z, count, { prec });
      expect([
        sum.contains(plainSum(upper, lower, z, count)),
        sum.accuracyBits() >= prec - 4,
      ]).toEqual([true, true]);
    }
  });

  it('agree by every method, and hold a sum of far more terms', () => {
    for (let i = 0; i < 6; i++) {
      const lowers = 1 + rng.below(3);
      const [upper, lower] = [rng.below(lowers + 1), lowers].map((count) =>
        range(count).map(fraction),
      );
      const z = upper.length === lowers ? QQ.fromRatio(rng.below(11) - 5, 11) : fraction();
      const variants = [
        (q, bits) => Num.ofRatio(q, bits),
        (q, bits) => Num.ofRatio(q, bits + 1).round(bits),
      ];
      const terms = (convert, bits) =>
        new Terms(...[upper, lower].map((list) => list.map((q) => convert(q, bits))));
      const long = terms(variants[0], 2 * prec + 2000).partialSum(
        Num.ofRatio(z, 2 * prec + 2000),
        2 * prec + 3000,
      );
      for (const convert of variants) {
        for (const method of Object.values(SeriesMethod)) {
          const { value } = terms(convert, prec).sum(convert(z, prec), method);
          expect([overlaps(value, long), prec < 700 || value.accuracy > prec - 500]).toEqual([
            true,
            true,
          ]);
        }
      }
    }
  });

  it('carry the derivative in a parameter', () => {
    // Σ (a)ₖ·zᵏ/k! = (1 − z)⁻ᵃ.
    const [a, z] = [Num.fraction(1, 3, prec), Num.fraction(-1, 2, prec)];
    const logarithm = Num.fraction(3, 2, prec + 200)
      .log()
      .neg();
    for (const method of Object.values(SeriesMethod)) {
      const { slope } = new Terms([new Jet(a, a.like(1))], [1]).sum(z, method);
      expect(contains(slope, logarithm.div(3).exp().mul(logarithm))).toBe(true);
    }
  });
});

describe('bounds on truncation, where it is far larger than rounding', () => {
  it('hold for the asymptotic series of U', () => {
    // z·U(1, 1, z) = 1 − 1/(z + 2 − 2/(z + 4 − 6/(z + 6 − …))).
    const exact = (z) =>
      range(400)
        .reduceRight((tail, k) => z.add(2 * k + 2).sub(tail.inv().mul((k + 1) * (k + 2))), z)
        .inv()
        .subFrom(1);
    const one = Num.of(1, 100);
    const found = range(30).flatMap((k) => {
      const value = asymptoticU(one, one, Num.of(50 + k, 100));
      return value ? [contains(value, exact(Num.of(50 + k, 400)))] : [];
    });
    expect(found.length).toBeGreaterThan(5);
    expect(found).not.toContain(false);
  });

  it('hold on the cut of U, where the series misses the imaginary part', () => {
    const one = Num.of(1, 100);
    const { im } = asymptoticU(one, one, Num.of(-90, 100));
    const exact = Num.of(-90, 400).exp().mul(90).mul(pi(400));
    expect(contains(im, exact)).toBe(true);
  });

  it('hold for Gauss–Legendre rules', () => {
    const [from, to, tolerance] = [0, 4, 1].map((x) => Num.of(x, 200));
    const { value } = quadrature((x) => x.exp(), from, to, 200, tolerance.shift(-20));
    expect(value.accuracy).toBeLessThan(100);
    expect(contains(value, Num.of(4, 400).exp().sub(1))).toBe(true);
  });
});

describe('the gamma function', () => {
  it.each([2, 30, 64, 128, 290, 330, 770, 810, 1000, 3900, 4100, 9000])(
    'keeps its identities at %i bits',
    (prec) => {
      const R = RealField(prec + 100);
      for (const x of [
        QQ.fromRatio(1, 3),
        QQ.fromRatio(41, 7),
        dyadic(rng, 0).abs(),
        dyadic(rng, 5).abs(),
        dyadic(rng, -80).abs(),
      ]) {
        const [a, b, c] = [x, x.add(0.5), x.mul(2)].map((t) => gamma(t, { prec }));
        const duplicated = R.from(2).pow(x.mul(-2).add(1)).mul(R.pi().sqrt()).mul(c);
        expect([a.mul(b).overlaps(duplicated), a.accuracyBits() >= prec - 4]).toEqual([true, true]);
        expect(
          gamma(R.from(x)).overlaps(a) && lgamma(x, { prec }).overlaps(gamma(R.from(x)).log()),
        ).toBe(true);
        expect(
          rising(x, 40, { prec }).contains(
            range(40).reduce((product, k) => product.mul(x.add(k)), QQ.one),
          ),
        ).toBe(true);
      }
      expect(digamma(1, { prec }).overlaps(R.euler().neg())).toBe(true);
    },
  );
});

describe('hard regions', () => {
  it.each([
    [
      '₂F₁ near e^(iπ/3)',
      () => hyp2F1('1/3', '2/3', '5/6', '1/2 + sqrt(3)/2*i'),
      () =>
        hyp2F1('1/2', '1/6', '5/6', '1/2 + sqrt(3)/2*i', { prec: 90 }).mul(
          '(1/2 - sqrt(3)/2*i)^(-1/6)',
        ),
    ],
    [
      '₂F₁ with integer differences',
      () => hyp2F1(1, 1, 2, -50),
      () => RealField(90).parse('log(51)/50'),
    ],
    [
      'M with huge parameters',
      () => hyp1F1(10000, 20001, -30000),
      () => hyp1F1(10001, 20001, 30000, { prec: 90 }).mul('exp(-30000)'),
    ],
    [
      'U with huge parameters',
      () => hypU(5000.5, 3000.25, 4000),
      () => hypU(2001.25, -2998.25, 4000, { prec: 90 }).mul('4000^(-2999.25)'),
    ],
    [
      'a polynomial of high degree',
      () => hyp1F1(-20000, 1, 300).mul(20000),
      () =>
        hyp1F1(-19999, 1, 300, { prec: 90 })
          .mul(39699)
          .sub(hyp1F1(-19998, 1, 300, { prec: 90 }).mul(19999)),
    ],
    [
      'J at a huge argument',
      () => besselJ(0.5, 10n ** 40n),
      () => RealField(200).parse('sin(10^40) * sqrt(2/pi/10^40)'),
    ],
    [
      'J beside a zero',
      () => besselJ(0.5, '3.14159265358979323846264338327950288'),
      () =>
        RealField(300).parse(
          'sin(3.14159265358979323846264338327950288) * sqrt(2/pi/3.14159265358979323846264338327950288)',
        ),
    ],
  ])('are reached for %s', (_, value, other) => {
    const [a, b] = [value(), other()];
    expect([a.overlaps(b), a.accuracyBits() >= 49, b.accuracyBits() >= 49]).toEqual([
      true,
      true,
      true,
    ]);
  });

  it('stop at maxPrec with an enclosure', () => {
    const rough = hyp1F1('-300.5', '1/3', 300, { maxPrec: 64 });
    expect([rough.accuracyBits() < 49, rough.contains(hyp1F1('-300.5', '1/3', 300))]).toEqual([
      true,
      true,
    ]);
  });
});
