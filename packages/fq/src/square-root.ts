import { modSqrt, valuation } from '@chert/integer';
import { inPrimePower } from '@chert/nmod/internal';
import { createRng } from '@chert/ring';
import type { FieldElement } from './element.js';
import type { FiniteField } from './field.js';

/** For each field, a generator of the roots of 1 whose orders are powers of 2, and its logarithms. */
const twoParts = /* @__PURE__ */ new WeakMap<
  FiniteField,
  { root: FieldElement; log: (a: FieldElement) => bigint | undefined }
>();

/**
 * The root of least index of a square: Tonelli and Shanks's method. With q − 1 = 2ˢ·m for odd m, a^m is
 * some zᵉ where z has the order 2ˢ. Then e is even, and a^((m + 1)/2)/z^(e/2) is a root.
 */
export function squareRoot(a: FieldElement): FieldElement {
  const K = a.parent;
  if (K.characteristic() === 2n || a.isZero()) return a.pthRoot();
  if (K.degree === 1) return K.fromIndex(modSqrt(a.toIndex(), K.order)!);
  const s = valuation(K.order - 1n, 2);
  const m = (K.order - 1n) >> BigInt(s);
  if (!twoParts.has(K)) {
    const root = nonSquare(K).pow(m);
    twoParts.set(K, {
      root,
      log: inPrimePower(K, root, 2n, s, (sign) => (sign.isOne() ? 0n : 1n)),
    });
  }
  const { root: z, log } = twoParts.get(K)!;
  const half = a.pow(m >> 1n);
  const estimate = half.mul(a);
  const root = estimate.div(z.pow(log(estimate.mul(half))! / 2n));
  return K.compare(root, root.neg()) < 0 ? root : root.neg();
}

function nonSquare(K: FiniteField): FieldElement {
  for (const rng = createRng(0); ;) {
    const candidate = K.random(rng);
    if (!candidate.isSquare()) return candidate;
  }
}
