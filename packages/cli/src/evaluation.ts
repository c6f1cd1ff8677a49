// The value of one expression at one precision.
import { RealField } from '@chert/arb';
import { QQ } from '@chert/integer';
import { ChertError, type Domain, fractionField, polyRing } from '@chert/ring';
import {
  type Algebra,
  checkSize,
  childrenOf,
  during,
  evaluate,
  findPart,
  foldBalanced,
  located,
  mapCalls,
  mapLeaves,
  Matrix,
  MAX_NESTING,
  productOfColumn,
  type Syntax,
  unlessRefused,
  Vector,
  wholeExponent,
} from '@chert/ring/internal';
import { byVariable, isCallable, syntaxAt, valueAt } from './application.js';
import { asScalar, isScalar, realOrComplex } from './balls.js';
import { alike, domainOf, sparseRingOf } from './domains.js';
import type { Argument } from './functions/definition.js';
import { FUNCTIONS } from './functions/index.js';
import { residue } from './residues.js';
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
  /** The longest chain of such values that it rests on. */
  readonly depth?: number;
  /** Whether it is a constant such as `pi`, which exact domains know by name. */
  readonly isConstant?: boolean;
}

export type Scope = ReadonlyMap<string, Binding>;

/** A value in a tree that depends on the precision. */
export type Approximation = (prec: number) => Value;

export class Evaluation {
  /** Whether anything has depended on the precision. */
  isNumeric = false;
  private hasColumn = false;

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
    // A ring's own evaluator is far faster on a long sum of terms.
    const polynomial = unlessRefused(['DOMAIN'], () => this.asPolynomial(root, base, false));
    return polynomial ?? evaluate(root, this.algebraOver(base));
  }

  /** The value of a sum of monomials, with no room for the terms that it lacks. It is only for printing. */
  ofMonomials(root: Syntax, base: Domain<Operand>): Value | undefined {
    const isCompound = (part: Syntax): boolean =>
      part.kind === 'sum' && part.operands.length > 1 && findPart(part, isName) !== undefined;
    const terms = root.kind === 'sum' ? childrenOf(root) : [root];
    if (terms.some((term) => findPart(term, isCompound))) return undefined;
    return unlessRefused(['DOMAIN'], () => this.asPolynomial(root, base, true));
  }

  /** The value of a tree that has nothing but numbers, operators and variables. */
  private asPolynomial(root: Syntax, base: Domain<Operand>, isSparse: boolean): Value | undefined {
    const variables = new Set<string>();
    const numbers = new Map<string, Value>();
    let coefficients = base;
    const isOther = (part: Syntax): boolean => {
      if (part.kind === 'value') {
        const { parent } = part.value as Partial<Operand>;
        if (coefficients === QQ && parent?.cardinality) coefficients = parent as Domain<Operand>;
        return parent !== coefficients;
      }
      if (part.kind !== 'name') return ['call', 'list', 'ball'].includes(part.kind);
      const named = this.scope.get(part.name);
      if (!named) variables.add(part.name);
      else if (!named.source && !named.isConstant) numbers.set(part.name, named.value(this));
      return named ? !base.contains(numbers.get(part.name)) : !isVariable(part.name);
    };
    if (findPart(root, isOther) || variables.size === 0) return undefined;
    const isNamedPower = (part: Syntax): boolean =>
      part.kind === 'power' &&
      findPart(part.exponent, (leaf) => leaf.kind === 'value' || isName(leaf)) !== undefined;
    if (findPart(root, isNamedPower)) return undefined;
    const rings = [...variables].map((name) => polyRing(coefficients, name));
    const R = isSparse || rings.length > 1 ? sparseRingOf(rings) : rings[0];
    const withValue = (leaf: Syntax): Syntax =>
      leaf.kind === 'name' && numbers.has(leaf.name)
        ? { kind: 'value', value: numbers.get(leaf.name), position: leaf.position }
        : leaf;
    return R.evaluate(numbers.size === 0 ? root : mapLeaves(root, withValue));
  }

  private algebraOver(base: Domain<Operand>): Algebra<Value> {
    const lifted = (value: Value): Operand => asOperand(joined(value, base));
    const binary = (operation: 'add' | 'div') => (x: Value, y: Value) =>
      combine(operation, lifted(x), lifted(y));
    return {
      number: ({ num, den }) => base.fromRatio(num, den),
      value: (value) =>
        typeof value === 'function' ? (value as Approximation)(this.prec()) : toValue(value),
      names: () => new Map(),
      sum: (terms) => foldBalanced(terms, binary('add')),
      mul: (x, y) => {
        const [a, b] = [lifted(x), lifted(y)];
        if (this.hasColumn && a instanceof Vector && b instanceof Vector) throw productOfColumn();
        return combine('mul', a, b);
      },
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
      series: (n) =>
        expand(
          this.inlined(syntax, this.scope),
          base,
          n,
          valueOf,
          base === QQ ? coefficients : undefined,
        ),
    };
  }

  private within<E>(R: Domain<E>, root: Syntax, scope: Scope): E {
    const syntax = mapLeaves(this.inlined(root, scope), (leaf) => {
      const named = leaf.kind === 'name' ? scope.get(leaf.name) : undefined;
      if (!named || named.isConstant) return leaf;
      checkSize('exact', named.depth ?? 0, MAX_NESTING, 'nested assignments');
      const value = named.source ? this.within(R, ...named.source) : named.value(this);
      return { kind: 'value', value, position: leaf.position };
    });
    return R.evaluate(syntax);
  }

  /** The tree with each call of a polynomial written out. */
  private inlined(root: Syntax, scope: Scope): Syntax {
    return mapCalls(root, (call) => {
      const f = scope.get(call.name)?.value(this);
      if (f === undefined || !isCallable(f)) return call;
      return syntaxAt(f, byVariable(call.name, f, call.args), call.position);
    });
  }

  private special(syntax: Syntax, base: Domain<Operand>): Value | undefined {
    if (syntax.kind === 'list') {
      this.hasColumn ||= syntax.layout === 'column';
      return syntax.items.map((item) => this.of(item, base));
    }
    if (syntax.kind === 'ball' && base === QQ) return RealField(this.prec()).evaluate(syntax);
    if (syntax.kind === 'name') {
      const named = this.scope.get(syntax.name);
      if (named) return named.value(this);
      return isVariable(syntax.name) ? polyRing(base, syntax.name).gen : undefined;
    }
    return syntax.kind === 'call' ? this.call(syntax, base) : undefined;
  }

  private call(syntax: Syntax & { kind: 'call' }, base: Domain<Operand>): Value | undefined {
    const { name } = syntax;
    const f = this.scope.get(name)?.value(this);
    if (f !== undefined && isCallable(f)) {
      const args = syntax.args.map((arg) => asOperand(joined(this.of(arg, base), base)));
      const point = byVariable(name, f, args);
      return during(name, () => valueAt(f, point, (a, b) => combine('div', a, b)));
    }
    if (name === 'Mod' && syntax.args.length === 2) {
      const [a, n] = syntax.args;
      return during(name, () =>
        residue(base, joined(this.of(a, base), base), (R) => this.of(n, R)),
      );
    }
    const definition = FUNCTIONS.get(name);
    if (!definition) return undefined;
    const { least, most, parameters } = definition;
    if (syntax.args.length < least || syntax.args.length > most) {
      throw new ChertError('DOMAIN', `${syntax.name}: call it as ${syntax.name}(${parameters})`);
    }
    const args = syntax.args.map((arg) => this.argument(arg, base));
    return during(syntax.name, () => toValue(definition.call(...args)));
  }
}

/** A quotient of polynomials that is not exact is a rational function. */
function combine(operation: 'add' | 'mul' | 'div', x: Operand, y: Operand): Value {
  const [a, b] = alike(x, y);
  if (operation === 'mul' && a instanceof Matrix) return a.mul(b) as Operand;
  if (operation === 'mul' && b instanceof Matrix && !(a instanceof Vector))
    return b.mul(a) as Operand;
  if (operation === 'div' && a instanceof Matrix) return a.div(b) as Operand;
  const inside = (R: Domain<Operand>): Operand => R[operation](R.from(a), R.from(b));
  const R = during(operation, () => domainOf([a, b]));
  if (operation !== 'div' || !(isPoly(b) || isSparse(b)) || !R.is('integralDomain'))
    return inside(R);
  return unlessRefused(['DOMAIN'], () => inside(R)) ?? inside(fractionField(R));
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

function isName(syntax: Syntax): boolean {
  return syntax.kind === 'name';
}
