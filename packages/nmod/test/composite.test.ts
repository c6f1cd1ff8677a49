import { checked, complexification, createRng, quotientRing } from '@chert/ring';
import { describe, expect, it } from 'vitest';
import { codeOf, errorOf, range } from '../../../test/support';
import { gcd, ZZ } from '../../integer/dist/index.js';
import { polyRing, Zmod } from '../dist/index.js';

const rng = createRng(19);
const [P61, P89] = [2n ** 61n - 1n, 2n ** 89n - 1n];
const over = (n, f) => polyRing(Zmod(n)).parse(f);

describe('inverses modulo a polynomial', () => {
  it.each([4n, 6n, 27n, 360n, 2048n, 30030n, 2n ** 200n, 12n * P61 ** 2n])(
    'exist modulo %i exactly if the resultant over ZZ is a unit',
    (n) => {
      const R = polyRing(Zmod(n));
      const outcomes = new Set();
      for (let trial = 0; trial < 60; trial++) {
        const draw = (length) => range(length).map(() => rng.below(n));
        const [f, m] = [draw(1 + rng.below(9)), [...draw(1 + rng.below(6)), 1n]];
        const isUnit = gcd(polyRing(ZZ).from(m).resultant(polyRing(ZZ).from(f)), n) === 1n;
        outcomes.add(isUnit);
        const [a, modulus] = [R.from(f), R.from(m).neg()];
        const element = quotientRing(modulus).from(f);
        if (isUnit) {
          const inverse = a.invMod(modulus);
          expect(inverse.degree).toBeLessThan(modulus.degree);
          expect(String(inverse.mulMod(a, modulus))).toBe('1');
          expect(String(a.powMod(-3, modulus).mulMod(a.pow(3), modulus))).toBe('1');
          expect(String(element.inv())).toBe(String(inverse));
          expect(String(element.pow(2).div(element))).toBe(String(element));
        } else {
          expect(codeOf(() => a.invMod(modulus))).toBe('DOMAIN');
          expect(codeOf(() => element.inv())).toBe('DOMAIN');
        }
      }
      expect(outcomes.size).toBe(2);
    },
  );

  it('are found for an NTRU key', () => {
    const ternary = range(821).map((i) => (i < 301 ? 1 : i < 601 ? -1 : 0));
    for (const i of range(821)) {
      const j = rng.below(i + 1);
      [ternary[i], ternary[j]] = [ternary[j], ternary[i]];
    }
    const m = over(4096, 'x^821 - 1');
    const f = m.parent.from(ternary);
    expect(String(f.invMod(m).mulMod(f, m))).toBe('1');
    expect(String(quotientRing(m).from(f).inv())).toBe(String(f.invMod(m)));
  });

  it('need no factors of the modulus but those that turn up', () => {
    const n = P89 * (2n ** 521n - 1n) * (2n ** 607n - 1n);
    const f = over(n, `${P89}x^2 + x + 3`);
    expect(String(f.invMod('x^3 + 2').mulMod(f, 'x^3 + 2'))).toBe('1');
  });

  it('name the divisor that showed that there is none', () => {
    expect(errorOf(() => over(4, 'x + 1').invMod('x^2 + 1'))).toMatchObject({
      code: 'DOMAIN',
      factor: 2n,
    });
    expect(errorOf(() => over(6, 'x').invMod('3x^2 + 1')).factor).toBe(3n);
  });

  it.each([
    ['a checked ring', checked(Zmod(4)), '2x + 1', 'x^2 + 1', 'x + 1'],
    [
      'a Galois ring',
      quotientRing(polyRing(Zmod(8), 't').parse('t^2 + t + 1')),
      '2t*x + t',
      'x^3 + t',
      '2x',
    ],
    ['pairs modulo 9', complexification(Zmod(9)), '3x + i', 'x^2 + i', '3x'],
    ['polynomials', polyRing(ZZ, 't'), 'x + t', 'x^2 - t^2 - 1', 'x'],
  ])('are found over %s', (_, base, unit, m, other) => {
    const R = polyRing(base);
    expect(String(R.parse(unit).invMod(m).mulMod(unit, m))).toBe('1');
    expect(codeOf(() => R.parse(other).invMod(m))).toBe('DOMAIN');
  });
});

describe('roots modulo a composite', () => {
  const rootsOf = (f) => f.roots().map(([r, e]) => [r.value, e]);

  /** Divides by each x − r for as long as that leaves no remainder. */
  function bySearch(coefficients, n) {
    return range(n).flatMap((r) => {
      for (let f = coefficients.toReversed(), e = 0; ; e++) {
        let value = 0;
        f = f.map((c) => (value = (value * r + c) % n));
        if (f.pop() !== 0) return e > 0 ? [[BigInt(r), e]] : [];
      }
    });
  }

  it.each([4, 8, 15, 72, 125, 243, 256, 360, 343, 1024])('are all found modulo %i', (n) => {
    const R = polyRing(Zmod(n));
    const divisors = range(n).filter((d) => n % d === 0);
    const multiple = () => divisors[rng.below(divisors.length)] * rng.below(n);
    for (let trial = 0; trial < 80; trial++) {
      const centre = rng.below(n);
      const cluster = R.fromRoots(range(rng.below(7)).map(() => centre + multiple()));
      const f = cluster
        .mul(R.from([multiple(), multiple(), trial % 2]))
        .add(trial % 3 ? 0 : multiple());
      if (f.isZero()) continue;
      const coefficients = f.coeffs().map((c) => Number(c.value));
      expect(rootsOf(f), String(f)).toEqual(bySearch(coefficients, n));
    }
  });

  it('are lifted to high powers', () => {
    const found = over(2n ** 3000n * 7n ** 500n, 'x^2 - 57').roots();
    expect(new Set(found.map(([r]) => r.value)).size).toBe(8);
    expect(found.map(([r]) => String(r.pow(2)))).toEqual(Array(8).fill('57'));
    expect(over(3n ** 5000n, '(x - 5^2000)^2 - 3^4001').roots()).toEqual([]);
  });

  it('may have a high multiplicity', () => {
    expect(rootsOf(over(4, 'x^3001'))).toEqual([
      [0n, 3001],
      [2n, 3000],
    ]);
  });

  it('are counted before they are listed', () => {
    expect(codeOf(() => over(2n ** 50000n, '(x - 3^30000)^2').roots())).toBe('LIMIT');
    expect(codeOf(() => over(P61 ** 2n, 'x^2').roots())).toBe('LIMIT');
    expect(codeOf(() => over(6n * P61, `${P61}x`).roots())).toBe('LIMIT');
    expect(over(3n * P61 ** 2n, `x^2 + ${P61}^2`).roots()).toEqual([]);
    expect(codeOf(() => over(6, '0').roots())).toBe('DOMAIN');
  });

  it('need no factors for a line whose slope is a unit', () => {
    expect(rootsOf(over((2n ** 521n - 1n) * (2n ** 607n - 1n), '2x - 10'))).toEqual([[5n, 1]]);
  });
});
