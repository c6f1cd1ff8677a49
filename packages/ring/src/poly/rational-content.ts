// Polynomials over QQ are normalised in one way, whether or not it has been supplied with its storage.
import { poll } from '../limits/scope.js';
import type { PolyOps } from '../storage/poly-ops.js';
import type { Ratio } from '../text/syntax.js';

function gcd(m: bigint, n: bigint): bigint {
  let [a, b] = [m, n];
  while (b !== 0n) {
    poll();
    [a, b] = [b, a % b];
  }
  return a < 0n ? -a : a;
}

/** The rational c ≥ 0 for which f/c has coprime integers as its coefficients. */
export function rationalContent<E, S>(ops: PolyOps<E, S>, f: S): E {
  let [num, den] = [0n, 1n];
  for (const c of ops.unpack(f) as readonly Ratio[]) {
    num = gcd(c.num, num);
    den *= c.den / gcd(c.den, den);
  }
  return ops.base.fromRatio(num, den);
}

/** The same with the sign of the leading coefficient. */
export function rationalUnit<E, S>(ops: PolyOps<E, S>, f: S): E {
  const content = rationalContent(ops, f);
  return (ops.lead(f) as Ratio).num < 0n ? ops.base.neg(content) : content;
}
