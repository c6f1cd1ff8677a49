// The value of one expression at one precision.
import { RealField } from '@chert/arb';
import { QQ } from '@chert/integer';
import { ChertError, type Domain, fractionField, polyRing } from '@chert/ring';
import {
  type Algebra,
  during,
  evaluate,
  foldBalanced,
  ifDefined,
  located,
  mapLeaves,
  Matrix,
  type Syntax,
  Vector,
  wholeExponent,
} from '@chert/ring/internal';
import { asScalar, isScalar, realOrComplex } from './balls.js';
import { domainOf, sparseRingOf } from './domains.js';
import type { Argument } from './functions/definition.js';
import { FUNCTIONS } from './functions/index.js';
import { expand } from './series.js';
import {
  asOperand,
  asRational,
  isList,
  isPoly,
  isSparse,
  type Operand,
  toValue,
  type Value,
} from './values.js';

/** What a name stands for. */
export interface Binding {
  value(run: Evaluation): Value;
  /** For a value that is not exact: the expression that it comes from, and the names of that. */
  readonly source?: readonly [Syntax, Scope];
  /** Whether it is a constant such as `pi`, which exact domains know by name. */
  readonly isConstant?: boolean;
}

export type Scope = ReadonlyMap<string, Binding>;

export class Evaluation {
  /** Whether anything has depended on the precision. */
  isNumeric = false;

  constructor(
    private readonly scope: Scope,
    private readonly bits: number,
  ) {}

  prec(): number {
    this.isNumeric = true;
    return this.bits;
  }

  /**
   * Arithmetic happens over `base`, and a letter that names nothing is the variable of a polynomial. The functions
   * choose the base anew for each of their arguments.
   */
  of(root: Syntax, base: Domain<Operand>): Value {
    const rings = plainNames(root).map((name) =>
      this.scope.has(name) || !isVariable(name) ? undefined : polyRing(base, name),
    );
    const R =
      rings.every((ring) => ring !== undefined) &&
      (rings.length > 1 ? sparseRingOf(rings) : rings[0]);
    // A ring's own evaluator is far faster on a long sum of terms.
    const polynomial = R ? ifDefined((): Value => R.evaluate(root)) : undefined;
    return polynomial ?? evaluate(root, this.algebraOver(base));
  }

  private algebraOver(base: Domain<Operand>): Algebra<Value> {
    const lifted = (value: Value): Operand => asOperand(joined(value, base));
    const binary = (operation: 'add' | 'mul' | 'div') => (x: Value, y: Value) =>
      combine(operation, lifted(x), lifted(y));
    return {
      number: ({ num, den }) => base.fromRatio(num, den),
      value: toValue,
      names: () => new Map(),
      sum: (terms) => foldBalanced(terms, binary('add')),
      mul: binary('mul'),
      div: binary('div'),
      neg: (x) => lifted(x).parent.neg(lifted(x)) as Operand,
      pow: (x, e) => power(lifted(x), wholeExponent(e)),
      raise: base === QQ ? (x, e) => this.raise(lifted(x), e) : undefined,
      exponent: (syntax) => located(syntax.position, () => asRational(this.of(syntax, QQ))),
      special: (syntax) => this.special(syntax, base),
    };
  }

  private raise(x: Operand, e: Value): Value {
    if (!isScalar(x) || (QQ.contains(e) && e.den === 1n))
      return power(x, wholeExponent(asRational(e)));
    const exponent = asScalar(e);
    return during('pow', () => realOrComplex(x, this.prec(), (z) => z.pow(exponent as never)));
  }

  private argument(syntax: Syntax, base: Domain<Operand>): Argument {
    const known = new Map<Domain<Operand>, Value>();
    const over = (R: Domain<Operand>): Value => {
      if (!known.has(R)) known.set(R, this.of(syntax, R));
      return known.get(R)!;
    };
    const coefficients = (): Domain<Operand> => RealField(this.prec());
    const valueOf = (name: string): Value | undefined => this.scope.get(name)?.value(this);
    return {
      base,
      prec: () => this.prec(),
      exact: () => over(QQ),
      value: () => joined(over(base), base),
      within: (R) => this.within(R, syntax, this.scope),
      series: (n) => expand(syntax, base, n, valueOf, base === QQ ? coefficients : undefined),
    };
  }

  private within<E>(R: Domain<E>, root: Syntax, scope: Scope): E {
    const syntax = mapLeaves(root, (leaf) => {
      const named = leaf.kind === 'name' ? scope.get(leaf.name) : undefined;
      if (!named || named.isConstant) return leaf;
      const value = named.source ? this.within(R, ...named.source) : named.value(this);
      return { kind: 'value', value, position: leaf.position };
    });
    return R.evaluate(syntax);
  }

  private special(syntax: Syntax, base: Domain<Operand>): Value | undefined {
    if (syntax.kind === 'list') return syntax.items.map((item) => this.of(item, base));
    if (syntax.kind === 'ball' && base === QQ) return RealField(this.prec()).evaluate(syntax);
    if (syntax.kind === 'name') {
      const named = this.scope.get(syntax.name);
      if (named) return named.value(this);
      return isVariable(syntax.name) ? polyRing(base, syntax.name).gen : undefined;
    }
    const definition = syntax.kind === 'call' ? FUNCTIONS.get(syntax.name) : undefined;
    if (syntax.kind !== 'call' || !definition) return undefined;
    const { least, most, parameters } = definition;
    if (syntax.args.length < least || syntax.args.length > most) {
      throw new ChertError('DOMAIN', `${syntax.name}: call it as ${syntax.name}(${parameters})`);
    }
    const args = syntax.args.map((arg) => this.argument(arg, base));
    return during(syntax.name, () => toValue(definition.call(...args)));
  }
}

/** A quotient of polynomials that is not exact is a rational function. */
function combine(operation: 'add' | 'mul' | 'div', a: Operand, b: Operand): Value {
  if (operation === 'mul' && a instanceof Matrix) return a.mul(b) as Operand;
  if (operation === 'mul' && b instanceof Matrix && !(a instanceof Vector))
    return b.mul(a) as Operand;
  if (operation === 'div' && a instanceof Matrix) return a.div(b) as Operand;
  const inside = (R: Domain<Operand>): Operand => R[operation](R.from(a), R.from(b));
  const R = during(operation, () => domainOf([a, b]));
  if (operation !== 'div' || !(isPoly(b) || isSparse(b)) || !R.is('integralDomain'))
    return inside(R);
  return ifDefined(() => inside(R)) ?? inside(fractionField(R));
}

function power(x: Operand, e: bigint): Value {
  if (e < 0n && (isPoly(x) || isSparse(x)))
    return combine('div', x.parent.one, power(x, -e) as Operand);
  return x.parent.pow(x, e) as Operand;
}

/** An integer function's result is exact, and joins the base when it is computed with. */
function joined(value: Value, base: Domain<Operand>): Value {
  if (isList(value)) return value.map((item) => joined(item, base));
  return QQ.contains(value) ? base.from(value) : value;
}

/** One letter, perhaps with an index. */
export function isVariable(name: string): boolean {
  return /^\p{L}_?\d*$/u.test(name);
}

/** The names in a tree that has nothing but numbers, operators and names. Any other tree has none. */
function plainNames(root: Syntax): string[] {
  const names = new Set<string>();
  for (const pending = [root]; pending.length > 0;) {
    const syntax = pending.pop()!;
    if (syntax.kind === 'name') names.add(syntax.name);
    else if (syntax.kind === 'power') pending.push(syntax.base, syntax.exponent);
    else if ('operands' in syntax)
      syntax.operands.forEach((operand) => pending.push(operand.syntax));
    else if (syntax.kind !== 'number') return [];
  }
  return [...names];
}
