// The laws that a domain must keep, by what it says it is.
import type { Domain } from '../domain/domain.js';
import type { Property } from '../domain/properties.js';
import { ChertError } from '../errors.js';

export interface Law {
  readonly name: string;
  /** The law binds only domains that have this property. */
  readonly given?: Property;
  holds<E>(R: Domain<E>, a: E, b: E, c: E): boolean;
}

/** The value, or `undefined` where the domain says that there is none or that it cannot tell. */
function ifDefined<E>(compute: () => E): E | undefined {
  try {
    return compute();
  } catch (error) {
    const declined = error instanceof ChertError && ['DOMAIN', 'UNABLE'].includes(error.code);
    if (declined) return undefined;
    throw error;
  }
}

export const LAWS: readonly Law[] = [
  {
    name: 'elements belong to the domain',
    holds: (R, a, b) => R.contains(a) && R.contains(R.mul(a, b)),
  },
  { name: 'a = a', holds: (R, a) => R.equals(a, a) },
  { name: 'equality is symmetric', holds: (R, a, b) => R.equals(a, b) === R.equals(b, a) },
  {
    name: '(a·b)·c = a·(b·c)',
    holds: (R, a, b, c) => R.equals(R.mul(R.mul(a, b), c), R.mul(a, R.mul(b, c))),
  },
  {
    name: '1·a = a·1 = a',
    holds: (R, a) => R.equals(R.mul(R.one, a), a) && R.equals(R.mul(a, R.one), a),
  },
  {
    name: 'a⁰ = 1 and a³ = a·a·a',
    holds: (R, a) => R.isOne(R.pow(a, 0)) && R.equals(R.pow(a, 3), R.mul(a, R.mul(a, a))),
  },
  {
    name: 'an inverse, where there is one, gives 1',
    holds(R, a) {
      const inverse = ifDefined(() => R.inv(a));
      return (
        inverse === undefined || (R.isOne(R.mul(a, inverse)) && R.equals(R.pow(a, -1), inverse))
      );
    },
  },
  {
    name: 'a quotient, where there is one, multiplies back',
    holds(R, a, b) {
      return [a, R.mul(a, b)].every((dividend) => {
        const q = ifDefined(() => R.div(dividend, b));
        return q === undefined || R.equals(R.mul(q, b), dividend);
      });
    },
  },
  { name: 'printed text parses back', holds: (R, a) => R.equals(R.parse(R.format(a)), a) },
  {
    name: 'JSON loads back',
    holds: (R, a) => R.equals(R.fromJSON(JSON.parse(JSON.stringify(R.serialize(a)))), a),
  },
  { name: 'a + b = b + a', given: 'ring', holds: (R, a, b) => R.equals(R.add(a, b), R.add(b, a)) },
  {
    name: '(a + b) + c = a + (b + c)',
    given: 'ring',
    holds: (R, a, b, c) => R.equals(R.add(R.add(a, b), c), R.add(a, R.add(b, c))),
  },
  { name: 'a + 0 = a', given: 'ring', holds: (R, a) => R.equals(R.add(a, R.zero), a) },
  { name: 'a + (−a) = 0', given: 'ring', holds: (R, a) => R.isZero(R.add(a, R.neg(a))) },
  {
    name: '(a − b) + b = a',
    given: 'ring',
    holds: (R, a, b) => R.equals(R.add(R.sub(a, b), b), a),
  },
  {
    name: 'a·(b + c) = a·b + a·c',
    given: 'ring',
    holds: (R, a, b, c) => R.equals(R.mul(a, R.add(b, c)), R.add(R.mul(a, b), R.mul(a, c))),
  },
  {
    name: '(a + b)·c = a·c + b·c',
    given: 'ring',
    holds: (R, a, b, c) => R.equals(R.mul(R.add(a, b), c), R.add(R.mul(a, c), R.mul(b, c))),
  },
  {
    name: 'a + 1 = a only in the zero ring',
    given: 'ring',
    holds: (R, a) => R.equals(R.add(a, R.one), a) === (R.is('zeroRing') ?? R.isZero(R.one)),
  },
  {
    name: 'integers map to sums of 1',
    given: 'ring',
    holds: (R, a) => R.equals(R.mul(R.fromInteger(-2n), a), R.neg(R.add(a, a))),
  },
  {
    name: 'the characteristic maps to 0',
    given: 'finiteCharacteristic',
    holds: (R) => R.characteristic() > 0n && R.isZero(R.fromInteger(R.characteristic())),
  },
  {
    name: 'a·b = b·a',
    given: 'commutative',
    holds: (R, a, b) => R.equals(R.mul(a, b), R.mul(b, a)),
  },
  {
    name: 'a·b = 0 only if a = 0 or b = 0',
    given: 'integralDomain',
    holds: (R, a, b) => R.isZero(R.mul(a, b)) === (R.isZero(a) || R.isZero(b)),
  },
  {
    name: 'every element but 0 has an inverse',
    given: 'field',
    holds: (R, a) => R.isZero(a) === (ifDefined(() => R.inv(a)) === undefined),
  },
  {
    name: 'equal elements print alike',
    given: 'canonical',
    holds: (R, a, b) => R.format(R.mul(R.mul(a, b), a)) === R.format(R.mul(a, R.mul(b, a))),
  },
];
