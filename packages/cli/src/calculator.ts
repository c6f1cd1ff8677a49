import { QQ } from '@chert/integer';
import { ChertError, commonDomain, type Domain, polyRing } from '@chert/ring';
import {
  type Algebra,
  during,
  evaluate,
  foldBalanced,
  located,
  Matrix,
  Vector,
  parseTemplate,
  plainText,
  type Syntax,
  syntaxError,
  toVariableName,
  wholeExponent,
} from '@chert/ring/internal';
import type { Argument } from './functions/definition.js';
import { FUNCTIONS } from './functions/index.js';
import { expand } from './series.js';
import {
  asOperand,
  asRational,
  isList,
  type Operand,
  show,
  toValue,
  type Value,
} from './values.js';

/**
 * Works out statements, and remembers their names. Coefficients lie in the base,
 * and a letter that names nothing is the variable of a polynomial.
 */
export class Calculator {
  private readonly names = new Map<string, Value>();
  private readonly exact: Domain<Operand> = QQ;

  constructor(private readonly base: Domain<Operand> = QQ) {
    for (const [name, generator] of base.generators()) this.names.set(name, generator);
  }

  /** The text to print for an expression, or `undefined` for an assignment. */
  run(statement: string): string | undefined {
    const equals = plainText(statement).indexOf('=');
    // Blanking the name keeps the positions in error messages right.
    const expression = ' '.repeat(equals + 1) + statement.slice(equals + 1);
    const syntax = parseTemplate([expression], [], (name) => this.isFunction(name));
    if (equals < 0) return show(this.valueOf(syntax, this.base));
    const name = this.newName(plainText(statement).slice(0, equals).replace(/:$/, '').trim());
    this.names.set(name, this.valueOf(syntax, this.base));
    return undefined;
  }

  /** A longer name before a bracket is more likely a misspelt function than a variable. */
  private isFunction(name: string): boolean {
    return FUNCTIONS.has(name) || !(this.names.has(name) || isVariable(name));
  }

  private newName(text: string): string {
    const name = located(0, () => toVariableName(text, 'assign'));
    if (FUNCTIONS.has(name)) throw syntaxError(`${name} is a function; choose another name`, 0);
    return name;
  }

  /** Arithmetic happens over `base`; the functions choose it anew for each of their arguments. */
  private valueOf(root: Syntax, base: Domain<Operand>): Value {
    const variable = soleVariable(root, (name) => !this.names.has(name) && isVariable(name));
    // A ring's own evaluator is far faster on a long sum of terms.
    if (variable !== undefined) return polyRing(base, variable).evaluate(root);
    return evaluate(root, this.algebraOver(base));
  }

  private algebraOver(base: Domain<Operand>): Algebra<Value> {
    const lifted = (value: Value): Operand => asOperand(joined(value, base));
    const binary =
      (operation: 'add' | 'mul' | 'div') =>
      (x: Value, y: Value): Value => {
        const [a, b] = [lifted(x), lifted(y)];
        if (operation === 'mul' && a instanceof Matrix) return a.mul(b) as Operand;
        if (operation === 'mul' && b instanceof Matrix && !(a instanceof Vector))
          return b.mul(a) as Operand;
        if (operation === 'div' && a instanceof Matrix) return a.div(b) as Operand;
        const R = during(operation, () => commonDomain(a.parent, b.parent));
        return R[operation](R.from(a), R.from(b)) as Operand;
      };
    return {
      number: ({ num, den }) => base.fromRatio(num, den),
      value: toValue,
      names: () => this.names,
      sum: (terms) => foldBalanced(terms, binary('add')),
      mul: binary('mul'),
      div: binary('div'),
      neg: (x) => lifted(x).parent.neg(lifted(x)) as Operand,
      pow: (x, e) => lifted(x).parent.pow(lifted(x), wholeExponent(e)) as Operand,
      exponent: (syntax) =>
        located(syntax.position, () => asRational(this.valueOf(syntax, this.exact))),
      special: (syntax) => this.special(syntax, base),
    };
  }

  private argument(syntax: Syntax, base: Domain<Operand>): Argument {
    const known = new Map<Domain<Operand>, Value>();
    const over = (R: Domain<Operand>): Value => {
      if (!known.has(R)) known.set(R, this.valueOf(syntax, R));
      return known.get(R)!;
    };
    return {
      base,
      exact: () => over(this.exact),
      value: () => joined(over(base), base),
      series: (n) => expand(syntax, base, n, this.names),
    };
  }

  private special(syntax: Syntax, base: Domain<Operand>): Value | undefined {
    if (syntax.kind === 'list') return syntax.items.map((item) => this.valueOf(item, base));
    if (syntax.kind === 'name')
      return isVariable(syntax.name) ? polyRing(base, syntax.name).gen : undefined;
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

/** An integer function's result is exact, and joins the base when it is computed with. */
function joined(value: Value, base: Domain<Operand>): Value {
  if (isList(value)) return value.map((item) => joined(item, base));
  return QQ.contains(value) ? base.from(value) : value;
}

/** One letter, perhaps with an index. */
function isVariable(name: string): boolean {
  return /^\p{L}_?\d*$/u.test(name);
}

/** The variable of a tree that has nothing but numbers, operators and that one variable. */
function soleVariable(root: Syntax, isFree: (name: string) => boolean): string | undefined {
  const names = new Set<string>();
  for (const pending = [root]; pending.length > 0;) {
    const syntax = pending.pop()!;
    if (syntax.kind === 'name') names.add(syntax.name);
    else if (syntax.kind === 'power') pending.push(syntax.base, syntax.exponent);
    else if ('operands' in syntax)
      syntax.operands.forEach((operand) => pending.push(operand.syntax));
    else if (syntax.kind !== 'number') return undefined;
  }
  const [name] = names;
  return names.size === 1 && isFree(name) ? name : undefined;
}
