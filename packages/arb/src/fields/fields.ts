import { Interned } from '@chert/ring/internal/domains';
import { supplying } from '../storage/supply.js';
import { ComplexBallField, RealBallField } from './ball-fields.js';
import { ComplexRoundedField, RealFloatField } from './float-fields.js';
import type { Family, NumericField } from './numeric-field.js';
import { type Precision, toPrecision } from './precision.js';

type FieldClass = new (isComplex: boolean, prec: number, family: Family) => object;

function familyOf(Real: FieldClass, Complex: FieldClass): Family {
  const known = new Interned<number, object>();
  const family: Family = (isComplex, prec) =>
    known.get(
      isComplex ? -prec : prec,
      () => new (isComplex ? Complex : Real)(isComplex, prec, family),
    ) as NumericField<never>;
  return family;
}

const balls = /* @__PURE__ */ familyOf(RealBallField, ComplexBallField);
const floats = /* @__PURE__ */ familyOf(RealFloatField, ComplexRoundedField);

interface BallFields {
  RealField: RealBallField;
  ComplexField: ComplexBallField;
}

/** The field of balls for a precision that is known to be valid, or is only for working at. */
export function fieldOf<N extends keyof BallFields>(name: N, prec: number): BallFields[N] {
  return balls(name === 'ComplexField', prec) as unknown as BallFields[N];
}

/**
 * The real numbers, as balls whose midpoints have this many bits.
 *
 * @throws `DOMAIN` below 2 bits, `LIMIT` above 2²⁸.
 * @example
 * RealField({ digits: 30 }).pi(); // [3.14159265358979323846264338328 +/- 1.07e-30]
 */
export const RealField = /* @__PURE__ */ supplying((precision: Precision): RealBallField =>
  fieldOf('RealField', toPrecision(precision, 'RealField')),
);

/**
 * The complex numbers, as pairs of real balls.
 *
 * @throws `DOMAIN` below 2 bits, `LIMIT` above 2²⁸.
 * @example
 * ComplexField(30).parse('i^i'); // [0.207879576 +/- 4.83e-10]
 */
export const ComplexField = /* @__PURE__ */ supplying((precision: Precision): ComplexBallField =>
  fieldOf('ComplexField', toPrecision(precision, 'ComplexField')),
);

/**
 * Floating-point numbers of this many bits, with any exponent, rounded to nearest.
 *
 * @throws `DOMAIN` below 2 bits, `LIMIT` above 2²⁸.
 * @example
 * FloatField(113).one.div(3); // 0.3333333333333333333333333333333333
 */
export const FloatField = /* @__PURE__ */ supplying(
  (precision: Precision): RealFloatField =>
    floats(false, toPrecision(precision, 'FloatField')) as unknown as RealFloatField,
);

/**
 * Complex floating-point numbers, with each part rounded to nearest.
 *
 * @throws `DOMAIN` below 2 bits, `LIMIT` above 2²⁸.
 * @example
 * ComplexFloatField(53).from([1, 2]).inv(); // 0.2 - 0.4*i
 */
export const ComplexFloatField = /* @__PURE__ */ supplying(
  (precision: Precision): ComplexRoundedField =>
    floats(true, toPrecision(precision, 'ComplexFloatField')) as unknown as ComplexRoundedField,
);
