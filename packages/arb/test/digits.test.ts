// Decimal digits, on both sides of each change in how a power of ten is found.
import { describe, expect, it } from 'vitest';
import { FloatField, RealField } from '../dist/index.js';

describe('decimal digits', () => {
  it('round a tie upwards, and carry into a new place', () => {
    const F = FloatField(53);
    expect([2.5, -2.5, 9.5].map((x) => F.from(x).toString(1))).toEqual(['3', '-2', '1e+1']);
  });

  it.each([4090n, 4120n, 2n ** 70n, 2n ** 4095n, 2n ** 4097n].map((k, i) => [i, k] as const))(
    'are right at long exponent number %i',
    (_, k) => {
      const R = RealField(9000);
      const power = R.from(10).pow(k);
      expect(power.div(3).toString(5)).toBe(`[3.3333e+${k - 1n} +/- 3.34e+${k - 6n}]`);
      expect(power.mul(3).inv().toString(5)).toBe(`[3.3333e-${k + 1n} +/- 3.34e-${k + 6n}]`);
    },
  );
});
