import { dividesByInverting, requireCommutative } from '../domain/capabilities.js';
import { orZeroDivisor, ZeroDivisor } from '../domain/zero-divisors.js';
import { Dense } from '../matrix/dense.js';
import { determinant } from '../matrix/determinant.js';
import { run } from '../storage/list-ops.js';
import type { PolyOps } from '../storage/poly-ops.js';
import { lastRemainder } from './half-gcd.js';
import { subresultants } from './subresultants.js';

/** Modulo a composite, a larger Sylvester matrix is not worth trying once Euclid has failed. */
const LARGEST_FALLBACK = 256;

/** The resultant, which is 0 if either polynomial is. */
export function resultant<E, S>(ops: PolyOps<E, S>, f: S, g: S): E {
  const { base } = ops;
  requireCommutative(base);
  const [m, n] = [ops.degree(f), ops.degree(g)];
  if (m < n) return withSign(ops, resultant(ops, g, f), m * n);
  if (n <= 0) return n < 0 ? base.zero : base.pow(ops.lead(g), m);
  if (ops.polyAlgorithms) return ops.polyAlgorithms.resultant(f, g);
  if (base.is('realPrecision')) return bySylvester(ops, f, g);
  if (!dividesByInverting(base)) {
    return base.is('integralDomain') ? subresultants(ops, f, g).resultant : bySylvester(ops, f, g);
  }
  if (m + n > LARGEST_FALLBACK) return byEuclid(ops, f, g);
  const found = orZeroDivisor(() => byEuclid(ops, f, g));
  return found instanceof ZeroDivisor ? bySylvester(ops, f, g) : found;
}

/** (−1)^(n(n−1)/2)·res(f, f′)/lead(f), where f′ counts as having degree n − 1. Constants give 0. */
export function discriminant<E, S>(ops: PolyOps<E, S>, f: S): E {
  const { base } = ops;
  const n = ops.degree(f);
  if (n <= 1) return n === 1 ? base.one : base.zero;
  const derivative = ops.derivative(f);
  const missing = n - 1 - ops.degree(derivative);
  const r = resultant(ops, f, derivative);
  const lead = ops.lead(f);
  const scaled = missing === 0 ? base.div(r, lead) : base.mul(r, base.pow(lead, missing - 1));
  return withSign(ops, scaled, Math.floor(n / 2));
}

/** (−1)ᵉ·c. */
function withSign<E, S>(ops: PolyOps<E, S>, c: E, e: number): E {
  return e % 2 === 0 ? c : ops.base.neg(c);
}

/** For successive remainders a, b, c: res(a, b) = (−1)^(deg a·deg b)·lead(b)^(deg a − deg c)·res(b, c). */
function byEuclid<E, S>(ops: PolyOps<E, S>, f: S, g: S): E {
  const { base } = ops;
  const degrees = [ops.degree(f)];
  const leads: E[] = [];
  const last = lastRemainder(ops, f, g, undefined, (degree, list) => {
    for (const [i, lead] of ops.unpack(list).entries()) {
      if (base.isZero(lead)) continue;
      degrees.push(degree - i);
      leads.push(lead);
    }
  });
  if (ops.degree(last) > 0) return base.zero;

  degrees.push(0);
  let sign = 0;
  // Nearly all exponents are 2, so the bases are gathered by exponent.
  const bases = new Map<number, E>();
  for (const [i, lead] of leads.entries()) {
    sign ^= degrees[i] & degrees[i + 1] & 1;
    const exponent = degrees[i] - degrees[i + 2];
    bases.set(exponent, base.mul(bases.get(exponent) ?? base.one, lead));
  }
  const product = [...bases].reduce((p, [e, b]) => base.mul(p, base.pow(b, e)), base.one);
  return withSign(ops, product, sign);
}

function bySylvester<E, S>(ops: PolyOps<E, S>, f: S, g: S): E {
  const [m, n] = [ops.degree(f), ops.degree(g)];
  const size = m + n;
  ops.checkLength('resultant', size * size);
  const data = ops.gather(size * size, [
    { ...run(ops.reverse(f, m + 1), 0, m + 1, 0), rows: n, toStep: size + 1 },
    { ...run(ops.reverse(g, n + 1), 0, n + 1, n * size), rows: m, toStep: size + 1 },
  ]);
  return determinant(new Dense(ops, size, size, data));
}
