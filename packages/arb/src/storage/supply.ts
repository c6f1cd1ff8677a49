import { supplyingStorage } from '@chert/ring/internal/storage';
import { NumericField } from '../fields/numeric-field.js';
import { NumericPolyOps } from './numeric-ops.js';

/** An export that brings the storage of balls and floats with it. The special functions do not. */
export function supplying<T>(exported: T): T {
  return supplyingStorage(exported, NumericField, {
    polynomials: (R: NumericField<never>) => new NumericPolyOps(R),
  });
}
