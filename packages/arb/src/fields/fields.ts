import { ChertError } from '@chert/ring';
import { Interned } from '@chert/ring/internal';
import { NumericPolyOps } from '../storage/numeric-ops.js';
import { ComplexBallField, RealBallField } from './ball-fields.js';
import { ComplexRoundedField, RealFloatField } from './float-fields.js';
import type { Family, FieldName, NumericField } from './numeric-field.js';
import { type Precision, toPrecision } from './precision.js';

interface Classes {
  RealField: typeof RealBallField;
  ComplexField: typeof ComplexBallField;
  FloatField: typeof RealFloatField;
  ComplexFloatField: typeof ComplexRoundedField;
}

/** Those of floats join by way of `withStorage`, since nothing else leads to a float. */
const CLASSES = { RealField: RealBallField, ComplexField: ComplexBallField } as Classes;

const known = /* @__PURE__ */ new Interned<number, object>();

const family: Family = {
  field: (name, prec) => fieldOf(name, prec) as unknown as NumericField<never>,
  storage: () => {
    throw new ChertError(
      'UNABLE',
      'this bundle has left out polynomials and matrices of balls; use RealField in it',
    );
  },
};

/**
 * Marks an export as one that may lead to floats, or to polynomials or matrices of balls. A bundle with no such
 * export, as one that only calls special functions, leaves those out.
 */
export function withStorage<T>(exported: T): T {
  family.storage = (R) => new NumericPolyOps(R);
  CLASSES.FloatField = RealFloatField;
  CLASSES.ComplexFloatField = ComplexRoundedField;
  return exported;
}

/** The field for a precision that is known to be valid, or is only for working at. */
export function fieldOf<N extends FieldName>(name: N, prec: number): InstanceType<Classes[N]> {
  // The names differ in length.
  const key = 32 * prec + name.length;
  return known.get(key, () => new CLASSES[name](name, prec, family)) as InstanceType<Classes[N]>;
}

/**
 * The real numbers, as balls whose midpoints have this many bits.
 *
 * @throws `DOMAIN` below 2 bits, `LIMIT` above 2²⁸.
 * @example
 * RealField({ digits: 30 }).pi(); // [3.14159265358979323846264338328 +/- 1.07e-30]
 */
export const RealField = /* @__PURE__ */ withStorage((precision: Precision): RealBallField =>
  fieldOf('RealField', toPrecision(precision, 'RealField')),
);

/**
 * The complex numbers, as pairs of real balls.
 *
 * @throws `DOMAIN` below 2 bits, `LIMIT` above 2²⁸.
 * @example
 * ComplexField(30).parse('i^i'); // [0.207879576 +/- 4.83e-10]
 */
export const ComplexField = /* @__PURE__ */ withStorage((precision: Precision): ComplexBallField =>
  fieldOf('ComplexField', toPrecision(precision, 'ComplexField')),
);

/**
 * Floating-point numbers of this many bits, with any exponent, rounded to nearest.
 *
 * @throws `DOMAIN` below 2 bits, `LIMIT` above 2²⁸.
 * @example
 * FloatField(113).one.div(3); // 0.3333333333333333333333333333333333
 */
export const FloatField = /* @__PURE__ */ withStorage((precision: Precision): RealFloatField =>
  fieldOf('FloatField', toPrecision(precision, 'FloatField')),
);

/**
 * Complex floating-point numbers, with each part rounded to nearest.
 *
 * @throws `DOMAIN` below 2 bits, `LIMIT` above 2²⁸.
 * @example
 * ComplexFloatField(53).from([1, 2]).inv(); // 0.2 - 0.4*i
 */
export const ComplexFloatField = /* @__PURE__ */ withStorage(
  (precision: Precision): ComplexRoundedField =>
    fieldOf('ComplexFloatField', toPrecision(precision, 'ComplexFloatField')),
);
