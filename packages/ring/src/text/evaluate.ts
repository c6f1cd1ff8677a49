import { abbreviated } from '../arguments.js';
import { log2 } from '../bits.js';
import type { Domain, Input } from '../domain/domain.js';
import { foldBalanced } from '../domain/power.js';
import { ChertError } from '../errors.js';
import { checkSize } from '../limits.js';
import { powerInPieces } from '../limits/bigints.js';
import { budgetInForce, poll } from '../limits/scope.js';
import { parseTemplate } from './parser.js';
import {
  located,
  type Operand,
  type Ratio,
  type Syntax,
  syntaxError,
  withPosition,
} from './syntax.js';

/** What it takes to give a syntax tree a value of type `V`. */
export interface Algebra<V> {
  number(value: Ratio): V;
  /** A value that was spliced into a template. */
  value(value: unknown): V;
  names(): ReadonlyMap<string, V>;
  sum(terms: readonly V[]): V;
  neg(a: V): V;
  mul(a: V, b: V): V;
  div(a: V, b: V): V;
  pow(a: V, e: Ratio): V;
  /** The value of a call, a list, a ball or an unknown name, or `undefined` where it has no meaning. */
  special?(syntax: Syntax): V | undefined;
  /** The power with any value as its exponent. It takes the place of `pow`. */
  raise?(a: V, e: V): V;
  /** The exponent that a tree stands for. By default it is worked out as an exact rational. */
  exponent?(syntax: Syntax): Ratio;
}

export function evaluate<V>(root: Syntax, algebra: Algebra<V>): V {
  return visit(root, algebra, algebra.names(), 0);
}

/**
 * The value of a sum whose terms come one by one, so that no tree of them all need be held. Nor need their values be,
 * where partial sums are as short as their terms: every `batch` of them is added up at once.
 */
export function evaluateTerms<V>(
  terms: Iterable<Operand>,
  algebra: Algebra<V>,
  batch = Infinity,
): V {
  const names = algebra.names();
  const partialSums: V[] = [];
  const values: V[] = [];
  let waiting = 0;
  for (const { syntax, inverted } of terms) {
    const value = visit(syntax, algebra, names, waiting);
    waiting = waitingWith(waiting, syntax, value);
    values.push(inverted ? algebra.neg(value) : value);
    if (values.length < batch) continue;
    partialSums.push(algebra.sum(values.splice(0)));
    waiting = budgetInForce()?.measure(partialSums) ?? 0;
  }
  return located(0, () => algebra.sum(partialSums.concat(values)));
}

/** Under a budget, counts the memory of the operands that wait for their operators. Names take none. */
function waitingWith(waiting: number, syntax: Syntax, operand: unknown): number {
  const budget = budgetInForce();
  if (!budget || syntax.kind === 'name' || syntax.kind === 'value') return waiting;
  const bytes = waiting + budget.measure(operand);
  budget.check('parse', bytes);
  return bytes;
}

// This recurses as deeply as the text nests, so it keeps its stack frames few and small.
function visit<V>(
  syntax: Syntax,
  algebra: Algebra<V>,
  names: ReadonlyMap<string, V>,
  waiting: number,
): V {
  poll();
  switch (syntax.kind) {
    case 'sum':
    case 'product': {
      const values: V[] = [];
      for (let i = 0; i < syntax.operands.length; i++) {
        values.push(visit(syntax.operands[i].syntax, algebra, names, waiting));
        waiting = waitingWith(waiting, syntax.operands[i].syntax, values[i]);
      }
      return (syntax.kind === 'sum' ? sumOf : productOf)(algebra, syntax.operands, values);
    }
    case 'power': {
      const base = visit(syntax.base, algebra, names, waiting);
      if (!algebra.raise) return powerOf(algebra, base, syntax.exponent);
      waiting = waitingWith(waiting, syntax.base, base);
      return raised(algebra, base, visit(syntax.exponent, algebra, names, waiting), syntax);
    }
    default:
      return leafOf(algebra, names, syntax);
  }
}

function sumOf<V>(algebra: Algebra<V>, operands: readonly Operand[], values: V[]): V {
  return located(operands[0].syntax.position, () =>
    algebra.sum(values.map((value, i) => (operands[i].inverted ? algebra.neg(value) : value))),
  );
}

/** Works from the left, as exact division demands, but multiplies each run of factors in a tree. */
function productOf<V>(algebra: Algebra<V>, operands: readonly Operand[], values: V[]): V {
  let start = 0;
  let i = 1;
  try {
    for (; i < operands.length; i++) {
      if (!operands[i].inverted) continue;
      values[i] = algebra.div(productOfRun(algebra, values, start, i), values[i]);
      start = i;
    }
    return productOfRun(algebra, values, start, i);
  } catch (error) {
    throw withPosition(error, (operands[i] ?? operands[0]).syntax.position);
  }
}

function productOfRun<V>(algebra: Algebra<V>, values: readonly V[], from: number, to: number): V {
  if (to - from === 1) return values[from];
  if (to - from === 2) return algebra.mul(values[from], values[from + 1]);
  return foldBalanced(values.slice(from, to), (a, b) => algebra.mul(a, b));
}

function powerOf<V>(algebra: Algebra<V>, base: V, exponent: Syntax): V {
  try {
    if (exponent.kind === 'number') return algebra.pow(base, exponent.value);
    return algebra.pow(base, algebra.exponent?.(exponent) ?? rationalOf(exponent));
  } catch (error) {
    throw withPosition(error, exponent.position);
  }
}

/** The value of a tree that has only numbers and operators. */
export function rationalOf(syntax: Syntax): Ratio {
  return syntax.kind === 'number' ? syntax.value : evaluate(syntax, RATIONALS);
}

function raised<V>(algebra: Algebra<V>, base: V, e: V, { position }: Syntax): V {
  return located(position, () => algebra.raise!(base, e));
}

/** What a construction over R does not know itself: R's value of it, unless it is an unknown name. */
export function coefficientOf<E>(R: Domain<E>, syntax: Syntax): E | undefined {
  return syntax.kind === 'name' && !R.hasConstant(syntax.name) ? undefined : R.evaluate(syntax);
}

function leafOf<V>(algebra: Algebra<V>, names: ReadonlyMap<string, V>, syntax: Syntax): V {
  let value: V | undefined;
  try {
    if (syntax.kind === 'number') return algebra.number(syntax.value);
    if (syntax.kind === 'value') return algebra.value(syntax.value);
    value =
      (syntax.kind === 'name' ? names.get(syntax.name) : undefined) ?? algebra.special?.(syntax);
  } catch (error) {
    throw withPosition(error, syntax.position);
  }
  if (value !== undefined) return value;
  throw syntaxError(whyMeaningless(syntax, [...names.keys()]), syntax.position);
}

function whyMeaningless(syntax: Syntax, known: readonly string[]): string {
  if (syntax.kind === 'call') return `unknown function '${abbreviated(syntax.name)}'`;
  if (syntax.kind !== 'name') return `a ${syntax.kind} in square brackets has no meaning here`;
  const unknown = `unknown name '${abbreviated(syntax.written ?? syntax.name)}'`;
  const letters = [...syntax.name];
  if (letters.length < 10 && letters.every((letter) => known.includes(letter))) {
    return `${unknown}; write a product as ${letters.join('*')}`;
  }
  return known.length > 0 ? `${unknown}; the names are ${abbreviated(known.join(', '))}` : unknown;
}

export function wholeExponent({ num, den }: Ratio): bigint {
  if (den === 1n) return num;
  throw new ChertError('DOMAIN', 'pow: the exponent must be an integer');
}

/** The domain's own arithmetic. */
export function algebraOf<E>(R: Domain<E>): Algebra<E> {
  return {
    number: ({ num, den }) => R.fromRatio(num, den),
    value: (value) => R.from(value as Input<E>),
    names: () => R.generators(),
    sum: (terms) => foldBalanced(terms, (a, b) => R.add(a, b)),
    neg: (a) => R.neg(a),
    mul: (a, b) => R.mul(a, b),
    div: (a, b) => R.div(a, b),
    pow: (a, e) => R.pow(a, wholeExponent(e)),
  };
}

// Exponents are exact rationals whatever the ring. They are small, so Euclid's algorithm does.
const MAX_EXPONENT_BITS = 2 ** 24;
const MAX_DENOMINATOR_BITS = 2 ** 12;

function ratio(num: bigint, den: bigint): Ratio {
  if (den === 0n) throw new ChertError('DOMAIN', 'div: division by zero');
  checkSize('pow', log2(den), MAX_DENOMINATOR_BITS, 'bits in the denominator of its exponent');
  checkSize('pow', log2(num), MAX_EXPONENT_BITS, 'bits in its exponent');
  poll(256);
  let [a, b] = [num, den];
  while (b !== 0n) [a, b] = [b, a % b];
  const divisor = a < 0n === den < 0n ? a : -a;
  return { num: num / divisor, den: den / divisor };
}

const RATIONALS: Algebra<Ratio> = {
  number: (value) => value,
  value(value) {
    if (typeof value === 'string') return evaluate(parseTemplate([value], [], Boolean), RATIONALS);
    if (typeof value === 'bigint' || Number.isSafeInteger(value)) {
      return { num: BigInt(value as bigint), den: 1n };
    }
    const { num, den } = Object(value) as Partial<Ratio>;
    if (typeof num === 'bigint' && typeof den === 'bigint') return ratio(num, den);
    throw new ChertError('DOMAIN', 'pow: an exponent must be an integer or a rational');
  },
  names: () => new Map(),
  special(syntax) {
    throw syntaxError('an exponent must be a rational number', syntax.position);
  },
  sum: (terms) => terms.reduce((a, b) => ratio(a.num * b.den + b.num * a.den, a.den * b.den)),
  neg: (a) => ({ num: -a.num, den: a.den }),
  mul: (a, b) => ratio(a.num * b.num, a.den * b.den),
  div: (a, b) => ratio(a.num * b.den, a.den * b.num),
  pow(a, exponent) {
    const e = wholeExponent(exponent);
    const size = e < 0n ? -e : e;
    const bits = Math.max(log2(a.num), log2(a.den));
    if (bits > 0) checkSize('pow', bits * Number(size), MAX_EXPONENT_BITS, 'bits in its exponent');
    const [num, den] = [powerInPieces(a.num, size), powerInPieces(a.den, size)];
    return e < 0n ? ratio(den, num) : ratio(num, den);
  },
};
