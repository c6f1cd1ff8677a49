import { ComplexField } from '@chert/arb';
import { QQ, ZZ } from '@chert/integer';
import { createRng, polyRing } from '@chert/ring';
import { describe, expect, it } from 'vitest';
import { codeOf, range } from '../../../test/support';
import { complexRoots } from '../dist/index.js';

const R = polyRing(ZZ);
const rng = createRng(13);
const signAt = (f, x) => polyRing(QQ).from(f).evaluate(x).cmp(0);

describe.each([
  ['5', 0],
  ['x', 1],
  ['x^3 * (3x - 1)^2 * (x^2 + 1)', 2],
  ['x^50 - 1', 2],
  ['x^60 - 2(101x - 1)^2', 4],
  ['x^20 + 2(101x - 1)^2', 0],
  ['(10^40*x - 1)(10^40*x - 2)(x - 10^40)', 3],
  ['(x^2 - 2)(10^100*x^2 - 2*10^100 - 1)^2', 4],
  ['x^4 + 10^400*x^2 + 1', 0],
  ['(x - 1)^5 * 2^3000 + 1', 1],
  ['(x - 10^50)^2 + 1', 0],
  [
    range(25)
      .map((k) => `(x - ${k + 1})`)
      .join(''),
    25,
  ],
  ...range(6).map((k) => [
    String(R.from(range(10 * k + 3).map(() => rng.below(2n ** 20n) - 2n ** 19n))),
    undefined,
  ]),
])('the roots of %s', (text, realCount) => {
  const f = R.parse(text);

  it.each([2, 64, 700])('are disjoint, accurate to %i bits, and rebuild it', (prec) => {
    const roots = complexRoots(f, { prec });
    for (const [i, [z]] of roots.entries()) {
      expect(z.accuracyBits()).toBeGreaterThanOrEqual(prec);
      expect(roots.slice(0, i).some(([w]) => w.overlaps(z))).toBe(false);
    }
    const all = roots.flatMap(([z, m]) => Array(m).fill(z));
    const product = polyRing(ComplexField(prec + 100))
      .fromRoots(all)
      .mul(f.lead);
    expect(f.coeffs().every((c, k) => product.coeff(k).contains(c))).toBe(true);
    expect(all).toHaveLength(f.degree);
  });

  it('are real exactly where it changes sign, and those come first and ascend', () => {
    const roots = complexRoots(f).map(([z]) => z);
    const ends = roots.filter((z) => z.im.isZero()).map((z) => z.re.bounds());
    const squarefree = f.div(f.gcd(f.derivative()));
    for (const [i, [low, high]] of ends.entries()) {
      expect(signAt(squarefree, low) * signAt(squarefree, high)).toBeLessThanOrEqual(0);
      expect(i === 0 || ends[i - 1][1].cmp(low) < 0).toBe(true);
    }
    expect(roots.slice(ends.length).some((z) => z.im.contains(0))).toBe(false);
    expect(ends.length).toBe(realCount ?? ends.length);
  });
});

it.each([
  [() => complexRoots('0'), 'DOMAIN'],
  [() => complexRoots([1, 2]), 'DOMAIN'],
  [() => complexRoots(polyRing(ComplexField(53)).gen), 'DOMAIN'],
  [() => complexRoots('x', { prec: 1 }), 'DOMAIN'],
  [() => complexRoots('x + y'), 'PARSE'],
  [() => complexRoots('x^100000 - 2'), 'LIMIT'],
])('refuses bad input %#', (call, code) => expect(codeOf(call)).toBe(code));
