// The laws that a domain must keep, by what it says it is. Balls need only fail to contradict them.
import { agree } from '../domain/capabilities.js';
import type { Domain } from '../domain/domain.js';
import type { Property } from '../domain/properties.js';
import { ChertError } from '../errors.js';

export interface Law {
  readonly name: string;
  /** Whether the law binds the domain. By default it binds all. */
  readonly binds?: (R: Domain<unknown>) => boolean | undefined;
  holds<E>(R: Domain<E>, a: E, b: E, c: E): boolean;
}

/** The value, or `undefined` where the domain declines. The laws check how `inv` and `div` themselves refuse. */
function unlessDeclined<E>(compute: () => E): E | undefined {
  try {
    return compute();
  } catch (error) {
    const declined = error instanceof ChertError && ['DOMAIN', 'UNABLE'].includes(error.code);
    if (declined) return undefined;
    throw error;
  }
}

function given(property: Property): Law['binds'] {
  return (R) => R.is(property);
}

function isExact(R: Domain<unknown>): boolean {
  return R.is('exact') !== false;
}

function givenExactly(property: Property): Law['binds'] {
  return (R) => isExact(R) && R.is(property);
}

/** Floats do not associate, and matrices that are not square do not multiply. */
function multiplies(R: Domain<unknown>): boolean {
  return R.is('ring') !== false || R.is('group') === true;
}

export function allLaws(): readonly Law[] {
  return [
    { name: 'elements belong to the domain', holds: (R, a) => R.contains(a) },
    {
      name: 'products belong to the domain',
      binds: multiplies,
      holds: (R, a, b) => R.contains(R.mul(a, b)),
    },
    { name: 'a = a', holds: (R, a) => agree(R, a, a) },
    { name: 'equality is symmetric', holds: (R, a, b) => R.equals(a, b) === R.equals(b, a) },
    {
      name: '(a·b)·c = a·(b·c)',
      binds: multiplies,
      holds: (R, a, b, c) => agree(R, R.mul(R.mul(a, b), c), R.mul(a, R.mul(b, c))),
    },
    {
      name: '1·a = a·1 = a',
      binds: multiplies,
      holds: (R, a) => agree(R, R.mul(R.one, a), a) && agree(R, R.mul(a, R.one), a),
    },
    {
      name: 'a⁰ = 1 and a³ = a·a·a',
      binds: multiplies,
      holds: (R, a) => R.isOne(R.pow(a, 0)) && agree(R, R.pow(a, 3), R.mul(a, R.mul(a, a))),
    },
    {
      name: 'an inverse, where there is one, gives 1',
      binds: multiplies,
      holds(R, a) {
        const inverse = unlessDeclined(() => R.inv(a));
        if (inverse === undefined) return !R.is('group');
        return (
          [R.mul(a, inverse), R.mul(inverse, a)].every((one) => agree(R, one, R.one)) &&
          agree(R, R.pow(a, -1), inverse)
        );
      },
    },
    {
      name: 'a quotient, where there is one, multiplies back',
      binds: multiplies,
      holds(R, a, b) {
        return [a, R.mul(a, b)].every((dividend) => {
          const q = unlessDeclined(() => R.div(dividend, b));
          return q === undefined || agree(R, R.mul(q, b), dividend);
        });
      },
    },
    { name: 'printed text parses back', holds: (R, a) => agree(R, R.parse(R.format(a)), a) },
    {
      name: 'JSON loads back',
      holds: (R, a) => agree(R, R.fromJSON(JSON.parse(JSON.stringify(R.serialize(a)))), a),
    },
    {
      name: 'a + b = b + a',
      binds: given('ring'),
      holds: (R, a, b) => agree(R, R.add(a, b), R.add(b, a)),
    },
    {
      name: '(a + b) + c = a + (b + c)',
      binds: given('ring'),
      holds: (R, a, b, c) => agree(R, R.add(R.add(a, b), c), R.add(a, R.add(b, c))),
    },
    { name: 'a + 0 = a', binds: given('ring'), holds: (R, a) => agree(R, R.add(a, R.zero), a) },
    {
      name: 'a + (−a) = 0',
      binds: given('ring'),
      holds: (R, a) => agree(R, R.add(a, R.neg(a)), R.zero),
    },
    {
      name: '(a − b) + b = a',
      binds: given('ring'),
      holds: (R, a, b) => agree(R, R.add(R.sub(a, b), b), a),
    },
    {
      name: 'a·(b + c) = a·b + a·c',
      binds: given('ring'),
      holds: (R, a, b, c) => agree(R, R.mul(a, R.add(b, c)), R.add(R.mul(a, b), R.mul(a, c))),
    },
    {
      name: '(a + b)·c = a·c + b·c',
      binds: given('ring'),
      holds: (R, a, b, c) => agree(R, R.mul(R.add(a, b), c), R.add(R.mul(a, c), R.mul(b, c))),
    },
    {
      name: 'a + 1 = a only in the zero ring',
      binds: given('ring'),
      holds: (R, a) => R.equals(R.add(a, R.one), a) === (R.is('zeroRing') ?? R.isZero(R.one)),
    },
    {
      name: 'integers map to sums of 1',
      binds: given('ring'),
      holds: (R, a) => agree(R, R.mul(R.fromInteger(-2n), a), R.neg(R.add(a, a))),
    },
    {
      name: 'the characteristic maps to 0',
      binds: (R) => R.is('ring') && R.is('finiteCharacteristic'),
      holds: (R) => R.characteristic() > 0n && R.isZero(R.fromInteger(R.characteristic())),
    },
    {
      name: 'integers other than 0 have inverses',
      binds: (R) => R.is('ring') && R.is('rationalVectorSpace'),
      holds: (R) => agree(R, R.mul(R.inv(R.fromInteger(210n)), R.fromInteger(210n)), R.one),
    },
    {
      name: 'a·b = b·a',
      binds: given('commutative'),
      holds: (R, a, b) => agree(R, R.mul(a, b), R.mul(b, a)),
    },
    {
      name: 'a·b = 0 only if a = 0 or b = 0',
      binds: givenExactly('integralDomain'),
      holds: (R, a, b) => R.isZero(R.mul(a, b)) === (R.isZero(a) || R.isZero(b)),
    },
    {
      name: 'every element but 0 has an inverse',
      binds: givenExactly('field'),
      holds: (R, a) => R.isZero(a) === (unlessDeclined(() => R.inv(a)) === undefined),
    },
    {
      name: 'equal elements print alike',
      binds: (R) => multiplies(R) && R.is('canonical'),
      holds: (R, a, b) => R.format(R.mul(R.mul(a, b), a)) === R.format(R.mul(a, R.mul(b, a))),
    },
  ];
}
