// Polynomials and series, and their algorithms. This is not public API.
export { parseInAnyVariable } from '../poly/any-variable.js';
export { deflate, deflation } from '../poly/deflation.js';
export { exactQuotient, quotient, quotientByHalves, rem } from '../poly/division.js';
export { type DegreeClass, distinctDegrees } from '../poly/factor/distinct-degree.js';
export { equalDegree } from '../poly/factor/equal-degree.js';
export { factor as polyFactor } from '../poly/factor/factor.js';
export { linearFactors as finiteLinearFactors } from '../poly/factor/finite-field.js';
export { Frobenius } from '../poly/factor/frobenius.js';
export {
  type DifferentialRing,
  type Power,
  pthRoots,
  squarefreeParts,
} from '../poly/factor/squarefree.js';
export { content, gcd as polyGcd, xgcd as polyXgcd, primitivePart, unitOf } from '../poly/gcd.js';
export { lastRemainder } from '../poly/half-gcd.js';
export { Modulus } from '../poly/modulus.js';
export { fromRoots } from '../poly/points.js';
export { Poly } from '../poly/poly.js';
export { fromPowerSums } from '../poly/power-sums.js';
export { nilpotencyBound, truncatedPower } from '../poly/power.js';
export { discriminant, resultant } from '../poly/resultant.js';
export { newVariable, polynomialProperty, PolyRing } from '../poly/ring.js';
export { squareRoot } from '../poly/square-root.js';
export { expOfIntegral } from '../series/elementary.js';
export { divideSeries, invertSeries } from '../series/inverse.js';
export { Series } from '../series/series.js';
export type { Transcendental } from '../series/transcendental.js';
