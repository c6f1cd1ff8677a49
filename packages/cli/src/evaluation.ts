// The value of one expression at one precision.
import { RealField } from '@chert/arb';
import { QQ } from '@chert/integer';
import { ChertError, type Domain, matrixSpace, type PolyRing, polyRing } from '@chert/ring';
import { during } from '@chert/ring/internal/arguments';
import { foldBalanced, unlessRefused } from '@chert/ring/internal/domains';
import { checkSize, MAX_NESTING } from '@chert/ring/internal/limits';
import { Matrix, Vector } from '@chert/ring/internal/matrices';
import {
  type Algebra,
  evaluate,
  findPart,
  located,
  mapCalls,
  mapLeaves,
  productOfColumn,
  type Syntax,
  wholeExponent,
} from '@chert/ring/internal/text';
import { byVariable, isCallable, syntaxAt, valueAt } from './application.js';
import { combine } from './arithmetic.js';
import { asScalar, isScalar, realOrComplex } from './balls.js';
import { sparseRingOf } from './domains.js';
import type { Argument } from './functions/definition.js';
import { FUNCTIONS } from './functions/index.js';
import {
  combineLazily,
  compact,
  expanded,
  Lacunary,
  type LazyOperand,
  type LazyValue,
  outline,
  powerLazily,
  valueAtLazily,
} from './lacunary.js';
import { residue } from './residues.js';
import { expand } from './series.js';
import { formOf } from './sparsity.js';
import {
  asInteger,
  asOperand,
  asRational,
  expected,
  isList,
  type Operand,
  type Sparse,
  toValue,
  type Value,
} from './values.js';

/** What a name stands for. */
export interface Binding {
  value(run: Evaluation): LazyValue;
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
    return expanded(this.lazily(root, base));
  }

  lazily(root: Syntax, base: Domain<Operand>): LazyValue {
    // A ring's own evaluator is far faster on a long sum of terms.
    const polynomial = unlessRefused(['DOMAIN'], () => this.asPolynomial(root, base));
    return polynomial ?? evaluate(root, this.algebraOver(base));
  }

  /** The value of a sum of monomials that comes in batches, or `undefined` for any other sum. */
  ofMonomials(batches: Iterable<Syntax>, base: Domain<Operand>): LazyValue | undefined {
    const sums: Sparse[] = [];
    for (const batch of batches) {
      const plain = this.plainPolynomial(batch, base);
      if (!plain) return undefined;
      const { syntax, rings } = plain;
      const sum = unlessRefused(['DOMAIN'], () =>
        formOf(syntax).isExpanded ? sparseRingOf(rings).evaluate(syntax) : undefined,
      );
      if (!sum) return undefined;
      sums.push(sum);
    }
    const rings = sums.map((sum) => sum.parent);
    if (rings.some((R) => R.base !== rings[0].base)) return undefined;
    const R = sparseRingOf(rings);
    return compact(foldBalanced(sums, (f, g) => R.add(R.from(f), R.from(g))));
  }

  private asPolynomial(root: Syntax, base: Domain<Operand>): LazyOperand | undefined {
    const plain = this.plainPolynomial(root, base);
    if (!plain) return undefined;
    const { syntax, rings } = plain;
    if (rings.length > 1) return sparseRingOf(rings).evaluate(syntax);
    const { mayBeLacunary, isExpanded } = formOf(syntax);
    if (!mayBeLacunary) return rings[0].evaluate(syntax);
    return isExpanded ? compact(sparseRingOf(rings).evaluate(syntax)) : undefined;
  }

  /** If a tree has nothing but numbers, operators and variables: a ring for each variable, and a tree that they can read. */
  private plainPolynomial(
    root: Syntax,
    base: Domain<Operand>,
  ): { syntax: Syntax; rings: PolyRing<Operand>[] } | undefined {
    const variables = new Set<string>();
    const numbers = new Map<string, LazyValue>();
    let coefficients = base;
    const isOther = (part: Syntax): boolean => {
      if (part.kind === 'value') {
        const { parent } = part.value as Partial<Operand>;
        if (coefficients === QQ && parent?.cardinality) coefficients = parent as Domain<Operand>;
        return parent !== coefficients;
      }
      if (part.kind !== 'name') return ['call', 'list', 'ball'].includes(part.kind);
      if (variables.has(part.name)) return false;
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
    const withValue = (leaf: Syntax): Syntax =>
      leaf.kind === 'name' && numbers.has(leaf.name)
        ? { kind: 'value', value: numbers.get(leaf.name), position: leaf.position }
        : leaf;
    return { syntax: numbers.size === 0 ? root : mapLeaves(root, withValue), rings };
  }

  private algebraOver(base: Domain<Operand>): Algebra<LazyValue> {
    const lifted = (value: LazyValue): LazyOperand => asLazyOperand(value, base);
    const binary = (operation: 'add' | 'div') => (x: LazyValue, y: LazyValue) =>
      combineLazily(operation, lifted(x), lifted(y));
    return {
      number: ({ num, den }) => base.fromRatio(num, den),
      value: (value) =>
        typeof value === 'function' ? (value as Approximation)(this.prec()) : toValue(value),
      names: () => new Map(),
      sum: (terms) => foldBalanced(terms, binary('add')),
      mul: (x, y) => {
        const [a, b] = [lifted(x), lifted(y)];
        if (this.hasColumn && a instanceof Vector && b instanceof Vector) throw productOfColumn();
        return combineLazily('mul', a, b);
      },
      div: binary('div'),
      neg: (x) => negative(lifted(x)),
      pow: (x, e) => powerLazily(lifted(x), wholeExponent(e)),
      raise: base === QQ ? (x, e) => this.raise(lifted(x), expanded(e)) : undefined,
      exponent: (syntax) => located(syntax.position, () => asRational(this.of(syntax, QQ))),
      special: (syntax) => this.special(syntax, base),
    };
  }

  private raise(x: LazyOperand, e: Value): LazyOperand {
    if (x instanceof Lacunary || !isScalar(x) || (QQ.contains(e) && e.den === 1n))
      return powerLazily(x, wholeExponent(asRational(e)));
    const exponent = asScalar(e);
    return during('pow', () => realOrComplex(x, this.prec(), (z) => z.pow(exponent as never)));
  }

  private argument(syntax: Syntax, base: Domain<Operand>): Argument {
    const lazily = remembered((R) => this.lazily(syntax, R));
    const over = remembered((R) => expanded(lazily(R)));
    const coefficients = (): Domain<Operand> => RealField(this.prec());
    const valueOf = (name: string): Value | undefined => {
      const named = this.scope.get(name);
      return named && expanded(named.value(this));
    };
    return {
      base,
      prec: () => this.prec(),
      exact: () => over(QQ),
      value: () => joined(over(base), base),
      lazy: () => asLazyOperand(lazily(base), base),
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
      const value = named.source ? this.within(R, ...named.source) : expanded(named.value(this));
      return { kind: 'value', value, position: leaf.position };
    });
    return R.evaluate(syntax);
  }

  /** The tree with each call of a polynomial written out. */
  private inlined(root: Syntax, scope: Scope): Syntax {
    return mapCalls(root, (call) => {
      const f = outline(scope.get(call.name)?.value(this) ?? null);
      if (!isCallable(f)) return call;
      return syntaxAt(f, byVariable(call.name, f, call.args), call.position);
    });
  }

  private special(syntax: Syntax, base: Domain<Operand>): LazyValue | undefined {
    if (syntax.kind === 'list') {
      this.hasColumn ||= syntax.layout === 'column';
      return syntax.items.map((item) => this.lazily(item, base));
    }
    if (syntax.kind === 'ball' && base === QQ) return RealField(this.prec()).evaluate(syntax);
    if (syntax.kind === 'name') {
      const named = this.scope.get(syntax.name);
      if (named) return named.value(this);
      return isVariable(syntax.name) ? polyRing(base, syntax.name).gen : undefined;
    }
    return syntax.kind === 'call' ? this.call(syntax, base) : undefined;
  }

  private call(syntax: Syntax & { kind: 'call' }, base: Domain<Operand>): LazyValue | undefined {
    const { name } = syntax;
    const named = this.scope.get(name)?.value(this) ?? null;
    const f = outline(named);
    if (isCallable(f)) {
      const args = syntax.args.map((arg) => asLazyOperand(this.lazily(arg, base), base));
      const point = byVariable(name, f, args);
      const densePoint = (): Map<string, Operand> =>
        new Map([...point].map(([variable, a]) => [variable, expanded(a) as Operand]));
      return during(
        name,
        () =>
          valueAtLazily(named, args[0]) ?? valueAt(f, densePoint(), (a, b) => combine('div', a, b)),
      );
    }
    if (name === '~') return this.transposed(this.of(syntax.args[0], base));
    if (name === 'matrix' && syntax.args.length === 2) {
      const [rows, cols] = syntax.args.map((arg) => asInteger(this.of(arg, QQ)));
      return during(name, () => matrixSpace(base, rows, cols).zero);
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

  /** GP's `~`. A vector is neither a row nor a column, and so stays as it is. */
  private transposed(value: Value): Value {
    const a = asOperand(value);
    if (a instanceof Matrix) return a.transpose() as Operand;
    if (!(a instanceof Vector)) throw expected('a matrix or a vector before ~', a);
    this.hasColumn = true;
    return value;
  }
}

function remembered<T>(over: (R: Domain<Operand>) => T): (R: Domain<Operand>) => T {
  const known = new Map<Domain<Operand>, T>();
  return (R) => {
    if (!known.has(R)) known.set(R, over(R));
    return known.get(R)!;
  };
}

function asLazyOperand(value: LazyValue, base: Domain<Operand>): LazyOperand {
  return value instanceof Lacunary ? value : asOperand(joined(expanded(value), base));
}

function negative(x: LazyOperand): LazyOperand {
  return x instanceof Lacunary ? new Lacunary(x.terms.neg()) : (x.parent.neg(x) as Operand);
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
