import { ChertError, type Input, matrix, polyRing, vectorSpace } from '@chert/ring';
import { contrasted, during, wrongKind } from '@chert/ring/internal/arguments';
import type { FieldElement } from './element.js';
import { FiniteField } from './field.js';

/**
 * A map from K into the larger field L that keeps sums and products.
 *
 * Between fields with Conway moduli, it takes `K.gen` to `L.gen` to the power (|L| − 1)/(|K| − 1), so
 * that embeddings agree with one another. Otherwise it takes `K.gen` to the root of K's modulus that has
 * the least index.
 *
 * @throws `MISMATCH` if the characteristics differ; `DOMAIN` unless K's degree divides L's.
 * @example
 * const lift = embedding(GF(4), GF(16));
 * lift(GF(4).gen); // a^2 + a
 */
export function embedding(
  K: FiniteField,
  L: FiniteField,
): (a: Input<FieldElement>) => FieldElement {
  for (const field of [K, L]) {
    if (!(field instanceof FiniteField))
      throw wrongKind('embedding', 'a field such as GF(4)', field);
  }
  if (K.primeField !== L.primeField) {
    const [first, second] = contrasted(K, L);
    throw new ChertError('MISMATCH', `embedding: ${first} and ${second} differ in characteristic`);
  }
  if (L.degree % K.degree !== 0) {
    throw new ChertError('DOMAIN', `embedding: the degree ${K.degree} does not divide ${L.degree}`);
  }
  const root = during('embedding', () => imageOfGenerator(K, L));
  const powers = [L.one];
  while (powers.length < K.degree) powers.push(powers.at(-1)!.mul(root));
  const map = matrix(
    K.primeField,
    powers.map((power) => power.coeffs()),
  ).transpose();
  const coordinates = vectorSpace(K.primeField, K.degree);
  return (a) =>
    during('embedding', () => L.from(map.mul(coordinates.from(K.from(a).coeffs())).toArray()));
}

function imageOfGenerator(K: FiniteField, L: FiniteField): FieldElement {
  if (K.modulus.equals(L.modulus)) return L.gen;
  if (K.isConway() && L.isConway()) return L.gen.pow((L.order - 1n) / (K.order - 1n));
  return polyRing(L, `${L.name}_`).from(K.modulus.coeffs()).roots()[0][0];
}
