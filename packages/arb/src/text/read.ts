// The value of an expression, at any precision.
import { lightQQ as QQ, Rational } from '@chert/integer/internal';
import { foldBalanced } from '@chert/ring/internal/domains';
import { type Algebra, evaluate, type Syntax, syntaxError } from '@chert/ring/internal/text';
import { type Elementary, ELEMENTARY } from '../elementary/functions.js';
import { pow } from '../elementary/powers.js';
import { catalan, e, euler, pi } from '../number/constants.js';
import { Num } from '../number/num.js';

const unknown = (prec: number): Num => Num.unknown(prec);

const CONSTANTS: Readonly<Record<string, (prec: number) => Num>> = {
  pi,
  π: pi,
  e,
  euler,
  catalan,
  inf: unknown,
  nan: unknown,
};

export const CONSTANT_NAMES: readonly string[] = /* @__PURE__ */ Object.keys(CONSTANTS);

/** Whether a name before a bracket is a call, and not a factor. */
export function isFunction(name: string): boolean {
  return name !== 'i' && !Object.hasOwn(CONSTANTS, name);
}

/** `convert` reads a value that was spliced in. `unit` gives i, where there is one. */
export function read(
  root: Syntax,
  prec: number,
  convert: (value: unknown) => Num,
  unit: () => Num | undefined,
): Num {
  function special(syntax: Syntax): Num | undefined {
    if (syntax.kind === 'name') {
      if (syntax.name === 'i') return unit()?.at(prec);
      return Object.hasOwn(CONSTANTS, syntax.name) ? CONSTANTS[syntax.name](prec) : undefined;
    }
    if (syntax.kind === 'ball') {
      const mid = syntax.mid ? evaluate(syntax.mid, algebra) : Num.of(0, prec);
      const rad = evaluate(syntax.rad, algebra);
      if (!rad.isFinite) return rad;
      if (rad.isReal && !rad.isNegative) return mid.widenBy(rad, mid.isReal);
      throw syntaxError('a radius must be real and not negative', syntax.rad.position);
    }
    if (syntax.kind !== 'call' || !Object.hasOwn(ELEMENTARY, syntax.name)) return undefined;
    if (syntax.args.length !== 1)
      throw syntaxError(`${syntax.name} takes one argument`, syntax.position);
    return ELEMENTARY[syntax.name as Elementary](evaluate(syntax.args[0], algebra));
  }

  const algebra: Algebra<Num> = {
    number: ({ num, den }) => Num.ofRatio(new Rational(QQ, num, den), prec),
    value: convert,
    names: () => new Map(),
    sum: (terms) => foldBalanced(terms, (a, b) => a.add(b)),
    neg: (a) => a.neg(),
    mul: (a, b) => a.mul(b),
    div: (a, b) => a.div(b),
    pow: (a, exponent) => pow(a, algebra.number(exponent)),
    raise: pow,
    special,
  };
  return evaluate(root, algebra);
}
