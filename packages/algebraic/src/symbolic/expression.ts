import { QQ, type Rational } from '@chert/integer';
import {
  ChertError,
  type Domain,
  Element,
  ElementDomain,
  type Input,
  type Property,
  type Rng,
  type Truth,
} from '@chert/ring';
import { during, isList, wrongKind } from '@chert/ring/internal/arguments';
import { isMember, toDomain } from '@chert/ring/internal/domains';
import { checkSize, MAX_ELEMENTS, MAX_NESTING, poll } from '@chert/ring/internal/limits';
import {
  childrenOf,
  mapLeaves,
  type Operand,
  type Syntax,
  TABLES,
  type Tables,
} from '@chert/ring/internal/text';
import { toLatex, toText } from './print.js';

/** Values for the symbols of an expression, by name. */
export type Bindings<E> = Readonly<Record<string, Input<E>>>;

const measures = /* @__PURE__ */ new WeakMap<Syntax, readonly [depth: number, size: number]>();

/** Trees share their parts, so one that is small in memory may be too large to print. */
function measure(syntax: Syntax): readonly [depth: number, size: number] {
  poll();
  let known = measures.get(syntax);
  if (known) return known;
  known = [1, 1];
  for (const child of childrenOf(syntax)) {
    const [depth, size] = measure(child);
    known = [Math.max(known[0], depth + 1), known[1] + size];
  }
  measures.set(syntax, known);
  return known;
}

function negated(syntax: Syntax): Syntax {
  return { kind: 'sum', operands: [{ syntax, inverted: true }], position: 0 };
}

function joined(kind: 'sum' | 'product', operands: readonly Operand[]): Syntax {
  return operands.length === 1 && !operands[0].inverted
    ? operands[0].syntax
    : { kind, operands, position: 0 };
}

function bound<E>(
  tree: Syntax,
  bindings: Bindings<E>,
  operation: string,
  leafFor: (value: Input<E>) => Syntax,
): Syntax {
  if (typeof bindings !== 'object' || bindings === null || isList(bindings) || isMember(bindings)) {
    throw wrongKind(operation, 'an object such as { x: 2 }', bindings);
  }
  const leaves = new Map(Object.entries(bindings).map(([name, value]) => [name, leafFor(value)]));
  return mapLeaves(tree, (leaf) => (leaf.kind === 'name' && leaves.get(leaf.name)) || leaf);
}

/**
 * An expression as it was written. Nothing is simplified, so two are equal only if they print alike.
 *
 * @example
 * const f = Symbolic.parse('x^2 - sin(y)/2');
 * [f.head, f.args]; // ['Add', [x^2, -sin(y)/2]]
 * f.toLatex(); // 'x^{2} - \\frac{\\sin\\left(y\\right)}{2}'
 */
export class Expression extends Element<Expression, Rational> {
  /** @internal */
  constructor(
    readonly parent: SymbolicDomain,
    /** @internal */
    readonly syntax: Syntax,
  ) {
    super();
    const [depth, size] = measure(syntax);
    checkSize('Symbolic', depth, MAX_NESTING, 'levels');
    checkSize('Symbolic', size, MAX_ELEMENTS, 'parts');
  }

  /** `Number`, `Symbol`, `Add`, `Neg`, `Mul`, `Div`, `Pow`, `List`, `Ball`, or the name of the function that is called. */
  get head(): string {
    const { syntax } = this;
    if (syntax.kind === 'call') return syntax.name;
    if (syntax.kind === 'sum') return syntax.operands.length === 1 ? 'Neg' : 'Add';
    if (syntax.kind === 'product') return syntax.operands.at(-1)!.inverted ? 'Div' : 'Mul';
    return {
      number: 'Number',
      name: 'Symbol',
      value: 'Number',
      power: 'Pow',
      list: 'List',
      ball: 'Ball',
    }[syntax.kind];
  }

  /** What the head applies to. A term that is subtracted comes as a `Neg`. */
  get args(): Expression[] {
    return this.parts().map((part) => new Expression(this.parent, part));
  }

  private parts(): readonly Syntax[] {
    const { syntax, head } = this;
    if (!('operands' in syntax) || head === 'Neg') return childrenOf(syntax);
    const { operands } = syntax;
    if (syntax.kind === 'sum')
      return operands.map((term) => (term.inverted ? negated(term.syntax) : term.syntax));
    const split =
      head === 'Div'
        ? operands.length - 1
        : operands.findLastIndex((factor) => factor.inverted) + 1;
    const rest = operands.slice(split).map((factor) => factor.syntax);
    return split === 0 ? rest : [joined('product', operands.slice(0, split)), ...rest];
  }

  /**
   * With other expressions in place of symbols, all at once.
   *
   * @example
   * Symbolic.parse('x^y').subs({ x: 'y + 1', y: 2 }); // (y + 1)^2
   */
  subs(bindings: Bindings<Expression>): Expression {
    const { parent } = this;
    return during(
      'subs',
      () =>
        new Expression(
          parent,
          bound(this.syntax, bindings, 'subs', (value) => parent.from(value).syntax),
        ),
    );
  }

  /**
   * The value in any domain, as its `parse` would give it, with values for the symbols that it does not know.
   *
   * @throws `PARSE` for a symbol or a function that has no meaning there.
   * @example
   * Symbolic.parse('x^2 + 1/2').evaluate(Zmod(7), { x: 3 }); // 6
   */
  evaluate<E>(domain: Domain<E>, bindings: Bindings<NoInfer<E>> = {}): E {
    const R = toDomain(domain, 'evaluate');
    return during('evaluate', () =>
      R.evaluate(
        bound(this.syntax, bindings, 'evaluate', (value) => ({
          kind: 'value',
          value,
          position: 0,
        })),
      ),
    );
  }

  /** A power with any expression as its exponent. */
  override pow(e: Input<Expression>): Expression {
    const exponent = during('pow', () => this.parent.from(e)).syntax;
    return new Expression(this.parent, { kind: 'power', base: this.syntax, exponent, position: 0 });
  }

  private extended(kind: 'sum' | 'product', other: Expression, inverted: boolean): Expression {
    const { syntax } = this;
    const first =
      'operands' in syntax && syntax.kind === kind
        ? syntax.operands
        : [{ syntax, inverted: false }];
    return new Expression(
      this.parent,
      joined(kind, [...first, { syntax: other.syntax, inverted }]),
    );
  }

  protected sum(other: Expression): Expression {
    return this.extended('sum', other, false);
  }

  protected difference(other: Expression): Expression {
    return this.extended('sum', other, true);
  }

  protected product(other: Expression): Expression {
    return this.extended('product', other, false);
  }

  protected override quotient(other: Expression): Expression {
    return this.extended('product', other, true);
  }

  protected same(other: Expression): boolean {
    return this.toString() === other.toString();
  }

  neg(): Expression {
    return new Expression(this.parent, negated(this.syntax));
  }

  inv(): Expression {
    return this.parent.one.quotient(this);
  }

  toString(): string {
    return toText(this.syntax);
  }

  toLatex(): string {
    return toLatex(this.syntax);
  }
}

/** The type of {@link Symbolic}. */
export class SymbolicDomain extends ElementDomain<Expression, Rational> {
  readonly zero: Expression = this.fromInteger(0n);
  readonly one: Expression = this.fromInteger(1n);
  /** @internal */
  override readonly hasSymbols: boolean = true;
  /** @internal */
  override readonly tables: Tables = TABLES;

  fromInteger(n: bigint): Expression {
    return this.fromRatio(n, 1n);
  }

  override fromRatio(num: bigint, den: bigint): Expression {
    const x = QQ.fromRatio(num, den);
    const size: Syntax = {
      kind: 'number',
      value: { num: x.num < 0n ? -x.num : x.num, den: x.den },
      position: 0,
    };
    return new Expression(this, x.num < 0n ? negated(size) : size);
  }

  protected override fromNumber(x: number): Expression {
    return this.from(QQ.from(x));
  }

  /** An element of any domain comes as it prints. */
  protected override convert(value: unknown): Expression {
    return isMember(value) && !QQ.contains(value)
      ? this.parse(value.parent.format(value))
      : super.convert(value);
  }

  protected override admits(other: Domain<unknown>): boolean {
    return other === this || QQ.absorbs(other);
  }

  /** @internal */
  override evaluate(syntax: Syntax): Expression {
    return new Expression(
      this,
      mapLeaves(syntax, (leaf) =>
        leaf.kind === 'value' ? this.from(leaf.value as Expression).syntax : leaf,
      ),
    );
  }

  /** @internal */
  override characteristic(): bigint {
    throw new ChertError('DOMAIN', 'characteristic: expressions are not a ring');
  }

  protected override property(property: Property): Truth {
    return property === 'exact';
  }

  protected override sample(rng: Rng): Expression {
    const leaf = (): Expression =>
      rng.below(2) ? this.from('xyz'[rng.below(3)]) : this.fromRatio(rng.below(9n) - 4n, 1n);
    const operations = ['add', 'sub', 'mul', 'div', 'pow'] as const;
    let tree = leaf();
    for (let left = rng.below(5); left > 0; left--) {
      const [a, b] = rng.below(2) ? [tree, leaf()] : [leaf(), tree];
      const operation = operations[rng.below(operations.length)];
      tree = operation === 'pow' ? a.pow(b) : this[operation](a, b);
    }
    return tree;
  }

  toString(): string {
    return 'Symbolic';
  }
}

/**
 * Expressions that are not evaluated. Any name is a symbol, or a function if a bracket follows it.
 *
 * @example
 * Symbolic.parse('x^2 + 1/2').evaluate(QQ, { x: 3 }); // 19/2
 */
export const Symbolic: SymbolicDomain = /* @__PURE__ */ new SymbolicDomain();
