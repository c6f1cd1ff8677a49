export {
  berlekampMassey,
  ChertError,
  fractionField,
  matrix,
  matrixSpace,
  polyRing,
  seriesRing,
  vectorSpace,
} from '@chert/ring';
export type { FieldElement } from './element.js';
export { embedding } from './embedding.js';
export type { FiniteField } from './field.js';
export { type FieldOptions, GF } from './gf.js';
export { conwayPolynomial } from './moduli.js';
export type { Representation } from './representations/choice.js';
