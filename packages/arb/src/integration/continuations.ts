// The holomorphic functions that agree with the elementary operations on a piece of the path.
//
// Let σ be the reflection in the line of the path, which maps an ellipse about the piece to itself. If w is
// holomorphic there, so is w* = conj(w∘σ), and it agrees with conj w on the path. That continues `conj`, and
// with it `re`, `im`, `abs` and `arg`. Where w is real on the path, w* = w.
import type { Call } from '../driver/call.js';
import { type Definition, isMeromorphicAround } from '../driver/definition.js';
import { ELEMENTARY } from '../elementary/functions.js';
import { pow } from '../elementary/powers.js';
import type { Reader } from '../fields/numeric-field.js';
import type { Continuation, Operation, Trace } from '../fields/tracker.js';
import { pi } from '../number/constants.js';
import { Num } from '../number/num.js';

/** For a function that is holomorphic wherever its ball is finite. */
function meromorphic(f: (w: Num) => Num): Continuation {
  return (w) => f(w.around);
}

/** The image of w under an entire function. */
function mapped(w: Trace, f: (w: Num) => Num): Trace {
  return { along: f(w.along), around: f(w.around), isFixed: w.isFixed };
}

/** The side of the negative axis that w keeps to on the path, if it can be continued across. Otherwise 0. */
function sideOfCut({ along, around }: Trace): number {
  return around.neg().meetsCut ? 0 : along.side;
}

/** On the side ±1, log w = log(−w) ± iπ. */
function log(w: Trace): Num {
  const { around } = w;
  if (!around.meetsCut) return around.log();
  const side = sideOfCut(w);
  if (side === 0) return Num.unknown();
  return around.neg().log().add(pi(around.prec).mul(side).timesI());
}

/** On the side ±1, √w = ±i·√(−w). */
function sqrt(w: Trace): Num {
  const { around } = w;
  if (!around.meetsCut) return around.sqrt();
  const side = sideOfCut(w);
  return side === 0 ? Num.unknown() : around.neg().sqrt().timesI().mul(side);
}

/** (w + w*)/2, whose imaginary part is half the difference of two values of Im w. */
function realPart(w: Num): Num {
  return w.add(w.conj()).div(2);
}

function imaginaryPart(w: Num): Num {
  return realPart(w.overI());
}

/** |w| = exp Re log(±w). A rectangle without 0 misses one half of the real axis. */
function abs({ along, around }: Trace): Num {
  if (along.isReal && along.isNonNegative) return around;
  if (along.isReal && along.neg().isNonNegative) return around.neg();
  if (around.mayBeZero) return Num.unknown();
  const offCut = around.meetsCut ? around.neg() : around;
  return realPart(offCut.log()).exp();
}

function arg(w: Trace): Num {
  const { along } = w;
  if (along.isReal && !along.mayBeZero) return along.arg();
  return imaginaryPart(log(w));
}

function power(base: Trace, exponent: Trace): Num {
  const isWhole = exponent.isFixed && exponent.along.isInteger;
  if (isWhole || base.isFixed || !base.around.meetsCut) return pow(base.around, exponent.around);
  return log(base).mul(exponent.around).exp();
}

function onePlus(w: Trace): Trace {
  return mapped(w, (z) => z.add(1));
}

function oneMinus(w: Trace): Trace {
  return mapped(w, (z) => z.subFrom(1));
}

function isOffOuterCuts({ around }: Trace): boolean {
  return !around.add(1).meetsCut && !around.subFrom(1).meetsCut;
}

/** With r = √(1 − w)·√(1 + w), it is −i·log(r + iw) = i·log(r − iw). One of the sums does not cancel. */
function asin(w: Trace): Num {
  if (isOffOuterCuts(w)) return ELEMENTARY.asin(w.around);
  const r = sqrt(oneMinus(w)).mul(sqrt(onePlus(w)));
  const side = r.roughIm * w.around.roughRe < 0 ? -1 : 1;
  const sum = r.add(w.around.timesI().mul(side));
  return sum.meetsCut ? Num.unknown() : sum.log().overI().mul(side);
}

function atanh(w: Trace): Num {
  if (isOffOuterCuts(w)) return ELEMENTARY.atanh(w.around);
  const difference = log(onePlus(w)).sub(log(oneMinus(w)));
  return difference.div(2);
}

/** It is 2·log(√((w + 1)/2) + √((w − 1)/2)). */
function acosh(w: Trace): Num {
  if (!w.around.sub(1).meetsCut) return ELEMENTARY.acosh(w.around);
  const [s, t] = [1, -1].map((c) => sqrt(mapped(w, (z) => z.add(c).div(2))));
  const sum = s.add(t);
  return sum.meetsCut ? Num.unknown() : sum.log().mul(2);
}

/** f(iw)/i. */
function rotated(f: Continuation): Continuation {
  return (w) => f(mapped(w, (z) => z.timesI())).overI();
}

/** x + iy, for an x and a y that are real on the path. */
function joined(x: Trace, y: Trace): Trace {
  const around = x.around.add(y.around.timesI());
  return { along: x.along.plusI(y.along), around, isFixed: false };
}

export function continuationOf(operation: Operation): Continuation {
  switch (operation) {
    case 'add':
    case 'sub':
    case 'mul':
    case 'div':
      return (a, b) => a.around[operation](b.around);
    case 'neg':
    case 'inv':
      return (w) => w.around[operation]();
    case 'exp':
    case 'expm1':
    case 'sin':
    case 'cos':
    case 'tan':
    case 'sinPi':
    case 'cosPi':
    case 'sinh':
    case 'cosh':
    case 'tanh':
      return meromorphic(ELEMENTARY[operation]);
    case 'from':
      return (x: Trace, y?: Trace) => (y ? joined(x, y) : x).around;
    case 'conj':
      return (w) => (w.along.isReal ? w.around : w.around.conj());
    case 're':
      return (w) => (w.along.isReal ? w.around : realPart(w.around));
    case 'im':
      return (w) => (w.along.isReal ? w.along.im : imaginaryPart(w.around));
    case 'abs':
      return abs;
    case 'arg':
      return arg;
    case 'atan2':
      return (y, x) => arg(joined(x, y));
    case 'sqrt':
      return sqrt;
    case 'log':
      return log;
    case 'log1p':
      return (w) => (w.around.add(1).meetsCut ? log(onePlus(w)) : ELEMENTARY.log1p(w.around));
    case 'pow':
      return power;
    case 'root':
      return (w, n) =>
        power(
          w,
          mapped(n, (degree) => degree.inv()),
        );
    case 'asin':
      return asin;
    case 'acos':
      return (w) =>
        isOffOuterCuts(w) ? ELEMENTARY.acos(w.around) : pi(w.around.prec).div(2).sub(asin(w));
    case 'asinh':
      return rotated(asin);
    case 'acosh':
      return acosh;
    case 'atanh':
      return atanh;
    case 'atan':
      return rotated(atanh);
  }
}

/** The continuation of a special function, at the precision of a call of it. */
export function continuationOfCall(call: Call, f: Definition): Continuation {
  return (...traces) => {
    const isOnRealLine = traces.at(-1)!.along.isReal;
    const forms = isOnRealLine ? [f, f.onRealLine, f.acrossCut] : [f];
    const args = traces.map(({ around }) => around);
    const form = forms.find((g) => g && isMeromorphicAround(g, args));
    if (!form) return Num.unknown();
    const readers = traces.map(({ around, isFixed }, j): Reader =>
      isFixed ? call.readers[j] : (prec) => around.at(prec),
    );
    return call.evaluate(form, readers, call.prec, true);
  };
}
