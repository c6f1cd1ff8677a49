import { dividesByInverting, requireCommutative, squareRootIn } from '../domain/capabilities.js';
import { sqrtSeries } from '../series/elementary.js';
import { divideSeries } from '../series/inverse.js';
import type { PolyOps } from '../storage/poly-ops.js';

/** A square root of f, or `undefined`. It leads with the base's own root of the lead of f. */
export function squareRoot<E, S>(ops: PolyOps<E, S>, f: S): S | undefined {
  const { base } = ops;
  requireCommutative(base);
  if (ops.isZero(f)) return f;
  const n = ops.degree(f);
  // Modulo a composite, a square can lose its top terms unless it leads with a unit.
  if (n > 0 && base.is('finite')) base.inv(ops.lead(f));
  if (n % 2 === 1) return undefined;
  const lead = squareRootIn(base, ops.lead(f));
  if (lead === undefined) return undefined;
  if (n === 0) return ops.pack([lead]);
  if (base.isZero(base.fromInteger(2n))) return termByTerm(ops, f);
  const root = fromTop(ops, f, lead);
  return root !== undefined && ops.equals(ops.mul(root, root), f) ? root : undefined;
}

/**
 * The only candidate with this lead c: c·√g reversed, where g is f/c² reversed. Without inverses, x
 * is scaled by c² meanwhile, so that every division is exact if f is a square.
 */
function fromTop<E, S>(ops: PolyOps<E, S>, f: S, c: E): S | undefined {
  const { base } = ops;
  const length = ops.degree(f) / 2 + 1;
  const top = ops.reverse(ops.shift(f, 1 - length), length);
  const lead = ops.lead(f);
  if (dividesByInverting(base)) {
    return ops.reverse(ops.scale(sqrtSeries(ops, ops.unscale(top, lead), length), c), length);
  }
  if (base.isOne(lead)) {
    const root = exactSqrtSeries(ops, top, length);
    return root === undefined ? undefined : ops.reverse(ops.scale(root, c), length);
  }
  const powers = ops.prefixProducts(ops.concat([ops.one, ops.repeat(lead, length - 1)], 1));
  const scaled = exactSqrtSeries(ops, ops.unscale(ops.mulEach(top, powers), lead), length);
  if (scaled === undefined) return undefined;
  const root = ops.unpack(ops.scale(scaled, c)).map((a, i) => base.tryDiv(a, ops.coeff(powers, i)));
  return root.includes(undefined) ? undefined : ops.reverse(ops.pack(root as E[]), length);
}

/** √g modulo xⁿ for g(0) = 1, or `undefined` if that leaves the base. Newton's step is s + (g − s²)/2s. */
function exactSqrtSeries<E, S>(ops: PolyOps<E, S>, g: S, n: number): S | undefined {
  if (n === 1) return ops.one;
  const k = Math.ceil(n / 2);
  const s = exactSqrtSeries(ops, g, k);
  if (s === undefined) return undefined;
  const error = ops.sub(ops.slice(g, k, n), ops.mulMiddle(s, s, k, n));
  const half = ops.tryUnscale(error, ops.base.fromInteger(2n));
  return half === undefined ? undefined : ops.concat([s, divideSeries(ops, half, s, n - k)], k);
}

/** In characteristic 2, squaring is linear. */
function termByTerm<E, S>(ops: PolyOps<E, S>, f: S): S | undefined {
  const { base } = ops;
  if (!ops.isZero(ops.derivative(f))) return undefined;
  const even = ops.every(f, 0, 2, ops.degree(f) / 2 + 1);
  if (base.cardinality?.() === 2n) return even;
  const roots = ops.unpack(even).map((c) => squareRootIn(base, c));
  return roots.includes(undefined) ? undefined : ops.pack(roots as E[]);
}
