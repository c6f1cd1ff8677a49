import { isPrime, nextPrime } from '@chert/integer';
import { describe, expect, it } from 'vitest';
import { codeOf, errorOf, range } from '../../../test/support';
import { discreteLog, discreteLogTable, Zmod } from '../dist/index.js';
import { P255, rng } from './plain';

const SMALL_MODULI = [...range(66).slice(1), 72, 81, 98, 100, 125, 128];

/** The first prime of the form 2·k·order + 1 from `least` up, with an element of that order. */
function withSubgroup(order, least) {
  let p = (least / (2n * order) + 1n) * 2n * order + 1n;
  while (!isPrime(p)) p += 2n * order;
  return Zmod(p)
    .from(3)
    .pow((p - 1n) / order);
}

describe('residues modulo every small n', () => {
  it('have the least square root that a search finds', () => {
    for (const n of [...SMALL_MODULI, 256, 243, 840, 1155]) {
      const expected = range(n).map((a) => range(n).find((r) => (r * r) % n === a));
      const residues = range(n).map((a) => Zmod(n).from(a));
      expect(residues.map((a) => a.sqrt() && Number(a.sqrt().value))).toEqual(expected);
      expect(residues.map((a) => a.isSquare())).toEqual(expected.map((r) => r !== undefined));
    }
  });

  it('have the orders, primitive roots and logarithms that a search finds', () => {
    for (const n of SMALL_MODULI) {
      const R = Zmod(n);
      const orders = range(n).map((g) => {
        const powers = [1 % n];
        while (powers.length <= n) powers.push((powers.at(-1) * g) % n);
        const table = discreteLogTable(R.from(g));
        expect(range(n).map((a) => Number(table.log(a) ?? -1))).toEqual(
          range(n).map((a) => powers.indexOf(a)),
        );
        const order = powers.indexOf(1 % n, 1);
        if (order > 0) expect(R.from(g).multiplicativeOrder()).toBe(BigInt(order));
        else expect(codeOf(() => R.from(g).multiplicativeOrder())).toBe('DOMAIN');
        return order;
      });
      const generator = orders.indexOf(orders.filter((order) => order > 0).length);
      if (generator >= 0) expect(R.primitiveRoot().value).toBe(BigInt(generator));
      else expect(codeOf(() => R.primitiveRoot())).toBe('DOMAIN');
    }
  });
});

describe('large residues', () => {
  it.each([P255, 2n ** 200n, 3n ** 99n * 4n, P255 * 1009n ** 3n])(
    'modulo %i have square roots',
    (n) => {
      const a = Zmod(n).random(rng).mul(6);
      const root = a.pow(2).sqrt();
      expect(root.pow(2).equals(a.pow(2)) && root.value <= a.value).toBe(true);
    },
  );

  it.each([65521n, 65537n, nextPrime(2n ** 28n), nextPrime(2n ** 40n)])(
    'have logarithms in the order %i',
    (order) => {
      for (const base of [
        withSubgroup(order, 0n),
        withSubgroup(order, 2n ** 63n),
        withSubgroup(order, 2n ** 100n),
      ]) {
        const e = rng.below(order);
        expect(discreteLog(base.pow(e), base)).toBe(e);
        expect(discreteLogTable(base).log(base.pow(e))).toBe(e);
        expect(discreteLog(base.neg(), base)).toBeUndefined();
      }
    },
  );

  it.each([
    [2n ** 300n, 5],
    [(2n ** 61n - 1n) ** 3n, 37],
    [2n ** 64n - 2n ** 32n + 1n, 7],
  ])('modulo %i have logarithms', (n, g) => {
    const base = Zmod(n).from(g);
    const e = rng.below(base.multiplicativeOrder());
    expect(discreteLog(base.pow(e), base)).toBe(e);
  });

  it('refuse what is out of reach or ill-formed', () => {
    const base = withSubgroup(nextPrime(2n ** 70n), 0n);
    expect(codeOf(() => discreteLog(base.pow(12345), base))).toBe('LIMIT');
    expect(codeOf(() => discreteLog(Zmod(14).one, Zmod(7).from(3)))).toBe('MISMATCH');
    expect(codeOf(() => discreteLog(2, 3))).toBe('DOMAIN');
    expect(errorOf(() => Zmod(15).from(5).multiplicativeOrder()).factor).toBe(5n);
  });
});
