// Templates that hold a ball which varies, such as C.expr`sqrt(${x})`.
import { type Algebra, evaluate, type Syntax } from '@chert/ring/internal/text';
import { type Elementary, ELEMENTARY } from '../elementary/functions.js';
import type { ComplexBallField } from '../fields/ball-fields.js';
import type { ComplexBall } from '../fields/ball.js';
import type { Tracker } from '../fields/tracker.js';

/** Whether a value that varies is spliced into this part of a syntax tree. */
export function holdsVarying(tracker: Tracker, part: unknown): boolean {
  if (typeof part !== 'object' || part === null) return false;
  if ('kind' in part && part.kind === 'value') return 'value' in part && tracker.varies(part.value);
  return Object.values(part).some((child) => holdsVarying(tracker, child));
}

/** It takes one operation on balls at a time, so that the tracker sees each. */
export function stepByStep(tracker: Tracker, C: ComplexBallField, root: Syntax): ComplexBall {
  function special(syntax: Syntax): ComplexBall | undefined {
    if (!holdsVarying(tracker, syntax)) return C.evaluate(syntax);
    if (syntax.kind !== 'call' || syntax.args.length !== 1) return undefined;
    if (!Object.hasOwn(ELEMENTARY, syntax.name)) return undefined;
    return evaluate(syntax.args[0], algebra).elementary(syntax.name as Elementary);
  }

  const algebra: Algebra<ComplexBall> = {
    number: ({ num, den }) => C.fromRatio(num, den),
    value: (value) => C.from(value as ComplexBall),
    names: () => new Map(),
    sum: (terms) => terms.reduce((a, b) => a.add(b)),
    neg: (a) => a.neg(),
    mul: (a, b) => a.mul(b),
    div: (a, b) => a.div(b),
    pow: (a, exponent) => a.pow(algebra.number(exponent)),
    raise: (a, b) => a.pow(b),
    special,
  };
  return evaluate(root, algebra);
}
