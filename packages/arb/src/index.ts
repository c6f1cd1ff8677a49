export { ChertError } from '@chert/ring';
export * from './storage/constructions.js';
export type { Ball, ComplexBall, RealBall } from './fields/ball.js';
export type { BallField, ComplexBallField, RealBallField } from './fields/ball-fields.js';
export { ComplexField, ComplexFloatField, FloatField, RealField } from './fields/fields.js';
export type { ComplexFloat, Float, Rounded } from './fields/float.js';
export type { ComplexRoundedField, RealFloatField, RoundedField } from './fields/float-fields.js';
export type { BranchOptions, Exact, Numeric } from './fields/numeric.js';
export type { NumericField } from './fields/numeric-field.js';
export type { Precision } from './fields/precision.js';
export type {
  Argument,
  BallSeries,
  PrecisionOptions,
  RegularizedOptions,
  Value,
} from './driver/call.js';
export type { Integrand } from './integration/integrand.js';
export { integrate } from './integration/integrate.js';
export {
  airyAi,
  airyAiPrime,
  airyBi,
  airyBiPrime,
  type AiryKind,
  airyZero,
} from './special/airy.js';
export { besselI, besselJ, besselK, besselY } from './special/bessel.js';
export { coulombF, coulombG } from './special/coulomb.js';
export { dilog } from './special/dilog.js';
export { erf, erfc, erfi } from './special/error.js';
export { fresnelC, fresnelS } from './special/fresnel.js';
export { centralBinomial, digamma, gamma, lgamma, rgamma, rising } from './special/gamma.js';
export { hyp0F1, hyp1F1, hyp2F1, hypPFQ, hypSum, hypU } from './special/hypergeometric.js';
export { betaLower, expIntegralE, gammaLower, gammaUpper } from './special/incomplete.js';
export {
  coshIntegral,
  cosIntegral,
  expIntegralEi,
  logIntegral,
  sinhIntegral,
  sinIntegral,
} from './special/integrals.js';
export { erfcinv, erfinv } from './special/inverse-error.js';
export { legendreP, legendreQ, legendreRoot } from './special/legendre.js';
export {
  chebyshevT,
  chebyshevU,
  gegenbauerC,
  hermiteH,
  jacobiP,
  laguerreL,
} from './special/orthogonal.js';
export { zeta } from './special/zeta.js';
