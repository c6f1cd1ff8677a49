// Numbers that are not exact, and how many of their digits are certain.
import { type ComplexBall, ComplexField, type RealBall, RealField } from '@chert/arb';
import { QQ, type Rational } from '@chert/integer';
import type { Poly } from '@chert/ring';
import { isMember } from '@chert/ring/internal/domains';
import { Matrix, Vector } from '@chert/ring/internal/matrices';
import { Series } from '@chert/ring/internal/polynomials';
import { layersOf } from '@chert/ring/internal/text';
import { expected, isList, isPoly, type Operand, type Value } from './values.js';

export type Ball = RealBall | ComplexBall;
export type Scalar = Rational | Ball;

export const CONSTANTS: ReadonlyMap<string, (prec: number) => Ball> = new Map<
  string,
  (prec: number) => Ball
>([
  ['pi', (prec) => RealField(prec).pi()],
  ['π', (prec) => RealField(prec).pi()],
  ['e', (prec) => RealField(prec).e()],
  ['euler', (prec) => RealField(prec).euler()],
  ['catalan', (prec) => RealField(prec).catalan()],
  ['i', (prec) => ComplexField(prec).i],
]);

export function isBall(value: Value): value is Ball {
  return isMember(value) && 'accuracyBits' in value;
}

export function isScalar(value: Value): value is Scalar {
  return QQ.contains(value) || isBall(value);
}

export function asScalar(value: Value): Scalar {
  if (isScalar(value)) return value;
  throw expected('a real or a complex number', value);
}

/** The real value of a function if it has one, and otherwise the complex one. */
export function realOrComplex(x: Scalar, prec: number, f: (x: RealBall) => Ball): Ball {
  const z = ComplexField(prec).from(x);
  const real = z.im.isZero() ? f(z.re) : undefined;
  // The two kinds of ball have the same functions.
  return real?.isFinite() ? real : f(z as Ball as RealBall);
}

export function partsOf(value: Value): readonly Value[] | undefined {
  if (value instanceof Matrix || value instanceof Vector)
    return (value as Vector<Operand>).toArray();
  return isList(value) ? value : undefined;
}

export function ballsIn(value: Value): Ball[] {
  if (isBall(value)) return [value];
  if (isMember(value) && layersOf(value.parent).at(-1)!.is('exact')) return [];
  return (
    isPoly(value) || value instanceof Series
      ? (value as Poly<Operand>).coeffs()
      : (partsOf(value) ?? [])
  ).flatMap(ballsIn);
}

/** Whether each part is exact, or has this many right bits, or is negligible beside the other. */
export function isCertain(z: Ball, bits: number): boolean {
  return (
    z.accuracyBits() >= bits && [z.re, z.im].every((x) => x.accuracyBits() >= bits || x.contains(0))
  );
}
