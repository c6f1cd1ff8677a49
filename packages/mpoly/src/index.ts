export { ChertError, fractionField, matrix, polyRing, seriesRing } from '@chert/ring';
export type { MPoly, MPolyLike, Variable } from './mpoly.js';
export type { NamesOf, VariableSpec } from './names.js';
export type { MonomialOrder } from './order.js';
export { mpolyRing, type MPolyRing } from './ring.js';
