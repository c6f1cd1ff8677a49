// Where balls meet exact numbers: decimal digits, comparisons, and values at fractions.
import {
  ball,
  flag,
  int,
  integer,
  optional,
  positive,
  precision,
  size,
  string,
  tuple,
} from './kinds.mjs';

/** @typedef {import('./kinds.mjs').Kernel} Kernel */

/** The number ±d₀.d₁d₂…·10^exponent. */
const decimal = tuple({ negative: flag, digits: string, exponent: integer });
const DIGITS = { 'count <= limits::textLength': 'there are too many digits' };
/** A series is allowed some twenty terms for each bit. */
const FEW_TERMS = '20 * prec <= limits::seriesTerms';

/** Two balls, each over a denominator. */
const quotients = { a: ball, denA: positive, b: ball, denB: positive };
/** @type {(test: string) => Kernel} */
const relation = (test) => ({
  takes: quotients,
  gives: flag,
  runs: `arb::${test}({a, denA}, {b, denB})`,
});

/** @type {Record<string, Kernel>} */
export default {
  ballToDecimal: {
    about: 'The real midpoint, to so many digits.',
    takes: { z: ball, count: size },
    gives: decimal,
    requires: {
      'count >= 1': 'expected at least one digit',
      'z.re.isFinite() && !z.re.digits().empty()': 'expected a finite midpoint other than 0',
    },
    limits: DIGITS,
    runs: 'fieldsOf(arb::toDecimal(z.re, count))',
  },
  ballRightDigits: {
    about:
      'Up to so many digits of the real part, none wrong by more than a unit in the last, and a bound on the error.',
    takes: { z: ball, count: size },
    gives: tuple({ mid: optional(decimal), rad: optional(decimal) }),
    requires: { 'z.re.isFinite() && !z.re.isZero()': 'expected a finite ball other than 0' },
    limits: DIGITS,
  },

  ballCompareEnds: {
    about: 'The sign of an end of Re a/denA less an end of Re b/denB.',
    takes: { ...quotients, isUpperA: flag, isUpperB: flag },
    gives: int,
    runs: 'arb::compareEnds({a, denA}, isUpperA ? 1 : -1, {b, denB}, isUpperB ? 1 : -1)',
  },
  ballContains: relation('contains'),
  ballOverlaps: relation('overlaps'),

  ballEuler: {
    takes: { prec: precision },
    gives: ball,
    limits: { [FEW_TERMS]: 'there are too many terms' },
    runs: 'arb::euler(prec)',
  },
  ballGammaOfFraction: {
    about: 'Γ(num/den), for a fraction that z encloses.',
    takes: { prec: precision, z: ball, num: positive, den: positive },
    gives: ball,
    limits: { [`den <= 2 || ${FEW_TERMS}`]: 'there are too many terms' },
    runs: 'arb::gammaOfFraction(z, num, den, prec)',
  },
};
