import { type FieldElement, type FiniteField, GF, polyRing } from '@chert/fq';
import type { Poly } from '@chert/ring';
import type { Inputs } from '../inputs.js';
import { digestList, list, prepared, type Prepared } from './prepared.js';

function element(inputs: Inputs, K: FiniteField): FieldElement {
  return K.from(inputs.coefficients(K.degree, 64));
}

/** The field of n elements is GF(n), and the polynomial is monic. */
function fieldPoly(inputs: Inputs, length: number, n: bigint): Poly<FieldElement> {
  const K = GF(n);
  return polyRing(K).from([...list(length - 1, () => element(inputs, K)), 1]);
}

const digestElements = (items: readonly FieldElement[]): bigint =>
  digestList(items.map((a) => digestList(a.coeffs())));

export const FIELDS = {
  fieldPow(inputs: Inputs, size: number, n: bigint): Prepared {
    const [a, e] = [element(inputs, GF(n)), inputs.bits(size)];
    return prepared(
      () => a.pow(e),
      (b) => digestElements([b]),
    );
  },
  fieldPolyMul(inputs: Inputs, size: number, n: bigint): Prepared {
    const [f, g] = list(2, () => fieldPoly(inputs, size, n));
    return prepared(
      () => f.mul(g),
      (h) => digestElements(h.coeffs()),
    );
  },
  fieldPolyFactor(inputs: Inputs, size: number, n: bigint): Prepared {
    const f = fieldPoly(inputs, size, n);
    return prepared(
      () => f.factor(),
      ({ factors }) =>
        digestElements(factors.reduce((sum, [g]) => sum.add(g), f.parent.zero).coeffs()),
    );
  },
};
