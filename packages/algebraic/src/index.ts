export {
  ChertError,
  fractionField,
  matrix,
  matrixSpace,
  polyRing,
  seriesRing,
  vectorSpace,
} from '@chert/ring';
export { ExactComplexExtended, type ExtendedField, type ExtendedNumber } from './exact/extended.js';
export {
  ExactComplex,
  ExactComplexAlgebraic,
  type ExactField,
  ExactReal,
  ExactRealAlgebraic,
} from './exact/field.js';
export type { ExactNumber } from './exact/number.js';
export { type GaussianInteger, type GaussianIntegers, ZZi } from './gaussian/integers.js';
export { type NumberField, numberField, type NumberFieldElement } from './number-fields/field.js';
export { type AlgebraicField, QQbar, RealQQbar } from './qqbar/field.js';
export type { AlgebraicNumber } from './qqbar/number.js';
export type { AlgebraicLimits } from './qqbar/root.js';
export { complexRoots } from './roots/complex-roots.js';
export {
  type Bindings,
  type Expression,
  Symbolic,
  type SymbolicDomain,
} from './symbolic/expression.js';
