// The tree that the parser builds and that domains evaluate.
import { ChertError } from '../errors.js';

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

/** Sums and products are flat, so that their length costs no stack. */
export type Syntax = { readonly position: number } & (
  | { readonly kind: 'number'; readonly value: Ratio }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'value'; readonly value: unknown }
  | { readonly kind: 'sum' | 'product'; readonly operands: readonly Operand[] }
  | { readonly kind: 'power'; readonly base: Syntax; readonly exponent: Syntax }
  | { readonly kind: 'call'; readonly name: string; readonly args: readonly Syntax[] }
  | { readonly kind: 'list'; readonly items: readonly Syntax[] }
  | { readonly kind: 'ball'; readonly mid: Syntax | undefined; readonly rad: Syntax }
);

export function syntaxError(cause: string, position: number): ChertError {
  return new ChertError('PARSE', `parse: ${cause}`, { position });
}

/** Runs `body`, and gives a position to any error of ours that has none. */
export function located<T>(position: number, body: () => T): T {
  try {
    return body();
  } catch (error) {
    if (!(error instanceof ChertError) || error.position !== undefined) throw error;
    throw Object.assign(error, { position });
  }
}

/** The tree with each number, name and value replaced. */
export function mapLeaves(syntax: Syntax, replace: (leaf: Syntax) => Syntax): Syntax {
  const map = (child: Syntax): Syntax => mapLeaves(child, replace);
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
      return { ...syntax, items: syntax.items.map(map) };
    default:
      return replace(syntax);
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
