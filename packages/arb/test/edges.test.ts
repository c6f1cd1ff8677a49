// Containment where rounding decides which side of a pole, a cut or a path a ball is on.
import { QQ } from '@chert/integer';
import { createRng } from '@chert/ring';
import { describe, expect, it } from 'vitest';
import { range } from '../../../test/support';
import { ComplexField, expIntegralEi, hyp2F1, integrate, RealField } from '../dist/index.js';

const [R, C] = [RealField(53), ComplexField(53)];

describe('a ball whose ends are not representable at its precision', () => {
  const NAMES = ['tan', 'tanh', 'sinh', 'cosh', 'asin', 'acos', 'atanh', 'acosh', 'asinh', 'log1p'];
  const rng = createRng(8);
  const cases = [
    [53, 1e21, 0.01],
    [10, 2 ** 30, 0.01],
    [10, 1.5703125, 0.000483826],
    [10, 0.5, 0.5 - 2 ** -29],
    [53, 1 - 2 ** -53, 2 ** -53 - 2 ** -80],
    ...range(60).map((i) => [
      2 + (i % 12),
      Number(rng.below(4000n) - 2000n) / 2 ** (i % 13),
      2 ** -(i % 17) * 0.999,
    ]),
  ];

  it.each(NAMES)('has its ends inside the image under %s', (name) => {
    for (const [prec, mid, rad] of cases) {
      const x = RealField(prec).ball(mid, rad);
      for (const end of x.bounds()) {
        const value = ComplexField(400).from(end)[name]();
        if (!value.isFinite()) continue;
        expect(ComplexField(prec).from(x)[name]().contains(value), `${prec} ${mid} ${rad}`).toBe(
          true,
        );
      }
    }
  });

  it('keeps its place within the period of tan', () => {
    // The slope there is 1.8.
    expect(R.ball(1e21, 0.01).tan().rad.lt(0.019)).toBe(true);
  });
});

it('gives 2F1 at large real parameters and a complex argument', () => {
  // From mpmath.
  const value = hyp2F1(2000.5, 1500.25, 4000.125, '0.9 + i/1000');
  expect(
    C.parse('([-7.229824367778 +/- 1e-12] + [3.073712607379 +/- 1e-12]*i)*1e496').contains(value),
  ).toBe(true);
});

it('holds the real value of Ei where a ball touches the cut from above', () => {
  for (const x of [-1, -100]) {
    const z = C.from([x, R.ball(2 ** -40, 2 ** -40)]);
    expect(expIntegralEi(z).contains(expIntegralEi(x, { prec: 200 }))).toBe(true);
  }
});

describe('integrate', () => {
  const inverse = (z) => z.inv();

  it('stays on the straight line next to a pole', () => {
    const [a, b] = ['-1 - i/3', '1.7 + 1.7i/3'];
    expect(integrate(inverse, a, b).isFinite()).toBe(false);
    const value = integrate(inverse, a, `${b} - 1e-40i`);
    expect(value.contains(ComplexField(300).parse(`log(${b} - 1e-40i) - log(${a})`))).toBe(true);
    expect(integrate(inverse, C.ball(-1, 0.01), C.from([1, 0.004])).isFinite()).toBe(false);
  });

  it('keeps an imaginary part that is too small to see', () => {
    const value = integrate((x) => x.mul('1e-30i').exp(), 0, 1);
    expect(value.im.contains(QQ.parse('5e-31'))).toBe(true);
    expect(integrate((x, options) => x.sqrt(options), '-1e-30', 1).im.contains('2e-45/3')).toBe(
      true,
    );
  });

  it('is real where the integrand is proved to be', () => {
    expect(integrate((x) => x.sin(), 0, 1).parent).toBe(R);
  });
});

it('prints a ball whose exponent is itself long', () => {
  let x = R.from(2);
  for (let i = 0; i < 34; i++) x = x.pow(2n ** 4000n);
  expect(String(x)).toMatch(/^\[[1-9]\.\d{14}e\+\d+ \+\/- [1-9]/);
});

it('has no imaginary part for what is not a number', () => {
  expect(R.parse('im(1/0)').isFinite()).toBe(false);
  expect(R.from(-4).sqrt().im.isFinite()).toBe(false);
});
