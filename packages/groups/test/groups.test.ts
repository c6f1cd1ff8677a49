import { gcd, modPow, QQ } from '@chert/integer';
import { checked, createRng } from '@chert/ring';
import { checkLaws } from '@chert/ring/laws';
import { describe, expect, it } from 'vitest';
import { codeOf, range } from '../../../test/support';
import { dirichletGroup, PSL2Z, symmetricGroup } from '../dist/index.js';

const GROUPS = [
  ...[0, 1, 2, 30].map(symmetricGroup),
  PSL2Z,
  ...[1, 2, 360, 10 ** 12 + 39].map(dirichletGroup),
];

describe.each(GROUPS)('%s', (G) => {
  it('keeps the laws of a group', () => {
    for (const H of [G, checked(G)]) expect(() => checkLaws(H, { rounds: 20 })).not.toThrow();
  });

  it('has powers that agree with repeated products', () => {
    const rng = createRng(4);
    for (const g of [
      ...range(8).map(() => G.random(rng)),
      ...(G === PSL2Z ? ['S', 'S*T', 'S*T^2*S', 'T^-3'] : []),
    ]) {
      let power = G.one;
      for (const e of range(14)) {
        expect([G.pow(g, e).equals(power), G.pow(g, -e).mul(power).isOne()]).toEqual([true, true]);
        power = power.mul(g);
      }
    }
  });

  it('has no sums', () => {
    for (const call of [
      () => G.one.add(G.one),
      () => G.neg(G.one),
      () => G.zero,
      () => G.parse('1 + 1'),
    ]) {
      expect(codeOf(call)).toBe('DOMAIN');
    }
  });
});

describe('permutations', () => {
  it('have the sign of their inversions, their least order, and the cycles that rebuild them', () => {
    const [S, rng] = [symmetricGroup(9), createRng(5)];
    for (const p of range(50).map(() => S.random(rng))) {
      const images = p.toArray();
      const inversions = images.flatMap((a, i) => images.slice(i).filter((b) => b < a)).length;
      expect(p.sign()).toBe((-1) ** inversions);
      expect(p.order()).toBe(BigInt(range(21).find((e) => e > 0 && p.pow(e).isOne())));
      expect(S.fromCycles(p.cycles()).equals(p)).toBe(true);
    }
  });

  it('act from the right to the left, in products and in cycles', () => {
    const S = symmetricGroup(3);
    const [a, b] = [S.fromCycles([[0, 1]]), S.fromCycles([[1, 2]])];
    expect(range(3).map((i) => a.mul(b).apply(i))).toEqual(
      range(3).map((i) => a.apply(b.apply(i))),
    );
    expect(
      S.fromCycles([
        [0, 1],
        [1, 2],
      ]).equals(a.mul(b)),
    ).toBe(true);
  });

  it('share no array with the caller', () => {
    const images = Uint32Array.of(1, 0);
    const p = symmetricGroup(2).from(images);
    images.fill(0);
    p.toArray().fill(0);
    expect(p.toArray()).toEqual([1, 0]);
  });
});

it('raises an element of PSL2Z that does not grow fast to any power', () => {
  expect(PSL2Z.T.pow(10n ** 40n).toArray()).toEqual([1n, 10n ** 40n, 0n, 1n]);
  expect(
    PSL2Z.parse('S*T')
      .pow(3n * 10n ** 40n)
      .isOne(),
  ).toBe(true);
});

describe('Dirichlet characters', () => {
  it.each([...range(34).slice(1), 64, 72, 81, 100])(
    'modulo %i agree with their own values',
    (q) => {
      const G = dirichletGroup(q);
      const units = range(q)
        .map((n) => n + 1)
        .filter((n) => gcd(n, q) === 1n);
      const tables = units.map((m) => new Map(units.map((n) => [n % q, G.from(m).angle(n)])));
      expect([G.order, new Set(tables.map((table) => [...table.values()].join())).size]).toEqual([
        BigInt(units.length),
        units.length,
      ]);
      for (const [i, m] of units.entries()) {
        const [chi, table, last] = [G.from(m), tables[i], units.at(-2) ?? 1];
        const isTrivialFrom = (d) =>
          q % d === 0 && units.every((n) => (n - 1) % d !== 0 || table.get(n % q).isZero());
        expect(chi.conductor()).toBe(BigInt(range(q + 1).find(isTrivialFrom)));
        expect(chi.isEven()).toBe(chi.angle(-1).isZero());
        expect(chi.order()).toBe(
          [...table.values()].reduce((most, t) => (t.den > most ? t.den : most), 1n),
        );
        for (const [j, n] of units.entries()) {
          expect(table.get(n % q).equals(tables[j].get(m % q))).toBe(true);
          expect(
            table
              .get(n % q)
              .add(table.get(last % q))
              .sub(table.get((n * last) % q)).den,
          ).toBe(1n);
        }
      }
    },
  );

  it('use the least generator that also serves modulo p²', () => {
    // 5 is the least primitive root of 40487, but not of its square.
    expect(String(dirichletGroup(40487).from(10).angle(10))).toBe('1/40486');
  });

  it('work modulo a safe prime past 10¹²', () => {
    const p = 1000000000547n;
    const chi = dirichletGroup(p).from(modPow(2, 12345, p));
    expect(
      chi
        .angle(modPow(2, 987654321, p))
        .equals(QQ.fromRatio((12345n * 987654321n) % (p - 1n), p - 1n)),
    ).toBe(true);
  });
});

it.each([
  [() => symmetricGroup(-1), 'DOMAIN'],
  [() => symmetricGroup(2 ** 30), 'LIMIT'],
  [() => symmetricGroup(3).from([1, 2, 3]), 'DOMAIN'],
  [() => symmetricGroup(3).from([1, 0]), 'DOMAIN'],
  [() => symmetricGroup(3).from([1, 0, 0.5]), 'DOMAIN'],
  [() => symmetricGroup(3).fromCycles([[0, 1, 0]]), 'DOMAIN'],
  [() => symmetricGroup(3).one.mul(symmetricGroup(4).one), 'MISMATCH'],
  [
    () => symmetricGroup(2).fromJSON({ chert: 1, domain: 'symmetricGroup(2)', value: [0, 0] }),
    'PARSE',
  ],
  [() => PSL2Z.from([1, 0, 0]), 'DOMAIN'],
  [() => PSL2Z.from([[1], [0, 0, 1]]), 'DOMAIN'],
  [() => PSL2Z.from([2, 1, 1, 1]).pow(10 ** 12), 'LIMIT'],
  [() => PSL2Z.parse('U'), 'PARSE'],
  [() => dirichletGroup(0), 'DOMAIN'],
  [() => dirichletGroup(5).one.angle(0.5), 'DOMAIN'],
  [() => dirichletGroup(5).one.mul(dirichletGroup(7).one), 'MISMATCH'],
])('refuses bad input %#', (call, code) => expect(codeOf(call)).toBe(code));
