// The circular and hyperbolic functions, through exponentials and logarithms: DLMF 4.14, 4.23 and 4.28.
import { QQ } from '@chert/integer';
import { imaginaryUnit, piValue } from './constants.js';
import {
  abs,
  conj,
  divide,
  exp,
  hasPower,
  ifReal,
  im,
  isZero,
  log,
  re,
  root,
  signOf,
} from './functions.js';
import { Value } from './value.js';

type Unary = (z: Value) => Value;

const half = (z: Value): Value => z.scale(QQ.fromRatio(1, 2));
const timesI = (z: Value): Value => z.mul(imaginaryUnit());
const overI = (z: Value): Value => timesI(z).neg();
const fromOne = (z: Value): Value => Value.rational(1).sub(z);

/** The value of a function that takes reals to reals. */
function realAt(z: Value, value: Value): Value {
  return z.isReal ? value.asReal() : value;
}

function sinh(z: Value): Value {
  return realAt(z, half(exp(z).sub(exp(z.neg()))));
}

function cosh(z: Value): Value {
  return realAt(z, half(exp(z).add(exp(z.neg()))));
}

function sin(z: Value): Value {
  return realAt(z, overI(sinh(timesI(z))));
}

function cos(z: Value): Value {
  return realAt(z, cosh(timesI(z)));
}

function atan(z: Value): Value {
  return realAt(z, half(timesI(log(fromOne(timesI(z))).sub(log(fromOne(overI(z)))))));
}

function asin(z: Value): Value {
  const square = fromOne(z.mul(z));
  const value = overI(log(timesI(z).add(root(square, 2n))));
  return z.isReal && signOf(square) >= 0 ? value.asReal() : value;
}

/** The functions of one argument, by their names in text. */
export const FUNCTIONS = {
  sqrt: (z: Value): Value => root(z, 2n),
  exp,
  log,
  sin,
  cos,
  tan: (z: Value): Value => divide(sin(z), cos(z)),
  asin,
  acos: (z: Value): Value => half(piValue()).sub(asin(z)),
  atan,
  sinh,
  cosh,
  tanh: (z: Value): Value => divide(sinh(z), cosh(z)),
  abs,
  conj,
  re,
  im,
  arg: (z: Value): Value => im(log(z)),
} satisfies Record<string, Unary>;

export type FunctionName = keyof typeof FUNCTIONS;

/** Whether a function of text has no value at these arguments. Too many or too few of them are another fault. */
export function isSingular(name: string, args: readonly Value[]): boolean {
  if (args.length !== (name === 'root' ? 2 : 1)) return false;
  const [z, index] = args;
  switch (name) {
    case 'log':
    case 'arg':
      return isZero(z);
    case 'tan':
      return isZero(cos(z));
    case 'tanh':
      return isZero(cosh(z));
    case 'atan':
      return isZero(fromOne(timesI(z))) || isZero(fromOne(overI(z)));
    case 'root':
      return isZero(index) || !hasPower(z, divide(Value.rational(1), index));
    case 'floor':
    case 'ceil':
      return ifReal(z) === undefined;
    default:
      return false;
  }
}
