// Slow, plain references on arrays of bigints, and the rings on which to compare with them.
import { modInv, modPow } from '@chert/integer';
import { createRng, Domain } from '@chert/ring';
import { range, schoolbook } from '../../../test/support';
import { polyRing, Zmod } from '../dist/index.js';

export const P60 = 1152921504606846883n;
export const P64 = 2n ** 64n - 59n;
export const P255 = 2n ** 255n - 19n;
export const PRIMES = [2n, 3n, 17n, 998244353n, 2n ** 52n - 47n, P60, P64, P255];

export const rng = createRng(4);
export const draw = (count, n) => range(count).map(() => rng.below(n));
export const values = (list) => list.map((c) => c.value ?? c);
export const listOf = (f) => values(f.coeffs());

/** Z/p as a user would define it, so that it has no kernels. */
export class OwnField extends Domain {
  zero = 0n;
  one = 1n;
  constructor(p) {
    super();
    this.p = p;
  }
  contains = (a) => typeof a === 'bigint' && a >= 0n && a < this.p;
  fromInteger = (n) => ((n % this.p) + this.p) % this.p;
  add = (a, b) => (a + b) % this.p;
  neg = (a) => (this.p - a) % this.p;
  mul = (a, b) => (a * b) % this.p;
  inv = (a) => modInv(a, this.p);
  equals = (a, b) => a === b;
  compare = (a, b) => Number(a - b);
  characteristic = () => this.p;
  cardinality = () => this.p;
  sample = (source) => source.below(this.p);
  toString = () => `Own(${this.p})`;
  property(name) {
    return { field: true, finite: true, finiteCharacteristic: true, zeroRing: false }[name];
  }
}

/** Each prime with its packed ring, and one without kernels. */
export const FIELDS = [...PRIMES.map((p) => [p, Zmod(p)]), [101n, new OwnField(101n)]];

/** Runs the body with the real cutoffs, and again with ones so low that every recursion is deep. */
export function withBothCutoffs(base, body) {
  body();
  const storages = [polyRing(base).ops, base.listOps?.() ?? polyRing(base).ops];
  const saved = storages.map(({ cutoffs, matrixCutoffs }) => ({ cutoffs, matrixCutoffs }));
  for (const ops of storages) {
    ops.cutoffs = { newton: 2, division: 2, halfGcd: 1, gcd: 2, treeLeaf: 1 };
    ops.matrixCutoffs = { strassen: 4, panel: 2 };
  }
  try {
    body();
  } finally {
    storages.forEach((ops, i) => Object.assign(ops, saved[i]));
  }
}

/** Arithmetic on coefficient lists modulo n. */
export function plain(n) {
  const reduce = (c) => ((c % n) + n) % n;
  const trim = (f) => f.slice(0, f.findLastIndex((c) => c !== 0n) + 1);
  const scale = (f, c) => trim(f.map((a) => reduce(a * c)));
  const add = (f, g) =>
    trim(range(Math.max(f.length, g.length)).map((i) => reduce((f[i] ?? 0n) + (g[i] ?? 0n))));
  const sub = (f, g) => add(f, scale(g, -1n));
  const mul = (f, g) => trim(schoolbook(f, g, n));
  const low = (f, count) => trim(f.slice(0, count));
  const evaluate = (f, x) => f.reduceRight((sum, c) => (sum * x + c) % n, 0n);
  const compose = (f, g, cut = (h) => h) =>
    f.reduceRight((sum, c) => cut(add(mul(sum, g), [c])), []);

  function divrem(f, g) {
    const [r, q, inverse] = [[...f], [], modInv(g.at(-1), n)];
    for (let k = f.length - g.length; k >= 0; k--) {
      q[k] = reduce(r[k + g.length - 1] * inverse);
      g.forEach((c, i) => (r[k + i] -= q[k] * c));
    }
    return [trim(q), trim(r.map(reduce))];
  }

  function xgcd(f, g) {
    let [a, b] = [
      [f, [1n], []],
      [g, [], [1n]],
    ];
    while (b[0].length > 0) {
      const [q] = divrem(a[0], b[0]);
      [a, b] = [b, a.map((h, i) => sub(h, mul(q, b[i])))];
    }
    return a.map((h) => scale(h, a[0].length === 0 ? 0n : modInv(a[0].at(-1), n)));
  }

  function resultant(f, g) {
    if (f.length === 0 || g.length === 0) return 0n;
    if (g.length === 1) return modPow(g[0], f.length - 1, n);
    const r = divrem(f, g)[1];
    const sign = ((f.length - 1) * (g.length - 1)) % 2 === 0 ? 1n : -1n;
    return reduce(sign * modPow(g.at(-1), f.length - r.length, n) * resultant(g, r));
  }

  /** A random polynomial of exactly this length. */
  const random = (length) => draw(length, n).map((c, i) => (i === length - 1 ? c || 1n : c));

  return {
    reduce,
    trim,
    scale,
    add,
    sub,
    mul,
    low,
    evaluate,
    compose,
    divrem,
    xgcd,
    resultant,
    random,
  };
}
