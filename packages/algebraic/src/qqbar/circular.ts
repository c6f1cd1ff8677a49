// cos, sin, tan and exp in text, at the rational multiples of π where their values are algebraic.
import { QQ, type Rational } from '@chert/integer';
import { ChertError } from '@chert/ring';
import { type Algebra, evaluate, type Syntax, wholeExponent } from '@chert/ring/internal/text';
import { rootOfUnity } from './abelian.js';
import type { AlgebraicField } from './field.js';
import type { AlgebraicNumber } from './number.js';

export const CIRCULAR: readonly string[] = ['cos', 'sin', 'tan', 'exp'];

/** The tree with exp(z) for each e^z outside the arguments of calls. */
export function withExpCalls(syntax: Syntax): Syntax {
  if (syntax.kind === 'sum' || syntax.kind === 'product') {
    const operands = syntax.operands.map((item) => ({
      ...item,
      syntax: withExpCalls(item.syntax),
    }));
    return { ...syntax, operands };
  }
  if (syntax.kind !== 'power') return syntax;
  const { base, exponent, position } = syntax;
  return base.kind === 'name' && base.name === 'e'
    ? { kind: 'call', name: 'exp', args: [exponent], position }
    : { ...syntax, base: withExpCalls(base) };
}

/** A multiple of a power of π. */
interface Term {
  readonly multiple: AlgebraicNumber;
  readonly power: bigint;
}

function notAlgebraic(name: string): ChertError {
  const unit = name === 'exp' ? 'pi*i' : 'pi';
  return new ChertError('DOMAIN', `${name}: the argument must be a rational multiple of ${unit}`);
}

function termAlgebra(C: AlgebraicField, name: string): Algebra<Term> {
  const plain = (multiple: AlgebraicNumber): Term => ({ multiple, power: 0n });
  const add = (a: Term, b: Term): Term => {
    if (a.multiple.isZero() || b.multiple.isZero()) return a.multiple.isZero() ? b : a;
    if (a.power !== b.power) throw notAlgebraic(name);
    return { multiple: a.multiple.add(b.multiple), power: a.power };
  };
  return {
    number: ({ num, den }) => plain(C.fromRatio(num, den)),
    value: (value) => plain(C.from(value as AlgebraicNumber)),
    names: () => new Map([['pi', { multiple: C.one, power: 1n }]]),
    special: (leaf) => plain(C.evaluate(leaf)),
    sum: (terms) => terms.reduce(add),
    neg: (a) => ({ ...a, multiple: a.multiple.neg() }),
    mul: (a, b) => ({ multiple: a.multiple.mul(b.multiple), power: a.power + b.power }),
    div: (a, b) => ({ multiple: a.multiple.div(b.multiple), power: a.power - b.power }),
    pow: (a, e) => ({
      multiple: a.multiple.root(e.den).pow(e.num),
      power: a.power === 0n ? 0n : a.power * wholeExponent(e),
    }),
  };
}

/** The argument over 2π, or over 2πi for exp. */
function turnsIn(C: AlgebraicField, name: string, argument: Syntax): Rational {
  const { multiple, power } = evaluate(argument, termAlgebra(C, name));
  if (multiple.isZero()) return QQ.zero;
  const { value } = (name === 'exp' ? multiple.div(C.rootOfUnity(4)) : multiple).held;
  if (power !== 1n || !value) throw notAlgebraic(name);
  return value.div(2);
}

/** One of {@link CIRCULAR}, in the complex field C. */
export function circular(C: AlgebraicField, name: string, argument: Syntax): AlgebraicNumber {
  const turns = turnsIn(C, name, argument);
  const z = C.wrap(rootOfUnity(C.limits, turns));
  if (name === 'exp') return z;
  if (name === 'cos') return z.re;
  if (name === 'sin') return z.im;
  if (turns.den === 4n) throw new ChertError('DOMAIN', 'tan: there is a pole at this angle');
  return z.im.div(z.re);
}
