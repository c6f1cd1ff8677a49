// The tree that the parser builds and that domains evaluate.
import { ChertError } from '../errors.js';
import { poll } from '../limits/scope.js';

/** An exact fraction in lowest terms, with a positive denominator. */
export interface Ratio {
  readonly num: bigint;
  readonly den: bigint;
}

/** An operand of a sum or product, which is subtracted or divided by if `inverted`. */
export interface Operand {
  readonly syntax: Syntax;
  readonly inverted: boolean;
}

export interface ListSyntax {
  readonly kind: 'list';
  readonly position: number;
  readonly items: readonly Syntax[];
  /** How it was written, unless with commas: as `[1 2]`, as `[1 2] [3 4]`, or as `[1, 2]~`. */
  readonly layout?: 'words' | 'stack' | 'column';
  /** The other reading of a row such as `[1 -2]`, whose one item is a difference. */
  readonly words?: readonly Syntax[];
}

/** Sums and products are flat, so that their length costs no stack. */
export type Syntax = { readonly position: number } & (
  | { readonly kind: 'number'; readonly value: Ratio }
  | { readonly kind: 'name'; readonly name: string; readonly written?: string }
  | { readonly kind: 'value'; readonly value: unknown }
  | { readonly kind: 'sum' | 'product'; readonly operands: readonly Operand[] }
  | { readonly kind: 'power'; readonly base: Syntax; readonly exponent: Syntax }
  | { readonly kind: 'call'; readonly name: string; readonly args: readonly Syntax[] }
  | ListSyntax
  | { readonly kind: 'ball'; readonly mid: Syntax | undefined; readonly rad: Syntax }
);

export function syntaxError(cause: string, position: number): ChertError {
  return new ChertError('PARSE', `parse: ${cause}`, { position });
}

/** To GP, a row times a column is one number. Our vectors are neither, and multiply entry by entry. */
export function productOfColumn(): ChertError {
  return new ChertError('PARSE', 'parse: to multiply a row and a column, put each in Mat(…)');
}

/** Runs `body`, and gives a position to any error of ours that has none. */
export function located<T>(position: number, body: () => T): T {
  try {
    return body();
  } catch (error) {
    throw withPosition(error, position);
  }
}

export function withPosition(error: unknown, position: number): unknown {
  const isUnplaced = error instanceof ChertError && error.position === undefined;
  return isUnplaced ? Object.assign(error, { position }) : error;
}

export function childrenOf(syntax: Syntax): readonly Syntax[] {
  if ('operands' in syntax) return syntax.operands.map((operand) => operand.syntax);
  if (syntax.kind === 'power') return [syntax.base, syntax.exponent];
  if (syntax.kind === 'ball') return syntax.mid ? [syntax.mid, syntax.rad] : [syntax.rad];
  return syntax.kind === 'call' ? syntax.args : syntax.kind === 'list' ? syntax.items : [];
}

/** The first part of a tree that passes the test, in the order of the text. */
export function findPart(syntax: Syntax, test: (part: Syntax) => boolean): Syntax | undefined {
  poll();
  if (test(syntax)) return syntax;
  if (syntax.kind === 'number' || syntax.kind === 'name') return undefined;
  if (syntax.kind === 'power')
    return findPart(syntax.base, test) ?? findPart(syntax.exponent, test);
  for (const child of 'operands' in syntax ? syntax.operands : childrenOf(syntax)) {
    const found = findPart('syntax' in child ? child.syntax : child, test);
    if (found) return found;
  }
  return undefined;
}

export function chained(kind: 'sum' | 'product', operands: readonly Operand[]): Syntax {
  const [{ syntax, inverted }] = operands;
  return operands.length === 1 && !inverted
    ? syntax
    : { kind, operands, position: syntax.position };
}

/** The tree with each number, name and value replaced. */
export function mapLeaves(syntax: Syntax, replace: (leaf: Syntax) => Syntax): Syntax {
  return withChildren(syntax, (child) => mapLeaves(child, replace)) ?? replace(syntax);
}

/** The tree with each call replaced, from the inside out. */
export function mapCalls(
  syntax: Syntax,
  replace: (call: Syntax & { kind: 'call' }) => Syntax,
): Syntax {
  const mapped = withChildren(syntax, (child) => mapCalls(child, replace)) ?? syntax;
  return mapped.kind === 'call' ? replace(mapped) : mapped;
}

/** A leaf has no children to replace, and a ball counts as a leaf. */
function withChildren(syntax: Syntax, map: (child: Syntax) => Syntax): Syntax | undefined {
  poll();
  switch (syntax.kind) {
    case 'sum':
    case 'product':
      return {
        ...syntax,
        operands: syntax.operands.map((operand) => ({ ...operand, syntax: map(operand.syntax) })),
      };
    case 'power':
      return { ...syntax, base: map(syntax.base), exponent: map(syntax.exponent) };
    case 'call':
      return { ...syntax, args: syntax.args.map(map) };
    case 'list':
      return { ...syntax, items: syntax.items.map(map), words: syntax.words?.map(map) };
    default:
      return undefined;
  }
}

/** The names in a tree, other than those of functions. */
export function namesIn(syntax: Syntax): string[] {
  const names = new Set<string>();
  mapLeaves(syntax, (leaf) => {
    if (leaf.kind === 'name') names.add(leaf.name);
    return leaf;
  });
  return [...names];
}
