// Gcds and resultants over an integral domain, without fractions. The sequence is that of Brown and
// Traub, "On Euclid's algorithm and the theory of subresultants" (1971).
import type { Domain } from '../domain/domain.js';
import type { PolyOps } from '../storage/poly-ops.js';
import { requireNonzero } from '../domain/capabilities.js';

/** The remainder of lead(g)^(deg f − deg g + 1)·f by g, which needs no division. */
function pseudoRemainder<E, S>(ops: PolyOps<E, S>, f: S, g: S): S {
  const [lead, tail] = [ops.lead(g), ops.truncate(g, ops.degree(g))];
  let [r, unused] = [f, ops.length(f) - ops.degree(g)];
  for (; ops.length(r) >= ops.length(g); unused--) {
    const cancelling = ops.shift(ops.scale(tail, ops.lead(r)), ops.length(r) - ops.length(g));
    r = ops.sub(ops.scale(ops.truncate(r, ops.degree(r)), lead), cancelling);
  }
  return unused === 0 ? r : ops.scale(r, ops.base.pow(lead, unused));
}

/** aᵏ/bᵏ⁻¹, where each lower power is integral too, so that nothing larger than it is kept. */
function powerRatio<E>(R: Domain<E>, a: E, b: E, k: number): E {
  if (k <= 1) return k === 0 ? b : a;
  if (k % 2 === 1) return R.div(R.mul(powerRatio(R, a, b, k - 1), a), b);
  const half = powerRatio(R, a, b, k / 2);
  return R.div(R.mul(half, half), b);
}

/** For deg f ≥ deg g ≥ 1: the last subresultant that is not 0, and the resultant. */
export function subresultants<E, S>(ops: PolyOps<E, S>, f: S, g: S): { last: S; resultant: E } {
  const R = ops.base;
  let [a, b, lead, h, isNegated] = [f, g, R.one, R.one, false];
  while (ops.degree(b) > 0) {
    requireNonzero(R, ops.lead(b));
    const gap = ops.degree(a) - ops.degree(b);
    if (ops.degree(a) & ops.degree(b) & 1) isNegated = !isNegated;
    [a, b] = [b, ops.unscale(pseudoRemainder(ops, a, b), R.mul(lead, R.pow(h, gap)))];
    if (ops.isZero(b)) return { last: a, resultant: R.zero };
    lead = ops.lead(a);
    h = powerRatio(R, lead, h, gap);
  }
  const resultant = powerRatio(R, requireNonzero(R, ops.lead(b)), h, ops.degree(a));
  return { last: b, resultant: isNegated ? R.neg(resultant) : resultant };
}
