// Polynomials with integer coefficients: as arguments, and at balls.
import { Num } from '@chert/arb/internal';
import { joinRecords, native } from '@chert/core-native/kernels';
import { QQ, type Rational, ZZ } from '@chert/integer';
import type { Fractions, Integers } from '@chert/integer/internal';
import { polyRing } from '@chert/ring';
import { wrongKind } from '@chert/ring/internal/arguments';
import { parseInAnyVariable, Poly } from '@chert/ring/internal/polynomials';

/** A polynomial over `ZZ` or `QQ` in any variable, or its text. */
export type RationalPolyLike = Poly<bigint> | Poly<Rational> | string;

export function toRationalPoly(f: unknown, operation: string): Poly<Rational> {
  if (typeof f === 'string') return toRationalPoly(parseInAnyVariable(QQ, f), operation);
  if (f instanceof Poly && QQ.absorbs(f.parent.base))
    return polyRing(QQ).from(f.coeffs() as Rational[]);
  throw wrongKind(operation, 'a polynomial over ZZ or QQ', f);
}

/** The multiple over `ZZ` that is primitive, with a positive leading coefficient. */
export function primitive(f: Poly<Rational>): Poly<bigint> {
  return new Poly(polyRing(ZZ), (f.data as Fractions).num).primitivePart();
}

/** f at each ball. */
export function valuesAt(f: Poly<bigint>, points: readonly Num[], prec: number): Num[] {
  const values = native().ballHorner(prec, f.data as Integers, joinRecords(points));
  return Num.allPlaced(values, prec);
}

/** The bits of the largest coefficient. */
export function heightOf(f: Poly<bigint>): number {
  return ZZ.polyOps().bits(f.data as Integers);
}
