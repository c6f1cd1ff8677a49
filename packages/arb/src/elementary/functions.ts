// The elementary functions by name, for methods, text and series.
import type { Num } from '../number/num.js';
import { acos, acosh, asin, asinh, atan, atanh } from './inverse.js';
import { expm1, log1p } from './powers.js';
import { cos, cosh, cosPi, sin, sinh, sinPi, tan, tanh } from './trigonometric.js';

export const ELEMENTARY = {
  abs: (z: Num): Num => z.abs(),
  arg: (z: Num): Num => z.arg(),
  conj: (z: Num): Num => z.conj(),
  re: (z: Num): Num => z.re,
  im: (z: Num): Num => z.im,
  sqrt: (z: Num): Num => z.sqrt(),
  exp: (z: Num): Num => z.exp(),
  log: (z: Num): Num => z.log(),
  expm1,
  log1p,
  sin,
  cos,
  tan,
  sinPi,
  cosPi,
  asin,
  acos,
  atan,
  sinh,
  cosh,
  tanh,
  asinh,
  acosh,
  atanh,
};

export type Elementary = keyof typeof ELEMENTARY;
