// The automorphisms of a field, and the trace.
import { bitLength, mod, pow } from '@chert/integer';
import type { FieldElement } from './element.js';
import type { FiniteField } from './field.js';

/** The images of a field's generator under the powers of Frobenius that have been asked for. */
const images = /* @__PURE__ */ new WeakMap<FiniteField, Map<number, FieldElement>>();
/** The traces of the powers of a field's generator. */
const traces = /* @__PURE__ */ new WeakMap<FiniteField, readonly bigint[]>();

/** A composition costs about this many products for each unit of √degree, set-up included. */
const COMPOSITION_COST = 64;

/** a^(pᵏ) for 0 ≤ k < degree. It is also a's polynomial at the same power of the generator. */
export function frobenius(a: FieldElement, k: number): FieldElement {
  const K = a.parent;
  const p = K.characteristic();
  if (k * bitLength(p) <= COMPOSITION_COST * Math.sqrt(K.degree)) return a.pow(pow(p, k));
  return K.fromPolynomial(a.toPoly().composeMod(imageOf(K, k).toPoly(), K.modulus));
}

function imageOf(K: FiniteField, k: number): FieldElement {
  const known = images.get(K) ?? new Map([[1, K.gen.pow(K.characteristic())]]);
  images.set(K, known);
  if (!known.has(k)) known.set(k, frobenius(imageOf(K, k - (k >> 1)), k >> 1));
  return known.get(k)!;
}

/** The trace is linear, and that of a power of the generator is a power sum of the modulus. */
export function trace(a: FieldElement): bigint {
  const K = a.parent;
  if (!traces.has(K))
    traces.set(
      K,
      K.modulus.powerSums(K.degree).map((c) => c.value),
    );
  const weights = traces.get(K)!;
  return mod(
    a.coeffs().reduce((sum, c, i) => sum + c * weights[i], 0n),
    K.characteristic(),
  );
}
