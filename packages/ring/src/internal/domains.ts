// Domains, their capabilities, and the constructions over them. This is not public API.
export { Pair, Pairs } from '../constructions/complex.js';
export { Fraction } from '../constructions/fraction.js';
export { ResidueClass, ResidueClasses } from '../constructions/quotient.js';
export {
  dividesByInverting,
  requireCommutative,
  requireNonzero,
  squareRootIn,
  timesUndecided,
  undecided,
} from '../domain/capabilities.js';
export { domainWith, findCommonDomain, toDomain, widerBase } from '../domain/coercion.js';
export { isMember } from '../domain/domain.js';
export { gcdIn, requireGcds, unitPart } from '../domain/gcd.js';
export type { Action, Operator } from '../domain/hooks.js';
export {
  constructionOver,
  frozenMap,
  Interned,
  internWith,
  type WeakTable,
} from '../domain/intern.js';
export { integerText, malformed, storedList } from '../domain/json.js';
export { foldBalanced, power } from '../domain/power.js';
export { unlessRefused } from '../domain/refusals.js';
export { orZeroDivisor, ZeroDivisor } from '../domain/zero-divisors.js';
export { Factorization } from '../factorization.js';
export { toRng } from '../random.js';
